// Which findings the list, the table and the 3D view show. They share one filter.

import { batch, computed, signal } from "@preact/signals";
import { filterFindings } from "./finding-criteria";
import { bandOf } from "./labels";
import { findings, groupOfFinding, ratingOfFinding } from "./record";

export const search = signal("");
/** Blank lets all pass. */
export const filters = {
  type: signal(""),
  outcome: signal(""),
  rating: signal(""),
  lacks: signal(""),
};

export const filtering = computed(
  () => !!search.value || Object.values(filters).some(({ value }) => value),
);

export function clearFilters(): void {
  batch(() => {
    for (const filter of [search, ...Object.values(filters)]) filter.value = "";
  });
}

export const byNumber = computed(() => [...findings.value].sort((a, b) => a.number - b.number));

export const shownFindings = computed(() => {
  const criteria = {
    search: search.value,
    type: filters.type.value,
    outcome: filters.outcome.value,
    rating: filters.rating.value,
    lacks: filters.lacks.value,
  };
  return filterFindings(byNumber.value, criteria, {
    ratingLabelOf: (finding) => bandOf(ratingOfFinding(finding)).label,
    hasGroup: (finding) => groupOfFinding.value.has(finding.id),
  });
});
