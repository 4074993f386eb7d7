// The rules by which findings pass the list's search and filters. All is pure.
import { placeLabel } from "../base/labels";
import { matcher } from "../base/text";
import { isOpen } from "../record/findings";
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
  if (what === "position") return !finding.position && !finding.on_drawings?.length;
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
