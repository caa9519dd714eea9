// What a tap on the grid does with each tool.
import { distance, type Point } from "../model/geometry";
import { isObject, type JsonObject, valueAt, withValue } from "../model/problem";
import { nameIn } from "../model/typed";
import { erased, freeNodeName, joined, withHinge, withLoad } from "./edits";
import { isConcentrated, type LoadKind, nextLoad } from "./loads";
import {
  type Entry,
  entryOf,
  isHinge,
  loadsOf,
  type Shape,
  type Structure,
  shapeOf,
  tidy,
} from "./model";
import { split, Unsplittable } from "./split";
import { type Aim, entryNear, landing, nodeNear, pointOn, spanNear } from "./targets";

export const TOOLS = ["Draw", "Support", "Load", "Select", "Erase"] as const;
export const MEMBER_KINDS = ["Frame", "Truss"] as const;
export const SUPPORT_KINDS = ["Pin", "Roller", "Fixed", "Slider", "Spring", "Hinge"] as const;

export interface Hand {
  tool: (typeof TOOLS)[number];
  member: (typeof MEMBER_KINDS)[number];
  support: (typeof SUPPORT_KINDS)[number];
  load: LoadKind;
  /** Where the next member starts. It becomes a node only when that member is drawn. */
  pen?: Point;
}
export interface Outcome {
  structure?: Structure;
  selected?: Entry;
  pen?: Point;
  hint?: string;
}
type Tool = (structure: Structure, shape: Shape, aim: Aim, hand: Hand) => Outcome;

export const isTruss = (type: unknown): boolean => /^\s*(truss|bar)\s*$/i.test(String(type));
const reshaped = (structure: Structure, { length, intensity }: Shape) =>
  shapeOf(structure, length, intensity);

/** The node at a point, which is made if there is none, cutting every member that it lies in. */
function withNodeAt(structure: Structure, shape: Shape, aim: Aim): [Structure, string] {
  const existing = nodeNear(shape, aim, 0.5);
  if (existing !== undefined) return [structure, existing];
  const name = freeNodeName(structure);
  let next = withValue(structure, ["nodes", name], [...aim.point]);
  for (const span of shape.spans.values()) {
    if (spanNear({ ...shape, spans: new Map([[span.name, span]]) }, aim, 0.01)) {
      next = split(next, shape, span, [name, aim.point]);
    }
  }
  return [next, name];
}

export function memberType(structure: Structure, hand: Hand): JsonObject {
  const usual = isTruss(valueAt(structure, ["defaults", "type"])) ? "Truss" : "Frame";
  return hand.member === usual ? {} : { type: hand.member.toLowerCase() };
}

const draw: Tool = (structure, shape, aim, hand) => {
  const { point, span } = landing(shape, aim);
  if (!hand.pen) {
    return { pen: point, structure: span && withNodeAt(structure, shape, { ...aim, point })[0] };
  }
  if (distance(hand.pen, point) * aim.scale < 1) return {};
  const [begun, from] = withNodeAt(structure, shape, { ...aim, point: hand.pen });
  const [ended, to] = withNodeAt(begun, reshaped(begun, shape), { ...aim, point });
  const type = memberType(structure, hand);
  return { structure: joined(ended, reshaped(ended, shape), [from, to], type), pen: point };
};

const support: Tool = (structure, shape, aim, hand) => {
  const [node, span] = [nodeNear(shape, aim), spanNear(shape, aim)];
  const point = node === undefined ? span && pointOn(span, aim) : shape.points.get(node);
  if (!point) return { hint: "Tap a node, or a point on a member." };
  const [next, name] = withNodeAt(structure, shape, { ...aim, point });
  if (hand.support === "Hinge") return { structure: withHinge(next, name, !isHinge(next, name)) };
  const [type, old] = [hand.support.toLowerCase(), valueAt(next, ["supports", name])];
  if (nameIn(isObject(old) ? old.type : old) === type) {
    return { structure: withValue(next, ["supports", name], undefined) };
  }
  return {
    structure: withValue(next, ["supports", name], isObject(old) ? { ...old, type } : type),
    selected: { table: "supports", name },
  };
};

const load: Tool = (structure, shape, aim, hand) => {
  const [node, span] = [nodeNear(shape, aim), spanNear(shape, aim)];
  function add(place: JsonObject, kind: LoadKind): Outcome {
    const [loads, added] = [loadsOf(structure), { ...place, ...nextLoad(structure, kind) }];
    // A second tap must not double a load unseen.
    const twin = loads.findIndex((old) => JSON.stringify(old) === JSON.stringify(added));
    return {
      structure: twin < 0 ? withLoad(structure, added) : structure,
      selected: { table: "loads", name: String(twin < 0 ? loads.length : twin) },
    };
  }
  const concentrated = isConcentrated(hand.load);
  if (node !== undefined && (concentrated || hand.load === "Spread")) {
    return add({ node }, concentrated ? hand.load : "Point");
  }
  if (!span) return { hint: "Tap a member or a node." };
  const at = tidy(distance(span.ends[0], pointOn(span, aim)));
  return add(concentrated ? { member: span.name, at } : { member: span.name }, hand.load);
};

const ACTIONS: Record<Hand["tool"], Tool> = {
  Draw: draw,
  Support: support,
  Load: load,
  Select: (structure, shape, aim) => ({ selected: entryNear(structure, shape, aim) }),
  Erase(structure, shape, aim) {
    const entry = entryNear(structure, shape, aim);
    // A node takes its members with it, so what stands on it goes first.
    if (entry?.table === "nodes") {
      const support: Entry = { ...entry, table: "supports" };
      if (isHinge(structure, entry.name))
        return { structure: withHinge(structure, entry.name, false) };
      if (entryOf(structure, support)) return { structure: erased(structure, shape, support) };
    }
    return { structure: entry && erased(structure, shape, entry) };
  },
};

export const tapped: Tool = (structure, shape, aim, hand) => {
  try {
    return ACTIONS[hand.tool](structure, shape, aim, hand);
  } catch (error) {
    if (!(error instanceof Unsplittable)) throw error;
    return { pen: hand.pen, hint: error.message };
  }
};

export function hintFor({ tool, pen, support: kind, load: loading }: Hand): string {
  switch (tool) {
    case "Draw":
      return pen
        ? "Tap where this member ends, or the same point to stop."
        : "Tap where a member starts.";
    case "Support":
      return `Tap a node to add or remove a ${kind === "Fixed" ? "fixed end" : kind.toLowerCase()}.`;
    case "Load":
      return isConcentrated(loading)
        ? "Tap a node or a point on a member, then set the size."
        : "Tap a member, then set the size. The next load copies it.";
    case "Select":
      return "Tap anything to edit it. Drag a selected node to move it.";
    case "Erase":
      return "Tap a node, member, support or load to remove it.";
  }
}
