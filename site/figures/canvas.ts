import { type Box, emptyBox, include, type Point, type Segment } from "../model/geometry";

export interface WantedLabel {
  at: Point;
  toward: Point;
  text: string;
  style: string;
  priority: number;
  /** The name of the member whose value it is. */
  owner?: string;
  /** The line that it must stand nearest to. With none, that is the point `at`. */
  member?: Segment;
  needsLeader?: boolean;
  /** The label sits on a line, and may slide along this vector of it. */
  slide?: Point;
  /** Other places that still show what it belongs to, such as beside an arrow's shaft. */
  elsewhere?: { at: Point; toward: Point }[];
}

const written = ([x, y]: Point) => `${Math.round(x * 10) / 10} ${Math.round(y * 10) / 10}`;

/** Collects strokes in screen pixels, what labels must keep clear of, and the labels wanted. */
export class Canvas {
  /** Written out on demand, since most drawings are made only to be measured. */
  private readonly marks: [style: string, path: () => string][] = [];
  readonly obstacles: Segment[] = [];
  readonly labels: WantedLabel[] = [];
  readonly members: Segment[] = [];
  readonly box: Box = emptyBox();

  /** `room` is the usual gap between members, in px. */
  constructor(
    readonly scale: Point,
    readonly room = Infinity,
  ) {}

  place([x, y]: Point): Point {
    return [x * this.scale[0], -y * this.scale[1]];
  }

  stroke(points: readonly Point[], style: string, { closed = false, solid = true } = {}): void {
    let previous = closed ? points.at(-1) : undefined;
    for (const point of points) {
      include(this.box, point);
      if (previous && solid) this.obstacles.push([previous, point]);
      previous = point;
    }
    this.marks.push([style, () => `M${points.map(written).join("L")}${closed ? "Z" : ""}`]);
  }

  circle([x, y]: Point, radius: number, style: string): void {
    const corners: Segment = [
      [x - radius, y - radius],
      [x + radius, y + radius],
    ];
    for (const corner of corners) include(this.box, corner);
    this.obstacles.push(corners);
    const half = (way: number) => `a${radius} ${radius} 0 1 0 ${2 * way * radius} 0`;
    this.marks.push([style, () => `M${written([x - radius, y])}${half(1)}${half(-1)}Z`]);
  }

  /** One path per style keeps even a large structure to a handful of SVG elements. */
  paths(): Map<string, string> {
    const paths = new Map<string, string>();
    for (const [style, path] of this.marks) paths.set(style, (paths.get(style) ?? "") + path());
    return paths;
  }

  label(label: WantedLabel): void {
    if (label.text) this.labels.push(label);
  }
}

/** A direction in the model, as a direction on the screen. */
export const onScreen = ([x, y]: Point): Point => [x, -y];
