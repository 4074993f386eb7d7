// Drawings, and what lies on them. Every (u, v) is a fraction of the whole, unturned page from its
// top left, so turning and cropping move nothing.
import type { Schemas } from "./common";

export type Drawing = Schemas["Drawing"];
export type DrawingMark = Schemas["DrawingMark"];
export type MarkKind = DrawingMark["kind"];

export type UV = [u: number, v: number];
export type Box = [u0: number, v0: number, u1: number, v1: number];

/** Returns the part of the page that shows. */
export const cropOf = ({ crop }: Pick<Drawing, "crop">): Box =>
  (crop as Box | null) ?? [0, 0, 1, 1];

/** Returns the smallest box that holds the points. */
export function boxOf(points: number[][]): Box {
  const box: Box = [Infinity, Infinity, -Infinity, -Infinity];
  for (const point of points) {
    for (const axis of [0, 1]) {
      box[axis] = Math.min(box[axis], point[axis]);
      box[axis + 2] = Math.max(box[axis + 2], point[axis]);
    }
  }
  return box;
}

/** Returns what two boxes share, or null if that has no area. */
export function overlap(a: Box, b: Box): Box | null {
  const [u0, v0] = [Math.max(a[0], b[0]), Math.max(a[1], b[1])];
  const [u1, v1] = [Math.min(a[2], b[2]), Math.min(a[3], b[3])];
  return u0 < u1 && v0 < v1 ? [u0, v0, u1, v1] : null;
}

export const isInside = ([u0, v0, u1, v1]: Box, [u, v]: number[]): boolean =>
  u >= u0 && u <= u1 && v >= v0 && v <= v1;

/** Six decimals are finer than a pixel of the largest page. */
export const roundFraction = (value: number): number => Math.round(value * 1e6) / 1e6;

export const nearestInside = ([u0, v0, u1, v1]: Box, [u, v]: UV): UV => [
  roundFraction(Math.min(Math.max(u, u0), u1)),
  roundFraction(Math.min(Math.max(v, v0), v1)),
];
