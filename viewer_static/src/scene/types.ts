// All coordinates are the model's own: metres, Z up. They stay doubles until three.js has
// combined the model and view matrices, so map coordinates do not jitter.
import type { ElementRef, Vector } from "../record/types";

export interface Pose {
  position: Vector;
  target: Vector;
}

/** A point on an element's surface. */
export interface Spot {
  element: ElementRef;
  position: Vector;
  normal: Vector;
}

export interface ChunkElement extends ElementRef {
  step_id: number;
}

/** A chunk as the worker prepares it: one vertex list, relative to `origin`. */
export interface ChunkData {
  origin: Vector;
  elements: ChunkElement[];
  /** Six numbers an element. */
  boxes: Float32Array;
  positions: Float32Array;
  normals: Int8Array;
  /** sRGB and opacity. */
  colours: Uint8Array;
  /** Each vertex's index into `elements`. */
  owners: Float32Array;
  triangles: Uint32Array;
  edges: Uint32Array;
  translucent: boolean;
}
