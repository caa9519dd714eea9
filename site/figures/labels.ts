// Places labels at one readable size: nearest to their owners, or with a leader, or not at all.
import {
  type Box,
  boxOf,
  crosses,
  distance,
  moved,
  overlap,
  type Point,
  type Segment,
  unit,
} from "../model/geometry";
import type { Canvas, WantedLabel } from "./canvas";
import { Grid } from "./grid";
import { CROWDED_ROOM, labelBox, nearPlaces, TURNS, textWidth } from "./label-boxes";
import { isNearestOwner, liesAlong, nearestIn } from "./ownership";

export interface PlacedLabel {
  text: string;
  style: string;
  box: Box;
  /** Set for a label that is written along a line, over a plate that hides the line. */
  plate?: { degrees: number; width: number };
  /** From the label to what it belongs to, if its place does not tell. */
  leader?: Segment;
  of: WantedLabel;
}

const LEADER_GAPS = [14, 23, 34, 46];
// Among more labels than this, only the greatest values get a leader.
const MOST_WITH_LEADERS = 160;
const SLIDES = [0, 0.14, -0.14, 0.26, -0.26];
const CROSSING = 16;
const PLATE_HEIGHT = 17;

/** The places for a label along its line, if the line is long enough to carry it. */
function alongLine(label: WantedLabel, line: Point, crossed: boolean): PlacedLabel[] {
  const { at, text, style } = label;
  const [width, length] = [textWidth(text) + 4, Math.hypot(...line)];
  const [cos, sin] = unit(line);
  const degrees = Math.abs(cos) < 0.01 ? -90 : (Math.atan(sin / cos) * 180) / Math.PI;
  const half: Point = [
    (Math.abs(cos) * width + Math.abs(sin) * PLATE_HEIGHT) / 2,
    (Math.abs(sin) * width + Math.abs(cos) * PLATE_HEIGHT) / 2,
  ];
  const slides = crossed ? [...SLIDES].reverse() : SLIDES;
  return slides
    .filter((share) => (1 - 2 * Math.abs(share)) * length >= width + 2)
    .map((share) => {
      const centre = moved(at, line, share);
      const box = boxOf([moved(centre, half, -1), moved(centre, half)]);
      return { text, style, box, plate: { degrees, width }, of: label };
    });
}

export function placeLabels(canvas: Canvas, [left, right]: Point) {
  const { labels: wanted, obstacles, room } = canvas;
  const strokes = new Grid<Segment>();
  for (const segment of obstacles) strokes.add(boxOf(segment), segment);
  const taken = new Grid<Box>();
  const placed: PlacedLabel[] = [];
  const leaders: Segment[] = [];

  // Where two bars cross, the middle belongs to neither.
  const middles = new Grid<Point>();
  for (const label of wanted) if (label.slide) middles.add(boxOf([label.at]), label.at);
  const crossed = ({ at }: WantedLabel) =>
    middles.some(
      boxOf([moved(at, [1, 1], -CROSSING), moved(at, [1, 1], CROSSING)]),
      (other) => other !== at && distance(other, at) < CROSSING,
    );

  const free = (box: Box) =>
    box.left >= left &&
    box.right <= right &&
    !taken.some(box, (other) => overlap(box, other)) &&
    !leaders.some((leader) => crosses(leader, box));
  const clear = (box: Box) => {
    const ink = {
      left: box.left + 1,
      right: box.right - 1,
      top: box.top + 2,
      bottom: box.bottom - 2,
    };
    return !strokes.some(ink, (segment) => crosses(segment, ink));
  };

  const isSmall = wanted.length <= MOST_WITH_LEADERS;
  const at = (label: WantedLabel, box: Box): PlacedLabel => ({
    text: label.text,
    style: label.style,
    box,
    of: label,
  });

  function nearPlace(label: WantedLabel, overLines: boolean): PlacedLabel | undefined {
    if (label.slide)
      return alongLine(label, label.slide, crossed(label)).find(({ box }) => free(box));
    for (const box of label.needsLeader ? [] : nearPlaces(label, room)) {
      if (free(box) && (overLines || clear(box)) && isNearestOwner(label, box, canvas))
        return at(label, box);
    }
    return undefined;
  }

  function placeWithLeader(label: WantedLabel, overLines: boolean): PlacedLabel | undefined {
    if (label.slide || label.style === "name") return undefined;
    for (const gap of LEADER_GAPS) {
      for (const turn of TURNS) {
        const box = labelBox(label, turn, gap);
        if (!free(box) || !(overLines || clear(box))) continue;
        const leader: Segment = [nearestIn(box, label.at), label.at];
        const isHidden = taken.some(boxOf(leader), (other) => crosses(leader, other));
        if (!isHidden && !liesAlong(leader, label.member)) return { ...at(label, box), leader };
      }
    }
    return undefined;
  }

  /** Those that find no place are returned. */
  function settle(labels: WantedLabel[], find: (label: WantedLabel) => PlacedLabel | undefined) {
    return labels.filter((label) => {
      const found = find(label);
      if (!found) return true;
      taken.add(found.box, found.box);
      if (found.leader) leaders.push(found.leader);
      placed.push(found);
      return false;
    });
  }

  // A label's halo keeps it readable across a line.
  const anywhere = (label: WantedLabel) =>
    placeWithLeader(label, false) ??
    (label.style === "place" ? undefined : nearPlace(label, true)) ??
    (label.owner && label.style !== "place" ? undefined : placeWithLeader(label, true));
  const ranked = [...wanted].sort((a, b) => b.priority - a.priority);
  const waiting = settle(
    ranked,
    (label) =>
      nearPlace(label, false) ??
      (label.priority >= (room < CROWDED_ROOM ? 4 : 2) ? anywhere(label) : undefined),
  );
  const mayStray = ({ owner }: WantedLabel) => isSmall && (room >= CROWDED_ROOM || !owner);
  return {
    placed,
    omitted: settle(waiting, (label) => (mayStray(label) ? anywhere(label) : undefined)),
  };
}
