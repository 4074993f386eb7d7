import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import {
  anchorOf,
  boxAround,
  enclosesArea,
  quantitiesOf,
  touches,
} from "../../src/record/drawing-marks";
import { isInside } from "../../src/record/drawings";
import * as marking from "../../src/record/marking";
import { holds } from "../support/properties";

/** It is 40 m wide and 10 m high. */
const page = { width: 4000, height: 1000, metres_per_pixel: 0.01 };
const pairs = (...values: number[]) =>
  values.flatMap((value, n) => (n % 2 ? [] : [[value, values[n + 1]]]));
const SQUARE = pairs(0.1, 0.1, 0.3, 0.1, 0.3, 0.3, 0.1, 0.3);
const near = (value, expected) => assert.ok(Math.abs(value - expected) < 1e-9, `${value}`);

function draw(kind, points, from = marking.beginOn([], 1)) {
  const click = (now, point) => marking.clickAt(now, 1, point);
  return points.reduce(click, marking.chooseKind(from, kind));
}

test("lengths and areas take the page's two sides as they are", () => {
  const line = { kind: "line", points: pairs(0, 0, 0.075, 0.4, 0.075, 1) };
  near(quantitiesOf(line, page).length_m, 5 + 6);
  near(quantitiesOf({ kind: "area", points: SQUARE }, page).area_m2, 8 * 2);
  near(quantitiesOf({ kind: "area", points: SQUARE.toReversed() }, page).area_m2, 8 * 2);
  const none = { length_m: null, area_m2: null };
  assert.deepEqual(quantitiesOf(line, { ...page, metres_per_pixel: null }), none);
  assert.deepEqual(quantitiesOf({ kind: "point", points: [[0, 0]] }, page), none);
});

test("the number of a U-shaped area stands on it, and not in its gap", () => {
  const points = pairs(0, 0, 0.2, 0, 0.2, 0.8, 0.7, 0.8, 0.7, 0, 1, 0, 1, 1, 0, 1);
  const [u, v] = anchorOf({ kind: "area", points });
  near(u, 0.85);
  near(v, 0.5);
});

test("an outline that crosses or touches itself, or is straight, encloses no area", () => {
  assert.ok(enclosesArea(SQUARE));
  assert.ok(!enclosesArea([0, 2, 1, 3].map((n) => SQUARE[n])));
  assert.ok(!enclosesArea(pairs(0, 0, 0.5, 0.5, 1, 1)));
  assert.ok(!enclosesArea(pairs(0, 0, 1, 0, 1, 1, 0.5, 0, 0, 1)));
});

test("a click touches an area within it, and a line only near it", () => {
  const [area, line] = ["area", "line"].map((kind) => ({ kind, points: SQUARE }));
  assert.ok(touches(area, [0.2, 0.2], page, 5) && !touches(line, [0.2, 0.2], page, 5));
  assert.ok(touches(line, [0.2, 0.104], page, 5) && !touches(line, [0.2, 0.106], page, 5));
  assert.ok(touches(area, [0.099, 0.2], page, 5) && !touches(line, [0.099, 0.2], page, 5));
  assert.ok(!touches(area, [0.098, 0.2], page, 5));
});

test("a view of a point shows its surroundings, equally far each way", () => {
  const [u0, v0, u1, v1] = boxAround([{ kind: "point", points: [[0.5, 0.5]] }], page);
  near((u1 - u0) * page.width, 880);
  near((v1 - v0) * page.height, 880);
  const long = { kind: "line", points: pairs(0, 0, 1, 1) };
  assert.ok(long.points.every((point) => isInside(boxAround([long], page), point)));
});

test("an area is a point, then a line, until its outline closes", () => {
  const kinds = [1, 2, 3, 4].map((count) => draw("area", SQUARE.slice(0, count)).marks[0].kind);
  assert.deepEqual(kinds, ["point", "line", "area", "area"]);
  const crossed = [0, 2, 1, 3].map((n) => SQUARE[n]);
  assert.equal(draw("area", crossed).marks[0].kind, "line");
});

test("a click moves a point, and leaves a finished area alone until a kind is chosen", () => {
  assert.deepEqual(draw("point", SQUARE).marks[0].points, [SQUARE[3]]);
  const area = marking.finish(draw("area", SQUARE));
  assert.equal(marking.clickAt(area, 1, [0.9, 0.9]), area);
  const kindsOf = ({ marks }) => marks.map(({ kind }) => kind);
  assert.deepEqual(kindsOf(draw("line", SQUARE, area)), ["line"]);
  assert.deepEqual(kindsOf(draw("line", SQUARE, marking.addAnother(area))), ["area", "line"]);
});

test("a corner is not dragged across the outline, and an area of two points is a line", () => {
  const area = marking.finish(draw("area", SQUARE));
  assert.equal(marking.movePoint(area, 0, [0.5, 0.2]), area);
  const line = marking.removePoint(marking.removePoint(area, 0), 0);
  assert.deepEqual(line.marks, [{ drawing: 1, kind: "line", points: SQUARE.slice(2) }]);
  assert.deepEqual(marking.removePoint(marking.removePoint(line, 0), 0).marks, []);
});

test("after any steps the marks are fit to be saved", () => {
  const point = fc.tuple(fc.nat(4), fc.nat(4)).map(([u, v]) => [u / 4, v / 4]);
  const kind = fc.constantFrom("point", "line", "area");
  const step = fc.tuple(fc.nat(9), point, kind, fc.nat(50));
  holds(
    fc.property(fc.array(step, { maxLength: 40, size: "max" }), (steps) => {
      let now = marking.beginOn([], 1);
      for (const [action, at, wanted, any] of steps) {
        const n = any % (now.marks[now.index]?.points.length ?? 1);
        const actions = [
          () => marking.chooseKind(now, wanted),
          () => marking.finish(now),
          () => marking.addAnother(now),
          () => marking.movePoint(now, n, at),
          () => marking.insertPoint(now, n, at),
          () => marking.removePoint(now, n),
        ];
        now = actions[action]?.() ?? marking.clickAt(now, 1, at);
        for (const { kind, points } of now.marks) {
          if (kind === "point") assert.equal(points.length, 1);
          if (kind === "line") assert.ok(new Set(points.map(String)).size > 1);
          if (kind === "area") assert.ok(enclosesArea(points));
        }
      }
    }),
  );
});
