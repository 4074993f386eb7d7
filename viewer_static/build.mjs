// Bundle the browser code into the Django app's static folder, or into the folder given.
import { createHash } from "node:crypto";
import { copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

const outdir = process.argv[2] ?? "../inspections/static/inspections";
rmSync(outdir, { recursive: true, force: true });

// The oldest that have all that the code uses: `toSorted` sets Chrome's, `:has()` Firefox's, and
// lookbehind in patterns and the unit `lh` Safari's. esbuild rewrites syntax and adds CSS prefixes
// for them, but it supplies no missing function. docs/field.md names them for users.
const BROWSERS = ["chrome110", "edge110", "firefox121", "safari16.4", "ios16.4"];

const common = {
  outdir,
  bundle: true,
  minify: true,
  format: "esm",
  target: BROWSERS,
  logLevel: "warning",
};

await build({
  ...common,
  entryPoints: {
    workspace: "src/workspace.tsx",
    "chunk-worker": "src/scene/chunk-worker.ts",
    site: "src/styles/site.css",
  },
  splitting: true,
  chunkNames: "shared-[hash]",
  loader: { ".woff2": "file" },
});
// Apart, since each chunk that they shared would be one more request for the workspace.
await build({
  ...common,
  entryPoints: [
    "src/pages.ts",
    "src/start.tsx",
    "src/ui/map/map.tsx",
    "src/styles/map.css",
    "src/offline/service-worker.ts",
  ],
  entryNames: "[name]",
  loader: { ".png": "empty" }, // Leaflet's markers and its chooser of layers, which we do not use.
});

const json = (path) => JSON.parse(readFileSync(path, "utf8"));

const symbols = Object.keys(json("src/icons.json")).map((name) => {
  const svg = readFileSync(`node_modules/lucide-static/icons/${name}.svg`, "utf8");
  const shapes = svg.match(/<svg[^>]*>(.*)<\/svg>/s)[1].trim();
  return `<symbol id="${name}" viewBox="0 0 24 24">${shapes}</symbol>`;
});
const sprite = `<svg xmlns="http://www.w3.org/2000/svg">${symbols.join("")}</svg>`;
writeFileSync(join(outdir, "icons.svg"), sprite);
copyFileSync("node_modules/world-atlas/countries-50m.json", join(outdir, "countries.json"));
copyFileSync("src/logo.svg", join(outdir, "logo.svg"));

const bundled = Object.keys(json("package.json").dependencies).filter((name) => name !== "esbuild");
const licences = bundled.map((name) => {
  const folder = join("node_modules", name);
  const file = readdirSync(folder).find((entry) => /^licen[sc]e/i.test(entry));
  return `${name}\n\n${readFileSync(join(folder, file), "utf8")}`;
});
writeFileSync(join(outdir, "licences.txt"), licences.join("\n\n"));

// What the service worker keeps. Any change in it is a new release.
const files = readdirSync(outdir).filter((entry) =>
  /^(?!map\.).*\.(js|css|svg|woff2)$/.test(entry),
);
const hash = createHash("sha256");
for (const name of files.sort()) hash.update(readFileSync(join(outdir, name)));
const release = { id: hash.digest("hex").slice(0, 16), files };
writeFileSync(join(outdir, "release.json"), JSON.stringify(release));

for (const name of readdirSync(outdir).filter((entry) =>
  /\.(js|css|svg)$|^countries/.test(entry),
)) {
  writeFileSync(join(outdir, `${name}.gz`), gzipSync(readFileSync(join(outdir, name))));
}
