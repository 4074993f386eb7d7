// Bundle the browser code into the Django app's static folder, or into the folder given.
import { copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

const outdir = process.argv[2] ?? "../inspections/static/inspections";
rmSync(outdir, { recursive: true, force: true });

await build({
  entryPoints: {
    workspace: "src/workspace.tsx",
    pages: "src/pages.ts",
    "chunk-worker": "src/scene/chunk-worker.ts",
    site: "src/styles/site.css",
  },
  outdir,
  bundle: true,
  splitting: true,
  chunkNames: "shared-[hash]",
  minify: true,
  format: "esm",
  target: "es2022",
  loader: { ".woff2": "file" },
  logLevel: "warning",
});

const json = (path) => JSON.parse(readFileSync(path, "utf8"));

const symbols = Object.keys(json("src/icons.json")).map((name) => {
  const svg = readFileSync(`node_modules/lucide-static/icons/${name}.svg`, "utf8");
  const shapes = svg.match(/<svg[^>]*>(.*)<\/svg>/s)[1].trim();
  return `<symbol id="${name}" viewBox="0 0 24 24">${shapes}</symbol>`;
});
const sprite = `<svg xmlns="http://www.w3.org/2000/svg">${symbols.join("")}</svg>`;
writeFileSync(join(outdir, "icons.svg"), sprite);
copyFileSync("src/logo.svg", join(outdir, "logo.svg"));

const bundled = Object.keys(json("package.json").dependencies).filter((name) => name !== "esbuild");
const licences = bundled.map((name) => {
  const folder = join("node_modules", name);
  const file = readdirSync(folder).find((entry) => /^licen[sc]e/i.test(entry));
  return `${name}\n\n${readFileSync(join(folder, file), "utf8")}`;
});
writeFileSync(join(outdir, "licences.txt"), licences.join("\n\n"));

for (const name of readdirSync(outdir).filter((entry) => /\.(js|css|svg)$/.test(entry))) {
  writeFileSync(join(outdir, `${name}.gz`), gzipSync(readFileSync(join(outdir, name))));
}
