// Figure data, as `loadpath.working.figure` writes it. Model y is up.
import type { Point, Target } from "./geometry";

export type Side = "left" | "right" | "above" | "below";

export interface Arrow {
  type: "arrow";
  at: Point;
  direction: Point;
  text: string;
  size: number;
  style: string;
  pulls: boolean;
  offset?: Point;
  /** The side of the shaft on which the text stands, instead of at its end. */
  beside?: Point;
  priority: number;
}
export interface Spread {
  type: "spread";
  from: Point;
  to: Point;
  direction: Point;
  sizes: [number, number];
  /** A parabolic load has this much more at its middle than the line between its `sizes`. */
  bulge?: number;
  texts: string[];
  pulls: boolean;
  tier?: number;
  /** How far it stands clear of its line, in px. */
  lift?: number;
}
export interface Couple {
  type: "couple";
  at: Point;
  anticlockwise: boolean;
  text: string;
  style: string;
  toward: Point;
}
export interface Support {
  type: "support";
  at: Point;
  symbol:
    | "fixed"
    | "pin"
    | "roller"
    | "slider"
    | "spring"
    | "coil"
    | "rotation"
    | "shear-release"
    | "axial-release"
    | "end-roller"
    | "end-spring";
  ground: Point;
}
export interface Hinge {
  type: "hinge";
  at: Point;
  inside: Point;
  style: string;
}
/** It belongs to the point `at`, or else to the member `owner`, whose ends are `along`. */
interface Label {
  type: "label";
  at: Point;
  text: string;
  toward: Point;
  style: string;
  priority: number;
  owner?: string;
  along?: [Point, Point];
}
export interface Dimension {
  type: "dimension";
  from: Point;
  to: Point;
  side: Side;
  text: string;
}
/** From, to, and the coefficients of a polynomial in the distance beyond `from`. */
export type Piece = [from: number, to: number, ...coefficients: number[]];
/** A label on a curve. `lean` moves it toward the member's start (−1) or end (1). */
type Mark = [at: number, value: number, text: string, lean: number, priority: number];

/** One member's part of a diagram. */
export interface Trace {
  name: string;
  nodes: [string, string];
  from: Point;
  to: Point;
  /** 1 draws positive values on the left, looking along the member; −1 on the right. */
  side: number;
  pieces: Piece[];
  /** With this, the trace is a moved shape, and `pieces` is the movement across the member. */
  along?: Piece[];
  /** A bar shows its force by its own colour. */
  bar?: "positive" | "negative" | "zero";
  marks?: Mark[];
  zeros?: number[];
  /** Places and values to which a line is drawn from the axis. */
  ordinates?: Point[];
  /** One side of a member's envelope. `cases` names the combination that gives each piece. */
  edge?: { member: string; side: string; cases: string[] };
}
export interface Diagram {
  type: "diagram";
  symbol: string;
  unit: string;
  /** From the values of the pieces to `unit`. */
  factor: number;
  lengthUnit: string;
  digits: number;
  largest: number;
  /** Whether it is a moment, drawn on the tension side unless the student prefers the other. */
  sided: boolean;
  traces: Trace[];
  /** For a line over a deck: the distance along the deck at which its one trace starts. */
  origin?: number;
}
export type Item =
  | Arrow
  | Spread
  | Couple
  | Diagram
  | Support
  | Hinge
  | Dimension
  | { type: "line" | "area" | "segments"; points: Point[]; style: string }
  | { type: "ground"; from: Point; to: Point }
  | Label;

/** The way that a unit load can be moved, and the lines that it is read on. */
export interface Travel {
  track: [start: number, end: number, from: Point, to: Point][];
  lengthUnit: string;
  digits: number;
  lines: { symbol: string; unit: string; pieces: Piece[]; onNode: Point[]; noise: number }[];
}

/** What is positive, as its key shows. */
export type Signs = "tension" | "shear" | "sagging" | "clockwise" | "anticlockwise";

export interface Figure {
  id: string;
  title: string;
  description: string;
  minor?: boolean;
  key: string;
  height: number | null;
  spacing?: number | null;
  tallest?: number;
  /** The model is stretched upward to this many px, if it would be lower. */
  leastHeight?: number;
  margin?: number | null;
  /** The range of x that is fitted between the margins, if not that of the drawing. */
  across?: Point;
  signs?: Signs;
  /** Members that a tap takes out or puts back, and the field that lists those left out. */
  toggles?: { field: string; members: Target[] };
  travel?: Travel;
  /** The turn and tilt that it is seen from, in radians, if its items have points in `space`. */
  view?: Point;
  /** Its values are hidden from the student, so it cannot be read by a tap. */
  veiled?: boolean;
  items: Item[];
}

export function anchorsOf(item: Item): Point[] {
  if (item.type === "diagram") return item.traces.flatMap(({ from, to }) => [from, to]);
  if ("points" in item) return item.points;
  return "at" in item ? [item.at] : [item.from, item.to];
}
