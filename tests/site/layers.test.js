import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { test } from "node:test";

// A folder imports only from the rows above its own.
const LAYERS = [
  ["model"],
  ["platform"],
  ["controls"],
  ["figures"],
  ["working", "forms"],
  ["editor", "export", "practice", "console", "saved"],
  ["pages", "articles"],
  ["main.tsx"],
];

const folderOf = (path) => path.split(sep)[0];
const layerOf = (folder) => LAYERS.findIndex((layer) => layer.includes(folder));

test("imports go one way through the site's folders", () => {
  const files = readdirSync("site", { recursive: true }).filter((path) => /\.tsx?$/.test(path));
  const faults = files.flatMap((path) => {
    const own = folderOf(path);
    if (layerOf(own) < 0) return [`${own} is in no layer`];
    const source = readFileSync(join("site", path), "utf8");
    return [...source.matchAll(/(?:from |import ?\(?)"(\.[^"]+)"/g)]
      .map(([, target]) => folderOf(join(dirname(path), target)))
      .filter((other) => other !== own && layerOf(other) >= layerOf(own))
      .map((other) => `${path} imports ${other}`);
  });
  assert.deepEqual(faults, []);
  assert.ok(files.length > 100);
});
