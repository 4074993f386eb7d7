// Choose where to look from.
import { Box3, Vector3 } from "three";
import { MESH_CLASS, type Vector } from "../record/common";
import type { Pose } from "../record/views";
import { type Camera, rounded } from "./camera";
import type { Hit } from "./types";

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

/** What a line from one point to another meets, nearest first. */
export type Probe = (from: Vector3, towards: Vector3, far?: number) => Hit[];

/** A point this far under the surface still counts as on it. */
const SKIN_M = 0.05;
/** Askew, so that it runs along no edge. */
const UP = new Vector3(0.013, 0.007, 1);

/** An element encloses the eye if a line crosses it an odd number of times, both up and down. */
function isInside(probe: Probe, eye: Vector3): boolean {
  const [above, below] = [1, -1].map((sign) => {
    const odd = new Set<string>();
    for (const { element } of probe(eye, eye.clone().addScaledVector(UP, sign)))
      if (element.class !== MESH_CLASS && !odd.delete(element.global_id))
        odd.add(element.global_id);
    return odd;
  });
  return [...above].some((id) => below.has(id));
}

/** From the side that shows most of these elements, and of such sides the nearest to `usual`. */
export function viewOfElements(
  camera: Camera,
  boxes: Box3[],
  ids: Set<string>,
  usual: Pose,
  probe: Probe,
): Pose {
  const wish = new Vector3(...usual.position).sub(new Vector3(...usual.target)).normalize();
  const framed = boxes.map((box) => box.clone().expandByScalar(0.4));
  const sample = boxes.slice(0, 3).flatMap((box) =>
    [0.15, 0.5, 0.85].flatMap((share) => {
      const point = box.min.clone().lerp(box.max, share);
      return [point, point.clone().setZ(box.min.z + box.max.z - point.z)];
    }),
  );
  const views = [wish, ...AROUND.filter((_one, n) => n % 2)]
    .sort((a, b) => b.dot(wish) - a.dot(wish))
    .map((direction) => {
      const pose = camera.framing(framed, direction);
      const eye = new Vector3(...pose.position);
      const seen = sample.filter((point) => ids.has(probe(eye, point)[0]?.element.global_id));
      return { pose, shown: seen.length && !isInside(probe, eye) ? seen.length : 0 };
    });
  const most = Math.max(...views.map(({ shown }) => shown));
  return views.find(({ shown }) => shown >= 0.75 * most)?.pose ?? usual;
}

/** A view of these spots with nothing in the way, as nearly face on as can be had. */
export function clearView(camera: Camera, spots: Sight[], probe: Probe, close: boolean): Pose {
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
  const cover = (from: Vector3, point: Vector3): number => {
    const far = from.distanceTo(point);
    return far - (probe(from, point, far)[0]?.distance ?? far);
  };
  const showing = (wanted: Vector3[], depth = SKIN_M): Vector3 | undefined =>
    poses.find(
      (from) => wanted.every((point) => cover(from, point) <= depth) && !isInside(probe, from),
    );
  // Where no view shows all, as for a crack round a pier, the first spot decides.
  // One that lies within the concrete is looked at through as little of it as can be.
  let eye = showing(sample);
  for (const depth of [SKIN_M, 0.2, 0.6, 2]) eye ??= showing(sample.slice(0, 1), depth);
  eye ??= poses[0];
  return { position: rounded(eye), target: rounded(centre) };
}
