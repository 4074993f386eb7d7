// The words for findings, elements, ratings and measurements, as far as they need no state.
// The report has the same rules, and tests/shared_rules/cases.json holds both to them.

import type { ElementRef, Values } from "../record/common";
import { MESH_CLASS } from "../record/common";
import type { Scale, SchemeField } from "../record/schemes";
import type { Finding, Group, Inspection, Measurement } from "../record/types";
import { _, formatMeasured, series, typed } from "./text";

/** "IfcReinforcingBar" becomes "Reinforcing bar". */
export function classLabel(ifcClass: string): string {
  if (/^ifc(BuildingElement)?Proxy$/i.test(ifcClass)) return _("Unclassified element");
  if (ifcClass === MESH_CLASS) return _("Mesh");
  const name = ifcClass.replace(/^Ifc|(Standard|Elemented)Case$/gi, "");
  return name.replace(/(?<=[a-z])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
}

/** Revit writes "Family:Type:123456", often with family and type alike. */
export function elementLabel({ name, class: ifcClass }: ElementRef): string {
  const parts = /^[^:]+:.+:\d{4,}(:\d+)?$/.test(name)
    ? name.replace(/(:\d+)+$/, "").split(":")
    : [name];
  return [...new Set(parts.map((part) => part.trim()))].join(", ") || classLabel(ifcClass);
}

export function elementOf(finding: Finding): ElementRef | null {
  const { element, element_class, element_name } = finding;
  return element
    ? { global_id: element, class: element_class ?? "", name: element_name ?? "" }
    : null;
}

/** Says where a finding is: its part, and its place or else its element's name. */
export function placeLabel(finding: Finding): string {
  const element = elementOf(finding);
  const names = [finding.part, finding.place || (element && elementLabel(element))].filter(Boolean);
  if (names.length) return names.join(", ");
  if (element) return _("Element not in a model");
  return finding.on_drawings?.length ? _("Marked on a drawing") : _("No element");
}

type Titled = Pick<Finding, "type" | "type_name" | "description">;

/** “Another observation” says nothing, so its own words stand for it. */
export function titleOf({ type, type_name, description }: Titled): string {
  const [firstLine] = description.split("\n", 1);
  const fitsATitle = firstLine !== "" && [...firstLine].length <= 80;
  return type === "\\" && fitsATitle ? firstLine : type_name;
}

export const findingLabel = (finding: Titled & Pick<Finding, "number">): string =>
  _("Finding %(number)s: %(type)s", { number: finding.number, type: titleOf(finding) });

export const groupLabel = (group: Pick<Group, "name" | "number">): string =>
  group.name || _("Damage group %(number)s", { number: group.number });

export const positionLabel = (position: number[]): string =>
  `${series(position.map((value, axis) => `${"XYZ"[axis]}\u00a0${formatMeasured(value, 2)}`))}\u00a0m`;

export interface Badge {
  text: string;
  label: string;
  colour: number;
}

/** Returns the number, the band's name and the colour that show a rating on this scale. */
export function badgeOf(value: number | null, scale: Scale | null): Badge {
  if (value === null || !scale) return { text: "–", label: _("Not rated"), colour: 0 };
  const { label, colour } =
    scale.bands.find(({ up_to }) => value <= up_to) ?? scale.bands[scale.bands.length - 1];
  return { text: formatMeasured(value, scale.digits), label, colour };
}

export const choiceLabel = (field: SchemeField, value: string | number | undefined): string =>
  field.choices.find((choice) => choice.value === value)?.label ?? typed(value);

/** Lists a severity's values. A field whose key is one letter, such as S, shows that letter too. */
export const severityText = (severity: Values, fields: SchemeField[]): string =>
  fields
    .filter(({ key }) => key in severity)
    .map((field) => {
      const letter = field.key.length === 1 ? `${field.key}\u00a0` : "";
      return letter + choiceLabel(field, severity[field.key]);
    })
    .join(", ");

/** Translates a name, a choice or a unit as it is stored. */
type Translate = (stored: string) => string;

export const seriesText = ({ name, set }: Measurement, translate: Translate): string =>
  set ? `${translate(name)} (${translate(set)})` : translate(name);

export function readingText({ value, unit }: Measurement, translate: Translate): string {
  if (typeof value === "boolean") return value ? _("Yes") : _("No");
  const shown = typeof value === "number" ? formatMeasured(value) : translate(value);
  return `${shown}\u00a0${translate(unit)}`.trim();
}

export const measurementsText = (rows: Measurement[], translate: Translate): string =>
  rows.map((row) => `${seriesText(row, translate)}: ${readingText(row, translate)}`).join("; ");

export const statusLabel = (status: Inspection["status"]): string =>
  ({
    draft: _("Draft"),
    submitted: _("Submitted"),
    approved: _("Approved"),
    closed: _("Imported"),
  })[status];
