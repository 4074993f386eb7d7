// Which findings count, and with what rating.
import type { Finding } from "./types";

/** An open finding counts for the rating, and the next inspection carries it forward. */
export const isOpen = ({ outcome }: Finding): boolean =>
  !["repaired", "not_found", "merged"].includes(outcome);

/** Returns the rating of the finding's damage group, else its own score. A closed one has none. */
export function effectiveRating(finding: Finding, groupRating: number | undefined): number | null {
  return isOpen(finding) ? (groupRating ?? finding.score) : null;
}
