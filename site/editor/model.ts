// Reads the structure being edited, whatever state it is in.
import { distance, type Point } from "../model/geometry";
import { type Json, type JsonObject, objectIn, valueAt } from "../model/problem";
import { listed, nameIn } from "../model/typed";

/** The lists of nodes at which members are pinned. */
export const PIN_LISTS = ["hinges", "through_pins"];

/** The object that holds `nodes`, `members`, `hinges`, `supports` and perhaps `loads`. */
export type Structure = JsonObject;
export type Table = "nodes" | "members" | "supports" | "loads";
/** One row of a table. A load's name is its index. */
export interface Entry {
  table: Table;
  name: string;
}
type Reader = (value: Json | undefined) => number | undefined;
export interface Span {
  name: string;
  from: string;
  to: string;
  ends: [Point, Point];
  length: number;
}
/** What can be placed on the grid, and how to read the values that Python has parsed. */
export interface Shape {
  points: Map<string, Point>;
  spans: Map<string, Span>;
  length: Reader;
  intensity: Reader;
}

export const NOUNS = { nodes: "node", members: "member", supports: "support", loads: "load" };
const PLAIN_NUMBER = /^\s*-?\d+\.?\d{0,2}\s*$/;
const LARGEST = 1e12;

export const loadsOf = ({ loads }: Structure): Json[] => (Array.isArray(loads) ? loads : []);
export const namesOf = (structure: Structure, table: Table): string[] =>
  Object.keys(table === "loads" ? loadsOf(structure) : objectIn(structure[table]));
export const entryOf = (structure: Structure, { table, name }: Entry): Json | undefined =>
  valueAt(structure, [table, name]);
export const refers = (value: Json | undefined, name: string): boolean =>
  nameIn(value) === nameIn(name);
export const isHinge = (structure: Structure, node: string): boolean =>
  listed(structure.hinges).includes(node);
export const titleOf = ({ table, name }: Entry): string =>
  table === "loads" ? `load ${Number(name) + 1}` : `${NOUNS[table]} ${name}`;
/** Without the noise in the last digits of a sum or product. */
export const tidy = (value: number): number => Number(value.toPrecision(12)) + 0;

export function reader(parsed: [string, number][] = []): Reader {
  const known = new Map(parsed);
  return (value) => {
    const plain = typeof value === "string" && PLAIN_NUMBER.test(value);
    const read = typeof value === "string" && !plain ? known.get(value) : plain ? +value : value;
    return typeof read === "number" && Math.abs(read) < LARGEST ? read : undefined;
  };
}

export function shapeOf(structure: Structure, length: Reader, intensity: Reader): Shape {
  const points = new Map<string, Point>();
  for (const [name, position] of Object.entries(objectIn(structure.nodes))) {
    const [x, y] = Array.isArray(position) ? position.map(length) : [];
    if (x !== undefined && y !== undefined) points.set(name, [x, y]);
  }
  const spans = new Map<string, Span>();
  for (const [name, member] of Object.entries(objectIn(structure.members))) {
    const [from, to] = [nameIn(objectIn(member).from), nameIn(objectIn(member).to)];
    const [start, end] = [points.get(from), points.get(to)];
    if (start && end && distance(start, end) > 0) {
      spans.set(name, { name, from, to, ends: [start, end], length: distance(start, end) });
    }
  }
  return { points, spans, length, intensity };
}

/** The entry that an error's path lies in. A name may itself hold a slash. */
export function entryAt(structure: Structure, path: string): Entry | undefined {
  const [key, index] = path.split("/");
  if (key && PIN_LISTS.includes(key)) {
    const name = listed(structure[key])[Number(index)] ?? "";
    return namesOf(structure, "nodes").includes(name) ? { table: "nodes", name } : undefined;
  }
  const table = (Object.keys(NOUNS) as Table[]).find((name) => name === key);
  if (!table) return undefined;
  const [name] = namesOf(structure, table)
    .filter((own) => `${path}/`.startsWith(`${table}/${own}/`))
    .sort((a, b) => b.length - a.length);
  return name === undefined ? undefined : { table, name };
}
