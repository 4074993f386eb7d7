// Rating schemes, as inspections/serializers/schemes.py describes them.
import type { Values } from "./common";

export interface Scale {
  name: string;
  low: number;
  high: number;
  digits: number;
  bands: { up_to: number; label: string; colour: number }[];
}

export interface SchemeField {
  key: string;
  label: string;
  required: boolean;
  range: [number, number] | null;
  choices: { value: string | number; label: string }[];
}

export interface SheetForm {
  label: string;
  fields: SchemeField[];
  template: Values[];
}

export interface Scheme {
  key: string;
  name: string;
  scale: Scale;
  damage_scale: Scale | null;
  severity: SchemeField[];
  sheets: Record<string, SheetForm>;
  rates_groups: boolean;
  groups_label: string;
  figure_labels: Record<string, string>;
  currency: string;
  /** The keys of the severity that follow from the element's role. */
  severity_by_role: string[];
  inventory_fields: string[];
}
