// What lies over a photo, in upright pixels of its original.
import type { Vector } from "./common";

export type Point = [number, number];
export type Colour = "red" | "yellow" | "blue" | "white";

export interface Mark {
  kind: "pen" | "arrow" | "box" | "ellipse" | "text" | "measure" | "crack";
  points: Point[];
  colour?: Colour;
  text?: string;
  /** Of a crack. An open one has both widths, a partly open one the greatest, a fine one a bound. */
  seen?: "open" | "partly" | "fine" | "light" | "faint";
  widths_px?: number[];
  /** From the server. Null without a scale or a placement, and off the placed face. */
  length_mm?: number | null;
  width_mm?: number | null;
  greatest_width_mm?: number | null;
  narrower_than_mm?: number | null;
}

export interface KnownLength {
  points: Point[];
  length_mm: number;
}

export interface Pair {
  pixel: Point;
  element: string;
  position: Vector;
  normal: Vector | null;
}

export interface Placement {
  pairs: Pair[];
  surface: "flat" | "round" | "curved";
  error_px: number;
  /** Of the rectified picture. */
  size_m: Point;
  size_px: Point;
  notes: string[];
  decal_url: string;
  rectified_url: string;
}

/** What `decal_url` answers. */
export interface Decal {
  origin: Vector;
  positions: number[];
  uv: number[];
  triangles: number[];
  texture_url: string;
}

export interface Layers {
  marks: Mark[];
  scale: KnownLength | null;
  placement: Placement | null;
  revision: number;
}
