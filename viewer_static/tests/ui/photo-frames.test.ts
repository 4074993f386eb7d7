import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { compose, distance, frameOf, invert, through, viewOf } from "../../src/ui/photo/frames";
import { holds } from "../support/properties";

const pixels = fc.integer({ min: -5000, max: 5000 });
const scales = fc.integer({ min: 1, max: 1200 }).map((percent) => percent / 100);
const frames = fc.record({ scale: scales, left: pixels, top: pixels });
const panes = fc.tuple(fc.integer({ min: 200, max: 3000 }), fc.integer({ min: 200, max: 3000 }));

test("a whole picture fits its pane, in the middle", () => {
  assert.deepEqual(frameOf([4000, 3000], [1000, 600]), { scale: 0.2, left: 100, top: 0 });
});

test("a frame's inverse undoes it, and frames compose from the inner one outwards", () => {
  holds(
    fc.property(frames, frames, fc.tuple(pixels, pixels), (outer, inner, point) => {
      const moved = through(compose(outer, inner), point);
      assert.ok(distance(through(invert(inner), through(invert(outer), moved)), point) < 1e-5);
    }),
  );
});

test("a presenter's view of a photo is the same view in a pane of any size", () => {
  const views = fc.record({ x: fc.nat(4000), y: fc.nat(3000), zoom: scales });
  holds(
    fc.property(views, panes, (view, pane) => {
      const { x, y, zoom } = viewOf([4000, 3000], pane, frameOf([4000, 3000], pane, view));
      assert.ok(distance([x, y], [view.x, view.y]) < 0.01 && Math.abs(zoom - view.zoom) < 1e-9);
    }),
  );
});
