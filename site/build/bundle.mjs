// Bundles the page, its workers and the service worker, and writes the HTML.
import { readFileSync, writeFileSync } from "node:fs";
import { basename, extname, resolve } from "node:path";
import { build } from "esbuild";

const [out, constantsFile] = process.argv.slice(2);
const { CATALOG, LISTING, RUNTIME, CONSOLE } = JSON.parse(readFileSync(constantsFile, "utf8"));

async function bundle(entry, constants, options) {
  const define = { "process.env.NODE_ENV": '"production"' };
  for (const [name, value] of Object.entries(constants)) define[name] = JSON.stringify(value);
  const { metafile } = await build({
    entryPoints: [entry],
    outdir: `${out}/assets`,
    entryNames: "[name]-[hash]",
    bundle: true,
    minify: true,
    format: "esm",
    charset: "utf8",
    target: ["safari16.4", "chrome112"],
    metafile: true,
    define,
    ...options,
  });
  const [file] = Object.entries(metafile.outputs).find(([, made]) => made.entryPoint === entry);
  return `assets/${basename(file)}`;
}

// esbuild makes a chunk for each set of importers, and a dozen small files compress worse than one.
// If every part that loads on demand imports the whole page, there is only one such set.
const oneSharedChunk = {
  name: "one-shared-chunk",
  setup(build) {
    const onDemand = new Set();
    build.onResolve({ filter: /^\./ }, ({ kind, resolveDir, path }) => {
      if (kind === "dynamic-import") onDemand.add(resolve(resolveDir, path));
    });
    build.onLoad({ filter: /\.tsx?$/ }, ({ path }) => {
      if (!onDemand.has(path.replace(/\.tsx?$/, ""))) return undefined;
      const page = JSON.stringify(resolve("site/pages/app.tsx"));
      const contents = `import ${page};${readFileSync(path, "utf8")}`;
      return { contents, loader: extname(path).slice(1) };
    });
  },
};

const WORKER_URL = await bundle("site/platform/solver/worker.ts", { RUNTIME });
const RUNTIME_SCRIPTS = [RUNTIME.loader.url, RUNTIME.module.url];
const EXPORT_STYLES_URL = await bundle("site/export/export.css", {});
const PRACTICE_STYLES_URL = await bundle("site/practice/practice.css", {});
// Files named console-… stay out of the precache.
const CONSOLE_WORKER_URL = await bundle(
  "site/console/worker.ts",
  { RUNTIME, CONSOLE },
  { entryNames: "console-worker-[hash]" },
);
const CONSOLE_STYLES_URL = await bundle("site/console/console.css", {});
const script = await bundle(
  "site/main.tsx",
  {
    CATALOG,
    LISTING,
    WORKER_URL,
    RUNTIME_SCRIPTS,
    EXPORT_STYLES_URL,
    PRACTICE_STYLES_URL,
    CONSOLE_WORKER_URL,
    CONSOLE_STYLES_URL,
  },
  { splitting: true, plugins: [oneSharedChunk] },
);
const styles = await bundle("site/styles/main.css", {});
await bundle(
  "site/platform/offline/service-worker.ts",
  {},
  { outdir: out, entryNames: "sw", format: "iife" },
);

const page = readFileSync("site/index.html", "utf8");
writeFileSync(
  `${out}/index.html`,
  page.replace("main.tsx", script).replace("styles/main.css", styles),
);

const [policy] = page.match(/<meta http-equiv="Content-Security-Policy"[^>]*>/);
const articleScript = await bundle("site/articles/article.ts", {});
const articleStyles = await bundle("site/articles/article.css", {});
for (const name of ["guide.html", "licences.html"]) {
  writeFileSync(
    `${out}/${name}`,
    readFileSync(`site/articles/${name}`, "utf8")
      .replace("<!-- policy -->", policy)
      .replace("article.ts", articleScript)
      .replace("article.css", articleStyles),
  );
}
