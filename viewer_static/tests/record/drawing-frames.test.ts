import assert from "node:assert/strict";
import { test } from "node:test";
import { inModel, marksOfPlace, onPage } from "../../src/record/drawing-frames";

/** From above, 40 m by 10 m, turned a quarter. */
const frame = { origin: [100, 200, 9], u: [0, 40, 0], v: [10, 0, 0], sight: [0, 0, -1], pairs: [] };
const ours = { id: 7, crop: null, frames: [frame] };
const count = (...given) => marksOfPlace(...given).length;

test("a place and its point on the page give each other", () => {
  assert.deepEqual(onPage(frame, [105, 210, -3]), [0.25, 0.5]);
  assert.deepEqual(inModel(frame, [0.25, 0.5]), [105, 210, 9]);
});

test("a place shows unless it is off the page, or faces away on one of our drawings", () => {
  const tied = { ...ours, frames: [{ ...frame, pairs: [{}, {}] }] };
  assert.equal(count(ours, [105, 210, 0], [1, 0, 0]), 1);
  assert.equal(count(ours, [105, 210, 0], [0, 0, -1]), 0);
  assert.equal(count(tied, [105, 210, 0], [0, 0, -1]), 1);
  assert.equal(count(tied, [105, 250, 0]), 0);
  assert.equal(count({ ...tied, crop: [0.5, 0, 1, 1] }, [105, 210, 0]), 0);
});
