// Structural checks and cross-sections, as inspections/serializers/analyses.py writes them.

import type { Person, Vector } from "./common";
import type { Ring } from "./scans";

export type BothStates<T> = Record<"intact" | "damaged", T>;
export type SupportKind = "fixed" | "pinned" | "sliding";

export interface Support {
  kind: SupportKind;
  position: Vector;
  normal: Vector;
  size_m: number | null;
}

export interface Load {
  kind: "line" | "point" | "area";
  value: number;
  direction: "down" | "x" | "y" | "z" | "face";
  from_m: number | null;
  to_m: number | null;
  position: Vector | null;
  normal: Vector | null;
  size_m: number | null;
}

export interface Problem {
  preset: string;
  supports: Support[];
  self_weight: boolean;
  loads: Load[];
  material: { name: string; modulus_gpa: number; poisson: number; weight_kn_m3: number };
  fineness: string;
  crosswise: boolean;
}

export interface Nominal {
  tension_mpa: number;
  compression_mpa: number;
}

export interface Station extends BothStates<Nominal & { area_m2: number; moment_knm: number }> {
  along_m: number;
}

export interface Solution extends Nominal {
  deflection_mm: number;
  tetrahedra: number;
  load_kn: Vector;
  supports: { kind: SupportKind; position: Vector; force_kn: Vector }[];
}

/** A member's own axes, in the model. */
export interface Frame {
  origin: Vector;
  axes: [Vector, Vector, Vector];
}

export type Quantity = "von_mises" | "tension" | "compression" | "deflection";

export interface Result extends BothStates<Solution>, Frame {
  is_damaged: boolean;
  at_damage: Station | null;
  length_m: number;
  scales: Record<Quantity, number>;
  notes: string[];
}

export interface Analysis {
  id: number;
  job: number;
  element: string;
  element_name: string;
  title: string;
  problem: Problem;
  result: Result | null;
  findings: number[];
  created_by: Person;
  created_at: string;
}

export interface AnalysisDisplay {
  id: number;
  state: "intact" | "damaged";
  show: Quantity;
  deflected: boolean;
}

export type Property = "area_m2" | "iy_m4" | "iz_m4" | "wy_top_m3" | "wy_bottom_m3" | "wz_m3";

export interface CrossSection extends BothStates<Record<Property, number> & { outline: Ring[] }> {
  along_m: number;
  position: Vector;
  /** The outline's two, and its normal. */
  axes: [Vector, Vector, Vector];
}

export interface CrossSections extends Frame {
  size_m: Vector;
  upright: boolean;
  is_damaged: boolean;
  stations: CrossSection[];
}
