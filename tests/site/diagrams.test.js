// The two rules of labels, on seeded problems of a course's size. A letter counts as 8 px.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { stillOf } from "../../site/export/still";
import { closeUps } from "../../site/figures/close-ups";
import { fit, layOut } from "../../site/figures/layout";

const WIDTH = 334;
const PAPER = [
  [800, 1],
  [800, 1.5],
  [800, 2.2],
  [1090, 1],
  [1090, 2],
  [1090, 3],
];
const python = process.platform === "win32" ? ".venv/Scripts/python" : ".venv/bin/python";
const options = { env: { ...process.env, PYTHONPATH: "py" }, maxBuffer: 1e8 };
const solved = JSON.parse(execFileSync(python, ["-m", "tests.course_problems"], options));
const figures = solved.flatMap(([problem, own]) =>
  own.map((figure) => {
    const whole = layOut(figure, fit(figure, WIDTH), WIDTH, figure.margin);
    const parts = closeUps(figure, whole, WIDTH).map(({ layout }) => layout);
    return { figure, whole, parts, name: `${figure.id} of ${JSON.stringify(problem)}` };
  }),
);

/** By sampling, and not as the page finds it. */
function gap([x, y], [[x1, y1], [x2, y2]]) {
  const at = (_, step) =>
    Math.hypot(x1 + ((x2 - x1) * step) / 400 - x, y1 + ((y2 - y1) * step) / 400 - y);
  return Math.min(...Array.from({ length: 401 }, at));
}

test("a member's value stands nearest to that member, or has a leader", () => {
  let count = 0;
  for (const { figure, whole, parts, name } of figures) {
    const traces = figure.items.flatMap((item) => item.traces ?? []);
    for (const { labels, canvas } of [whole, ...parts]) {
      const drawn = traces.filter((trace) =>
        canvas.labels.some(({ owner }) => owner === trace.name),
      );
      for (const { of, box, leader, plate, text } of labels) {
        if (!of.owner || leader || plate) continue;
        const centre = [(box.left + box.right) / 2, (box.top + box.bottom) / 2];
        const gapTo = ({ from, to }) => gap(centre, [canvas.place(from), canvas.place(to)]);
        const own = gapTo(traces.find((trace) => trace.name === of.owner));
        assert.ok(own <= Math.min(...drawn.map(gapTo)) + 1.5, `${text} in ${name}`);
        count += 1;
      }
    }
  }
  assert.ok(count > 2000);
});

test("no member's value is lost on a phone", () => {
  for (const { figure, whole, parts, name } of figures) {
    const marks = figure.items
      .flatMap((item) => item.traces ?? [])
      .flatMap(({ name, marks = [] }) => marks.map(([, , text]) => `${name} ${text}`));
    const shown = (parts.length > 0 ? parts : [whole]).flatMap(({ labels }) =>
      labels.flatMap(({ of, text }) => (of.owner ? `${of.owner} ${text}` : [])),
    );
    assert.deepEqual(shown.sort(), marks.sort(), name);
  }
});

test("no label is lost on paper", () => {
  for (const { figure, name } of figures) {
    const { layout } = stillOf(figure, figure.margin ? [PAPER[0]] : PAPER, 1380);
    assert.deepEqual(
      layout.omitted.map(({ text }) => text),
      [],
      name,
    );
  }
});

test("the letters along a beam are in their order", () => {
  for (const { whole, name } of figures.filter(({ figure }) => figure.margin)) {
    const letters = whole.labels.filter(({ style }) => style === "name");
    const by = (place) => letters.toSorted((a, b) => place(a) - place(b)).map(({ text }) => text);
    assert.deepEqual(
      by(({ box }) => box.left + box.right),
      by(({ of }) => of.at[0]),
      name,
    );
  }
});
