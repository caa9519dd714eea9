import type { Figure, Item } from "../model/figure";
import { type Box, includeBox, moved, type Point } from "../model/geometry";
import { Canvas, onScreen, type WantedLabel } from "./canvas";
import { drawDiagram } from "./diagrams";
import { drawDimension, inRows } from "./dimensions";
import { labelBox } from "./label-boxes";
import { drawArrow, drawCouple, drawSpread, inRow } from "./loads";
import { drawGround, drawHinge, drawSupport } from "./supports";

const GROUND_OVERHANG = 10;

function drawItem(canvas: Canvas, item: Item): void {
  switch (item.type) {
    case "line":
    case "area": {
      const points = item.points.map((point) => canvas.place(point));
      const closed = item.type === "area";
      canvas.stroke(points, `${item.type} ${item.style}`, { closed, solid: item.style !== "thin" });
      break;
    }
    case "segments":
      for (let index = 0; index < item.points.length; index += 2) {
        const ends = item.points.slice(index, index + 2).map((point) => canvas.place(point));
        canvas.stroke(ends, `line ${item.style}`);
        if (ends[0] && ends[1]) canvas.members.push([ends[0], ends[1]]);
      }
      break;
    case "diagram":
      drawDiagram(canvas, item);
      break;
    case "support":
      drawSupport(canvas, item);
      break;
    case "hinge":
      drawHinge(canvas, item);
      break;
    case "couple":
      drawCouple(canvas, item);
      break;
    case "ground":
      drawGround(
        canvas,
        moved(canvas.place(item.from), [-GROUND_OVERHANG, 0]),
        moved(canvas.place(item.to), [GROUND_OVERHANG, 0]),
      );
      break;
    case "arrow":
      drawArrow(canvas, item);
      break;
    case "spread":
      drawSpread(canvas, item);
      break;
    case "label": {
      const label: WantedLabel = {
        ...item,
        at: canvas.place(item.at),
        toward: onScreen(item.toward),
        member: item.along && [canvas.place(item.along[0]), canvas.place(item.along[1])],
      };
      canvas.label(item.style === "ordinate" ? inRow(canvas, label) : label);
    }
  }
}

/** The strokes, and the labels where they would like to be. */
export function extentOf(canvas: Canvas): Box {
  const extent = { ...canvas.box };
  for (const label of canvas.labels) {
    if (!label.slide && label.style !== "place") includeBox(extent, labelBox(label));
  }
  return extent;
}

/** Draw the figure at `scale` px per model unit in x and y. Symbols keep their size. */
export function draw(figure: Figure, scale: Point): Canvas {
  const canvas = new Canvas(scale, (figure.spacing ?? Infinity) * scale[0]);
  for (const item of figure.items) drawItem(canvas, item);
  for (const row of inRows(figure.items.filter((item) => item.type === "dimension"))) {
    const clear = extentOf(canvas);
    for (const dimension of row) drawDimension(canvas, dimension, clear, row);
  }
  return canvas;
}
