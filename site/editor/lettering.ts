// A tap gives numbers. On a drawing in letters, they are written in its letters.
import { isObject, type Json, objectIn } from "../model/problem";
import type { Shape, Structure } from "./model";
import { Unsplittable } from "./split";

/** A letter that gives lengths, and the value at which it is drawn. */
export type Drawn = [name: string, value: number];

const PLACES = ["nodes", "at", "over"];
const FINEST_PART = 24;
const BY_TABLE = "These lengths are in letters. Type this one in the tables below.";

function multiple(length: number, [name, value]: Drawn): string | undefined {
  for (let parts = 1; parts <= FINEST_PART; parts++) {
    const count = (length / value) * parts;
    if (Math.abs(count - Math.round(count)) > 1e-9) continue;
    // The sign keeps 2m or 2k from being a unit.
    const times = /^[aLlbhHd]/.test(name) ? "" : "*";
    const size = Math.abs(count) < 1.5 ? "" : Math.round(Math.abs(count)) + times;
    return `${count < 0 ? "-" : ""}${size}${name}${parts > 1 ? `/${parts}` : ""}`;
  }
  return undefined;
}

/** Each value that is a place, with whether it is an x (0), a y (1) or neither. */
function mapPlaces(
  value: Json,
  change: (place: Json, axis?: number) => Json,
  keys: string[] = [],
): Json {
  const inner = (part: Json, key: string) => mapPlaces(part, change, [...keys, key]);
  if (Array.isArray(value)) return value.map((part, index) => inner(part, String(index)));
  if (isObject(value)) {
    return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, inner(part, key)]));
  }
  if (!keys.some((key) => PLACES.includes(key))) return value;
  return change(value, keys[0] === "nodes" ? Number(keys[2]) : undefined);
}

export function inLetters(
  old: Structure,
  next: Structure,
  shape: Shape,
  letters: Drawn[],
): Structure {
  const known: [Json, number?][] = [];
  mapPlaces(old, (place, axis) => known.push([place, axis]));
  const [only, ...others] = letters;
  if (!only || known.some(([place]) => typeof place === "number" && place !== 0)) return next;
  const written = (place: Json, axis?: number): Json => {
    if (typeof place !== "number" || place === 0) return place;
    const isSame = ([text, along]: [Json, number?]) =>
      axis !== undefined &&
      along === axis &&
      Math.abs((shape.length(text) ?? 0) / place - 1) < 1e-9;
    const text = known.find(isSame)?.[0] ?? (others.length === 0 && multiple(place, only));
    if (!text) throw new Unsplittable(BY_TABLE);
    return text;
  };
  return objectIn(mapPlaces(next, written));
}
