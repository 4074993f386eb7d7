// The rules by which findings pass the list's search and filters. All is pure.
import { elementLabel, elementOf, placeLabel } from "../base/labels";
import { _, matcher, searchForm } from "../base/text";
import { isOpen, isPlaced } from "../record/findings";
import type { Finding } from "../record/types";

/** A blank criterion lets every finding pass. */
export interface Criteria {
  search: string;
  type: string;
  /** An outcome, or "open" for all that are not closed. */
  outcome: string;
  /** The label of a rating's band. */
  rating: string;
  /** "position", "photo" or "group". */
  lacks: string;
}

/** What the criteria need to know that a finding does not hold itself. */
export interface Lookups {
  ratingLabelOf(finding: Finding): string;
  hasGroup(finding: Finding): boolean;
}

/** Returns all that a search looks through. */
export function searchTextOf(finding: Finding): string {
  const { number, type, type_name, description, element_name, severity } = finding;
  const severityWords = Object.values(severity).filter((value) => typeof value === "string");
  const place = placeLabel(finding);
  return [number, type, type_name, description, place, element_name, ...severityWords].join(" ");
}

function isLacking(finding: Finding, what: string, lookups: Lookups): boolean {
  if (what === "position") return !isPlaced(finding);
  if (what === "photo") return finding.photos.length === 0;
  return !lookups.hasGroup(finding);
}

export function filterFindings(all: Finding[], criteria: Criteria, lookups: Lookups): Finding[] {
  const { search, type, outcome, rating, lacks } = criteria;
  const matchesSearch = matcher(search);
  const hasOutcome = (finding: Finding): boolean =>
    outcome === "open" ? isOpen(finding) : finding.outcome === outcome;
  return all.filter(
    (finding) =>
      (!type || finding.type === type) &&
      (!outcome || hasOutcome(finding)) &&
      (!rating || lookups.ratingLabelOf(finding) === rating) &&
      (!lacks || isLacking(finding, lacks, lookups)) &&
      (!search || matchesSearch(searchTextOf(finding))),
  );
}

/** A finding on no element goes by its part, which is all that an imported one may have. */
export const elementKeyOf = ({ element, part }: Finding): string =>
  element ? `element ${element}` : `part ${searchForm(part.trim())}`;

export interface ElementChoice {
  key: string;
  label: string;
  count: number;
}

/** Lists the elements of these findings as they first occur, and then their parts by name. */
export function elementChoices(findings: Finding[]): ElementChoice[] {
  const [elements, parts] = [new Map<string, ElementChoice>(), new Map<string, ElementChoice>()];
  for (const finding of findings) {
    const [key, element] = [elementKeyOf(finding), elementOf(finding)];
    const label = (element && elementLabel(element)) || finding.part.trim() || _("No element");
    const choices = element ? elements : parts;
    const choice = choices.get(key) ?? { key, label, count: 0 };
    choices.set(key, { ...choice, count: choice.count + 1 });
  }
  const byName = (a: ElementChoice, b: ElementChoice): number =>
    a.label.localeCompare(b.label, undefined, { numeric: true });
  return [...elements.values(), ...[...parts.values()].sort(byName)];
}
