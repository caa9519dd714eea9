import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { ranked } from "../../site/pages/search";

const rows = JSON.parse(JSON.parse(readFileSync(".cache/constants.json", "utf8")).LISTING);
const titles = (query) => ranked(rows, query).map(({ title }) => title);

const BEST = {
  "shear force diagram": "Beam",
  "bending moment diagram of a frame": "Frame",
  "influence line diagram": "Influence lines",
  "deflection of frame using unit load method": "Virtual work (unit load)",
  "moment area theorem": "Moment-area",
  "3 hinged arch": "Arch",
  "three-pinned arches": "Arch",
  "Müller-Breslau": "Influence lines",
  "dummy load": "Virtual work (unit load)",
  "Castigliano's theorem": "Castigliano’s theorem",
  "hardy cross": "Moment distribution",
  "slope deflection method": "Slope-deflection",
  "method of sections": "Method of sections",
  "portal method": "Building frame",
  "base shear BNBC": "Earthquake load",
  "multi-story frame wind": "Building frame",
  conj: "Conjugate beam",
};

for (const [query, title] of Object.entries(BEST)) {
  test(`“${query}” finds ${title} first`, () => assert.equal(titles(query)[0], title));
}

test("every row is the first result for its own title", () => {
  for (const { title } of rows) assert.equal(titles(title)[0], title);
});

test("words of another subject find nothing", () => {
  for (const query of ["photosynthesis", "((", "the"]) assert.deepEqual(titles(query), []);
});
