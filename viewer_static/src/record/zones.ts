// Vulnerable zones and indicators, as inspections/serializers/zones.py writes them.
import type { Person, Vector } from "./common";

export type ZoneKind = "sagging" | "hogging" | "shear" | "bearing" | "joint";

export interface Box {
  centre: Vector;
  size_m: Vector;
  turn_deg: number;
}

export interface Zone extends Box {
  id: number;
  kind: ZoneKind;
  name: string;
  element: string;
  proposed: boolean;
  revision: number;
}

export type Indicator = "safety" | "serviceability";
export type Points = Record<Indicator, number>;

export interface Probabilities extends Record<Indicator, Record<ZoneKind | "base", number>> {
  weakened: number[];
  unrated: number[];
}

export interface Network {
  probabilities: Probabilities;
  assumed: boolean;
  revision: number;
  changed_by: Person | null;
  changed_at: string | null;
}

export interface Driver extends Points {
  finding: number;
  number: number;
  severity: number | null;
  zones: number[];
}

export interface Indicators {
  now: Points | null;
  undamaged: Points;
  drivers: Driver[];
  unplaced: number[];
  earlier: (Points & { day: string })[];
  network: Network;
}
