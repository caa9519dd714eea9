// Arrows for forces and distributed loads.

import type { Arrow, Couple, Spread } from "../model/figure";
import {
  across,
  between,
  distance,
  dot,
  moved,
  overlap,
  type Point,
  reversed,
  turned,
  unit,
} from "../model/geometry";
import { type Canvas, onScreen, type WantedLabel } from "./canvas";
import { LINE_HEIGHT, labelBox } from "./label-boxes";

const ARROW_LENGTH = 40;
const SPREAD_DEPTH = 24;
const SPREAD_PITCH = 17;
const CLEARANCE = 2.5;
const LABEL_ROOM = 20;
const COUPLE_RADIUS = 18;
const COUPLE_SWEEP = 200;
// A load within about 15° of its member would be drawn as a sliver.
const NEARLY_ALONG = 0.26;
/** In the editor a load may run far off the screen, and arrows all along it would hang the page. */
const MOST_GAPS = 1000;

const gapsBetween = (start: Point, end: Point): number =>
  Math.min(Math.max(1, Math.round(distance(start, end) / SPREAD_PITCH)), MOST_GAPS);

const placeOf = (index: number, { texts }: Spread): number =>
  texts.length === 1 ? 0.5 : index / (texts.length - 1);

function drawHead(canvas: Canvas, tip: Point, direction: Point, style: string, length = 9): void {
  const base = moved(tip, direction, -length);
  const barb = (side: number) => moved(base, across(direction), side * length * 0.38);
  canvas.stroke([tip, barb(1), barb(-1)], `head ${style}`, { closed: true });
}

export function drawArrow(canvas: Canvas, arrow: Arrow): void {
  const direction = unit(onScreen(arrow.direction));
  const outward = arrow.pulls ? direction : reversed(direction);
  const at = moved(canvas.place(arrow.at), onScreen(arrow.offset ?? [0, 0]));
  const near = moved(at, outward, CLEARANCE);
  const far = moved(near, outward, ARROW_LENGTH * arrow.size);
  const [tail, tip] = arrow.pulls ? [near, far] : [far, near];
  canvas.stroke([tail, moved(tip, direction, -6)], `shaft ${arrow.style}`);
  drawHead(canvas, tip, direction, arrow.style);
  const { text, style, priority } = arrow;
  const beside = (toward: Point) => ({ at: moved(between(near, far, 0.55), toward, 2), toward });
  const place = arrow.beside ? beside(onScreen(arrow.beside)) : { at: far, toward: outward };
  const elsewhere = [across(outward), reversed(across(outward))].map(beside);
  canvas.label(inRow(canvas, { ...place, text, style, priority, elsewhere }));
}

/** In a close row of loads every other value goes a line further out, still in line with its arrow. */
export function inRow(canvas: Canvas, label: WantedLabel): WantedLabel {
  const last = canvas.labels.at(-1);
  const level = last && label.toward[0] === 0 && distance(last.toward, label.toward) === 0;
  return level && last.at[1] === label.at[1] && overlap(labelBox(last), labelBox(label))
    ? { ...label, at: moved(label.at, label.toward, LINE_HEIGHT + 0.5) }
    : label;
}

export function drawCouple(canvas: Canvas, couple: Couple): void {
  const [centre, middle] = [canvas.place(couple.at), unit(onScreen(couple.toward))];
  const sense = couple.anticlockwise ? 1 : -1;
  const radial = (share: number) => turned(middle, sense * COUPLE_SWEEP * (share - 0.5));
  const onArc = (share: number) => moved(centre, radial(share), COUPLE_RADIUS);
  const arc = Array.from({ length: 15 }, (_, index) => onArc(index / 16));
  canvas.stroke(arc, `shaft ${couple.style}`);
  drawHead(canvas, onArc(1), unit(moved(onArc(1), onArc(0.87), -1)), couple.style, 8);
  const { text, style } = couple;
  canvas.label({ at: onArc(0.5), toward: middle, text, style, priority: 2 });
}

/** A load along its member: a file of arrows beside it. */
function drawTraction(canvas: Canvas, spread: Spread, [start, end]: [Point, Point]): void {
  const direction = unit(onScreen(spread.direction));
  const normal = across(unit(moved(end, start, -1)));
  const beside = (share: number) =>
    moved(between(start, end, share), normal, -8 - (spread.tier ?? 0) * (LABEL_ROOM + 6));
  const count = gapsBetween(start, end);
  for (let index = 0; index < count; index++) {
    const share = (index + 0.5) / count;
    const way = Math.sign(spread.sizes[0] + (spread.sizes[1] - spread.sizes[0]) * share) || 1;
    const tip = moved(beside(share), direction, 6 * way);
    canvas.stroke([moved(tip, direction, -12 * way), tip], "fine load");
    drawHead(canvas, tip, moved([0, 0], direction, way), "load", 6);
  }
  spread.texts.forEach((text, index) => {
    const at = moved(beside(placeOf(index, spread)), normal, -2);
    canvas.label({ at, toward: reversed(normal), text, style: "load", priority: 2 });
  });
}

export function drawSpread(canvas: Canvas, spread: Spread): void {
  const [start, end] = [canvas.place(spread.from), canvas.place(spread.to)];
  const direction = unit(onScreen(spread.direction));
  const normal = across(unit(moved(end, start, -1)));
  if (distance(start, end) > 0 && Math.abs(dot(normal, direction)) < NEARLY_ALONG) {
    drawTraction(canvas, spread, [start, end]);
    return;
  }
  const outward = spread.pulls ? direction : reversed(direction);
  const deepest = Math.min(SPREAD_DEPTH, Math.max(canvas.room * 0.3, 8));
  const lift =
    spread.lift ?? (spread.tier ?? 0) * (deepest + Math.min(LABEL_ROOM, canvas.room * 0.2));
  const [from, to] = [moved(start, outward, lift), moved(end, outward, lift)];
  const [[first, last], bulge] = [spread.sizes, spread.bulge ?? 0];
  const sizeAt = (share: number) => first + (last - first + 4 * bulge * (1 - share)) * share;
  const shares = bulge ? Array.from({ length: 17 }, (_, step) => step / 16) : [0, 1];
  const largest = Math.max(...shares.map((share) => Math.abs(sizeAt(share))));
  // Even a small load stays deep enough to show its arrowheads.
  const depth = (deepest * (0.45 + 0.55 * largest)) / largest;
  const depthAt = (share: number) => depth * sizeAt(share);
  const foot = (share: number) =>
    moved(between(from, to, share), outward, CLEARANCE * Math.sign(depthAt(share)));
  const crest = (share: number) => moved(foot(share), outward, depthAt(share));

  canvas.stroke([foot(0), ...shares.map(crest), foot(1)], "wash load", {
    closed: true,
    solid: false,
  });
  canvas.stroke(shares.map(crest), "fine load");
  canvas.obstacles.push([between(foot(0), crest(0), 0.5), between(foot(1), crest(1), 0.5)]);
  const gaps = gapsBetween(from, to);
  for (let index = 0; index <= gaps; index++) {
    const share = index / gaps;
    if (Math.abs(depthAt(share)) < Math.min(6, deepest / 3)) continue;
    const [tail, tip] = spread.pulls ? [foot(share), crest(share)] : [crest(share), foot(share)];
    canvas.stroke([tail, tip], "fine load");
    drawHead(canvas, tip, unit(moved(tip, tail, -1)), "load", 6);
  }
  if (lift) canvas.stroke([foot(0), foot(1)], "fine load");
  spread.texts.forEach((text, index) => {
    const share = placeOf(index, spread);
    const toward = dot(normal, outward) * depthAt(share) >= 0 ? normal : reversed(normal);
    const priority = canvas.room < 3 * LABEL_ROOM ? 1.7 : 2;
    const aside = (share === 0.5 && !bulge ? [0.25, 0.75] : []).map(crest);
    // The label of the load beneath may stand on this one.
    const beyond = lift ? [moved(crest(share), toward, LINE_HEIGHT)] : [];
    const elsewhere = [...aside, ...beyond].map((at) => ({ at, toward }));
    canvas.label({
      at: crest(share),
      toward,
      text,
      style: "load",
      priority,
      elsewhere,
      member: [start, end],
    });
  });
}
