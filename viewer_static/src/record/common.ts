// The small types that every subject of the API uses.
export type Vector = [number, number, number];

export type Bounds = [number, number, number, number, number, number];

export interface Person {
  id: number;
  name: string;
}

/** A severity, or a row of a rating sheet. */
export type Values = Record<string, string | number>;

export interface Chunk {
  url: string;
  size: number;
  layer: "structure" | "reinforcement" | "space" | "defect";
  bounds: Bounds;
}

export interface ElementRef {
  global_id: string;
  class: string;
  name: string;
}
