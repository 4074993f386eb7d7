// Scans, as inspections/serializers/scans.py writes them.
import type { Bounds, Vector } from "./common";

export interface Wishes {
  /** Each is a point of the scan, and then the same point of the model. */
  pairs: number[][];
  scale: boolean;
  unit: string;
  earlier?: number | null;
}

export interface Fit {
  /** Rows, from the scan to the model. */
  transform: number[][];
  scale: number;
  rms_m: number;
  agreeing: number;
  coverage: number;
  points_per_m2: number;
  fit: "good" | "poor" | "ambiguous";
  message: string | null;
  models: number[];
}

export interface Scan {
  id: number;
  inspection: number;
  file_name: string;
  job: number;
  facts: { points: number; coloured: boolean; origin: Vector; bounds: Bounds } | null;
  asked: Partial<Wishes>;
  result: Fit | null;
  version: string;
  earlier: number | null;
  earlier_day: string | null;
  problem: string;
  original_url: string;
}

export interface Candidate {
  id: number;
  scan: number;
  number: number;
  element: string;
  element_name: string;
  centre: Vector;
  bounds: Bounds;
  volume_m3: number;
  area_m2: number;
  depth_m: number;
  /** Null unless an earlier scan saw the place. */
  earlier_volume_m3: number | null;
  status: "open" | "accepted" | "rejected";
  finding: number | null;
}

export interface ScanNode {
  parent: number | null;
  count: number;
  box: Bounds;
}

export interface ScanDisplay {
  id: number;
  show: "colour" | "deviation" | "change";
  range_mm: number;
  unseen: boolean;
  beside: boolean;
  /** End for end, while it is not registered. */
  turned: boolean;
  /** Under the scan, the model shows its faces and not only its edges. */
  model: boolean;
  candidate: number | null;
}

export type Ring = [number, number][];

export interface Dimension {
  design: number;
  built: number | null;
}

export interface Slice {
  along_m?: number;
  design: Ring[];
  fitted: Ring[];
  /** One for each edge of all the rings. Null where the scan did not see it. */
  offsets_m: (number | null)[];
  seen: number;
  points: Ring;
  width_m: Dimension;
  height_m: Dimension;
  area_m2: Dimension;
}

export interface Slices {
  length_m: number;
  sections: Slice[];
  prism: Slice | null;
}
