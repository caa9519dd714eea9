// The crowded band of a figure, drawn larger and cut into strips that overlap.
import type { Figure } from "../model/figure";
import type { WantedLabel } from "./canvas";
import { type CloseUp, type Layout, layOut } from "./layout";

const ZOOMS = [1.3, 1.7, 2.3, 3.2, 4.5];
const MOST_LABELS = 160;
const MOST_STRIPS = 6;
/** More than this many leaders are hard to follow. */
export const MOST_LEADERS = 3;
// How much of the drawing shows above and below the crowded labels, in px.
const SURROUNDINGS = 90;

/** A joint's name can be told from its neighbours'; a value cannot. */
export const lostValues = ({ omitted }: Layout): WantedLabel[] =>
  omitted.filter(({ style }) => style !== "name");

/** A distance is clearest with a short leader to its point. */
export const ledValues = ({ labels }: Layout): WantedLabel[] =>
  labels.filter(({ leader, style }) => leader && style !== "place").map(({ of }) => of);

function nameOf(index: number, count: number): string {
  if (count === 1) return "Enlarged";
  return count === 2
    ? `Enlarged: the ${index ? "right" : "left"} part`
    : `Enlarged: part ${index + 1} of ${count}, from the left`;
}

/** They overlap by the widest label, so that each label is whole in one of them. */
function cut(large: Layout, crowded: Set<number>, width: number): CloseUp[] {
  const { view, canvas } = large;
  const band = large.labels.filter(({ of }) => crowded.has(canvas.labels.indexOf(of)));
  const highest = Math.min(...band.map(({ box }) => box.top));
  const lowest = Math.max(...band.map(({ box }) => box.bottom));
  const top = highest - view.top > 2 * SURROUNDINGS ? highest - SURROUNDINGS : view.top;
  const bottom = view.bottom - lowest > 2 * SURROUNDINGS ? lowest + SURROUNDINGS : view.bottom;
  const labels = large.labels.filter(({ box }) => box.top >= top && box.bottom <= bottom);
  const overlap = Math.max(...labels.map(({ box }) => box.right - box.left));
  const beyond = Math.max(view.right - view.left - width - 0.01, 0);
  const count = 1 + Math.ceil(beyond / Math.max(width - overlap, 1));
  return Array.from({ length: Math.min(count, MOST_STRIPS + 1) }, (_, index) => {
    const left = view.left + (index && (beyond * index) / (count - 1));
    const own = labels.filter(({ box }) => box.left >= left - 1 && box.right <= left + width + 1);
    const layout = { ...large, labels: own, view: { top, bottom, left, right: left + width } };
    return { name: nameOf(index, count), layout };
  });
}

/** At the least zoom that makes it clear; failing that, at the greatest that loses nothing. */
export function strips(figure: Figure, whole: Layout, width: number): CloseUp[] {
  const { labels, scale } = whole.canvas;
  if (labels.length > MOST_LABELS) return [];
  const crowded = [...lostValues(whole), ...ledValues(whole)].map((one) => labels.indexOf(one));
  let best: CloseUp[] = [];
  for (const zoom of ZOOMS) {
    const large = layOut(figure, [scale[0] * zoom, scale[1] * zoom], width, figure.margin);
    if (lostValues(large).length > 0) continue;
    const parts = cut(large, new Set(crowded), width);
    if (parts.length > MOST_STRIPS) break;
    best = parts;
    if (ledValues(large).length <= 1) break;
  }
  return best;
}
