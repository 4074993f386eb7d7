import assert from "node:assert/strict";
import { test } from "node:test";
import type { Drawing } from "../../src/record/drawings";
import { legibleLevel, planTiles } from "../../src/ui/field/offline-tiles";

function sheet(width: number, height: number, crop: Drawing["crop"] = null): Drawing {
  const levels = 1 + Math.max(0, Math.ceil(Math.log2(Math.max(width, height) / 512)));
  return { width, height, levels, crop, tile_size: 512 } as Drawing;
}

const counts = (drawings: Drawing[], budget?: number) =>
  planTiles(drawings, budget).map(({ overview, detail, fits }) => [
    overview.length,
    detail.length,
    fits,
  ]);

test("a sheet is kept at 4,800 pixels or more, or as fine as it is", () => {
  const sheets = [sheet(400, 300), sheet(7198, 4444), sheet(9600, 9000), sheet(9632, 20000)];
  assert.deepEqual(sheets.map(legibleLevel), [0, 0, 1, 2]);
});

test("only what the crop shows is kept", () => {
  assert.deepEqual(counts([sheet(4096, 2048), sheet(4096, 2048, [0, 0, 0.25, 0.5])]), [
    [3, 8 + 32, true],
    [2, 1 + 4, true],
  ]);
});

test("past the budget a sheet keeps its overview, and a smaller one may still fit", () => {
  assert.deepEqual(counts([sheet(4096, 2048), sheet(4096, 2048), sheet(2048, 1024)], 60), [
    [3, 40, true],
    [3, 40, false],
    [3, 8, true],
  ]);
});
