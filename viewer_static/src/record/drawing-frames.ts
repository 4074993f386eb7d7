// Where a drawing lies in the model. Each (u, v) on it is a line of sight.
import type { Drawing, DrawingMark, UV } from "./drawings";

export type DrawingFrame = Drawing["frames"][number];
type Position = DrawingFrame["origin"];

/** A surface that is turned further from the viewer than this cosine does not show. */
const FACING_AWAY = 0.5;

const dot = (a: number[], b: number[]): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** Returns a point of the model on this line of sight. */
export const inModel = ({ origin, u, v }: DrawingFrame, at: number[]): Position =>
  origin.map((start, axis) => start + at[0] * u[axis] + at[1] * v[axis]) as Position;

/** A frame's sides are at right angles, so each can be measured by itself. */
export function onPage({ origin, u, v }: DrawingFrame, position: number[]): UV {
  const offset = position.map((value, axis) => value - origin[axis]);
  return [dot(offset, u) / dot(u, u), dot(offset, v) / dot(v, v)];
}

/**
 * Returns a point in each of the drawing's views for a place in the model. Our own drawings leave
 * out what faces away, since another of them shows that side.
 */
export function marksOfPlace(
  drawing: Pick<Drawing, "id" | "frames" | "crop">,
  position: number[],
  normal?: number[] | null,
): DrawingMark[] {
  const [u0, v0, u1, v1] = drawing.crop ?? [0, 0, 1, 1];
  return drawing.frames
    .filter(({ pairs, sight }) => pairs.length || !normal || dot(normal, sight) < FACING_AWAY)
    .map((frame) => onPage(frame, position))
    .filter(([u, v]) => u >= u0 && u <= u1 && v >= v0 && v <= v1)
    .map((point) => ({ drawing: drawing.id, kind: "point", points: [point] }));
}
