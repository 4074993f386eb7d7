// The words by which things are shown.
import type { ElementRef, Finding, Group, Inspection } from "../record/types";
import { page } from "../state/page";
import { _ } from "../text";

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
  return element ? elementLabel(element) : _("No element");
}

export const findingLabel = (finding: Finding): string =>
  _("Finding %(number)s: %(type)s", { number: finding.number, type: finding.type_name });

export const groupLabel = (group: Group): string =>
  group.name || _("Damage group %(number)s", { number: group.number });

export const ratingLabel = (value: number | null): string =>
  value === null ? _("Not rated") : `${value} ${page.classes[value]}`;

export const statusLabel = (status: Inspection["status"]): string =>
  ({ draft: _("Draft"), submitted: _("Submitted"), approved: _("Approved") })[status];
