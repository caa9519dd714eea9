// Whether a label that stands in a place would be read as its owner's.
import {
  type Box,
  distance,
  dot,
  gapTo,
  moved,
  type Point,
  type Segment,
  unit,
} from "../model/geometry";
import type { Canvas, WantedLabel } from "./canvas";

// Two members in line share the label of the joint between them.
const TIE = 1;
const ALONG = 0.7;
const HIDDEN = 5;

const wayOf = ([from, to]: Segment): Point => unit(moved(to, from, -1));

const centreOf = ({ left, top, right, bottom }: Box): Point => [
  (left + right) / 2,
  (top + bottom) / 2,
];

/** A leader that does so cannot be seen. */
export const liesAlong = (leader: Segment, member?: Segment): boolean =>
  member !== undefined && leader.every((end) => gapTo(end, member) < HIDDEN);

export const nearestIn = ({ left, top, right, bottom }: Box, [x, y]: Point): Point => [
  Math.min(Math.max(x, left), right),
  Math.min(Math.max(y, top), bottom),
];

/** A member's value must be nearest to that member; any other label, to its own point among its like. */
export function isNearestOwner(label: WantedLabel, box: Box, canvas: Canvas): boolean {
  const centre = centreOf(box);
  const { member, style } = label;
  if (member) {
    const own = gapTo(centre, member);
    // A load spread along a girder is never taken for a column's.
    const isRival = (other: Segment) =>
      label.owner !== undefined || Math.abs(dot(wayOf(member), wayOf(other))) > ALONG;
    if (canvas.members.some((other) => gapTo(centre, other) < own - TIE && isRival(other)))
      return false;
    // Nor may it stand by another value of the same member.
    const gap = ({ at }: WantedLabel) => distance(at, nearestIn(box, at));
    const isSibling = (other: WantedLabel) => other.owner === label.owner && other.style === style;
    return !(
      label.owner &&
      canvas.labels.some((other) => isSibling(other) && gap(other) < gap(label) - TIE)
    );
  }
  const gap = (point: Point) => distance(point, style === "name" ? centre : nearestIn(box, point));
  const own = Math.min(gap(label.at), ...(label.elsewhere ?? []).map(({ at }) => gap(at)));
  return !canvas.labels.some((other) => other.style === style && gap(other.at) < own - TIE);
}
