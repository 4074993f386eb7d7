// Which markers would cover each other on the screen.
import { Vector3 } from "three";
import type { Vector } from "../../record/common";
import type { Camera } from "../../scene/camera";

/** With more than this in view, markers keep further apart. */
export const MOST_MARKERS = 100;
const TOUCHING_PX = 22;
const CROWDED_PX = 72;

/** Groups the markers of the model, as the camera sees them. */
export function clusterMarkers<T extends { position: Vector }>(camera: Camera, all: T[]): T[][] {
  const point = new Vector3();
  return clusterOnScreen(all, camera.size, ({ position }) =>
    camera.project(point.fromArray(position)),
  );
}

/** Groups markers. Each joins the first cluster that is near, so the first of `all` lead them. */
export function clusterOnScreen<T>(
  all: T[],
  { width, height }: { width: number; height: number },
  placeOf: (marker: T) => number[],
): T[][] {
  const places = all.map((marker) => ({ marker, at: placeOf(marker) }));
  const seen = ({ at: [x, y] }: { at: number[] }): boolean =>
    x >= 0 && y >= 0 && x <= width && y <= height;
  const inView = places.filter(seen);
  const radius = inView.length > MOST_MARKERS ? CROWDED_PX : TOUCHING_PX;
  const clusters: { at: number[]; members: T[] }[] = [];
  for (const { marker, at } of inView) {
    const near = clusters.find(
      (cluster) => (cluster.at[0] - at[0]) ** 2 + (cluster.at[1] - at[1]) ** 2 < radius ** 2,
    );
    if (near) near.members.push(marker);
    else clusters.push({ at, members: [marker] });
  }
  // Where they are few, those outside are ready for when the view turns to them.
  const outside = all.length > MOST_MARKERS ? [] : places.filter((place) => !seen(place));
  return [...clusters.map(({ members }) => members), ...outside.map(({ marker }) => [marker])];
}
