// Which markers would cover each other on the screen.
import { Vector3 } from "three";
import type { Vector } from "../../record/common";
import type { Camera } from "../../scene/camera";

/** With more than this in view, markers keep further apart. */
export const MOST_MARKERS = 100;
const TOUCHING_PX = 22;
const CROWDED_PX = 72;

/** Groups markers. Each joins the first cluster that is near, so the first of `all` lead them. */
export function clusterMarkers<T extends { position: Vector }>(camera: Camera, all: T[]): T[][] {
  const { width, height } = camera.size;
  const point = new Vector3();
  const places = all.map((marker) => ({
    marker,
    at: camera.project(point.fromArray(marker.position)),
  }));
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
