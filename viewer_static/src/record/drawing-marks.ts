// The geometry of marks on drawings.
import { type Box, boxOf, type Drawing, type DrawingMark, type UV } from "./drawings";

type Page = Pick<Drawing, "width" | "height">;
export type Outline = { kind: DrawingMark["kind"]; points: number[][] };

export interface MarkQuantities {
  length_m: number | null;
  area_m2: number | null;
}

const NO_AREA = 2.5e-13;
/** A view of marks is this many times as large as they are. */
const MARGIN = 2;
/** It also shows at least this share of the page's longer side, so that one can tell the place. */
const LEAST_SHARE = 0.22;

const inPixels = (points: number[][], { width, height }: Page): number[][] =>
  points.map(([u, v]) => [u * width, v * height]);

function lengthOf(points: number[][]): number {
  const steps = points.slice(1).map(([x, y], n) => Math.hypot(x - points[n][0], y - points[n][1]));
  return steps.reduce((sum, step) => sum + step, 0);
}

function areaOf(points: number[][]): number {
  const twice = points.reduce((sum, [x, y], n) => {
    const [nextX, nextY] = points[(n + 1) % points.length];
    return sum + x * nextY - nextX * y;
  }, 0);
  return Math.abs(twice) / 2;
}

/** Returns twice the signed area of a triangle. Its sign is the side on which the point lies. */
const sideOf = (from: number[], to: number[], point: number[]): number =>
  (to[0] - from[0]) * (point[1] - from[1]) - (to[1] - from[1]) * (point[0] - from[0]);

function edgesMeet([a, b]: number[][], [c, d]: number[][]): boolean {
  const shareRange = (axis: number): boolean =>
    Math.min(a[axis], b[axis]) <= Math.max(c[axis], d[axis]) &&
    Math.min(c[axis], d[axis]) <= Math.max(a[axis], b[axis]);
  const straddle = sideOf(a, b, c) * sideOf(a, b, d) <= 0 && sideOf(c, d, a) * sideOf(c, d, b) <= 0;
  return straddle && shareRange(0) && shareRange(1);
}

/** Tells whether the points enclose an area without crossing their outline, as the server asks. */
export function enclosesArea(points: number[][]): boolean {
  const count = points.length;
  if (count < 3 || points.every((at) => Math.abs(sideOf(points[0], points[1], at)) <= NO_AREA))
    return false;
  const edges = points.map((from, n) => [from, points[(n + 1) % count]]);
  return edges.every((edge, n) =>
    edges.slice(n + 2, n ? count : -1).every((other) => !edgesMeet(edge, other)),
  );
}

/** Returns a line's length or an area's size. Both are null on a drawing without a scale. */
export function quantitiesOf(
  { kind, points }: Outline,
  drawing: Page & Pick<Drawing, "metres_per_pixel">,
): MarkQuantities {
  const [pixels, metres] = [inPixels(points, drawing), drawing.metres_per_pixel];
  return {
    length_m: metres && kind === "line" ? lengthOf(pixels) * metres : null,
    area_m2: metres && kind === "area" ? areaOf(pixels) * metres ** 2 : null,
  };
}

export const halfway = (a: number[], b: number[]): UV => [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];

/** Lists where a level line crosses an outline, from left to right. */
const crossingsAt = (points: number[][], v: number): number[] =>
  points
    .flatMap(([u0, v0], n) => {
      const [u1, v1] = points[(n + 1) % points.length];
      return v0 <= v === v1 <= v ? [] : u0 + ((v - v0) / (v1 - v0)) * (u1 - u0);
    })
    .sort((a, b) => a - b);

/** Returns where a mark's number stands. That is always on the mark, however it is bent. */
export function anchorOf({ kind, points }: Outline): UV {
  if (kind !== "area") {
    const middle = (points.length - 1) / 2;
    return halfway(points[Math.floor(middle)], points[Math.ceil(middle)]);
  }
  const [, top, , bottom] = boxOf(points);
  const v = (top + bottom) / 2;
  const crossings = crossingsAt(points, v);
  let [anchor, widest] = [points[0] as UV, 0];
  for (let n = 0; n < crossings.length; n += 2) {
    const width = crossings[n + 1] - crossings[n];
    if (width > widest) [anchor, widest] = [[crossings[n] + width / 2, v], width];
  }
  return anchor;
}

/** Tells whether a point lies within an area, or at most so many of the page's pixels from a line. */
export function touches({ kind, points }: Outline, uv: UV, page: Page, pixels: number): boolean {
  const [[x, y], ...corners] = inPixels([uv, ...points], page);
  if (kind === "area" && crossingsAt(corners, y).filter((at) => at > x).length % 2) return true;
  return corners.slice(0, kind === "area" ? undefined : -1).some(([x0, y0], n) => {
    const [x1, y1] = corners[(n + 1) % corners.length];
    const [dx, dy] = [x1 - x0, y1 - y0];
    const along = Math.min(1, Math.max(0, ((x - x0) * dx + (y - y0) * dy) / (dx ** 2 + dy ** 2)));
    return Math.hypot(x - x0 - along * dx, y - y0 - along * dy) <= pixels;
  });
}

/** Returns a view that shows the marks with their surroundings. */
export function boxAround(marks: Outline[], { width, height }: Page): Box {
  const [u0, v0, u1, v1] = boxOf(marks.flatMap(({ points }) => points));
  const least = LEAST_SHARE * Math.max(width, height);
  const reach = (extent: number, pixels: number): number =>
    Math.max(extent * Math.min(MARGIN, Math.max(1.1, 1 / extent)), least / pixels) / 2;
  const [[u, v], across, down] = [
    halfway([u0, v0], [u1, v1]),
    reach(u1 - u0, width),
    reach(v1 - v0, height),
  ];
  return [u - across, v - down, u + across, v + down];
}
