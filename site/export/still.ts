// A figure that cannot be zoomed, and so is drawn large enough for its labels.

import { fit, type Layout, layOut, sizeOf } from "../figures/layout";
import { isSided, onCompressionSide } from "../figures/signs";
import type { Figure } from "../model/figure";
import { momentSide } from "../platform/signs";

/** The width in px, and how many times taller than on a screen the figure may grow. */
type Room = readonly [width: number, growth: number];

/** A4 less its margins and a figure's title and key, in px. */
export const TALLEST_FIGURE = 860;
// A crowded figure is printed smaller, with labels of no less than 6 pt.
const LEAST_SCALE = 0.62;
const HALF: Room = [390, 1];
const WHOLE: Room = [800, 1];
const WIDEST: Room = [1090, 1];
const LARGER: Room[] = [[800, 1.5], [800, 2.2], WIDEST, [1090, 2], [1090, 3]];
const PICTURES: [Room, ...Room[]] = [
  [600, 1],
  [900, 1.5],
  [1400, 2.3],
  [2200, 3.6],
  [3400, 5.6],
];

export interface Still {
  figure: Figure;
  layout: Layout;
  width: number;
  height: number;
  caption: string;
}

function stillIn(figure: Figure, [width, growth]: Room, key: string): Still {
  const [x, y] = fit(figure, width / growth);
  const layout = layOut(figure, [x * growth, y * growth], width, figure.margin);

  return {
    figure,
    layout,
    ...sizeOf(layout),
    caption:
      `${key} ${layout.omitted.length ? "Some labels have no room at this size." : ""}`.trim(),
  };
}

/** In the first of the rooms that leaves out the fewest labels, and is no taller than allowed. */
function stillOf(given: Figure, rooms: readonly [Room, ...Room[]], tallest = Infinity) {
  const side = isSided(given) && momentSide.get();
  const figure = side === "compression" ? onCompressionSide(given) : given;

  const key = side ? `Drawn on the ${side} side. ${figure.key}` : figure.key;
  let best = stillIn(figure, rooms[0], key);
  for (const room of rooms.slice(1)) {
    if (best.layout.omitted.length === 0) break;
    const next = stillIn(figure, room, key);
    if (next.layout.omitted.length < best.layout.omitted.length && next.height <= tallest)
      best = next;
  }
  return best;
}

/** Figures with a margin line up under each other, so they have one width if they can. */
export const forPaper = (figure: Figure): Still =>
  stillOf(
    figure,
    figure.margin ? [WHOLE, WIDEST] : [HALF, WHOLE, ...LARGER],
    TALLEST_FIGURE / LEAST_SCALE,
  );

export const forPicture = (figure: Figure): Still => stillOf(figure, PICTURES);
