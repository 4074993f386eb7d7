// Biome holds the layers. This runs it on made-up files, to show that a wrong import fails.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { test } from "node:test";

/** Each may import from those before it. */
const LAYERS = ["record", "base", "offline", "network", "state", "scene", "review", "sync", "ui"];

/** Returns the paths of those files in which Biome finds that `rule` is broken. */
function breaking(rule: string, files: Record<string, string>): string[] {
  const folder = mkdtempSync(join(tmpdir(), "layers-"));
  try {
    copyFileSync("biome.json", join(folder, "biome.json"));
    for (const [path, source] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), source);
    }
    const biome = resolve("node_modules/@biomejs/biome/bin/biome");
    const command = [biome, "lint", "--reporter=github", "--max-diagnostics=none", "src"];
    const { stdout } = spawnSync(process.execPath, command, { cwd: folder, encoding: "utf8" });
    const errors = stdout
      .replaceAll("\\", "/")
      .matchAll(/^::error title=\S*\/(\w+),file=\S*?(src\/[^,]+)/gm);
    return [...errors].flatMap(([, broken, path]) => (broken === rule ? path : [])).sort();
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

const importingType = (from: string) => `import type { A } from "${from}";\nexport type B = A;\n`;

test("every folder of code is a layer", () => {
  const folders = readdirSync("src", { withFileTypes: true }).filter((entry) =>
    entry.isDirectory(),
  );
  assert.deepEqual(folders.map(({ name }) => name).sort(), [...LAYERS, "styles"].sort());
});

test("an import from a higher layer fails, even of a type, and one from a lower layer passes", () => {
  const files: Record<string, string> = {};
  const upward: string[] = [];
  for (const [height, layer] of LAYERS.entries()) {
    for (const [otherHeight, other] of LAYERS.entries()) {
      const path = `src/${layer}/inner/from-${other}.ts`;
      files[path] = importingType(`../../${other}/inner/types`);
      if (otherHeight > height) upward.push(path);
    }
  }
  assert.deepEqual(breaking("noRestrictedImports", files), upward.sort());
});

test("a cycle fails, even of types", () => {
  const files = { "src/ui/a.ts": importingType("./b"), "src/ui/b.ts": importingType("./a") };
  assert.deepEqual(breaking("noImportCycles", files), Object.keys(files));
});
