export type Point = readonly [number, number];
export type Segment = readonly [Point, Point];
export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** `from`, moved by `times` the vector `by`. */
export const moved = (from: Point, by: Point, times = 1): Point => [
  from[0] + by[0] * times,
  from[1] + by[1] * times,
];
export const between = (a: Point, b: Point, share: number): Point =>
  moved(a, moved(b, a, -1), share);
export const distance = (a: Point, b: Point): number => Math.hypot(b[0] - a[0], b[1] - a[1]);
export const reversed = ([x, y]: Point): Point => [-x, -y];
export const dot = (a: Point, b: Point): number => a[0] * b[0] + a[1] * b[1];
/** A quarter turn, counter-clockwise as seen on the screen. */
export const across = ([x, y]: Point): Point => [y, -x];

export function unit([x, y]: Point): Point {
  const length = Math.hypot(x, y) || 1;
  return [x / length, y / length];
}

export function turned([x, y]: Point, degrees: number): Point {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  return [x * cos + y * sin, y * cos - x * sin];
}

export const emptyBox = (): Box => ({
  left: Infinity,
  top: Infinity,
  right: -Infinity,
  bottom: -Infinity,
});

export function include(box: Box, [x, y]: Point): void {
  if (x < box.left) box.left = x;
  if (x > box.right) box.right = x;
  if (y < box.top) box.top = y;
  if (y > box.bottom) box.bottom = y;
}

export function includeBox(box: Box, other: Box): void {
  include(box, [other.left, other.top]);
  include(box, [other.right, other.bottom]);
}

export function boxOf(points: Iterable<Point>): Box {
  const box = emptyBox();
  for (const point of points) include(box, point);
  return box;
}

export const overlap = (a: Box, b: Box): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

export function crosses([a, b]: Segment, box: Box): boolean {
  if (Math.max(a[0], b[0]) < box.left || Math.min(a[0], b[0]) > box.right) return false;
  if (Math.max(a[1], b[1]) < box.top || Math.min(a[1], b[1]) > box.bottom) return false;
  const normal = across(moved(b, a, -1));
  const centre: Point = [(box.left + box.right) / 2, (box.top + box.bottom) / 2];
  const reach =
    Math.abs(normal[0]) * (box.right - centre[0]) + Math.abs(normal[1]) * (box.bottom - centre[1]);
  return Math.abs(dot(normal, moved(centre, a, -1))) <= reach;
}

/** A named line, or a point if its ends are the same. */
export type Target = [name: string, x1: number, y1: number, x2: number, y2: number];

const FINGER = 22;
// A point lies on the lines that meet there, and would never be nearer than they are.
const POINT_FAVOUR = 14;

export function gapTo(point: Point, [from, to]: Segment): number {
  const along = moved(to, from, -1);
  const share = dot(moved(point, from, -1), along) / (dot(along, along) || 1);
  return distance(point, between(from, to, Math.min(Math.max(share, 0), 1)));
}

/** The name of what a tap at `point` means. `place` takes the targets to its pixels. */
export function nearest(
  point: Point,
  targets: Target[],
  place: (point: Point) => Point,
): string | undefined {
  let tapped: string | undefined;
  let least = FINGER;
  for (const [name, x1, y1, x2, y2] of targets) {
    const favour = x1 === x2 && y1 === y2 ? POINT_FAVOUR : 0;
    const away = gapTo(point, [place([x1, y1]), place([x2, y2])]) - favour;
    if (away < least) [tapped, least] = [name, away];
  }
  return tapped;
}
