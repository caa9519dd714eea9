// Which fields apply. What a hidden field held is set aside, and returns with the field.
import { type Draft, type Json, type Path, type Problem, valueAt, withValue } from "./problem";
import { chosenOption, type Either, type Field, fieldsOf, type Section, topFields } from "./schema";

const wayKey = (either: Either): string => `?${either.label}`;

export function chosenWay(either: Either, { problem, aside }: Draft): number {
  const remembered = either.ways.findIndex(({ label }) => label === aside[wayKey(either)]);
  const isGiven = ({ key }: Field) => key in problem;
  const filled = either.ways.findIndex(({ fields }) => fields[0] && isGiven(fields[0]));
  // One way may be two of the others together.
  const joint = either.ways.findIndex(
    ({ fields }, index) =>
      index > filled &&
      fields[0]?.key === either.ways[filled]?.fields[0]?.key &&
      fields.every(isGiven),
  );
  return remembered >= 0 ? remembered : Math.max(filled, joint, 0);
}

export const withWay = (draft: Draft, either: Either, label: string): Draft => ({
  problem: draft.problem,
  aside: { ...draft.aside, [wayKey(either)]: label },
});

/** The fields declared beside the one at `path`, and those of each object around it. */
function scopesOf(path: Path, sections: Section[]): [Field[], Path][] {
  let fields = topFields(sections);
  const scopes: [Field[], Path][] = [];
  for (let depth = 0; depth < path.length; depth++) {
    scopes.unshift([fields, path.slice(0, depth)]);
    let holder = fields.find(({ key }) => key === path[depth]);
    if (holder?.type === "rows" || holder?.type === "named") depth++;
    if (holder?.type === "named") holder = holder.entry;
    fields = holder && "fields" in holder ? holder.fields : [];
  }
  return scopes;
}

/** As in Python, a condition is on the nearest choice with that key that has a value. */
export function applies(field: Field, path: Path, sections: Section[], problem: Problem): boolean {
  return Object.entries(field.when ?? {}).every(([key, values]) => {
    for (const [fields, parent] of scopesOf(path, sections)) {
      const choice = fields.find((other) => other.key === key && other !== field);
      const own = [...parent, key];
      if (choice?.type !== "choice" || !applies(choice, own, sections, problem)) continue;
      const chosen = chosenOption(choice, valueAt(problem, own));
      if (chosen) return values.includes(chosen);
    }
    return false;
  });
}

/** Set or remove a value. What is set aside for a row goes with it, or moves up with it. */
export function withField({ problem, aside }: Draft, path: Path, value: Json | undefined): Draft {
  const list = path.slice(0, -1);
  const next = withValue(problem, path, value);
  if (value !== undefined || !Array.isArray(valueAt(problem, list))) {
    return { problem: next, aside };
  }
  const [prefix, removed] = [`${list.join("/")}/`, Number(path.at(-1))];
  const kept = Object.entries(aside).flatMap(([key, held]): [string, Json][] => {
    const [row, ...rest] = key.slice(prefix.length).split("/");
    if (!key.startsWith(prefix) || Number(row) < removed) return [[key, held]];
    return Number(row) === removed ? [] : [[prefix + [Number(row) - 1, ...rest].join("/"), held]];
  });
  return { problem: next, aside: Object.fromEntries(kept) };
}

/** Every field's path, and whether the field is on show. */
function fieldPaths(sections: Section[], draft: Draft): [Path, boolean][] {
  const visit = (field: Field, parent: Path, shown: boolean): [Path, boolean][] => {
    const path = [...parent, field.key];
    const active = shown && applies(field, path, sections, draft.problem);
    if (field.type === "group") return field.fields.flatMap((inner) => visit(inner, path, active));
    const rows = valueAt(draft.problem, path) ?? draft.aside[path.join("/")];
    if (field.type !== "rows" || !Array.isArray(rows)) return [[path, active]];
    const conditional = field.fields.filter((inner) => inner.when || inner.type === "group");
    const inRows = rows.flatMap((_, index) =>
      conditional.flatMap((inner) => visit(inner, [...path, index], true)),
    );
    return [[path, active], ...inRows];
  };
  return sections
    .flatMap((section) => section.items)
    .flatMap((item) =>
      item.type === "either"
        ? fieldsOf(item).flatMap((field) => {
            const shown = item.ways[chosenWay(item, draft)]?.fields;
            return visit(field, [], Boolean(shown?.some(({ key }) => key === field.key)));
          })
        : visit(item, [], true),
    );
}

function rearranged(draft: Draft, paths: [Path, boolean][]): Draft {
  let { problem, aside } = draft;
  for (const [path, shown] of paths) {
    const key = path.join("/");
    const row = path.slice(0, path.map((part) => typeof part).lastIndexOf("number") + 1);
    if (valueAt(problem, row) === undefined) continue;
    const [held, kept] = [valueAt(problem, path), aside[key]];
    if (shown && kept !== undefined) {
      problem = withValue(problem, path, held ?? kept);
      aside = withValue(aside, [key], undefined);
    } else if (!shown && held !== undefined) {
      problem = withValue(problem, path, undefined);
      aside = withValue(aside, [key], held);
    }
  }
  return { problem, aside };
}

/** Clearing a field must not flip its alternatives, so the way on show is pinned. */
export function withWaysPinned(sections: Section[], draft: Draft): Draft {
  return sections
    .flatMap((section) => section.items)
    .filter((item) => item.type === "either")
    .reduce(
      (pinned, either) =>
        withWay(pinned, either, either.ways[chosenWay(either, draft)]?.label ?? ""),
      draft,
    );
}

function settledOnce(sections: Section[], draft: Draft): Draft {
  const paths = fieldPaths(sections, draft);
  let { problem, aside } = rearranged(draft, paths);
  // One fact may have a field under each of two codes. It goes to the one on show.
  const shown = (key: string) => paths.some(([path, active]) => active && String(path) === key);
  for (const { key, twin } of topFields(sections)) {
    for (const [from, to] of twin
      ? ([
          [key, twin],
          [twin, key],
        ] as const)
      : []) {
      if (!(from in aside) || to in problem || !shown(to)) continue;
      problem = withValue(problem, [to], aside[from]);
      aside = withValue(aside, [from], undefined);
    }
  }
  return { problem, aside };
}

/** A choice that comes back may show more fields, whose values then come back too. */
export function settled(sections: Section[], draft: Draft): Draft {
  const next = settledOnce(sections, draft);
  return next.problem === draft.problem ? next : settled(sections, next);
}

/** Everything typed, hidden or not, in one problem: a change of units must convert it all. */
export const withAsideRestored = (sections: Section[], draft: Draft): Draft =>
  rearranged(
    withWaysPinned(sections, draft),
    fieldPaths(sections, draft).map(([path]) => [path, true]),
  );
