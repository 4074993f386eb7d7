import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import * as frames from "../../src/ui/drawings/page-frames";
import { boxOfTile, densityFor, levelFor, parentOf, tilesIn } from "../../src/ui/drawings/tiles";
import { holds } from "../support/properties";

const plain = { width: 4000, height: 2000, rotation: 0, crop: null, levels: 4, tile_size: 512 };
const fraction = (from: number, to: number) =>
  fc.integer({ min: from, max: to }).map((n) => n / 100);
const pane = fc.tuple(fc.integer({ min: 200, max: 2000 }), fc.integer({ min: 200, max: 2000 }));
const box = fc.tuple(fraction(0, 40), fraction(0, 40), fraction(60, 100), fraction(60, 100));
const page = fc
  .tuple(fc.constantFrom(0, 90, 180, 270), fc.option(box))
  .map(([rotation, crop]) => ({ ...plain, rotation, crop }));

function assertNear(values: number[], expected: number[], within = 1e-6): void {
  assert.ok(
    values.every((value, n) => Math.abs(value - expected[n]) <= within),
    `${values} is not ${expected}`,
  );
}

const wholeMatrix = (of, size) => frames.matrixOf(of, frames.frameOf(of, size, null));

test("turning clockwise takes the page's top left corner round the pane", () => {
  const corner = (rotation, size) =>
    frames.toScreen(wholeMatrix({ ...plain, rotation }, size), [0, 0]);
  assertNear(corner(0, [400, 200]), [0, 0]);
  assertNear(corner(90, [200, 400]), [200, 0]);
  assertNear(corner(180, [400, 200]), [400, 200]);
  assertNear(corner(270, [200, 400]), [0, 400]);
});

test("a crop fills the pane", () => {
  const cropped = { ...plain, rotation: 90, crop: [0.5, 0.25, 0.75, 0.5] };
  assertNear(frames.sheetSize(cropped), [500, 1000]);
  assertNear(frames.toScreen(wholeMatrix(cropped, [100, 200]), [0.5, 0.5]), [0, 0]);
  assertNear(frames.toScreen(wholeMatrix(cropped, [100, 200]), [0.75, 0.25]), [100, 200]);
});

test("the way to the screen and back is the same point", () => {
  holds(
    fc.property(page, pane, fraction(0, 100), fraction(0, 100), (of, size, u, v) => {
      const matrix = wholeMatrix(of, size);
      assertNear(frames.toPage(matrix, frames.toScreen(matrix, [u, v])), [u, v]);
    }),
  );
});

test("a pane of any shape shows all of another's view, around the same middle", () => {
  const view = fc.constant([0.42, 0.45, 0.5, 0.58]);
  holds(
    fc.property(page, pane, view, (of, size, wanted) => {
      const [u0, v0, u1, v1] = frames.boxInSight(of, size, frames.frameOf(of, size, wanted));
      assert.ok(Math.max(u0 - wanted[0], v0 - wanted[1], wanted[2] - u1, wanted[3] - v1) < 1e-9);
      assertNear([u0 + u1, v0 + v1], [wanted[0] + wanted[2], wanted[1] + wanted[3]]);
    }),
  );
});

test("the point under the wheel stays there, all through the glide", () => {
  const [size, at] = [
    [800, 600],
    [300, 250],
  ];
  const before = frames.frameOf(plain, size, null);
  const after = frames.steered(plain, size, before, [at, at, 4]);
  const under = (frame) => frames.toPage(frames.matrixOf(plain, frame), at);
  assertNear([after.scale], [4 * before.scale]);
  for (const share of [0.3, 1])
    assertNear(under(frames.towards(before, after, share)), under(before), 1e-5);
});

test("the drawing cannot be dragged out of sight", () => {
  const size = [800, 600];
  const far = frames.steered(plain, size, frames.frameOf(plain, size, null), [
    [0, 0],
    [9e4, 9e4],
    1,
  ]);
  assertNear(frames.toScreen(frames.matrixOf(plain, far), [0, 0]), [400, 300]);
});

test("the scale bar has a round length", () => {
  assert.deepEqual(frames.scaleBar(0.05, 120), { metres: 5, pixels: 100 });
  assertNear(Object.values(frames.scaleBar(0.0003, 120)), [0.02, 200 / 3]);
});

test("a view gets the coarsest level that is sharp, and a large screen no more than it can use", () => {
  const levels = [5, 1, 0.5, 0.3, 0.25, 0.001].map((scale) => levelFor(plain, scale));
  assert.deepEqual(levels, [0, 0, 1, 1, 2, 3]);
  assert.equal(densityFor([390, 600], 3), 2);
  assert.equal(densityFor([2400, 1400], 2), 1.25);
  assert.equal(densityFor([3500, 2000], 1), 1);
});

test("the tiles of a view are those that it touches within the crop, the middle one first", () => {
  const names = (tiles) => tiles.map(({ column, row }) => `${column}/${row}`);
  const view = [0.25, 0.6, 0.4, 0.7];
  assert.deepEqual(names(tilesIn(plain, 0, view)), ["2/2", "3/2", "1/2"]);
  assert.deepEqual(names(tilesIn({ ...plain, crop: [0.39, 0, 1, 1] }, 0, view)), ["3/2"]);
  assert.deepEqual(names(tilesIn(plain, 3, [-1, -1, 2, 2])), ["0/0"]);
  assert.equal(tilesIn(plain, 0, [0, 0, 1, 1]).length, 8 * 4);
  assert.deepEqual(tilesIn(plain, 0, [1.1, 0, 2, 1]), []);
});

test("a tile at the edge ends with the page, and its parents lead to the single tile", () => {
  const tile = { level: 0, column: 7, row: 3 };
  assertNear(boxOfTile(plain, tile), [0.896, 0.768, 1, 1]);
  assert.deepEqual(parentOf(plain, tile), { level: 1, column: 3, row: 1 });
  assert.equal(parentOf(plain, { level: 3, column: 0, row: 0 }), null);
});
