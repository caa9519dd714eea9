import type { Dimension, Side } from "../model/figure";
import { type Box, between, distance, moved, type Point } from "../model/geometry";
import type { Canvas } from "./canvas";
import { LINE_HEIGHT, textWidth } from "./label-boxes";

const OUTWARD: Record<Side, Point> = {
  left: [-1, 0],
  right: [1, 0],
  above: [0, -1],
  below: [0, 1],
};
const GAP = 11;
const OVERHANG = 3;
// Any other label in its place would be read as the dimension.
const FIRST = 5;

function rangeOf({ from, to, side }: Dimension): Point {
  const axis = OUTWARD[side][0] ? 1 : 0;
  return [Math.min(from[axis], to[axis]), Math.max(from[axis], to[axis])];
}

/** Those that would lie on one another go in further rows, the longest outermost. */
export function inRows(dimensions: Dimension[]): Dimension[][] {
  const lengthOf = (dimension: Dimension) => rangeOf(dimension)[1] - rangeOf(dimension)[0];
  const rows: Dimension[][] = [];
  for (const next of [...dimensions].sort((a, b) => lengthOf(a) - lengthOf(b))) {
    const [low, high] = rangeOf(next);
    const covers = (other: Dimension) =>
      other.side === next.side &&
      Math.min(high, rangeOf(other)[1]) - Math.max(low, rangeOf(other)[0]) > 1e-6 * (high - low);
    const row = rows.find((others) => !others.some(covers));
    if (row) row.push(next);
    else rows.push([next]);
  }
  return rows.map((row) => dimensions.filter((dimension) => row.includes(dimension)));
}

/** A dimension line, just outside `clear`. `row` holds it and its neighbours. */
export function drawDimension(
  canvas: Canvas,
  dimension: Dimension,
  clear: Box,
  row: Dimension[],
): void {
  const { side, text } = dimension;
  const outward = OUTWARD[side];
  const edge = { left: clear.left, right: clear.right, above: clear.top, below: clear.bottom }[
    side
  ];
  const projected = (point: Point): Point => {
    const [x, y] = canvas.place(point);
    return moved(outward[0] ? [edge, y] : [x, edge], outward, GAP);
  };
  const [from, to] = [projected(dimension.from), projected(dimension.to)];
  canvas.stroke([from, to], "dimension");
  for (const end of [from, to]) {
    canvas.stroke([moved(end, outward, -7), moved(end, outward, 3)], "dimension", { solid: false });
    canvas.stroke([moved(end, [-2.5, 2.5]), moved(end, [2.5, -2.5])], "tick", { solid: false });
  }
  const at = between(from, to, 0.5);
  const size = outward[0] ? LINE_HEIGHT - 6 : textWidth(text);
  const spills = size > distance(from, to) + 2 * OVERHANG;
  const isClose = (other: Dimension) =>
    other !== dimension &&
    other.side === side &&
    [other.from, other.to].some((end) => distance(projected(end), at) < size / 2 + OVERHANG);
  const needsLeader = spills && row.some(isClose);
  canvas.label({
    at,
    toward: outward,
    text,
    style: "note",
    priority: needsLeader ? 1.5 : FIRST,
    needsLeader,
  });
}
