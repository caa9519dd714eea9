// A load as the student thinks of it: a kind, an arrow and a size with no sign.

import { type Json, type JsonObject, objectIn, withKeyRenamed, withValue } from "../model/problem";
import { hasMinus, hasSize, negated } from "../model/signs";
import { nameIn, shownText, storedValue } from "../model/typed";
import { loadsOf, type Structure } from "./model";

export const LOAD_KINDS = ["Spread", "Point", "Couple", "Heat", "Misfit"] as const;
export type LoadKind = (typeof LOAD_KINDS)[number];

export interface Direction {
  arrow: string;
  label: string;
  axis: "x" | "y" | "m" | "normal";
  negative: boolean;
}

const DIRECTIONS: Direction[] = [
  { arrow: "↓", label: "Down", axis: "y", negative: true },
  { arrow: "↑", label: "Up", axis: "y", negative: false },
  { arrow: "←", label: "Left", axis: "x", negative: true },
  { arrow: "→", label: "Right", axis: "x", negative: false },
  { arrow: "↺", label: "Anticlockwise", axis: "m", negative: false },
  { arrow: "↻", label: "Clockwise", axis: "m", negative: true },
];
const NORMALS: Direction[] = [
  { arrow: "−y", label: "Against local y", axis: "normal", negative: true },
  { arrow: "+y", label: "Along local y", axis: "normal", negative: false },
];
export const HEAT_KEYS = ["temperature", "temperature_difference"];
const KINDS = new Map<string, LoadKind>([
  ["w", "Spread"],
  ["fx", "Point"],
  ["fy", "Point"],
  ["m", "Couple"],
  ["temperature", "Heat"],
  ["temperature_difference", "Heat"],
  ["misfit", "Misfit"],
]);
const FIRST_LOADS: Record<LoadKind, JsonObject> = {
  Spread: { w: -10 },
  Point: { fy: -10 },
  Couple: { m: 10 },
  Heat: { temperature: 20 },
  Misfit: { misfit: "" },
};

/** The size that was given first. It stays the main one while others are typed. */
export const mainKey = (load: JsonObject): string | undefined =>
  Object.keys(load).find((key) => KINDS.has(key));
export const kindOf = (load: JsonObject): LoadKind | undefined => KINDS.get(mainKey(load) ?? "");
export const isConcentrated = (kind?: LoadKind): boolean => kind === "Point" || kind === "Couple";

/** A new load is like the last of its kind, so that a size is typed once for many members. */
export function nextLoad(structure: Structure, kind: LoadKind): JsonObject {
  const last = loadsOf(structure)
    .map(objectIn)
    .filter((load) => kindOf(load) === kind)
    .at(-1);
  const copied = Object.entries(last ?? FIRST_LOADS[kind]).filter(
    ([key]) =>
      KINDS.get(key) === kind ||
      key === "case" ||
      (kind === "Spread" && ["direction", "w_mid"].includes(key)),
  );
  return Object.fromEntries(copied);
}

/** Undefined if there is no size yet, or it is zero. */
export function isNegative(size: Json | undefined): boolean | undefined {
  const text = [size].flat().map(shownText).find(hasSize);
  return text === undefined ? undefined : hasMinus(text) && !hasMinus(negated(text));
}

function flipped(size: Json): Json {
  if (Array.isArray(size)) return size.map(flipped);
  return typeof size === "number" ? 0 - size : (storedValue(negated(shownText(size))) ?? "");
}

export function axisOf(load: JsonObject): Direction["axis"] {
  const key = mainKey(load);
  if (key !== "w") return key === "m" ? "m" : key === "fx" ? "x" : "y";
  const direction = nameIn(load.direction).toLowerCase();
  return direction === "normal" ? direction : direction.startsWith("x") ? "x" : "y";
}

const keyFor = ({ axis }: Direction): string => (axis === "m" ? axis : `f${axis}`);

export function directionsFor(load: JsonObject): Direction[] {
  const key = mainKey(load);
  if (key === "w") return axisOf(load) === "normal" ? NORMALS : DIRECTIONS.slice(0, 4);
  if (!isConcentrated(kindOf(load))) return [];
  return DIRECTIONS.filter((way) => keyFor(way) === key || !(keyFor(way) in load));
}

export function pointed(load: JsonObject, way: Direction): JsonObject {
  const key = mainKey(load) ?? "";
  const size = load[key] ?? "";
  // A parabolic load may be zero at both its ends.
  const flips = isNegative([size, load.w_mid ?? ""].flat()) === !way.negative;
  const next: JsonObject = { ...load, [key]: flips ? flipped(size) : size };
  if (flips && load.w_mid !== undefined) next.w_mid = flipped(load.w_mid);
  if (way.axis === axisOf(load)) return next;
  if (key !== "w") return withKeyRenamed(next, key, keyFor(way));
  const direction = way.axis + (/projected/i.test(nameIn(load.direction)) ? "-projected" : "");
  return withValue(next, ["direction"], direction === "y" ? undefined : direction);
}

/** As when a size is typed: the arrow stays, but a minus means down, left or clockwise. */
export function resized(load: JsonObject, size: Json, way?: Direction): JsonObject {
  const key = mainKey(load) ?? "";
  if (directionsFor(load).length === 0) return { ...load, [key]: size };
  const negative = way?.negative ?? isNegative(load[key]) ?? true;
  const turned = way ? pointed(load, way) : load;
  return {
    ...turned,
    [mainKey(turned) ?? key]: negative && !isNegative(size) ? flipped(size) : size,
  };
}

/** `names` has Python's name for each spelling: D for "dead". */
export const caseName = (typed: Json | undefined, names: Map<string, string>): string =>
  names.get(shownText(typed)) ?? nameIn(typed);

/** Self-weight and settlement belong to case D. */
export function casesOf(structure: Structure, names: Map<string, string>): string[] {
  const holders = [structure.defaults, ...Object.values(objectIn(structure.members))];
  const dead =
    holders.some((holder) => objectIn(holder).unit_weight) ||
    Object.values(objectIn(structure.supports)).some((support) => objectIn(support).settlement);
  const cases = loadsOf(structure).map((load) => caseName(objectIn(load).case, names) || "D");
  return [...new Set(dead ? ["D", ...cases] : cases)];
}
