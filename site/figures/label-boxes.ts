// The boxes in which a label may stand.
import { richParts } from "../controls/rich";
import { type Box, turned, unit } from "../model/geometry";
import type { WantedLabel } from "./canvas";

// These match `.drawing text` in figures.css.
const FONT = "500 13px system-ui, sans-serif";
const SUBSCRIPT_SCALE = 11 / 13;
export const LINE_HEIGHT = 16;
const SUBSCRIPT_DROP = 3;

export const TURNS = [0, 35, -35, 70, -70, 110, -110, 145, -145, 180];
const GAPS = [3, 10];
// Members closer than this leave a label that strays no way to show what it belongs to.
export const CROWDED_ROOM = 30;

const widths = new Map<string, number>();
let ruler: CanvasRenderingContext2D | null | undefined;

export function textWidth(text: string): number {
  let width = widths.get(text);
  if (width === undefined) {
    if (ruler === undefined) {
      ruler = document.createElement("canvas").getContext("2d");
      if (ruler) ruler.font = FONT;
    }
    width = richParts(text).reduce(
      (sum, part, index) =>
        sum +
        (ruler?.measureText(part).width ?? 8 * part.length) * (index % 2 ? SUBSCRIPT_SCALE : 1),
      0,
    );
    if (widths.size > 5000) widths.clear();
    widths.set(text, width);
  }
  return width;
}

/** The box of a label that sits `gap` px from its anchor, turned from its preferred side. */
export function labelBox(label: WantedLabel, turn = 0, gap = 3): Box {
  const halfWidth = textWidth(label.text) / 2 + 1.5;
  const halfHeight = (LINE_HEIGHT + (label.text.includes("‹") ? SUBSCRIPT_DROP : 0)) / 2;
  const [dx, dy] = turned(unit(label.toward), turn);
  const push = (part: number) => Math.max(-1, Math.min(1, part * 1.5));
  const x = label.at[0] + dx * gap + push(dx) * halfWidth;
  const y = label.at[1] + dy * gap + push(dy) * halfHeight;
  return { left: x - halfWidth, right: x + halfWidth, top: y - halfHeight, bottom: y + halfHeight };
}

/** From the best to the worst. */
export function* nearPlaces(label: WantedLabel, room: number): Generator<Box> {
  const { style, elsewhere = [] } = label;
  // A value stays on its own side of its member.
  const sided = room < CROWDED_ROOM || style === "positive" || style === "negative";
  // A label in a column, such as a level's height, would mislead if it slid to its neighbour.
  const turns = TURNS.slice(0, style === "note" ? 1 : sided ? 5 : undefined);
  // So would a distance that slid along its member.
  for (const turn of style === "place" ? [0, 180] : turns) {
    for (const gap of GAPS) yield labelBox(label, turn, gap);
    if (turn === 0) for (const place of elsewhere) yield labelBox({ ...label, ...place });
  }
}
