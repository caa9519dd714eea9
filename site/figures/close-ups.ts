// A diagram with no room for all its values, drawn again in parts that have room.
import type { Diagram, Figure, Item, Trace } from "../model/figure";
import { between, boxOf, type Point } from "../model/geometry";
import type { PlacedLabel } from "./labels";
import { type CloseUp, fit, type Layout, layOut } from "./layout";
import { ledValues, lostValues, MOST_LEADERS, strips } from "./strips";

// Python labels a diagram in full up to this size. A larger one is read by zooming.
const MOST_MEMBERS = 70;
const STOREY_HEIGHT = 100;
const TALLEST_TRUSS = 170;

// The priority that Python gives to the greatest value of a diagram.
const GREATEST = 4;

const isUpright = ({ from, to }: Trace): boolean => from[0] === to[0];
const middleOf = ({ from, to }: Trace): Point => between(from, to, 0.5);

/** Only these members, and what lies among them. */
function cropped(figure: Figure, diagram: Diagram, traces: Trace[]): Figure {
  const { left, right, top, bottom } = boxOf(traces.flatMap(({ from, to }) => [from, to]));
  const isInside = ([x, y]: Point) => left <= x && x <= right && top <= y && y <= bottom;
  const own = new Set(traces.map(({ from, to }) => String([from, to])));
  const items = figure.items.flatMap((item): Item[] => {
    if (item === diagram) return [{ ...diagram, traces }];
    if (item.type === "label" && item.along) return own.has(String(item.along)) ? [item] : [];
    if (item.type !== "segments") return "at" in item && isInside(item.at) ? [item] : [];
    const ends = (index: number) => item.points.slice(index & ~1, (index & ~1) + 2);
    return [{ ...item, points: item.points.filter((_, index) => own.has(String(ends(index)))) }];
  });
  if (traces.some(({ bar }) => bar)) {
    return { ...figure, items, across: undefined, tallest: TALLEST_TRUSS };
  }
  const storeys = new Set(traces.flatMap(({ from, to }) => [from[1], to[1]])).size - 1;
  const height = storeys * STOREY_HEIGHT;
  return {
    ...figure,
    items,
    across: undefined,
    tallest: height + TALLEST_TRUSS,
    leastHeight: figure.leastHeight && height,
  };
}

/** A frame parts floor from floor first; a truss, across its longer side. */
function halves(traces: Trace[], [scaleX, scaleY]: Point): Trace[][] {
  const { left, right, top, bottom } = boxOf(traces.map(middleOf));
  const isWide = (right - left) * scaleX >= (bottom - top) * scaleY;
  const axis = top === bottom || (isWide && traces[0]?.bar) ? 0 : 1;
  const middle = (axis ? top + bottom : left + right) / 2;
  // Two diagonals that cross have one middle.
  if (left === right && top === bottom) return [traces.slice(0, 1), traces.slice(1)];
  const isFirst = (trace: Trace) => middleOf(trace)[axis] <= middle;
  return [traces.filter(isFirst), traces.filter((trace) => !isFirst(trace))];
}

/** By the joints at two opposite corners. */
function nameOf(traces: Trace[]): string {
  const joints = traces.flatMap(({ nodes, from, to }): [string, Point][] => [
    [nodes[0], from],
    [nodes[1], to],
  ]);
  joints.sort(([, a], [, b]) => a[0] - b[0] || a[1] - b[1]);
  return `from ${joints[0]?.[0]} to ${joints.at(-1)?.[0]}`;
}

/** A value is missing, or so many have leaders that they are hard to follow. */
const isCrowded = (part: Layout): boolean =>
  lostValues(part).length > 0 || ledValues(part).length > 1;

/** Beside its close-ups, the whole leaves them its lesser values, and those that need a leader. */
export function besideCloseUps(whole: Layout, parts: CloseUp[]): Layout {
  const nameOfLabel = ({ of, text }: PlacedLabel) => `${of.owner} ${text}`;
  const elsewhere = new Set(parts.flatMap(({ layout }) => layout.labels.map(nameOfLabel)));
  const isLeft = (label: PlacedLabel) =>
    (label.of.owner || label.style === "ordinate" ? label.of.priority < GREATEST : label.leader) &&
    elsewhere.has(nameOfLabel(label));
  return { ...whole, labels: whole.labels.filter((label) => !isLeft(label)) };
}

/** By members where that shows every value, and otherwise in strips. */
export function closeUps(figure: Figure, whole: Layout, width: number): CloseUp[] {
  const lost = lostValues(whole);
  if (lost.length === 0 && ledValues(whole).length <= MOST_LEADERS) return [];
  const parts = lost.every(({ owner }) => owner) ? byMembers(figure, whole, width) : [];
  const isWhole = parts.length > 0 && parts.every(({ layout }) => lostValues(layout).length === 0);
  const larger = isWhole ? [] : strips(figure, whole, width);
  return larger.length > 0 ? larger : parts;
}

function byMembers(figure: Figure, whole: Layout, width: number): CloseUp[] {
  const [diagram, ...others] = figure.items.filter((item) => item.type === "diagram");
  if (!diagram || others.length > 0 || !whole.canvas.labels.some(({ owner }) => owner)) return [];
  const { traces: all } = diagram;
  if (all.length > MOST_MEMBERS || all.length < 2) return [];

  const drawn = (traces: Trace[], noun: string): CloseUp[] => {
    const part = cropped(figure, diagram, traces);
    const layout = layOut(part, fit(part, width), width, part.margin);
    const smaller = isCrowded(layout) ? halves(traces, layout.canvas.scale) : [];
    return smaller[1]?.length
      ? smaller.flatMap((half) => drawn(half, noun))
      : [{ name: traces[1] ? `${noun}s ${nameOf(traces)}` : `${noun} ${traces[0]?.name}`, layout }];
  };
  const [columns, girders] = [all.filter(isUpright), all.filter((trace) => !isUpright(trace))];
  if (all.some(({ bar }) => bar) || !columns.length || !girders.length) {
    return halves(all, whole.canvas.scale).flatMap((half) =>
      half[0] ? drawn(half, "Member") : [],
    );
  }
  return [...drawn(girders, "Girder"), ...drawn(columns, "Column")];
}
