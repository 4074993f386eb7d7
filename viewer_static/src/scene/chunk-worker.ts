// Fetch a glTF chunk and merge it into one mesh, off the page's thread.
import { Color, Mesh, type MeshStandardMaterial, SRGBColorSpace, Vector3 } from "three";
import { GLTFLoader } from "three/addons/loaders/GLTFLoader.js";
import type { Chunk, Vector } from "../record/types";
import { crease } from "./creases";
import type { ChunkData } from "./types";

type Row = [step_id: number, global_id: string, ifcClass: string, name: string];

function bytesOf({ color, opacity }: MeshStandardMaterial): number[] {
  const { r, g, b } = color.getRGB(new Color(), SRGBColorSpace);
  return [r, g, b, opacity].map((value) => Math.round(value * 255));
}

async function prepare({ url, bounds }: Chunk): Promise<ChunkData> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  const { scene } = await new GLTFLoader().parseAsync(await response.arrayBuffer(), "");
  scene.children[0].quaternion.identity(); // Back from glTF's Y up.
  scene.updateMatrixWorld();
  const meshes: Mesh[] = [];
  scene.traverse((node) => node instanceof Mesh && meshes.push(node));

  const origin = [0, 1, 2].map((axis) => (bounds[axis] + bounds[axis + 3]) / 2) as Vector;
  const total = (size: (mesh: Mesh) => number): number => meshes.reduce((n, m) => n + size(m), 0);
  const count = total(({ geometry }) => geometry.attributes.position.count);
  const positions = new Float32Array(count * 3);
  const colours = new Uint8Array(count * 4);
  const owners = new Float32Array(count);
  const triangles = new Uint32Array(total(({ geometry }) => geometry.index?.count ?? 0));
  const [point, shift] = [new Vector3(), new Vector3(...origin)];
  let [vertex, corner] = [0, 0];
  for (const { geometry, material, matrixWorld } of meshes) {
    const colour = bytesOf(material as MeshStandardMaterial);
    const { position, _feature_id_0: owner } = geometry.attributes;
    for (const index of geometry.index?.array ?? []) triangles[corner++] = vertex + index;
    for (let n = 0; n < position.count; n++, vertex++) {
      point.fromBufferAttribute(position, n).applyMatrix4(matrixWorld).sub(shift);
      point.toArray(positions, vertex * 3);
      colours.set(colour, vertex * 4);
      owners[vertex] = owner.getX(n);
    }
  }

  const rows: Row[] = scene.userData.elements;
  const { source, ...creased } = crease(positions, triangles);
  return {
    ...creased,
    origin,
    elements: rows.map(([step_id, global_id, cls, name]) => ({
      step_id,
      global_id,
      class: cls,
      name,
    })),
    boxes: boxesOf(positions, owners, rows.length),
    positions: gather(positions, source, 3, new Float32Array(source.length * 3)),
    colours: gather(colours, source, 4, new Uint8Array(source.length * 4)),
    owners: gather(owners, source, 1, new Float32Array(source.length)),
    translucent: meshes.some(({ material }) => (material as MeshStandardMaterial).opacity < 1),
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

function boxesOf(positions: Float32Array, owners: Float32Array, count: number): Float32Array {
  const boxes = Float32Array.from({ length: count * 6 }, (_, n) => (n % 6 < 3 ? 1 : -1) / 0);
  for (let n = 0; n < positions.length; n++) {
    const at = owners[Math.floor(n / 3)] * 6 + (n % 3);
    boxes[at] = Math.min(boxes[at], positions[n]);
    boxes[at + 3] = Math.max(boxes[at + 3], positions[n]);
  }
  return boxes;
}

addEventListener("message", async ({ data: chunk, ports: [port] }: MessageEvent<Chunk>) => {
  try {
    const data = await prepare(chunk);
    const arrays = Object.values(data).filter(ArrayBuffer.isView);
    const buffers = arrays.map(({ buffer }) => buffer as ArrayBuffer);
    port.postMessage({ data }, buffers);
  } catch (error) {
    port.postMessage({ error: String(error) });
  }
});
