// Cut triangles with a plane, and join the cuts into outlines.
import { type Plane, Vector3 } from "three";
import type { BatchData } from "./types";

/** Ends this near are joined, to close outlines of meshes with small cracks. */
const GAP_M = 0.005;

export interface Outline {
  /** A vertex of the triangles that it cuts, by which to find the element and the colour. */
  vertex: number;
  points: Vector3[];
  closed: boolean;
}

interface Crossing {
  point: Vector3;
  vertex: number;
  neighbours: Crossing[];
}

/** The plane and the outlines are in the batch's own frame. */
export function slice(
  { positions, triangles, source, owners }: BatchData,
  plane: Plane,
): Outline[] {
  const point = new Vector3();
  const heights = Float64Array.from(source, (_, n) =>
    plane.distanceToPoint(point.fromArray(positions, n * 3)),
  );
  const crossings = new Map<number, Crossing>();
  const crossing = (a: number, b: number): Crossing => {
    const key = Math.min(source[a], source[b]) * 2 ** 26 + Math.max(source[a], source[b]);
    let found = crossings.get(key);
    if (!found) {
      const at = new Vector3().fromArray(positions, a * 3);
      at.lerp(point.fromArray(positions, b * 3), heights[a] / (heights[a] - heights[b]));
      found = { point: at, vertex: a, neighbours: [] };
      crossings.set(key, found);
    }
    return found;
  };
  for (let t = 0; t < triangles.length; t += 3) {
    let first: Crossing | null = null;
    for (let side = 0; side < 3; side++) {
      const [a, b] = [triangles[t + side], triangles[t + ((side + 1) % 3)]];
      if (heights[a] > 0 === heights[b] > 0) continue;
      const end = crossing(a, b);
      first?.neighbours.push(end);
      if (first) end.neighbours.push(first);
      first = end;
    }
  }
  // Loose ends first, so that an open line is followed from its start.
  const starts = [...crossings.values()].sort(
    (a, b) => (b.neighbours.length % 2) - (a.neighbours.length % 2),
  );
  const outlines: Outline[] = [];
  for (const start of starts) while (start.neighbours.length) outlines.push(follow(start));
  return mended(outlines, owners);
}

function follow(start: Crossing): Outline {
  const points = [start.point];
  let at = start;
  for (let next = at.neighbours.pop(); next; next = at.neighbours.pop()) {
    next.neighbours.splice(next.neighbours.indexOf(at), 1);
    if (next === start) return { vertex: start.vertex, points, closed: true };
    points.push(next.point);
    at = next;
  }
  return { vertex: start.vertex, points, closed: false };
}

function mended(outlines: Outline[], owners: Float32Array): Outline[] {
  const open = outlines.filter(({ closed }) => !closed);
  const result = outlines.filter(({ closed }) => closed);
  for (let line = open.pop(); line; line = open.pop()) {
    const { points, vertex } = line;
    const meets = (point: Vector3): boolean => point.distanceTo(points[points.length - 1]) < GAP_M;
    const continues = (other: Outline): boolean =>
      owners[other.vertex] === owners[vertex] &&
      (meets(other.points[0]) || meets(other.points[other.points.length - 1]));
    for (let n = open.findIndex(continues); n >= 0; n = open.findIndex(continues)) {
      const [other] = open.splice(n, 1);
      points.push(...(meets(other.points[0]) ? other.points : other.points.reverse()));
    }
    result.push({ vertex, points, closed: points.length > 2 && meets(points[0]) });
  }
  return result;
}
