// Cuts a member in two at a new node, leaving the structure and its loads the same.
import { distance, type Point } from "../model/geometry";
import { type Json, type JsonObject, objectIn, valueAt, withValue } from "../model/problem";
import { listed, nameIn } from "../model/typed";
import { freeMemberName, isNamedForEnds, withPlaces } from "./edits";
import { HEAT_KEYS } from "./loads";
import { loadsOf, refers, type Shape, type Span, type Structure, tidy } from "./model";

interface Cut {
  node: string;
  at: number;
  length: number;
  halves: [string, string];
  shape: Shape;
}

/** Thrown when the member, or a load on it, holds a value that cannot be shared out. */
export class Unsplittable extends Error {
  constructor(reason = "Complete the loads on that member before you split it.") {
    super(reason);
  }
}

const SAME_PLACE = 1e-9;
const END_KEYS = ["releases", "end_springs"];
const TAPERED = "A tapered or haunched member cannot be split here. Draw it as two members.";

const isTapered = ({ EI, h, haunches }: JsonObject): boolean =>
  haunches !== undefined ||
  [EI, h].some((size) =>
    Array.isArray(size) ? size.length > 1 : /\d[^,;]*[,;] +\d|\d +\d/.test(nameIn(size)),
  );

function known(value: number | undefined): number {
  if (value === undefined) throw new Unsplittable();
  return value;
}

const filled = (value: Json | undefined): value is Json => nameIn(value) !== "";
const only = (load: JsonObject, keys: string[]): JsonObject =>
  Object.fromEntries(Object.entries(load).filter(([key, v]) => keys.includes(key) && filled(v)));

function pointParts(load: JsonObject, { node, at, length, halves, shape }: Cut): JsonObject[] {
  const forces = only(load, ["fx", "fy", "m"]);
  if (Object.keys(forces).length === 0) return [];
  const beyond = known(shape.length(load.at)) - at;
  if (Math.abs(beyond) < SAME_PLACE * length) return [{ node, ...forces }];
  return beyond < 0
    ? [{ member: halves[0], ...only(load, ["at"]), ...forces }]
    : [{ member: halves[1], at: tidy(beyond), ...forces }];
}

function spreadParts(load: JsonObject, { at, length, halves, shape }: Cut): JsonObject[] {
  const { w, over } = load;
  if (!filled(w)) return [];
  const limit = (index: number) => known(shape.length(valueAt(over, [index])));
  const [start, end] = filled(over) ? [limit(0), limit(1)] : [0, length];
  if (end <= start) throw new Unsplittable();
  const curved = filled(load.w_mid);
  const sizeAt = (place: number) => {
    const size = (index: number) => known(shape.intensity(Array.isArray(w) ? w[index] : w));
    const bulge = curved ? known(shape.intensity(load.w_mid)) - (size(0) + size(1)) / 2 : 0;
    const share = (place - start) / (end - start);
    return tidy(size(0) + (size(1) - size(0) + 4 * bulge * (1 - share)) * share);
  };
  return halves.flatMap((member, half): JsonObject[] => {
    const [origin, far] = half === 0 ? [0, at] : [at, length];
    const [from, to] = [Math.max(start, origin), Math.min(end, far)];
    if (to - from < SAME_PLACE * length) return [];
    const part: JsonObject = {
      member,
      w: curved || Array.isArray(w) ? [sizeAt(from), sizeAt(to)] : w,
    };
    if (curved) part.w_mid = sizeAt((from + to) / 2);
    if (far - origin - (to - from) > SAME_PLACE * length) {
      part.over = [tidy(from - origin), tidy(to - origin)];
    }
    return [{ ...part, ...only(load, ["direction"]) }];
  });
}

function stretchParts(load: JsonObject, { at, length, halves, shape }: Cut): JsonObject[] {
  if (![...HEAT_KEYS, "misfit"].some((key) => filled(load[key]))) return [];
  return halves.map((member, half) => {
    const part: JsonObject = { member, ...only(load, HEAT_KEYS) };
    const share = (half === 0 ? at : length - at) / length;
    if (filled(load.misfit)) part.misfit = tidy(known(shape.length(load.misfit)) * share);
    return part;
  });
}

function sharedOut(load: JsonObject, cut: Cut): JsonObject[] {
  const parts = [pointParts, spreadParts, stretchParts].flatMap((share) => share(load, cut));
  if (parts.length === 0) throw new Unsplittable();
  return parts.map((part) => ({ ...part, ...only(load, ["case"]) }));
}

/** A place at the cut itself becomes one on each side of the new node. */
function placeParts(place: JsonObject, { at, length, halves, shape }: Cut): JsonObject[] {
  const beyond = (shape.length(place.at) ?? 0) - at;
  const before = { ...place, member: halves[0] };
  const after = { ...place, member: halves[1] };
  if (Math.abs(beyond) < SAME_PLACE * length) return [before, { ...after, at: 0 }];
  return [beyond < 0 ? before : { ...after, at: tidy(beyond) }];
}

export function split(
  structure: Structure,
  shape: Shape,
  { name, from, to, ends, length }: Span,
  [node, point]: [string, Point],
): Structure {
  const member = objectIn(valueAt(structure, ["members", name]));
  const first = isNamedForEnds(name, member) ? freeMemberName(structure, from, node) : name;
  const second = freeMemberName(withValue(structure, ["members", first], {}), node, to);
  if (isTapered(member) || isTapered(objectIn(structure.defaults))) throw new Unsplittable(TAPERED);
  const shared = listed(valueAt(structure, ["defaults", "hinges"]));
  // An empty list of its own overrides the default.
  const hinges =
    Array.isArray(member.hinges) || filled(member.hinges) ? listed(member.hinges) : shared;
  const half = (inner: string, outer: string): JsonObject => {
    const kept = hinges.filter((end) => end.toLowerCase() === outer);
    const own = kept.length > 0 || shared.length > 0 ? kept : undefined;
    const piece = withValue({ ...member, [inner]: node }, ["hinges"], own);
    return END_KEYS.reduce((held, key) => {
      const atEnd = valueAt(member, [key, outer]);
      return withValue(held, [key], atEnd === undefined ? undefined : { [outer]: atEnd });
    }, piece);
  };
  const members = Object.entries(objectIn(structure.members)).flatMap((entry): [string, Json][] =>
    entry[0] === name
      ? [
          [first, half("to", "from")],
          [second, half("from", "to")],
        ]
      : [entry],
  );
  const next = withValue(structure, ["nodes", node], [...point]);
  next.members = Object.fromEntries(members);
  const cut: Cut = { node, at: distance(ends[0], point), length, halves: [first, second], shape };
  if (Array.isArray(structure.loads)) {
    next.loads = loadsOf(structure).flatMap((load): Json[] =>
      refers(objectIn(load).member, name) ? sharedOut(objectIn(load), cut) : [load],
    );
  }
  return withPlaces(next, (place, key) => {
    if (!refers(place.member, name)) return [place];
    if (refers(place.node, to)) return [{ ...place, member: second }];
    const parts = placeParts(place, cut);
    // A force that is given or released at a section is the one just past it.
    return key === "design_sections" ? parts : parts.slice(-1);
  });
}
