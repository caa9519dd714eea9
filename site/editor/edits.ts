// Changes to a structure that keep its names and references in step.
import { distance, type Point } from "../model/geometry";
import {
  isObject,
  type Json,
  type JsonObject,
  objectIn,
  valueAt,
  withKeyRenamed,
  withValue,
} from "../model/problem";
import { listed, nameIn } from "../model/typed";
import {
  type Entry,
  loadsOf,
  namesOf,
  PIN_LISTS,
  refers,
  type Shape,
  type Structure,
} from "./model";

const IN_LINE = 1e-9;
const LISTS_OF_PLACES = ["design_sections", "known", "redundants"];
const NAMING_KEYS = { members: ["member"], nodes: ["node", "reaction", "between", "hinge"] };

/** A to Z, then A1 to Z1, and so on. */
export function freeNodeName(structure: Structure): string {
  for (let count = 0; ; count++) {
    const name = String.fromCharCode(65 + (count % 26)) + (Math.floor(count / 26) || "");
    if (valueAt(structure, ["nodes", name]) === undefined) return name;
  }
}

export function freeMemberName(structure: Structure, from: string, to: string): string {
  for (let count = 1; ; count++) {
    const name = from + to + (count > 1 ? `-${count}` : "");
    if (name && valueAt(structure, ["members", name]) === undefined) return name;
  }
}

export const isNamedForEnds = (name: string, { from, to }: JsonObject): boolean =>
  name.replace(/-\d+$/, "") === nameIn(from) + nameIn(to);

export const withLoad = (structure: Structure, load: JsonObject): Structure => ({
  ...structure,
  loads: [...loadsOf(structure), load],
});

/** `key` is one of `PIN_LISTS`. */
export function withHinge(
  structure: Structure,
  node: string,
  hinged: boolean,
  key = "hinges",
): Structure {
  const others = listed(structure[key]).filter((name) => name !== node);
  const hinges = hinged ? [...others, node] : others;
  return withValue(structure, [key], hinges.length > 0 ? hinges : undefined);
}

/** Members from one node to another, by way of every node in between, where there are none yet. */
export function joined(
  structure: Structure,
  { points, spans }: Shape,
  [from, to]: [string, string],
  extra: JsonObject,
): Structure {
  const [start, end] = [points.get(from), points.get(to)];
  if (!start || !end) return structure;
  const length = distance(start, end);
  const between = (point: Point) =>
    distance(start, point) + distance(point, end) - length <= IN_LINE * length;
  const stops = [...points]
    .filter(([, point]) => between(point))
    .sort(([, a], [, b]) => distance(start, a) - distance(start, b))
    .map(([name]) => name);
  let next = structure;
  for (const [index, far] of stops.slice(1).entries()) {
    const near = stops[index] ?? from;
    const pair = [near, far];
    if ([...spans.values()].some((span) => pair.includes(span.from) && pair.includes(span.to))) {
      continue;
    }
    const member = { from: near, to: far, ...extra };
    next = withValue(next, ["members", freeMemberName(next, near, far)], member);
  }
  return next;
}

/** Each place that the analysis asks about is replaced by what `change` makes of it. */
export function withPlaces(
  structure: Structure,
  change: (place: JsonObject, key: string) => JsonObject[],
): Structure {
  let next = structure;
  for (const key of LISTS_OF_PLACES) {
    const rows = structure[key];
    if (!Array.isArray(rows)) continue;
    const places = rows.flatMap((row): Json[] => (isObject(row) ? change(row, key) : [row]));
    next = withValue(next, [key], places.length > 0 ? places : undefined);
  }
  for (const key of ["find", "jack"]) {
    const place = structure[key];
    if (isObject(place)) next = withValue(next, [key], change(place, key)[0]);
  }
  return next;
}

export function renamed(structure: Structure, { table, name }: Entry, to: string): Structure {
  const swap = (value: Json): Json => (refers(value, name) ? to : value);
  const swapIn = (holder: Json, keys: string[]): Json =>
    keys.reduce((held, key) => {
      const value = valueAt(held, [key]);
      if (value === undefined) return held;
      return withValue(held, [key], Array.isArray(value) ? value.map(swap) : swap(value));
    }, holder);
  const next = { ...structure, [table]: withKeyRenamed(objectIn(structure[table]), name, to) };
  const { members, supports, loads, find } = next;
  if (table === "members") {
    if (Array.isArray(loads)) next.loads = loads.map((load) => swapIn(load, ["member"]));
    if (find && !isObject(find)) next.find = listed(find).map(swap);
    return withPlaces(next, (place) => [objectIn(swapIn(place, NAMING_KEYS.members))]);
  }
  if (table === "nodes") {
    if (isObject(members)) {
      next.members = Object.fromEntries(
        Object.entries(members).map(([key, member]) => [key, swapIn(member, ["from", "to"])]),
      );
    }
    if (isObject(supports)) next.supports = withKeyRenamed(supports, name, to);
    for (const key of PIN_LISTS) if (next[key]) next[key] = listed(next[key]).map(swap);
    if (Array.isArray(loads)) next.loads = loads.map((load) => swapIn(load, ["node"]));
    return withPlaces(next, (place) => [objectIn(swapIn(place, NAMING_KEYS.nodes))]);
  }
  return next;
}

const membersAt = (structure: Structure, node: string): string[] =>
  Object.entries(objectIn(structure.members))
    .filter(([, member]) => ["from", "to"].some((end) => refers(objectIn(member)[end], node)))
    .map(([name]) => name);

/** Without an entry, or anything that depends on it. */
export function without(structure: Structure, { table, name }: Entry): Structure {
  let next = withValue(structure, [table, name], undefined);
  if (table === "supports" || table === "loads") return next;
  const key = table === "nodes" ? "node" : "member";
  if (Array.isArray(next.loads)) {
    next.loads = next.loads.filter((load) => !refers(objectIn(load)[key], name));
  }
  const naming = table === "nodes" ? NAMING_KEYS.nodes : NAMING_KEYS.members;
  next = withPlaces(next, (place) =>
    naming.some((part) => listed(place[part]).includes(name)) ? [] : [place],
  );
  if (table === "members") {
    if (!next.find || isObject(next.find)) return next;
    const bars = listed(next.find).filter((bar) => bar !== name);
    return withValue(next, ["find"], bars.length > 0 ? bars : undefined);
  }
  for (const member of membersAt(next, name)) {
    next = without(next, { table: "members", name: member });
  }
  if (namesOf(next, "supports").includes(name)) next = without(next, { table: "supports", name });
  return PIN_LISTS.reduce((left, list) => withHinge(left, name, false, list), next);
}

/** As `without`, and the nodes that are left with no member go too. */
export function erased(structure: Structure, { spans }: Shape, entry: Entry): Structure {
  const next = without(structure, entry);
  const left = new Set(namesOf(next, "members"));
  return [...spans.values()]
    .flatMap(({ name, from, to }) => (left.has(name) ? [] : [from, to]))
    .filter((node) => membersAt(next, node).length === 0)
    .reduce((pruned, name) => without(pruned, { table: "nodes", name }), next);
}
