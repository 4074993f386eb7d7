// What is drawn of a finding on the model, and what that measures.
import type { Chunk, Vector } from "./common";

export type ShapeKind = "point" | "line" | "area" | "spall" | "hole" | "mesh";

export interface Shape {
  kind: ShapeKind;
  /** The GlobalId of the element at its first point. */
  element: string | null;
  /** The handles, and where the surface faces at each. */
  points: Vector[];
  normals: Vector[];
  depth_m?: number;
  diameter_m?: number;
  /** The id of an upload. Without a point, it is in the model's coordinates. */
  mesh?: number;
  unit_m?: number;
  turn_deg?: number;
  /** From the server: the line or the outline, as it follows the surface. */
  path?: Vector[];
  /** From the server: the GlobalIds of all that it lies on. */
  elements?: string[];
}

export interface Quantities {
  length_m: number | null;
  /** Of the lines: 0 is level and 90 upright; the bearing is clockwise from the model's Y axis. */
  slope_deg: number | null;
  bearing_deg: number | null;
  area_m2: number | null;
  /** From 0 to 1. */
  surface_share: number | null;
  depth_m: number | null;
  volume_m3: number | null;
  section_loss: { area_m2: number; share: number; along_m: number; position: Vector } | null;
  exposed_bars_m: number | null;
  /** Repairs and fallbacks, in words. */
  notes: string[];
}

/** All that is drawn on one element, with overlaps counted once. */
export interface ElementTotals extends Omit<Quantities, "slope_deg" | "bearing_deg"> {
  element: string;
}

export interface Drawing {
  shapes: Shape[];
  quantities: Quantities | null;
  /** Blank unless the shapes are from an earlier inspection. */
  drawn_on: string;
}

/** Geometry that shows damage. */
export interface Damage {
  /** Each stands in for these elements: one that is cut, and the bars that show in it. */
  damaged: { elements: string[]; chunk: Chunk }[];
  /** Areas and lost volumes. A body's id is `finding:` and the finding's id; its name is the kind. */
  defects: Chunk[];
  notes: string[];
}
