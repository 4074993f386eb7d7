// Fetch a chunk and merge its shapes into a few batches, off the page's thread.
import { Box3, Matrix4, Vector3 } from "three";
import type { Chunk, Vector } from "../record/common";
import { crease } from "./creases";
import { readChunk, type Shape } from "./read-chunk";
import { tileBatch } from "./tile-batch";
import type { BatchData, ChunkData } from "./types";

/** A repeated shape with more triangles in all stays instanced. Less is cheaper to merge. */
const CROWD_TRIANGLES = 150_000;
/** Within half of this of its origin, a batch's single precision is good to half a millimetre. */
const CELL_M = 16_000;

type Use = { shape: Shape; matrix: Matrix4; owner: number };

async function prepare({ url, bounds }: Chunk): Promise<ChunkData> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  const { elements, shapes, mesh } = await readChunk(await response.arrayBuffer());
  if (mesh) {
    const batches = [tileBatch(shapes[0], mesh)];
    return { elements, mesh, batches, boxes: Float64Array.from(bounds) };
  }
  const centre = new Box3().setFromArray(bounds).getCenter(new Vector3()).round();
  const batches: BatchData[] = [];
  const groups = new Map<string, { origin: Vector3; uses: Use[] }>();
  for (const shape of shapes) {
    if (
      shape.uses.length > 8 &&
      (shape.uses.length * shape.triangles.length) / 3 > CROWD_TRIANGLES
    ) {
      batches.push(instancedBatch(shape));
      continue;
    }
    for (const use of shape.uses) {
      const cell = new Vector3()
        .setFromMatrixPosition(use.matrix)
        .sub(centre)
        .divideScalar(CELL_M)
        .round();
      const key = `${cell.toArray()} ${shape.texture?.id}`;
      const group = groups.get(key) ?? {
        origin: cell.multiplyScalar(CELL_M).add(centre),
        uses: [],
      };
      groups.set(key, group);
      group.uses.push({ shape, ...use });
    }
  }
  for (const { origin, uses } of groups.values()) batches.push(merge(uses, origin));
  return { elements, batches, boxes: boxesOf(batches, elements.length) };
}

function instancedBatch(shape: Shape): BatchData {
  const matrices = new Float64Array(shape.uses.length * 16);
  for (const [n, { matrix }] of shape.uses.entries()) matrices.set(matrix.elements, n * 16);
  const instances = { matrices, owners: Float32Array.from(shape.uses, ({ owner }) => owner) };
  return { ...merge([{ shape, matrix: new Matrix4(), owner: 0 }], new Vector3()), instances };
}

function merge(uses: Use[], origin: Vector3): BatchData {
  const total = (size: (shape: Shape) => number): number =>
    uses.reduce((sum, { shape }) => sum + size(shape), 0);
  const count = total(({ positions }) => positions.length / 3);
  const { texture } = uses[0].shape;
  const positions = new Float32Array(count * 3);
  const colours = new Uint8Array(count * 4);
  const owners = new Float32Array(count);
  const uv = new Float32Array(texture ? count * 2 : 0);
  const triangles = new Uint32Array(total((shape) => shape.triangles.length));
  const point = new Vector3();
  let [vertex, corner] = [0, 0];
  for (const { shape, matrix, owner } of uses) {
    for (let n = 0; n < shape.triangles.length; n++)
      triangles[corner++] = vertex + shape.triangles[n];
    if (texture && shape.uv) uv.set(shape.uv, vertex * 2);
    for (let n = 0; n * 3 < shape.positions.length; n++, vertex++) {
      point
        .fromArray(shape.positions, n * 3)
        .applyMatrix4(matrix)
        .sub(origin);
      point.toArray(positions, vertex * 3);
      colours.set(shape.colour, vertex * 4);
      owners[vertex] = shape.owners?.[n] ?? owner;
    }
  }
  const creased = crease(positions, triangles);
  const { source } = creased;
  return {
    ...creased,
    origin: origin.toArray() as Vector,
    positions: gather(positions, source, 3, new Float32Array(source.length * 3)),
    colours: gather(colours, source, 4, new Uint8Array(source.length * 4)),
    owners: gather(owners, source, 1, new Float32Array(source.length)),
    translucent: uses.some(({ shape }) => shape.colour[3] < 255),
    ...(texture && {
      texture: {
        uv: gather(uv, source, 2, new Float32Array(source.length * 2)),
        image: texture.image as ImageBitmap,
        wrapS: texture.wrapS,
        wrapT: texture.wrapT,
      },
    }),
  };
}

function gather<T extends Float32Array | Uint8Array>(
  from: T,
  source: Uint32Array,
  width: number,
  into: T,
): T {
  for (let n = 0; n < source.length; n++) {
    for (let part = 0; part < width; part++)
      into[n * width + part] = from[source[n] * width + part];
  }
  return into;
}

function boxesOf(batches: BatchData[], count: number): Float64Array {
  const boxes = Float64Array.from({ length: count * 6 }, (_, n) => (n % 6 < 3 ? 1 : -1) / 0);
  const include = (owner: number, axis: number, value: number): void => {
    const at = owner * 6 + axis;
    boxes[at] = Math.min(boxes[at], value);
    boxes[at + 3] = Math.max(boxes[at + 3], value);
  };
  for (const { positions, owners, origin, instances } of batches) {
    if (!instances) {
      for (let n = 0; n < positions.length; n++) {
        include(owners[Math.floor(n / 3)], n % 3, positions[n] + origin[n % 3]);
      }
      continue;
    }
    const [own, matrix] = [new Box3().setFromArray(positions), new Matrix4()];
    instances.owners.forEach((owner, n) => {
      const { min, max } = own.clone().applyMatrix4(matrix.fromArray(instances.matrices, n * 16));
      for (const [at, value] of [...min, ...max].entries()) include(owner, at % 3, value);
    });
  }
  return boxes;
}

addEventListener("message", async ({ data: chunk, ports: [port] }: MessageEvent<Chunk>) => {
  try {
    const data = await prepare(chunk);
    const arrays = data.batches.flatMap((batch) => Object.values(batch).filter(ArrayBuffer.isView));
    // Batches of a model may share an image, but a tile has its own.
    const images = data.mesh ? data.batches.flatMap(({ texture }) => texture?.image ?? []) : [];
    port.postMessage({ data }, [...arrays.map(({ buffer }) => buffer as ArrayBuffer), ...images]);
  } catch (error) {
    port.postMessage({ error: String(error) });
  }
});
