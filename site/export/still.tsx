// A figure that cannot be zoomed, and so is drawn large enough for its labels.

import { fit, type Layout, layOut, sizeOf } from "../figures/layout";
import { isSided, momentSide, onCompressionSide } from "../figures/moment-side";
import type { Figure } from "../model/figure";

/** The width in px, and how many times taller than on a screen the figure may grow. */
export type Room = readonly [width: number, growth: number];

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
export function stillOf(given: Figure, rooms: readonly [Room, ...Room[]], tallest = Infinity) {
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
