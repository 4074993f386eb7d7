import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { clusterMarkers, MOST_MARKERS } from "../../src/ui/inspection/marker-clusters";
import { holds } from "../support/properties";

/** It looks straight down, and shows a metre as a pixel. */
const camera = { size: { width: 400, height: 300 }, project: ({ x, y }) => [x, y] };
const at = (x: number, y = 0) => ({ position: [x, y, 0] });
const gap = (a, b) => Math.hypot(a.position[0] - b.position[0], a.position[1] - b.position[1]);

test("markers that touch share a cluster, which the first of them leads", () => {
  const [first, apart, touching] = [at(100), at(130), at(90)];
  assert.deepEqual(clusterMarkers(camera, [first, apart, touching]), [[first, touching], [apart]]);
});

test("markers outside the view are kept only while there are few", () => {
  const outside = Array.from({ length: MOST_MARKERS }, () => at(-50));
  assert.equal(clusterMarkers(camera, outside).length, MOST_MARKERS);
  assert.deepEqual(clusterMarkers(camera, [...outside, at(5)]), [[at(5)]]);
});

test("each marker in view is in one cluster, near its leader, and no two leaders touch", () => {
  const marker = fc.tuple(fc.nat(400), fc.nat(300)).map(([x, y]) => at(x, y));
  holds(
    fc.property(fc.array(marker, { maxLength: 150, size: "max" }), (markers) => {
      const clusters = clusterMarkers(camera, markers);
      const radius = markers.length > MOST_MARKERS ? 72 : 22;
      const indices = clusters.flat().map((member) => markers.indexOf(member));
      assert.deepEqual(
        indices.sort((a, b) => a - b),
        [...markers.keys()],
      );
      for (const [index, [leader, ...others]] of clusters.entries()) {
        assert.ok(others.every((other) => gap(leader, other) < radius));
        assert.ok(clusters.slice(index + 1).every(([other]) => gap(leader, other) >= radius));
      }
    }),
  );
});
