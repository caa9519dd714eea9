// Finds the scale at which a figure, with its symbols and labels, fills the space that it has.

import { anchorsOf, type Figure } from "../model/figure";
import { type Box, boxOf, distance, includeBox, type Point } from "../model/geometry";
import type { Canvas, WantedLabel } from "./canvas";
import { draw, extentOf } from "./draw";
import { type PlacedLabel, placeLabels } from "./labels";

export interface Layout {
  canvas: Canvas;
  labels: PlacedLabel[];
  omitted: WantedLabel[];
  view: Box;
}

/** A part of a figure, drawn again where it has more room. */
export interface CloseUp {
  name: string;
  layout: Layout;
}

const PADDING = 5;
const TALLEST = 440;
const WIDEST_STRETCH = 300;
const FITTING_ROUNDS = 3;

// Fitting a figure ends by drawing it at the scale at which it is then shown.
const lastDrawn = new WeakMap<Figure, Canvas>();

function drawn(figure: Figure, scale: Point): Canvas {
  const last = lastDrawn.get(figure);
  if (last && distance(last.scale, scale) === 0) return last;
  const canvas = draw(figure, scale);
  lastDrawn.set(figure, canvas);
  return canvas;
}

function modelBox({ items, across }: Figure): Box {
  const box = boxOf(items.flatMap(anchorsOf));
  return across
    ? { ...box, left: Math.min(box.left, across[0]), right: Math.max(box.right, across[1]) }
    : box;
}

/** In whole px. */
export const sizeOf = ({ view }: Layout) => ({
  width: Math.ceil(view.right - view.left - 0.01),
  height: Math.ceil(view.bottom - view.top),
});

/** The scale at which the unzoomed figure fits. */
export function fit(figure: Figure, width: number, fixedHeight?: number): Point {
  const model = modelBox(figure);
  const [modelWidth, modelHeight] = [model.right - model.left, model.bottom - model.top];
  if (figure.margin && !fixedHeight) {
    const scale = Math.max(width - 2 * figure.margin, 40) / modelWidth;
    return [scale, scale];
  }
  const scaleFor = (marginX: number, marginY: number): Point => {
    const [roomX, roomY] = [
      width - marginX,
      (fixedHeight ?? figure.tallest ?? TALLEST) - marginY,
    ].map((room) => Math.max(room - 2 * PADDING, 40)) as [number, number];
    if (figure.height && !fixedHeight && modelWidth > 0 && modelHeight > 0) {
      return [Math.min(roomX, WIDEST_STRETCH) / modelWidth, figure.height / modelHeight];
    }
    const scale = Math.min(roomX / modelWidth, roomY / modelHeight);
    if (!Number.isFinite(scale)) return [1, 1];
    const least = fixedHeight || modelHeight === 0 ? 0 : (figure.leastHeight ?? 0) / modelHeight;
    return [
      least > scale ? Math.min(roomX / modelWidth, least) : scale,
      Math.max(scale, least || 0),
    ];
  };

  let [marginX, marginY] = [0, 0];
  for (let round = 0; round < FITTING_ROUNDS; round++) {
    const scale = scaleFor(marginX, marginY);
    const extent = extentOf(drawn(figure, scale));
    const overX = extent.right - extent.left - modelWidth * scale[0] - marginX;
    const overY = extent.bottom - extent.top - modelHeight * scale[1] - marginY;
    if (overX < 1 && overY < 1) break;
    marginX += Math.max(overX, 0);
    marginY += Math.max(overY, 0);
  }
  // Labels may stand above or below the drawing, and a fixed frame cannot grow to hold them.
  for (let round = 0; fixedHeight && round < FITTING_ROUNDS; round++) {
    const scale = scaleFor(marginX, marginY);
    const { view } = layOut(figure, scale, width);
    const height = view.bottom - view.top;
    if (height <= fixedHeight + 1) break;
    marginY = height - 2 * PADDING - modelHeight * scale[1];
  }
  return scaleFor(marginX, marginY);
}

/** With a `margin`, the sides of the view depend on the model alone, and labels must fit in. */
export function layOut(
  figure: Figure,
  scale: Point,
  width: number,
  margin?: number | null,
): Layout {
  const canvas = drawn(figure, scale);
  const view = extentOf(canvas);
  if (margin) {
    const model = modelBox(figure);
    view.left = model.left * scale[0] - margin;
    view.right = model.right * scale[0] + margin;
  }
  const spare = Math.max(width - (view.right - view.left), 0) / 2;
  view.left -= spare;
  view.right += spare;
  const { placed, omitted } = placeLabels(canvas, [view.left, view.right]);
  for (const { box } of placed) includeBox(view, box);
  view.top -= PADDING;
  view.bottom += PADDING;
  return { canvas, labels: placed, omitted, view };
}
