// Joins a node to the node or member that it all but touches.
import { useState } from "preact/hooks";
import { between, distance, dot, moved } from "../model/geometry";
import { valueAt, withValue } from "../model/problem";
import { listed } from "../model/typed";
import type { Editing } from "./context";
import { renamed, withHinge } from "./edits";
import type { Entry, Shape, Structure } from "./model";
import { split, Unsplittable } from "./split";

export type Gap = [node: string, other: string, otherIsNode: boolean];

/** The node that stays keeps its place, and its support if both have one. */
function merged(structure: Structure, gone: Entry, kept: string): Structure {
  let next = structure;
  if (valueAt(next, ["supports", kept])) next = withValue(next, ["supports", gone.name], undefined);
  next = renamed(withValue(next, ["nodes", gone.name], undefined), gone, kept);
  return withHinge(next, kept, listed(next.hinges).includes(kept));
}

/** The node moves onto the member, along x or y, so that the member stays straight. */
function spliced(structure: Structure, shape: Shape, node: string, member: string): Structure {
  const [point, span] = [shape.points.get(node), shape.spans.get(member)];
  if (!point || !span) return structure;
  const [start, end] = span.ends;
  const run = moved(end, start, -1);
  const axis = Math.abs(run[0]) >= Math.abs(run[1]) ? 0 : 1;
  const share = (point[axis] - start[axis]) / run[axis];
  const foot = dot(moved(point, start, -1), run) / span.length ** 2;
  const on = between(start, end, share > 0 && share < 1 ? share : foot);
  return split(structure, shape, span, [
    node,
    distance(on, point) < 1e-12 * span.length ? point : on,
  ]);
}

export function JoinOffers({ editing, gaps }: { editing: Editing; gaps: Gap[] }) {
  const { structure, shape } = editing;
  const [stopped, setStopped] = useState<[Structure, string]>();
  function join([node, other, otherIsNode]: Gap): void {
    const entry: Entry = { table: "nodes", name: node };
    try {
      if (otherIsNode) editing.change(merged(structure, entry, other), [entry, other]);
      else editing.change(spliced(structure, shape, node, other));
    } catch (error) {
      if (!(error instanceof Unsplittable)) throw error;
      setStopped([structure, error.message]);
    }
  }
  if (gaps.length === 0) return null;
  return (
    <div class="notice warning">
      {stopped?.[0] === structure ? stopped[1] : "These touch on the drawing, but are not joined."}
      {gaps.map((gap) => (
        <button key={String(gap)} type="button" class="quiet" onClick={() => join(gap)}>
          Join {gap[0]} to {gap[2] ? "node" : "member"} {gap[1]}
        </button>
      ))}
    </div>
  );
}
