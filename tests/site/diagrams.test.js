// The two rules of labels, on seeded problems of a course's size. A letter counts as 8 px.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { forPaper, forPicture } from "../../site/export/still";
import { besideCloseUps, closeUps } from "../../site/figures/close-ups";
import { fit, layOut } from "../../site/figures/layout";
import { lostValues } from "../../site/figures/strips";

const WIDTH = 334;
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

test("a member's value stands nearest to that member and to its own place on it, or has a leader", () => {
  let count = 0;
  for (const { figure, whole, parts, name } of figures) {
    const traces = figure.items.flatMap(
      ({ traces, owner: name, along: [from, to] = [] }) =>
        traces ?? (name ? { name, from, to } : []),
    );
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
        const toTip = ({ at: [x, y] }) =>
          Math.hypot(
            Math.max(box.left - x, x - box.right, 0),
            Math.max(box.top - y, y - box.bottom, 0),
          );
        const alike = canvas.labels.filter(
          ({ owner, style }) => owner === of.owner && style === of.style,
        );
        assert.ok(toTip(of) <= Math.min(...alike.map(toTip)) + 1.5, `${text} in ${name}`);
        count += 1;
      }
    }
  }
  assert.ok(count > 2000);
});

/** The texts that the data holds, read from it and not from the drawing. */
function valuesOf({ items }) {
  return items
    .filter(({ style }) => style !== "name")
    .flatMap((item) => [
      ...(item.traces ?? []).flatMap(({ marks = [] }) => marks.map(([, , text]) => text)),
      ...(item.texts ?? [item.text]),
    ])
    .filter(Boolean);
}

test("no value is lost on a phone", () => {
  const faults = figures.flatMap(({ figure, whole, parts, name }) => {
    const layouts = [
      besideCloseUps(
        whole,
        parts.map((layout) => ({ layout })),
      ),
      ...parts,
    ];
    const placed = layouts.flatMap(({ labels }) => labels);
    const shown = new Set(placed.map(({ text }) => text));
    const owned = new Set(placed.map(({ of, text }) => `${of.owner} ${text}`));
    const marks = figure.items
      .flatMap((item) => item.traces ?? [])
      .flatMap(({ name, marks = [] }) => marks.map(([, , text]) => `${name} ${text}`));
    const lost = [
      ...valuesOf(figure).filter((text) => !shown.has(text)),
      ...marks.filter((mark) => !owned.has(mark)),
      ...(parts.length > 0 ? parts : [whole]).flatMap(lostValues).map(({ text }) => text),
    ];
    return lost.length > 0 ? `${lost} in ${name}` : [];
  });
  assert.deepEqual(faults, []);
});

for (const [place, still] of [
  ["on paper", forPaper],
  ["in a saved picture", forPicture],
]) {
  test(`no value is lost ${place}`, () => {
    const faults = figures.flatMap(({ figure, name }) => {
      const lost = lostValues(still(figure).layout);
      return lost.length > 0 ? `${lost.map(({ text }) => text)} in ${name}` : [];
    });
    assert.deepEqual(faults, []);
  });
}

test("the letters along a beam are in their order", () => {
  for (const { whole, name } of figures.filter(({ figure }) => figure.margin)) {
    const names = whole.labels.filter(({ style }) => style === "name");
    const letters = names.filter(({ of }) => of.at[1] === names[0].of.at[1]);
    const by = (place) => letters.toSorted((a, b) => place(a) - place(b)).map(({ text }) => text);
    assert.deepEqual(
      by(({ box }) => box.left + box.right),
      by(({ of }) => of.at[0]),
      name,
    );
  }
});
