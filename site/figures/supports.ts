// The ground, and what stands on it.

import type { Hinge, Support } from "../model/figure";
import { across, between, distance, moved, type Point, unit } from "../model/geometry";
import { type Canvas, onScreen } from "./canvas";

const HATCH_PITCH = 5.5;
const HATCH_DEPTH = 5;

/** A line with hatching on its right-hand side, as seen going from `from` to `to`. */
export function drawGround(canvas: Canvas, from: Point, to: Point): void {
  const along = unit(moved(to, from, -1));
  const slant = moved(moved([0, 0], across(along), -HATCH_DEPTH), along, -HATCH_DEPTH);
  canvas.stroke([from, to], "support");
  canvas.obstacles.push([moved(from, slant), moved(to, slant)]);
  const strokes = Math.max(1, Math.round(distance(from, to) / HATCH_PITCH));
  for (let index = 1; index <= strokes; index++) {
    const start = between(from, to, index / strokes);
    canvas.stroke([start, moved(start, slant)], "hatch", { solid: false });
  }
}

/** A point of a symbol: `x` across it, `y` from the node toward the ground. */
type Local = (x: number, y: number) => Point;

function breakMember(canvas: Canvas, at: Local, from: number, to: number): void {
  canvas.stroke([at(-3, from), at(3, from), at(3, to), at(-3, to)], "gap", { closed: true });
}

const SYMBOLS: Record<Support["symbol"], (canvas: Canvas, at: Local) => void> = {
  fixed(canvas, at) {
    drawGround(canvas, at(-13, 0), at(13, 0));
    canvas.stroke([at(-13, 0), at(13, 0)], "line wall");
  },
  pin(canvas, at) {
    canvas.stroke([at(0, 0), at(-8, 14), at(8, 14)], "support body", { closed: true });
    drawGround(canvas, at(-13, 14), at(13, 14));
  },
  roller(canvas, at) {
    canvas.stroke([at(0, 0), at(-8, 11), at(8, 11)], "support body", { closed: true });
    for (const x of [-4.5, 4.5]) canvas.circle(at(x, 13.7), 2.5, "support");
    drawGround(canvas, at(-13, 16.5), at(13, 16.5));
  },
  slider(canvas, at) {
    canvas.stroke([at(-11, 0), at(11, 0)], "line wall");
    for (const x of [-6, 6]) canvas.circle(at(x, 4.2), 3, "support");
    drawGround(canvas, at(-14, 7.5), at(14, 7.5));
  },
  spring(canvas, at) {
    const turns = [0, 1, 2, 3, 4, 5].map((turn) => at(turn % 2 ? -5 : 5, 6.5 + 2.8 * turn));
    canvas.stroke([at(0, 0), at(0, 5), ...turns, at(0, 22), at(0, 26)], "support");
    drawGround(canvas, at(-9, 26), at(9, 26));
  },
  coil(canvas, at) {
    const spiral = Array.from({ length: 41 }, (_, step) => {
      const [angle, radius] = [(step * Math.PI) / 10, 2 + step / 4];
      return at(radius * Math.sin(angle), radius * Math.cos(angle));
    });
    canvas.stroke([...spiral, at(0, 19)], "support");
    drawGround(canvas, at(-6, 19), at(6, 19));
  },
  // It touches no ground, because it holds no movement.
  rotation(canvas, at) {
    canvas.stroke([at(-7, -7), at(7, -7), at(7, 7), at(-7, 7)], "support body", { closed: true });
    for (const x of [-7, 7]) canvas.stroke([at(x, -7), at(-x, 7)], "support");
  },
  // For the rest, `y` runs from the node into the member.
  "shear-release"(canvas, at) {
    breakMember(canvas, at, 3, 8);
    for (const y of [3, 8]) canvas.stroke([at(-8, y), at(8, y)], "line wall");
  },
  "axial-release"(canvas, at) {
    breakMember(canvas, at, 7, 12);
    canvas.stroke([at(-4.5, 21), at(-4.5, 7), at(4.5, 7), at(4.5, 21)], "line wall");
  },
  "end-roller"(canvas, at) {
    breakMember(canvas, at, 2, 10);
    canvas.stroke([at(-8, 2), at(8, 2)], "line wall");
    canvas.circle(at(0, 6.6), 3.6, "hinge");
  },
  "end-spring"(canvas, at) {
    canvas.circle(at(0, 10), 7, "gap");
    const spiral = Array.from({ length: 31 }, (_, step) => {
      const [angle, radius] = [(step * Math.PI) / 7.5, 1 + step / 5];
      return at(radius * Math.sin(angle), 10 + radius * Math.cos(angle));
    });
    canvas.stroke(spiral, "support");
  },
};

export function drawSupport(canvas: Canvas, support: Support): void {
  const [node, down] = [canvas.place(support.at), unit(onScreen(support.ground))];
  SYMBOLS[support.symbol](canvas, (x, y) => moved(moved(node, across(down), x), down, y));
}

export function drawHinge(canvas: Canvas, { at, inside, style }: Hinge): void {
  const radius = style === "pivot" ? 5.5 : style === "hinge" && canvas.room > 30 ? 3.8 : 2.6;
  canvas.circle(moved(canvas.place(at), unit(onScreen(inside)), radius + 2.5), radius, style);
}
