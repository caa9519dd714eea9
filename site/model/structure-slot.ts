// Where a form holds a structure, which the editor shows in place of the plain fields.
import { type Draft, type Json, objectIn, type Path, type Problem, valueAt } from "./problem";
import { type Field, fieldsOf, type Section } from "./schema";
import type { Refusal } from "./solution";
import { chosenWay } from "./visibility";

export interface StructureSlot {
  section: Section;
  root: Path;
  /** The fields that the editor takes over, and the others beside them. */
  fields: Field[];
  others: Field[];
}

const EDITED = ["nodes", "members", "hinges", "through_pins", "supports", "loads"];

export function structureSlot(sections: Section[]): StructureSlot | undefined {
  for (const section of sections) {
    const plain = section.items.flatMap(fieldsOf);
    const holders = plain.flatMap((item): [Path, Field[]][] =>
      item.type === "group" ? [[[item.key], item.fields]] : [],
    );
    for (const [root, all] of [[[], plain] as [Path, Field[]], ...holders]) {
      // The editor draws in a plane, where a node is a pair.
      const nodes = all.find(({ key }) => key === "nodes");
      if (nodes?.type !== "named" || nodes.entry.type !== "pair") continue;
      const fields = all.filter(({ key }) => EDITED.includes(key));
      return { section, root, fields, others: all.filter((field) => !fields.includes(field)) };
    }
  }
  return undefined;
}

/** False while the student has chosen another way to give the structure. */
export const isShown = ({ section, root }: StructureSlot, draft: Draft): boolean =>
  section.items.every(
    (item) =>
      item.type !== "either" ||
      item.ways.every(
        ({ fields }, way) =>
          way === chosenWay(item, draft) || !fields.some(({ key }) => key === root[0]),
      ),
  );

const isEmpty = (table: Json | undefined): boolean =>
  table === undefined || (typeof table === "object" && Object.keys(table ?? {}).length === 0);

/** The next thing to do, if all that is wrong with a structure is that it is not finished. */
export function guidance({ root }: StructureSlot, problem: Problem, refusal: Refusal) {
  const { members, supports } = objectIn(valueAt(problem, root));
  if (isEmpty(members) && refusal.unfinished) return "Draw a member: tap two points on the grid.";
  if (refusal.code !== "unstable") return undefined;
  if (isEmpty(supports)) return "Now add the supports.";
  return undefined;
}
