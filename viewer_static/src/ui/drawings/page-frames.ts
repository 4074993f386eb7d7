// Where a drawing lies in its pane. The *sheet* is the page as it shows, cropped and turned, in the
// page's pixels. A frame takes the sheet to the pane, as it does a photo.
import { type Box, boxOf, cropOf, type Drawing, type UV } from "../../record/drawings";
import type { Point } from "../../record/photo-layers";
import type { Frame } from "../../record/views";
import * as frames from "../photo/frames";

export type Page = Pick<Drawing, "width" | "height" | "rotation" | "crop">;
/** As SVG and the canvas spell an affine map. */
export type Matrix = [a: number, b: number, c: number, d: number, e: number, f: number];

const COSINE_AND_SINE: Record<number, Point> = {
  0: [1, 0],
  90: [0, 1],
  180: [-1, 0],
  270: [0, -1],
};

function turn([x, y]: Point, degrees: number): Point {
  const [cosine, sine] = COSINE_AND_SINE[degrees % 360];
  return [x * cosine - y * sine, x * sine + y * cosine];
}

const cornersOf = ([u0, v0, u1, v1]: Box): UV[] => [
  [u0, v0],
  [u1, v1],
];
const turned = (page: Page, [u, v]: number[]): Point =>
  turn([u * page.width, v * page.height], page.rotation);
const turnedBox = (page: Page, box: Box): Box =>
  boxOf(cornersOf(box).map((corner) => turned(page, corner)));

export function sheetSize(page: Page): Point {
  const [left, top, right, bottom] = turnedBox(page, cropOf(page));
  return [right - left, bottom - top];
}

/** Returns the map from (u, v) to the pane's pixels. */
export function matrixOf(page: Page, { scale, left, top }: Frame): Matrix {
  const [sheetLeft, sheetTop] = turnedBox(page, cropOf(page));
  const [[a, b], [c, d]] = [turned(page, [scale, 0]), turned(page, [0, scale])];
  return [a, b, c, d, left - scale * sheetLeft, top - scale * sheetTop];
}

export const toScreen = ([a, b, c, d, e, f]: Matrix, [u, v]: number[]): Point => [
  a * u + c * v + e,
  b * u + d * v + f,
];

export function toPage([a, b, c, d, e, f]: Matrix, [x, y]: Point): UV {
  const determinant = a * d - b * c;
  return [(d * (x - e) - c * (y - f)) / determinant, (a * (y - f) - b * (x - e)) / determinant];
}

/** Returns what the pane shows. It reaches past the page where the pane does. */
export function boxInSight(page: Page, pane: Point, frame: Frame): Box {
  const matrix = matrixOf(page, frame);
  return boxOf([toPage(matrix, [0, 0]), toPage(matrix, pane)]);
}

/** Returns the frame that shows all of the box, or of the sheet, as large as the pane allows. */
export function frameOf(page: Page, pane: Point, box: Box | null): Frame {
  const whole = frames.frameOf(sheetSize(page), pane);
  if (!box) return whole;
  const onSheet = matrixOf(page, { scale: 1, left: 0, top: 0 });
  const [left, top, right, bottom] = boxOf(cornersOf(box).map((at) => toScreen(onSheet, at)));
  const zoom = Math.min(pane[0] / (right - left), pane[1] / (bottom - top)) / whole.scale;
  return frames.moving(
    [(left + right) / 2, (top + bottom) / 2],
    frames.middleOf(pane),
    whole.scale * frames.allowed(zoom, sheetSize(page), pane, 1),
  );
}

/** Moves and enlarges within the limits of the zoom, and keeps the sheet under the pane's middle. */
export function steered(
  page: Page,
  pane: Point,
  frame: Frame,
  [from, to, factor]: [Point, Point, number],
): Frame {
  const size = sheetSize(page);
  const allowed = frames.allowed(factor, size, pane, frames.viewOf(size, pane, frame).zoom);
  const moved = frames.compose(frames.moving(from, to, allowed), frame);
  return frames.frameOf(size, pane, frames.viewOf(size, pane, moved));
}

/** Goes a share of the way between two frames, so that a point which both have in one place stays. */
export function towards(from: Frame, to: Frame, share: number): Frame {
  const [start, end] = [frames.invert(from), frames.invert(to)];
  const mix = (name: keyof Frame): number => start[name] + (end[name] - start[name]) * share;
  return frames.invert({ scale: mix("scale"), left: mix("left"), top: mix("top") });
}

/** Returns how far apart two frames put the pane's corners, in pixels. */
export function gapBetween(a: Frame, b: Frame, pane: Point): number {
  const across = frames.compose(a, frames.invert(b));
  const corners: Point[] = [[0, 0], pane];
  return Math.max(...corners.map((at) => frames.distance(at, frames.through(across, at))));
}

/** Returns the longest round length that takes at most this many pixels. */
export function scaleBar(
  metresPerPixel: number,
  mostPixels: number,
): { metres: number; pixels: number } {
  const most = metresPerPixel * mostPixels;
  const power = 10 ** Math.floor(Math.log10(most));
  const metres = power * ([5, 2].find((step) => step * power <= most) ?? 1);
  return { metres, pixels: metres / metresPerPixel };
}
