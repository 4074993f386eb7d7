// Read a glTF chunk, as inspections/geometry/gltf.py writes it, into placed shapes.
import {
  type BufferAttribute,
  Color,
  Matrix4,
  type MeshStandardMaterial,
  Quaternion,
  SRGBColorSpace,
  type Texture,
  Vector3,
} from "three";
import { MeshoptDecoder } from "three/addons/libs/meshopt_decoder.module.js";
import { GLTFLoader } from "three/addons/loaders/GLTFLoader.js";
import type { ChunkElement, MeshFacts } from "./types";

type Numbers = ArrayLike<number>;
type Attributes = Record<string, number | undefined>;
type Row = [step_id: number, global_id: string, ifcClass: string, name: string];

export interface Shape {
  positions: Numbers;
  triangles: Numbers;
  /** By vertex, unless each use has one element. */
  owners?: Numbers;
  uv?: Numbers;
  colour: number[];
  /** Of a tile's vertices: linear, in 16 bits. */
  tints?: Numbers;
  texture: Texture | null;
  uses: { matrix: Matrix4; owner: number }[];
}

interface Node {
  mesh?: number;
  translation: number[];
  extensions?: { EXT_mesh_gpu_instancing: { attributes: Attributes } };
}

export async function readChunk(
  data: ArrayBuffer,
): Promise<{ elements: ChunkElement[]; shapes: Shape[]; mesh?: MeshFacts }> {
  const { parser } = await new GLTFLoader().setMeshoptDecoder(MeshoptDecoder).parseAsync(data, "");
  // The loader's scene mixes up the attributes of nodes that share a mesh, so ask its parser.
  const array = async (index: number | undefined): Promise<Numbers | undefined> =>
    index === undefined
      ? undefined
      : ((await parser.getDependency("accessor", index)) as BufferAttribute).array;

  const shapes: Shape[] = [];
  for (const { primitives } of parser.json.meshes) {
    const [{ attributes, indices, material }] = primitives;
    const look: MeshStandardMaterial = await parser.getDependency("material", material);
    const { r, g, b } = look.color.getRGB(new Color(), SRGBColorSpace);
    shapes.push({
      positions: (await array(attributes.POSITION)) ?? [],
      triangles: (await array(indices)) ?? [],
      owners: await array(attributes._ELEMENT),
      uv: await array(attributes.TEXCOORD_0),
      tints: await array(attributes.COLOR_0),
      colour: [r, g, b, look.opacity].map((value) => Math.round(value * 255)),
      texture: look.map,
      uses: [],
    });
  }

  const unscaled = new Vector3(1, 1, 1);
  for (const { mesh, translation, extensions } of parser.json.nodes as Node[]) {
    if (mesh === undefined) continue; // The root, which only turns Z up into Y up.
    const origin = new Vector3().fromArray(translation);
    const { TRANSLATION, ROTATION, _ELEMENT } =
      extensions?.EXT_mesh_gpu_instancing.attributes ?? {};
    const [places = [0, 0, 0], turns = [0, 0, 0, 1], owners = [0]] = await Promise.all(
      [TRANSLATION, ROTATION, _ELEMENT].map(array),
    );
    for (let n = 0; n < owners.length; n++) {
      const place = new Vector3().fromArray(places, n * 3).add(origin);
      const turn = new Quaternion().fromArray(turns as number[], n * 4).normalize();
      shapes[mesh].uses.push({
        matrix: new Matrix4().compose(place, turn, unscaled),
        owner: owners[n],
      });
    }
  }

  const rows: Row[] = parser.json.scenes[0].extras.elements;
  const elements = rows.map(([step_id, global_id, cls, name]) => ({
    step_id,
    global_id,
    class: cls,
    name,
  }));
  return { elements, shapes, mesh: parser.json.scenes[0].extras.mesh };
}
