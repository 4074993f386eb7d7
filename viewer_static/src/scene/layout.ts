// Find the structure proper among terrain, approach roads and stray markers, and its direction.
import { Box3, Vector3 } from "three";
import type { LoadedChunk } from "./loaded-chunk";
import type { TiledMesh } from "./tiled-mesh";

const SURROUNDINGS =
  /^Ifc(Site|Geo|Earthworks|Pavement|Course|Road|Space|Spatial|Annotation|Borehole|Grid)/;

export interface Layout {
  /** Of its elements. */
  boxes: Box3[];
  whole: Box3;
  /** Level, along its length. */
  along: Vector3;
}

const quantile = (values: number[], share: number): number =>
  Float64Array.from(values).sort()[Math.floor((values.length - 1) * share)];

export function layoutOf(loadedChunks: LoadedChunk[], meshes: TiledMesh[]): Layout {
  if (meshes.length && meshes.length === loadedChunks.length) {
    const boxes = meshes.flatMap((mesh) => mesh.boxes);
    const whole = boxes.reduce((sum, box) => sum.union(box), new Box3());
    return { boxes, whole, along: new Vector3(...(meshes[0].overview.data.mesh?.along ?? [1])) };
  }
  const all = loadedChunks.flatMap((loadedChunk) =>
    loadedChunk.data.elements.map((element, n) => ({
      box: loadedChunk.boxOf(n),
      apart: SURROUNDINGS.test(element.class),
    })),
  );
  const built = all.filter(({ apart }) => !apart);
  const boxes = withoutOutliers((built.length ? built : all).map(({ box }) => box));
  const whole = boxes.reduce((sum, box) => sum.union(box), new Box3());
  return { boxes, whole, along: direction(loadedChunks, whole) };
}

/** Leave out the few that reach far beyond all the rest. */
function withoutOutliers(boxes: Box3[]): Box3[] {
  if (boxes.length < 4) return boxes;
  const centres = boxes.map((box) => box.getCenter(new Vector3()));
  const middle = new Vector3(
    ...[0, 1, 2].map((axis) =>
      quantile(
        centres.map((centre) => centre.getComponent(axis)),
        0.5,
      ),
    ),
  );
  const reaches = boxes.map(
    (box, n) => centres[n].distanceTo(middle) + box.min.distanceTo(box.max) / 2,
  );
  const limit = 8 * quantile(reaches, 0.9);
  return boxes.filter((_box, n) => reaches[n] <= limit);
}

/** The direction that the longest stretch of level edges has, on the structure's longer side. */
function direction(loadedChunks: LoadedChunk[], whole: Box3): Vector3 {
  const bins = Array.from({ length: 60 }, () => new Vector3());
  const [a, b] = [new Vector3(), new Vector3()];
  const samples: Vector3[] = [];
  for (const { data } of loadedChunks.flatMap(({ batches }) => batches)) {
    if (data.instances) continue;
    const step = 2 * Math.ceil(data.edges.length / 40_000);
    for (let n = 0; n < data.edges.length; n += step) {
      a.fromArray(data.positions, data.edges[n] * 3);
      b.fromArray(data.positions, data.edges[n + 1] * 3)
        .sub(a)
        .setZ(0);
      if (!whole.containsPoint(a.add(new Vector3(...data.origin)))) continue;
      if (samples.length < 50_000) samples.push(a.clone());
      if (b.x + b.y * 0.03 < 0) b.negate();
      const bin = Math.round((Math.atan2(b.y, b.x) / Math.PI + 1) * bins.length) % bins.length;
      bins[bin].addScaledVector(b, step * Math.min(b.length(), 10));
    }
  }
  const along = bins.reduce((best, bin) => (bin.length() > best.length() ? bin : best)).normalize();
  if (!along.length()) return along.set(1, 0, 0);
  const across = new Vector3(along.y, -along.x, 0);
  const extent = (axis: Vector3): number => {
    const values = samples.map((sample) => sample.dot(axis));
    return quantile(values, 1) - quantile(values, 0);
  };
  return extent(across) > 1.5 * extent(along) ? across : along;
}
