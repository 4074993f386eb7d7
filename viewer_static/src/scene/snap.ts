// Snap a point of the canvas to a nearby corner or edge of the element there.
import { Vector3 } from "three";
import type { ChunkElement } from "./types";
import type { Viewer } from "./viewer";

const REACH_PIXELS = 10;
/** A corner is often just beside the pointer, with nothing or something else under it. */
const PROBES = Array.from({ length: 16 }, (_, n) =>
  [Math.cos, Math.sin].map((along) => along((n * Math.PI) / 8) * REACH_PIXELS),
);

export interface Snap {
  point: Vector3;
  to: "corner" | "edge" | "face";
}

export function snap(viewer: Viewer, x: number, y: number): Snap | null {
  const { camera } = viewer;
  const direct = viewer.hitAt(x, y);
  const hits = [direct, ...PROBES.map(([dx, dy]) => viewer.hitAt(x + dx, y + dy))];
  const elements = new Set(hits.flatMap((hit): ChunkElement[] => (hit ? [hit.element] : [])));
  const edges = [...elements].flatMap((element) => viewer.edgesOf(element));
  const ray = camera.rayAt(x, y);
  const nearest = (points: Vector3[]): Vector3 | undefined =>
    points
      .map((point) => {
        const [px, py] = camera.project(point);
        return { point, pixels: Math.hypot(px - x, py - y) };
      })
      .filter(({ pixels }) => pixels <= REACH_PIXELS)
      .sort((a, b) => a.pixels - b.pixels)
      .slice(0, 30)
      .find(({ point }) => !viewer.hides(point, 0.002))?.point;

  const corner = nearest(edges.flat());
  if (corner) return { point: corner, to: "corner" };
  const onEdge = nearest(
    edges.map(([a, b]) => {
      const point = new Vector3();
      ray.distanceSqToSegment(a, b, undefined, point);
      return point;
    }),
  );
  if (onEdge) return { point: onEdge, to: "edge" };
  return direct && { point: direct.point, to: "face" };
}
