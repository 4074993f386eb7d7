// Choose where to look from.
import { Box3, Vector3 } from "three";
import type { Vector } from "../record/types";
import { type Camera, rounded } from "./camera";
import type { Pose } from "./types";

/** Directions as along the structure, to its left, and up. Straight up would have no bearing. */
const SIDES = {
  overview: [0.55, -1, 0.32],
  above: [0, -1e-4, 1],
  below: [0, -1e-4, -1],
  front: [0, -1, 0],
  back: [0, 1, 0],
  start: [-1, 0, 0],
  end: [1, 0, 0],
};

export type Side = keyof typeof SIDES;

export function viewFrom(camera: Camera, boxes: Box3[], along: Vector3, side: Side): Pose {
  const bearing = Math.atan2(along.y, along.x);
  return camera.framing(
    boxes,
    new Vector3(...SIDES[side]).applyAxisAngle(new Vector3(0, 0, 1), bearing),
  );
}

/** Directions spread evenly over a sphere. */
const AROUND = Array.from({ length: 80 }, (_, n) => {
  const z = 1 - (2 * n + 1) / 80;
  const [radius, turn] = [Math.sqrt(1 - z * z), n * Math.PI * (3 - Math.sqrt(5))];
  return new Vector3(radius * Math.cos(turn), radius * Math.sin(turn), z);
});

export interface Sight {
  position: Vector;
  normal: Vector | null;
}

/** A view of these spots with nothing in the way, as nearly face on as can be had. */
export function clearView(
  camera: Camera,
  spots: Sight[],
  blocked: (from: Vector3, to: Vector3) => boolean,
  close: boolean,
): Pose {
  const points = spots.map(({ position }) => new Vector3(...position));
  const box = new Box3().setFromPoints(points);
  const centre = box.getCenter(new Vector3());
  const facing = new Vector3();
  for (const { normal } of spots) if (normal) facing.add(new Vector3(...normal));
  // Leaning towards the present view keeps the flight short and the picture three-dimensional.
  const wish = camera.lens.position
    .clone()
    .sub(centre)
    .setLength(facing.z > 0.7 * facing.length() ? 1.6 : 0.5)
    .add(facing.normalize());
  if (wish.lengthSq() < 1e-6) wish.set(0, -1, 0);
  const directions = [wish.normalize(), ...AROUND].sort((a, b) => b.dot(wish) - a.dot(wish));
  const spread = box.getSize(new Vector3()).length();
  const poses = (close ? [1.5 + spread, 1.5, 0.6] : [14, 8, 4, 1.5, 0.6]).flatMap((distance) =>
    directions
      .slice(0, spots.some(({ normal }) => normal) ? 20 : undefined)
      .map((direction) => centre.clone().addScaledVector(direction, distance + spread * 1.2)),
  );
  const sample = points.filter((_point, n) => n % Math.ceil(points.length / 8) === 0);
  // Where no view shows all, as for a crack round a pier, the first spot decides.
  const showing = (wanted: Vector3[]): Vector3 | undefined =>
    poses.find((from) => !wanted.some((point) => blocked(from, point)));
  const eye = showing(sample) ?? showing(sample.slice(0, 1)) ?? poses[0];
  return { position: rounded(eye), target: rounded(centre) };
}
