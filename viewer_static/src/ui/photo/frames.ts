// Where a picture lies in the pane that shows it.
import type { Point } from "../../record/photo-layers";
import type { Frame, PhotoView } from "../../record/views";

/** At the closest, one of the picture's pixels is this wide. */
const CLOSEST_PIXELS = 12;
const FARTHEST_ZOOM = 0.8;

export const clamp = (value: number, low: number, high: number): number =>
  Math.min(Math.max(value, low), high);

export const distance = (a: Point, b: Point): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

export const through = ({ scale, left, top }: Frame, [x, y]: Point): Point => [
  left + scale * x,
  top + scale * y,
];

/** `inner` first, then `outer`. */
export function compose(outer: Frame, inner: Frame): Frame {
  const [left, top] = through(outer, [inner.left, inner.top]);
  return { scale: outer.scale * inner.scale, left, top };
}

export const invert = ({ scale, left, top }: Frame): Frame => ({
  scale: 1 / scale,
  left: -left / scale,
  top: -top / scale,
});

/** Enlarges by `scale`, and takes one point to another. */
export const moving = (from: Point, to: Point, scale = 1): Frame => ({
  scale,
  left: to[0] - scale * from[0],
  top: to[1] - scale * from[1],
});

export const middleOf = ([width, height]: Point): Point => [width / 2, height / 2];
const fitting = (size: Point, pane: Point): number =>
  Math.min(pane[0] / size[0], pane[1] / size[1]);

export function frameOf(size: Point, pane: Point, view: PhotoView | null = null): Frame {
  const centre: Point = view ? [view.x, view.y] : middleOf(size);
  return moving(centre, middleOf(pane), fitting(size, pane) * (view?.zoom ?? 1));
}

/** As much of `factor` as keeps the zoom within its limits. */
export function allowed(factor: number, size: Point, pane: Point, zoom: number): number {
  const closest = Math.max(4, CLOSEST_PIXELS / fitting(size, pane));
  return clamp(zoom * factor, FARTHEST_ZOOM, closest) / zoom;
}

/** The nearest point of the picture, as exact as the server keeps it. */
export const within = (size: Point, point: Point): Point =>
  point.map((value, axis) => Math.round(clamp(value, 0, size[axis]) * 100) / 100) as Point;

export function viewOf(size: Point, pane: Point, frame: Frame): PhotoView {
  const [x, y] = within(size, through(invert(frame), middleOf(pane)));
  return { x, y, zoom: frame.scale / fitting(size, pane) };
}

export const sizeOf = ({ width, height }: { width: number; height: number }): Point => [
  width,
  height,
];

export const ARROWS: Record<string, Point> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
