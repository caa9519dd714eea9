import assert from "node:assert/strict";
import { test } from "node:test";
import { reader, shapeOf } from "../../site/editor/model";
import { split, Unsplittable } from "../../site/editor/split";

function cutAt(x, member, loads = []) {
  const members = { AB: { from: "A", to: "B", ...member } };
  const structure = { nodes: { A: [0, 0], B: [8, 0] }, members, loads };
  const shape = shapeOf(structure, reader(), reader());
  return split(structure, shape, shape.spans.get("AB"), ["C", [x, 0]]);
}

test("a split member keeps each release and spring at its own end", () => {
  const { members } = cutAt(3, { releases: { to: ["v"] }, end_springs: { from: 900 } });
  assert.deepEqual(members, {
    AC: { from: "A", to: "C", end_springs: { from: 900 } },
    CB: { from: "C", to: "B", releases: { to: ["v"] } },
  });
});

test("a split parabolic load is the same parabola", () => {
  const at = (x) => -x * (8 - x);
  assert.deepEqual(cutAt(2, {}, [{ member: "AB", w: 0, w_mid: at(4) }]).loads, [
    { member: "AC", w: [0, at(2)], w_mid: at(1) },
    { member: "CB", w: [at(2), 0], w_mid: at(5) },
  ]);
});

test("a tapered member is not split", () => {
  for (const member of [{ EI: [2, 1] }, { h: "0.6, 0.3" }, { haunches: { to: [1, 0.7] } }]) {
    assert.throws(() => cutAt(3, member), Unsplittable);
  }
});
