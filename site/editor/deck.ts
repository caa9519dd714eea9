// The path of a moving load and the responses wanted, which lie beside the structure in a problem.
import type { Item } from "../model/figure";
import { across, between, moved, type Point, unit } from "../model/geometry";
import {
  folded,
  type Json,
  type JsonObject,
  objectIn,
  type Problem,
  valueAt,
  withValue,
} from "../model/problem";
import { listed, nameIn, shownText } from "../model/typed";
import { type Entry, refers, type Shape, type Structure } from "./model";
import { speller } from "./names";
import { isTruss } from "./tools";

export const FORCES = { v: "Shear", m: "Moment", n: "Axial force" };
export const REACTIONS = { fy: "Vertical", fx: "Horizontal", m: "Moment" };

export const MOVEMENTS = { y: "Deflection", x: "Horizontal movement", rz: "Rotation" };

export const takesSeveral = (problem: Problem): boolean => folded(problem.kind) === "influenceline";

export const isBar = (structure: Structure, member: string): boolean =>
  isTruss(
    valueAt(structure, ["members", member, "type"]) ?? valueAt(structure, ["defaults", "type"]),
  );

export function responsesOf({ response, responses }: Problem): JsonObject[] {
  const single = Object.keys(objectIn(response)).length > 0 ? [response] : [];
  return [...single, ...(Array.isArray(responses) ? responses : [])].map(objectIn);
}

export function withResponses(problem: Problem, responses: JsonObject[]): Problem {
  if (!takesSeveral(problem)) return withValue(problem, ["response"], responses.at(-1));
  const bare = withValue(problem, ["response"], undefined);
  return withValue(bare, ["responses"], responses.length > 0 ? responses : undefined);
}

export function responseName(response: JsonObject, lengthUnit: string): string {
  const { reaction, component, member, at, quantity, floor_beam: beam } = response;
  const from = (names: Record<string, string>, key?: Json) => names[nameIn(key)];
  if (response.displacement) {
    return `${from(MOVEMENTS, component) ?? MOVEMENTS.y} of ${nameIn(response.displacement)}`;
  }
  if (beam) return `Floor beam at ${nameIn(beam)}`;
  if (reaction)
    return `${from(REACTIONS, component) ?? "Vertical"} reaction at ${nameIn(reaction)}`;
  const force = from(FORCES, quantity) ?? "Force";
  if (!member) return quantity ? `${force}, anywhere` : "Not chosen yet";
  const units = typeof at === "number" ? ` ${lengthUnit}` : "";
  return `${force} in ${nameIn(member)}${at === undefined ? "" : ` at ${shownText(at)}${units}`}`;
}

/** From the left, always by the member that climbs most (`up` is 1) or least (−1). */
export function chord({ points, spans }: Shape, up: number): string[] {
  const [first] = [...points].sort(([, a], [, b]) => a[0] - b[0] || up * (b[1] - a[1]));
  const ways = [...spans.values()]
    .flatMap(({ from, to, ends: [a, b] }) => {
      const [run, rise] = unit(moved(b, a, -1));
      if (Math.abs(run) < 1e-12) return [];
      return run > 0 ? { from, to, rise } : { from: to, to: from, rise: -rise };
    })
    .sort((a, b) => up * (b.rise - a.rise));
  const names: string[] = [];
  for (let node = first?.[0]; node !== undefined; ) {
    names.push(node);
    node = ways.find(({ from }) => from === node)?.to;
  }
  return names;
}

/** The node leaves the path, or joins it in its place along the deck. */
export function pathToggled(typed: string[], node: string, { points }: Shape): string[] {
  const path = typed.map(speller(points.keys()));
  if (path.includes(node)) return path.filter((name) => name !== node);
  const x = (name?: string) => points.get(name ?? "")?.[0] ?? 0;
  const sense = x(path.at(-1)) < x(path[0]) ? -1 : 1;
  return [...path, node].sort((a, b) => sense * (x(a) - x(b)));
}

export function withRenamed(problem: Problem, { table, name }: Entry, to: string): Problem {
  const swap = (value: Json): Json => (refers(value, name) ? to : value);
  const keys =
    table === "members"
      ? ["member"]
      : table === "nodes"
        ? ["reaction", "floor_beam", "displacement"]
        : ["reaction"];
  const inResponse = (response: Json): Json =>
    Object.fromEntries(
      Object.entries(objectIn(response)).map(([k, v]) => [k, keys.includes(k) ? swap(v) : v]),
    );
  const next = { ...problem };
  const { path, response, responses, stringers } = problem;
  if (response) next.response = inResponse(response);
  if (Array.isArray(responses)) next.responses = responses.map(inResponse);
  if (table !== "nodes") return next;
  if (path) next.path = listed(path).map(swap);
  if (Array.isArray(stringers)) {
    next.stringers = stringers
      .map(objectIn)
      .map((row) => (row.on ? { ...row, on: listed(row.on).map(swap) } : row));
  }
  return next;
}

/** The path and the responses, to draw over the structure. `scale` is px per unit. */
export function deckMarks(problem: Problem, responses: JsonObject[], shape: Shape, scale: number) {
  const [nodeCalled, memberCalled] = [speller(shape.points.keys()), speller(shape.spans.keys())];
  const path = listed(problem.path).flatMap((name): Point[] => {
    const point = shape.points.get(nodeCalled(name));
    return point ? [point] : [];
  });
  const items: Item[] = path.length > 1 ? [{ type: "line", points: path, style: "route" }] : [];
  for (const { reaction, floor_beam: beam, displacement, member, at } of responses) {
    const node = shape.points.get(nodeCalled(nameIn(reaction ?? beam ?? displacement)));
    if (node) items.push({ type: "hinge", at: node, inside: [0, 0], style: "dot wanted" });
    const span = shape.spans.get(memberCalled(nameIn(member)));
    if (!span) continue;
    const along = shape.length(at);
    const centre = between(...span.ends, (along ?? 0) / span.length);
    const normal = across(unit(moved(span.ends[1], span.ends[0], -1)));
    const tick = [-10, 10].map((reach) => moved(centre, normal, reach / scale));
    items.push({ type: "line", points: along === undefined ? span.ends : tick, style: "wanted" });
  }
  return items;
}
