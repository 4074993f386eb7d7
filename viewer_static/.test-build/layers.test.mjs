// tests/layers.test.ts
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { test } from "node:test";
var LAYERS = ["record", "base", "offline", "network", "state", "scene", "review", "sync", "ui"];
function breaking(rule, files) {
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
    const errors = stdout.replaceAll("\\", "/").matchAll(/^::error title=\S*\/(\w+),file=\S*?(src\/[^,]+)/gm);
    return [...errors].flatMap(([, broken, path]) => broken === rule ? path : []).sort();
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
var importingType = (from) => `import type { A } from "${from}";
export type B = A;
`;
test("every folder of code is a layer", () => {
  const folders = readdirSync("src", { withFileTypes: true }).filter(
    (entry) => entry.isDirectory()
  );
  assert.deepEqual(folders.map(({ name }) => name).sort(), [...LAYERS, "styles"].sort());
});
test("an import from a higher layer fails, even of a type, and one from a lower layer passes", () => {
  const files = {};
  const upward = [];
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
//# sourceMappingURL=data:application/json;base64,ewogICJ2ZXJzaW9uIjogMywKICAic291cmNlcyI6IFsiLi4vdGVzdHMvbGF5ZXJzLnRlc3QudHMiXSwKICAic291cmNlc0NvbnRlbnQiOiBbIi8vIEJpb21lIGhvbGRzIHRoZSBsYXllcnMuIFRoaXMgcnVucyBpdCBvbiBtYWRlLXVwIGZpbGVzLCB0byBzaG93IHRoYXQgYSB3cm9uZyBpbXBvcnQgZmFpbHMuXG5pbXBvcnQgYXNzZXJ0IGZyb20gXCJub2RlOmFzc2VydC9zdHJpY3RcIjtcbmltcG9ydCB7IHNwYXduU3luYyB9IGZyb20gXCJub2RlOmNoaWxkX3Byb2Nlc3NcIjtcbmltcG9ydCB7IGNvcHlGaWxlU3luYywgbWtkaXJTeW5jLCBta2R0ZW1wU3luYywgcmVhZGRpclN5bmMsIHJtU3luYywgd3JpdGVGaWxlU3luYyB9IGZyb20gXCJub2RlOmZzXCI7XG5pbXBvcnQgeyB0bXBkaXIgfSBmcm9tIFwibm9kZTpvc1wiO1xuaW1wb3J0IHsgZGlybmFtZSwgam9pbiwgcmVzb2x2ZSB9IGZyb20gXCJub2RlOnBhdGhcIjtcbmltcG9ydCB7IHRlc3QgfSBmcm9tIFwibm9kZTp0ZXN0XCI7XG5cbi8qKiBFYWNoIG1heSBpbXBvcnQgZnJvbSB0aG9zZSBiZWZvcmUgaXQuICovXG5jb25zdCBMQVlFUlMgPSBbXCJyZWNvcmRcIiwgXCJiYXNlXCIsIFwib2ZmbGluZVwiLCBcIm5ldHdvcmtcIiwgXCJzdGF0ZVwiLCBcInNjZW5lXCIsIFwicmV2aWV3XCIsIFwic3luY1wiLCBcInVpXCJdO1xuXG4vKiogUmV0dXJucyB0aGUgcGF0aHMgb2YgdGhvc2UgZmlsZXMgaW4gd2hpY2ggQmlvbWUgZmluZHMgdGhhdCBgcnVsZWAgaXMgYnJva2VuLiAqL1xuZnVuY3Rpb24gYnJlYWtpbmcocnVsZTogc3RyaW5nLCBmaWxlczogUmVjb3JkPHN0cmluZywgc3RyaW5nPik6IHN0cmluZ1tdIHtcbiAgY29uc3QgZm9sZGVyID0gbWtkdGVtcFN5bmMoam9pbih0bXBkaXIoKSwgXCJsYXllcnMtXCIpKTtcbiAgdHJ5IHtcbiAgICBjb3B5RmlsZVN5bmMoXCJiaW9tZS5qc29uXCIsIGpvaW4oZm9sZGVyLCBcImJpb21lLmpzb25cIikpO1xuICAgIGZvciAoY29uc3QgW3BhdGgsIHNvdXJjZV0gb2YgT2JqZWN0LmVudHJpZXMoZmlsZXMpKSB7XG4gICAgICBta2RpclN5bmMoZGlybmFtZShqb2luKGZvbGRlciwgcGF0aCkpLCB7IHJlY3Vyc2l2ZTogdHJ1ZSB9KTtcbiAgICAgIHdyaXRlRmlsZVN5bmMoam9pbihmb2xkZXIsIHBhdGgpLCBzb3VyY2UpO1xuICAgIH1cbiAgICBjb25zdCBiaW9tZSA9IHJlc29sdmUoXCJub2RlX21vZHVsZXMvQGJpb21lanMvYmlvbWUvYmluL2Jpb21lXCIpO1xuICAgIGNvbnN0IGNvbW1hbmQgPSBbYmlvbWUsIFwibGludFwiLCBcIi0tcmVwb3J0ZXI9Z2l0aHViXCIsIFwiLS1tYXgtZGlhZ25vc3RpY3M9bm9uZVwiLCBcInNyY1wiXTtcbiAgICBjb25zdCB7IHN0ZG91dCB9ID0gc3Bhd25TeW5jKHByb2Nlc3MuZXhlY1BhdGgsIGNvbW1hbmQsIHsgY3dkOiBmb2xkZXIsIGVuY29kaW5nOiBcInV0ZjhcIiB9KTtcbiAgICBjb25zdCBlcnJvcnMgPSBzdGRvdXRcbiAgICAgIC5yZXBsYWNlQWxsKFwiXFxcXFwiLCBcIi9cIilcbiAgICAgIC5tYXRjaEFsbCgvXjo6ZXJyb3IgdGl0bGU9XFxTKlxcLyhcXHcrKSxmaWxlPVxcUyo/KHNyY1xcL1teLF0rKS9nbSk7XG4gICAgcmV0dXJuIFsuLi5lcnJvcnNdLmZsYXRNYXAoKFssIGJyb2tlbiwgcGF0aF0pID0+IChicm9rZW4gPT09IHJ1bGUgPyBwYXRoIDogW10pKS5zb3J0KCk7XG4gIH0gZmluYWxseSB7XG4gICAgcm1TeW5jKGZvbGRlciwgeyByZWN1cnNpdmU6IHRydWUsIGZvcmNlOiB0cnVlIH0pO1xuICB9XG59XG5cbmNvbnN0IGltcG9ydGluZ1R5cGUgPSAoZnJvbTogc3RyaW5nKSA9PiBgaW1wb3J0IHR5cGUgeyBBIH0gZnJvbSBcIiR7ZnJvbX1cIjtcXG5leHBvcnQgdHlwZSBCID0gQTtcXG5gO1xuXG50ZXN0KFwiZXZlcnkgZm9sZGVyIG9mIGNvZGUgaXMgYSBsYXllclwiLCAoKSA9PiB7XG4gIGNvbnN0IGZvbGRlcnMgPSByZWFkZGlyU3luYyhcInNyY1wiLCB7IHdpdGhGaWxlVHlwZXM6IHRydWUgfSkuZmlsdGVyKChlbnRyeSkgPT5cbiAgICBlbnRyeS5pc0RpcmVjdG9yeSgpLFxuICApO1xuICBhc3NlcnQuZGVlcEVxdWFsKGZvbGRlcnMubWFwKCh7IG5hbWUgfSkgPT4gbmFtZSkuc29ydCgpLCBbLi4uTEFZRVJTLCBcInN0eWxlc1wiXS5zb3J0KCkpO1xufSk7XG5cbnRlc3QoXCJhbiBpbXBvcnQgZnJvbSBhIGhpZ2hlciBsYXllciBmYWlscywgZXZlbiBvZiBhIHR5cGUsIGFuZCBvbmUgZnJvbSBhIGxvd2VyIGxheWVyIHBhc3Nlc1wiLCAoKSA9PiB7XG4gIGNvbnN0IGZpbGVzOiBSZWNvcmQ8c3RyaW5nLCBzdHJpbmc+ID0ge307XG4gIGNvbnN0IHVwd2FyZDogc3RyaW5nW10gPSBbXTtcbiAgZm9yIChjb25zdCBbaGVpZ2h0LCBsYXllcl0gb2YgTEFZRVJTLmVudHJpZXMoKSkge1xuICAgIGZvciAoY29uc3QgW290aGVySGVpZ2h0LCBvdGhlcl0gb2YgTEFZRVJTLmVudHJpZXMoKSkge1xuICAgICAgY29uc3QgcGF0aCA9IGBzcmMvJHtsYXllcn0vaW5uZXIvZnJvbS0ke290aGVyfS50c2A7XG4gICAgICBmaWxlc1twYXRoXSA9IGltcG9ydGluZ1R5cGUoYC4uLy4uLyR7b3RoZXJ9L2lubmVyL3R5cGVzYCk7XG4gICAgICBpZiAob3RoZXJIZWlnaHQgPiBoZWlnaHQpIHVwd2FyZC5wdXNoKHBhdGgpO1xuICAgIH1cbiAgfVxuICBhc3NlcnQuZGVlcEVxdWFsKGJyZWFraW5nKFwibm9SZXN0cmljdGVkSW1wb3J0c1wiLCBmaWxlcyksIHVwd2FyZC5zb3J0KCkpO1xufSk7XG5cbnRlc3QoXCJhIGN5Y2xlIGZhaWxzLCBldmVuIG9mIHR5cGVzXCIsICgpID0+IHtcbiAgY29uc3QgZmlsZXMgPSB7IFwic3JjL3VpL2EudHNcIjogaW1wb3J0aW5nVHlwZShcIi4vYlwiKSwgXCJzcmMvdWkvYi50c1wiOiBpbXBvcnRpbmdUeXBlKFwiLi9hXCIpIH07XG4gIGFzc2VydC5kZWVwRXF1YWwoYnJlYWtpbmcoXCJub0ltcG9ydEN5Y2xlc1wiLCBmaWxlcyksIE9iamVjdC5rZXlzKGZpbGVzKSk7XG59KTtcbiJdLAogICJtYXBwaW5ncyI6ICI7QUFDQSxPQUFPLFlBQVk7QUFDbkIsU0FBUyxpQkFBaUI7QUFDMUIsU0FBUyxjQUFjLFdBQVcsYUFBYSxhQUFhLFFBQVEscUJBQXFCO0FBQ3pGLFNBQVMsY0FBYztBQUN2QixTQUFTLFNBQVMsTUFBTSxlQUFlO0FBQ3ZDLFNBQVMsWUFBWTtBQUdyQixJQUFNLFNBQVMsQ0FBQyxVQUFVLFFBQVEsV0FBVyxXQUFXLFNBQVMsU0FBUyxVQUFVLFFBQVEsSUFBSTtBQUdoRyxTQUFTLFNBQVMsTUFBYyxPQUF5QztBQUN2RSxRQUFNLFNBQVMsWUFBWSxLQUFLLE9BQU8sR0FBRyxTQUFTLENBQUM7QUFDcEQsTUFBSTtBQUNGLGlCQUFhLGNBQWMsS0FBSyxRQUFRLFlBQVksQ0FBQztBQUNyRCxlQUFXLENBQUMsTUFBTSxNQUFNLEtBQUssT0FBTyxRQUFRLEtBQUssR0FBRztBQUNsRCxnQkFBVSxRQUFRLEtBQUssUUFBUSxJQUFJLENBQUMsR0FBRyxFQUFFLFdBQVcsS0FBSyxDQUFDO0FBQzFELG9CQUFjLEtBQUssUUFBUSxJQUFJLEdBQUcsTUFBTTtBQUFBLElBQzFDO0FBQ0EsVUFBTSxRQUFRLFFBQVEsdUNBQXVDO0FBQzdELFVBQU0sVUFBVSxDQUFDLE9BQU8sUUFBUSxxQkFBcUIsMEJBQTBCLEtBQUs7QUFDcEYsVUFBTSxFQUFFLE9BQU8sSUFBSSxVQUFVLFFBQVEsVUFBVSxTQUFTLEVBQUUsS0FBSyxRQUFRLFVBQVUsT0FBTyxDQUFDO0FBQ3pGLFVBQU0sU0FBUyxPQUNaLFdBQVcsTUFBTSxHQUFHLEVBQ3BCLFNBQVMsbURBQW1EO0FBQy9ELFdBQU8sQ0FBQyxHQUFHLE1BQU0sRUFBRSxRQUFRLENBQUMsQ0FBQyxFQUFFLFFBQVEsSUFBSSxNQUFPLFdBQVcsT0FBTyxPQUFPLENBQUMsQ0FBRSxFQUFFLEtBQUs7QUFBQSxFQUN2RixVQUFFO0FBQ0EsV0FBTyxRQUFRLEVBQUUsV0FBVyxNQUFNLE9BQU8sS0FBSyxDQUFDO0FBQUEsRUFDakQ7QUFDRjtBQUVBLElBQU0sZ0JBQWdCLENBQUMsU0FBaUIsMkJBQTJCLElBQUk7QUFBQTtBQUFBO0FBRXZFLEtBQUssbUNBQW1DLE1BQU07QUFDNUMsUUFBTSxVQUFVLFlBQVksT0FBTyxFQUFFLGVBQWUsS0FBSyxDQUFDLEVBQUU7QUFBQSxJQUFPLENBQUMsVUFDbEUsTUFBTSxZQUFZO0FBQUEsRUFDcEI7QUFDQSxTQUFPLFVBQVUsUUFBUSxJQUFJLENBQUMsRUFBRSxLQUFLLE1BQU0sSUFBSSxFQUFFLEtBQUssR0FBRyxDQUFDLEdBQUcsUUFBUSxRQUFRLEVBQUUsS0FBSyxDQUFDO0FBQ3ZGLENBQUM7QUFFRCxLQUFLLDBGQUEwRixNQUFNO0FBQ25HLFFBQU0sUUFBZ0MsQ0FBQztBQUN2QyxRQUFNLFNBQW1CLENBQUM7QUFDMUIsYUFBVyxDQUFDLFFBQVEsS0FBSyxLQUFLLE9BQU8sUUFBUSxHQUFHO0FBQzlDLGVBQVcsQ0FBQyxhQUFhLEtBQUssS0FBSyxPQUFPLFFBQVEsR0FBRztBQUNuRCxZQUFNLE9BQU8sT0FBTyxLQUFLLGVBQWUsS0FBSztBQUM3QyxZQUFNLElBQUksSUFBSSxjQUFjLFNBQVMsS0FBSyxjQUFjO0FBQ3hELFVBQUksY0FBYyxPQUFRLFFBQU8sS0FBSyxJQUFJO0FBQUEsSUFDNUM7QUFBQSxFQUNGO0FBQ0EsU0FBTyxVQUFVLFNBQVMsdUJBQXVCLEtBQUssR0FBRyxPQUFPLEtBQUssQ0FBQztBQUN4RSxDQUFDO0FBRUQsS0FBSyxnQ0FBZ0MsTUFBTTtBQUN6QyxRQUFNLFFBQVEsRUFBRSxlQUFlLGNBQWMsS0FBSyxHQUFHLGVBQWUsY0FBYyxLQUFLLEVBQUU7QUFDekYsU0FBTyxVQUFVLFNBQVMsa0JBQWtCLEtBQUssR0FBRyxPQUFPLEtBQUssS0FBSyxDQUFDO0FBQ3hFLENBQUM7IiwKICAibmFtZXMiOiBbXQp9Cg==
