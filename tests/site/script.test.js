import assert from "node:assert/strict";
import { test } from "node:test";
import { nearest } from "../../site/model/geometry";
import { hasExtras, inBrief } from "../../site/working/brief";
import { tableName } from "../../site/working/table-names";
import { solutions } from "./built";

const inside = (blocks) => blocks.flatMap((block) => [block, ...inside(block.blocks ?? [])]);

test("brief working has nothing extra at any depth, and loses nothing else", () => {
  const line = (text, extra) => ({ type: "text", text, extra });
  const fold = { type: "fold", blocks: [line("kept"), line("aside", true)] };
  const steps = [{ blocks: [line("all"), fold] }, { extra: true, blocks: [line("other")] }];
  const brief = inBrief(steps);
  assert.deepEqual(
    inside(brief).flatMap(({ text }) => text ?? []),
    ["all", "kept"],
  );
  assert.deepEqual([hasExtras(steps), hasExtras(brief)], [true, false]);
});

test("each table of every example downloads under its own name", () => {
  for (const [id, { steps }] of solutions()) {
    const names = inside(steps)
      .filter(({ type }) => type === "table")
      .map((table) => tableName(table, steps));
    assert.equal(new Set(names).size, names.length, id);
    for (const name of names) assert.match(name, /^\d+ \S/, id);
  }
});

test("a tap near a support means the support, and further on its member", () => {
  const targets = [
    ["AB", 0, 0, 200, 0],
    ["B", 200, 0, 200, 0],
  ];
  const tapped = (...point) => nearest(point, targets, (place) => place);
  assert.deepEqual([tapped(190, 3), tapped(150, 8), tapped(100, 60)], ["B", "AB", undefined]);
});
