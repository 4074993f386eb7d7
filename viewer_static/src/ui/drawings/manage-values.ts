// What the form of a drawing holds, and the values that it stands for.
import { _, parseNumber, typedNumber } from "../../base/text";
import { type Box, boxOf, type Drawing, type UV } from "../../record/drawings";

export const METRES = { m: 1, cm: 0.01, mm: 0.001, ft: 0.3048 };
export type Unit = keyof typeof METRES;
export type Values = Pick<Drawing, "name" | "rotation" | "crop" | "scale">;

export interface TypedScale {
  /** None, one or both ends. */
  points: UV[];
  length: string;
  unit: Unit;
  /** They count only beside feet. */
  inches: string;
}

export const NO_SCALE: TypedScale = { points: [], length: "", unit: "m", inches: "" };

export const typedScale = (scale: Drawing["scale"]): TypedScale =>
  scale
    ? { ...NO_SCALE, points: scale.points as UV[], length: typedNumber(scale.length_m) }
    : NO_SCALE;

/** Throws if the scale is only half given. */
export function scaleOf({ points, length, unit, inches }: TypedScale): Drawing["scale"] {
  const whole = parseNumber(length, _("Length"));
  const rest = unit === "ft" ? parseNumber(inches, _("Inches")) : null;
  if (!points.length && whole === null && rest === null) return null;
  if (points.length < 2) throw new Error(_("Click both ends of the length on the drawing."));
  const length_m = Number((((whole ?? 0) + (rest ?? 0) / 12) * METRES[unit]).toFixed(6));
  if (length_m < 0.001) throw new Error(_("Give the length between the two points."));
  return { points: [points[0], points[1]], length_m };
}

export const pixelsBetween = (drawing: Drawing, [from, to]: number[][]): number =>
  Math.hypot((to[0] - from[0]) * drawing.width, (to[1] - from[1]) * drawing.height);

/** Two opposite corners, in any order. */
export const cropBetween = (corners: UV[]): Box | null =>
  corners.length === 2 ? boxOf(corners) : null;

export const cornersOf = (crop: Drawing["crop"]): UV[] =>
  crop
    ? [
        [crop[0], crop[1]],
        [crop[2], crop[3]],
      ]
    : [];

type Size = Pick<Drawing, "width" | "height">;

/**
 * Returns where a point of one page lies on another, by the shift, turn and enlargement that fit
 * the pairs best. With fewer than two it stays. This is a preview: the server works it out again.
 */
export function placeByPairs(
  from: Size,
  to: Size,
  pairs: { source: UV; target: UV }[],
): (point: number[]) => UV {
  const pixels = (page: Size, [u, v]: number[]): UV => [u * page.width, v * page.height];
  const mean = (points: UV[]): number[] =>
    [0, 1].map((axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length);
  const starts = pairs.map(({ source }) => pixels(from, source));
  const ends = pairs.map(({ target }) => pixels(to, target));
  const [[x0, y0], [x1, y1]] = [mean(starts), mean(ends)];
  let [along, across, spread] = [0, 0, 0];
  for (const [n, [x, y]] of starts.entries()) {
    const [endX, endY] = [ends[n][0] - x1, ends[n][1] - y1];
    along += (x - x0) * endX + (y - y0) * endY;
    across += (x - x0) * endY - (y - y0) * endX;
    spread += (x - x0) ** 2 + (y - y0) ** 2;
  }
  if (!spread) return ([u, v]) => [u, v];
  return (point) => {
    const [x, y] = pixels(from, point);
    return [
      (x1 + (along * (x - x0) - across * (y - y0)) / spread) / to.width,
      (y1 + (across * (x - x0) + along * (y - y0)) / spread) / to.height,
    ];
  };
}
