// A mesh's tile as one batch. It has no edges, and the shader works out its faces' normals.
import { Vector3 } from "three";
import type { Vector } from "../record/common";
import type { Shape } from "./read-chunk";
import type { BatchData, MeshFacts } from "./types";

const srgbOf = (linear: number): number =>
  linear <= 0.0031308 ? 12.92 * linear : 1.055 * linear ** (1 / 2.4) - 0.055;

export function tileBatch(shape: Shape, { photographic }: MeshFacts): BatchData {
  const { positions, triangles, uv, tints, colour, texture, uses } = shape;
  const count = positions.length / 3;
  const colours = new Uint8Array(count * 4);
  for (let n = 0; n < colours.length; n++)
    colours[n] = tints ? Math.round(255 * srgbOf(tints[n] / 0xffff)) : colour[n % 4];
  return {
    origin: new Vector3().setFromMatrixPosition(uses[0].matrix).toArray() as Vector,
    positions: Float32Array.from(positions),
    normals: new Int8Array(count * 4),
    colours,
    owners: new Float32Array(count),
    source: Uint32Array.from({ length: count }, (_, n) => n),
    triangles: Uint32Array.from(triangles),
    edges: new Uint32Array(0),
    translucent: false,
    tile: photographic ? "photographic" : "plain",
    ...(texture &&
      uv && {
        texture: {
          uv: Float32Array.from(uv, (value) => value / 0xffff),
          image: texture.image as ImageBitmap,
          wrapS: texture.wrapS,
          wrapT: texture.wrapT,
        },
      }),
  };
}
