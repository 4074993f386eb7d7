// The words by which things are shown.

import { page } from "../base/page";
import { _, formatNumber, typed } from "../base/text";
import type { ElementRef, Values } from "../record/common";
import type { Scale, SchemeField } from "../record/schemes";
import type { Finding, Group, Inspection, Measurement } from "../record/types";
import { scheme } from "./record";

/** "IfcReinforcingBar" becomes "Reinforcing bar". */
export function classLabel(ifcClass: string): string {
  if (/^ifc(BuildingElement)?Proxy$/i.test(ifcClass)) return _("Unclassified element");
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

export function placeLabel(finding: Finding): string {
  const element = elementOf(finding);
  const names = [finding.part, finding.place || (element && elementLabel(element))].filter(Boolean);
  return names.join(", ") || (element ? _("Element not in a model") : _("No element"));
}

/** “Another observation” says nothing, so its own words stand for it. */
export function titleOf({ type, type_name, description }: Finding): string {
  const [firstLine] = description.split("\n", 1);
  return type === "\\" && firstLine && firstLine.length <= 80 ? firstLine : type_name;
}

export const findingLabel = (finding: Finding): string =>
  _("Finding %(number)s: %(type)s", { number: finding.number, type: titleOf(finding) });

export const groupLabel = (group: Group): string =>
  group.name || _("Damage group %(number)s", { number: group.number });

/** How a rating is shown. Unless told, it is on the scale of findings, groups and elements. */
export function bandOf(
  value: number | null,
  scale: Scale | null = scheme.value.damage_scale,
): { text: string; label: string; colour: number } {
  if (value === null || !scale) return { text: "–", label: _("Not rated"), colour: 0 };
  const band =
    scale.bands.find(({ up_to }) => value <= up_to) ?? scale.bands[scale.bands.length - 1];
  return { ...band, text: formatNumber(value, scale.digits) };
}

export function ratingLabel(value: number | null, scale?: Scale | null): string {
  const { text, label } = bandOf(value, scale);
  return value === null ? label : `${text} ${label}`;
}

export const choiceLabel = (field: SchemeField, value: string | number | undefined): string =>
  field.choices.find((choice) => choice.value === value)?.label ?? typed(value);

export const severityLabel = (severity: Values, fields = scheme.value.severity): string =>
  fields
    .filter(({ key }) => key in severity)
    .map(
      (field) =>
        (field.key.length === 1 ? `${field.key}\u00a0` : "") +
        choiceLabel(field, severity[field.key]),
    )
    .join(", ");

const words = new Map(Object.entries(page.measurementWords));

/** Offered names are stored in English, which the rating rules read. */
export const measurementWord = (stored: string): string => words.get(stored) ?? stored;
export const storedWord = (shown: string): string =>
  [...words].find(([, word]) => word === shown)?.[0] ?? shown;

export const seriesLabel = ({ name, set }: Measurement): string =>
  set ? `${measurementWord(name)} (${measurementWord(set)})` : measurementWord(name);

export function readingLabel({ value, unit }: Measurement): string {
  if (typeof value === "boolean") return value ? _("Yes") : _("No");
  return `${measurementWord(typed(value))}\u00a0${measurementWord(unit)}`.trim();
}

export const measurementsLabel = (rows: Measurement[]): string =>
  rows.map((measurement) => `${seriesLabel(measurement)}: ${readingLabel(measurement)}`).join("; ");

export const statusLabel = (status: Inspection["status"]): string =>
  ({ draft: _("Draft"), submitted: _("Submitted"), approved: _("Approved") })[status];
