// When a bridge is edited, the path of its load and its responses go on meaning the same places.
import { between, distance, dot, moved, type Point, unit } from "../model/geometry";
import {
  type Json,
  type JsonObject,
  objectIn,
  type Path,
  type Problem,
  valueAt,
  withValue,
} from "../model/problem";
import { listed, nameIn } from "../model/typed";
import { isBar } from "./deck";
import { namesOf, type Shape, type Span, type Structure, shapeOf, type Table, tidy } from "./model";
import { speller, withNamesAsDeclared } from "./names";

interface State extends Shape {
  structure: Structure;
  has: (table: Table, name: string) => boolean;
}

const IN_LINE = 1e-9;

const liesOn = ([start, end]: [Point, Point], point: Point): boolean =>
  distance(start, point) + distance(point, end) <= (1 + IN_LINE) * distance(start, end);

/** `readers` has the values of the lengths that were typed as text. */
export function withDeckFollowing(old: Problem, edited: Problem, root: Path, readers: Shape) {
  if (valueAt(old, root) === valueAt(edited, root)) return edited;
  const [before, after] = [old, edited].map((problem): State => {
    const structure = withNamesAsDeclared(objectIn(valueAt(problem, root)));
    const has = (table: Table, name: string) => Object.hasOwn(objectIn(structure[table]), name);
    return { ...shapeOf(structure, readers.length, readers.intensity), structure, has };
  }) as [State, State];

  const follow = (response: Json) => followed(objectIn(response), before, after);
  const { response, responses } = edited;
  let problem = edited;
  if (response) problem = withValue(problem, ["response"], follow(response)[0]);
  if (Array.isArray(responses)) {
    const kept = responses.flatMap(follow);
    problem = withValue(problem, ["responses"], kept.length > 0 ? kept : undefined);
  }
  return withPathFollowing(problem, before, after);
}

/** The members that a member has been cut into, from its start. None if it has not been cut. */
function piecesOf(span: Span, before: State, after: State): Span[] {
  const pieces = [...after.spans.values()]
    .filter(({ ends }) => ends.every((end) => liesOn(span.ends, end)))
    .filter(
      ({ name, from, to }) =>
        before.spans.get(name)?.from !== from || before.spans.get(name)?.to !== to,
    )
    .sort((a, b) => distance(span.ends[0], a.ends[0]) - distance(span.ends[0], b.ends[0]));
  const length = pieces.reduce((sum, piece) => sum + piece.length, 0);
  return pieces.length > 1 && Math.abs(length - span.length) < 1e-6 * length ? pieces : [];
}

function followed(response: JsonObject, before: State, after: State): JsonObject[] {
  const called = (table: Table, key: string) =>
    speller(namesOf(before.structure, table))(nameIn(response[key]));
  const isGone = (table: Table, key: string) =>
    before.has(table, called(table, key)) && !after.has(table, called(table, key));
  const span = before.spans.get(called("members", "member"));
  const pieces = span ? piecesOf(span, before, after) : [];
  const along = before.length(response.at);
  if (span && pieces[0]) {
    if (along === undefined) return [{ ...response, member: pieces[0].name }];
    const point = between(...span.ends, along / span.length);
    const { name, ends } = pieces.find((piece) => liesOn(piece.ends, point)) ?? pieces[0];
    return [{ ...response, member: name, at: tidy(distance(ends[0], point)) }];
  }
  const gone =
    isGone("members", "member") ||
    isGone("supports", "reaction") ||
    isGone("nodes", "floor_beam") ||
    isGone("nodes", "displacement");
  return gone ? [] : [response];
}

/** The far ends of the members that carry a deck on from `end`, level or in line. */
function onward({ points, spans }: State, inner: string, end: string) {
  const [from, at] = [points.get(inner), points.get(end)];
  if (!from || !at) return [];
  const heading = unit(moved(at, from, -1));
  return [...spans.values()].flatMap((span) => {
    const far = span.from === end ? span.to : span.to === end ? span.from : "";
    const point = points.get(far);
    const way = point && unit(moved(point, at, -1));
    const carriesOn =
      way && (dot(way, heading) > 1 - IN_LINE || (!way[1] && way[0] * heading[0] > 0));
    return carriesOn ? [{ member: span.name, far }] : [];
  });
}

/** Over members that are new. A path that already stopped short was meant to. */
function extended(path: string[], before: State, after: State): string[] {
  const [inner = "", end = ""] = path.slice(-2);
  const next = onward(after, inner, end).find(({ member }) => !before.has("members", member));
  const stays = !next || path.includes(next.far) || onward(before, inner, end).length > 0;
  return stays ? path : extended([...path, next.far], before, after);
}

function withPathFollowing(problem: Problem, before: State, after: State): Problem {
  const typed = listed(problem.path).map(speller(before.points.keys()));
  if (typed.length === 0) return problem;
  const isMet = ({ structure }: State, node: string) =>
    Object.values(objectIn(structure.members)).some((member) =>
      ["from", "to"].some((end) => nameIn(objectIn(member)[end]) === node),
    );
  let path = typed.filter((node) => isMet(after, node) || !isMet(before, node));

  // A new joint of a truss takes a floor beam. A new node in a girder changes nothing.
  for (const span of before.spans.values()) {
    if (!(path.includes(span.from) && path.includes(span.to))) continue;
    if (!isBar(before.structure, span.name)) continue;
    path.push(
      ...piecesOf(span, before, after)
        .slice(1)
        .map(({ from }) => from),
    );
  }
  const x = (state: State, node = "") => state.points.get(node)?.[0] ?? Number.NaN;
  const sense = x(before, typed.at(-1)) < x(before, typed[0]) ? -1 : 1;
  if (path.every((node) => after.points.has(node))) {
    path.sort((a, b) => sense * (x(after, a) - x(after, b)));
  }
  path = extended(extended(path, before, after).reverse(), before, after).reverse();
  if (String(path) === String(typed)) return problem;

  const next = withValue(problem, ["path"], path.length > 1 ? path : undefined);
  const shift = path[0] === typed[0] ? 0 : sense * (x(before, typed[0]) - x(after, path[0]));
  return shift ? withOriginMoved(next, shift, after) : next;
}

/** Distances along the deck run from the first node of the path. */
function withOriginMoved(problem: Problem, shift: number, { length }: Shape): Problem {
  const shifted = (value: Json): Json => {
    const read = length(value);
    return read === undefined ? value : tidy(read + shift);
  };
  const { stations, stringers } = problem;
  let next = problem;
  const places = typeof stations === "string" ? stations.split(/[,;] +/) : [stations ?? []].flat();
  if (places.length > 0 && places.every((place) => Number.isFinite(Number(place)))) {
    const kept = places.map((place) => tidy(Number(place) + shift)).filter((place) => place >= 0);
    next = withValue(next, ["stations"], kept.length > 0 ? kept : undefined);
  }
  for (const [index, row] of (Array.isArray(stringers) ? stringers : []).entries()) {
    for (const key of ["from", "to", "abutment"]) {
      const value = objectIn(row)[key];
      if (value !== undefined) next = withValue(next, ["stringers", index, key], shifted(value));
    }
  }
  return next;
}
