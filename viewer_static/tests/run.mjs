// Runs the unit tests: `npm test`, or `npm test -- queue` for the files whose path has that word.
// esbuild bundles each first, since Node resolves no import without its ending.
import { spawnSync } from "node:child_process";
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";

const outdir = ".test-build";
const word = process.argv[2] ?? "";
const entryPoints = readdirSync("tests", { recursive: true })
  .filter((path) => path.endsWith(".test.ts") && path.includes(word))
  .map((path) => join("tests", path));
if (!entryPoints.length) throw new Error(`No test file has "${word}" in its path.`);

rmSync(outdir, { recursive: true, force: true });
const { metafile } = await build({
  entryPoints,
  outdir,
  outExtension: { ".js": ".mjs" },
  bundle: true,
  packages: "external",
  platform: "node",
  format: "esm",
  sourcemap: "inline",
  metafile: true,
});
const command = ["--enable-source-maps", "--test", "--test-reporter=dot"];
const { status } = spawnSync(process.execPath, [...command, ...Object.keys(metafile.outputs)], {
  stdio: "inherit",
});
process.exit(status ?? 1);
