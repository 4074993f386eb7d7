// All coordinates are the model's own: metres, Z up. They stay doubles until three.js has
// combined the model and view matrices, so map coordinates do not jitter.
import type { Vector3, Wrapping } from "three";
import type { Chunk, ElementRef, Vector } from "../record/common";

export interface ChunkElement extends ElementRef {
  step_id: number;
}

/** Triangles that are drawn together. */
export interface BatchData {
  origin: Vector;
  positions: Float32Array;
  normals: Int8Array;
  /** sRGB and opacity. */
  colours: Uint8Array;
  /** Each vertex's index into the chunk's elements. */
  owners: Float32Array;
  /** Vertices that were split at a sharp edge have the same number here. */
  source: Uint32Array;
  triangles: Uint32Array;
  edges: Uint32Array;
  translucent: boolean;
  /** Set for part of a mesh. Photographic colours have their light in them. */
  tile?: "photographic" | "plain";
  texture?: { uv: Float32Array; image: ImageBitmap; wrapS: Wrapping; wrapT: Wrapping };
  /** Set for one shape that is repeated: a column-major matrix and an element for each use. */
  instances?: { matrices: Float64Array; owners: Float32Array };
}

/** As inspections/meshes/tiling.py writes it. The root is the overview itself, and names no file. */
export interface TileEntry {
  checksum?: string;
  size?: number;
  bounds: Chunk["bounds"];
  error_m: number;
  texel_m: number;
  memory: number;
  children: TileEntry[];
}

export interface MeshFacts {
  photographic: boolean;
  /** Level, along its length. */
  along: Vector;
  /** Only in the overview. */
  tree?: TileEntry;
}

export interface ChunkData {
  mesh?: MeshFacts;
  elements: ChunkElement[];
  /** Six numbers an element. */
  boxes: Float64Array;
  batches: BatchData[];
}

export interface Hit {
  element: ChunkElement;
  point: Vector3;
  normal: Vector3;
  distance: number;
  ghost: boolean;
}
