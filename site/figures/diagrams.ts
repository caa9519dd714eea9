// A quantity along members: filled either side of them, as their colour, or as their moved shape.

import type { Diagram, Trace } from "../model/figure";
import { distance, moved, type Point } from "../model/geometry";
import type { Canvas } from "./canvas";
import { curveValue, lengthOf, Plot } from "./traces";

const STEP_BACK = 16;

const signStyle = (value: number) => (value < 0 ? "negative" : "positive");

/** One area for each stretch of one sign. */
function fill(canvas: Canvas, plot: Plot, noise: number): void {
  let outline: Point[] = [plot.start];
  let [lastX, lastValue, sign] = [0, 0, 0];
  const close = (x: number) => {
    const foot = plot.onMember(x);
    if (sign) canvas.stroke([...outline, foot], `area ${signStyle(sign)}`);
    outline = [foot];
  };
  for (const [x, value] of plot.samples()) {
    const now = Math.abs(value) > noise ? Math.sign(value) : 0;
    if (now !== sign) {
      close(
        now && sign ? lastX + ((x - lastX) * lastValue) / (lastValue - value) : now ? lastX : x,
      );
    }
    if (now) outline.push(plot.point(x, value));
    [lastX, lastValue, sign] = [x, value, now];
  }
  close(lastX);
}

/** At a joint the tip of a diagram lies along the next member, so its label steps back from it. */
function anchor(plot: Plot, x: number, value: number, lean: number): Point {
  if (!lean) return plot.point(x, value);
  const share = Math.min(STEP_BACK / distance(plot.start, plot.end), 0.15);
  const inside = x + lean * share * lengthOf(plot.trace);
  const there = curveValue(plot.trace.pieces, inside);
  return plot.point(inside, there * value > 0 ? there : 0);
}

export function drawDiagram(canvas: Canvas, diagram: Diagram): void {
  const ends = new Map<string, number>();
  for (const node of diagram.traces.flatMap(({ nodes }) => nodes)) {
    ends.set(node, (ends.get(node) ?? 0) + 1);
  }
  const joined = (trace: Trace, x: number) =>
    (x === 0 || x > lengthOf(trace) * (1 - 1e-9)) && (ends.get(trace.nodes[x ? 1 : 0]) ?? 0) > 2;
  for (const trace of diagram.traces) {
    const plot = new Plot(canvas, diagram, trace);
    const own = { owner: trace.name, member: [plot.start, plot.end] as const };
    if (trace.bar) canvas.members.push(own.member);
    if (trace.bar) {
      canvas.stroke([plot.start, plot.end], `line force ${trace.bar}`);
    } else if (trace.along) {
      const shape = plot.samples().map(([x, value]) => plot.point(x, value));
      canvas.stroke(shape, "line moved positive");
    } else {
      fill(canvas, plot, 1e-9 * diagram.largest);
    }
    for (const [x, value] of trace.ordinates ?? []) {
      canvas.stroke([plot.onMember(x), plot.point(x, value)], "thin", { solid: false });
    }
    for (const x of trace.zeros ?? []) canvas.circle(plot.onMember(x), 2.4, "dot");
    for (const [x, value, text, lean, priority] of trace.marks ?? []) {
      const at = anchor(plot, x, value, joined(trace, x) ? lean : 0);
      if (trace.bar) {
        const slide = moved(plot.end, plot.start, -1);
        canvas.label({ at, toward: [0, 0], text, style: trace.bar, priority, slide, ...own });
        continue;
      }
      if (trace.along) canvas.circle(at, 2, "dot positive");
      const outward = moved([0, 0], plot.normal, value < 0 ? -1 : 1);
      const style = signStyle(trace.along ? 1 : value);
      canvas.label({
        at,
        toward: moved(outward, plot.direction, 0.8 * lean),
        text,
        style,
        priority,
        ...own,
      });
    }
  }
}
