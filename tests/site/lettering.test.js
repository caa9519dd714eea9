import assert from "node:assert/strict";
import { test } from "node:test";
import { inLetters } from "../../site/editor/lettering";
import { isNegative } from "../../site/editor/loads";
import { reader, shapeOf } from "../../site/editor/model";
import { Unsplittable } from "../../site/editor/split";

const old = { nodes: { A: [0, 0], B: ["L", 0] } };
const shape = shapeOf(old, reader([["L", 6]]), reader());
const withNode = (point) => ({ nodes: { ...old.nodes, C: point } });

test("a new place is a fraction of the one letter", () => {
  const next = { ...withNode([-4, 9]), loads: [{ member: "AB", at: 1.5, fy: -10 }] };
  const { nodes, loads } = inLetters(old, next, shape, [["L", 6]]);
  assert.deepEqual(nodes.C, ["-2L/3", "3L/2"]);
  assert.deepEqual(loads, [{ member: "AB", at: "L/4", fy: -10 }]);
});

test("among several letters, only a coordinate that is there already can be tapped", () => {
  const letters = Object.entries({ L: 6, a: 2 });
  assert.deepEqual(inLetters(old, withNode([6, 0]), shape, letters).nodes.C, ["L", 0]);
  assert.throws(() => inLetters(old, withNode([2, 0]), shape, letters), Unsplittable);
});

test("a load in letters has a direction", () => {
  assert.deepEqual(["P", "-wL", "0 kN"].map(isNegative), [false, true, undefined]);
});
