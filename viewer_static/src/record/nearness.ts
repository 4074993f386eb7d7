// How far apart two findings are. The server proposes groups by the same rule.
import type { Drawing, DrawingMark } from "./drawings";
import type { Finding } from "./types";

type Located = Pick<Finding, "position" | "on_drawings">;
type Page = Pick<Drawing, "width" | "height" | "metres_per_pixel">;

export interface Distance {
  metres: number;
  /** It is from a drawing without a scale, and so only good for sorting. */
  isGuessed: boolean;
}

/** What the longer side of a drawing without a scale is taken to show. */
const UNSCALED_SIDE_M = 100;
/** Of a line or an outline, so many points at most stand for it. */
const POINTS_OF_A_MARK = 16;
export const FAR: Distance = { metres: Infinity, isGuessed: true };

function somePoints({ points }: DrawingMark): number[][] {
  const step = Math.ceil(points.length / POINTS_OF_A_MARK);
  return points.filter((_point, index) => index % step === 0);
}

function between(first: DrawingMark, second: DrawingMark, page: Page): Distance {
  const { width, height, metres_per_pixel } = page;
  const pixels = somePoints(first).flatMap(([u, v]) =>
    somePoints(second).map((other) => Math.hypot((u - other[0]) * width, (v - other[1]) * height)),
  );
  const pixelM = metres_per_pixel ?? UNSCALED_SIDE_M / Math.max(width, height);
  return { metres: Math.min(...pixels) * pixelM, isGuessed: !metres_per_pixel };
}

export const nearestOf = (distances: Distance[]): Distance =>
  distances.reduce((nearest, next) => (next.metres < nearest.metres ? next : nearest), FAR);

/** A drawing lacks depth, so where both have a position, that knows better. */
export function distanceBetween(a: Located, b: Located, pages: Map<number, Page>): Distance {
  const [from, to] = [a.position, b.position];
  if (from && to)
    return { metres: Math.hypot(...from.map((part, axis) => part - to[axis])), isGuessed: false };
  const distances = (a.on_drawings ?? []).flatMap((mark) => {
    const page = pages.get(mark.drawing);
    const others = (b.on_drawings ?? []).filter(({ drawing }) => drawing === mark.drawing);
    return page ? others.map((other) => between(mark, other, page)) : [];
  });
  return nearestOf(distances);
}
