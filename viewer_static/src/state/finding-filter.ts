// Which findings the list, the table and the 3D view show. They share one filter.
import { batch, computed, signal } from "@preact/signals";
import { matcher } from "../base/text";
import type { Finding } from "../record/types";
import { bandOf, placeLabel } from "./labels";
import { findings, groupOfFinding, isOpen, ratingOfFinding } from "./record";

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

const LACKS: Record<string, (finding: Finding) => boolean> = {
  position: ({ position }) => !position,
  photo: ({ photos }) => !photos.length,
  group: ({ id }) => !groupOfFinding.value.has(id),
};

export const textOf = (finding: Finding): string =>
  `${finding.number} ${finding.type} ${finding.type_name} ${finding.description} ${placeLabel(finding)} ${finding.element_name ?? ""} ${Object.values(finding.severity).filter((value) => typeof value === "string")}`;

export const byNumber = computed(() => [...findings.value].sort((a, b) => a.number - b.number));

export const shownFindings = computed(() => {
  const [type, outcome, rating, lacks] = Object.values(filters).map(({ value }) => value);
  const found = search.value && matcher(search.value);
  return byNumber.value.filter(
    (finding) =>
      (!type || finding.type === type) &&
      (!outcome || finding.outcome === outcome || (outcome === "open" && isOpen(finding))) &&
      (!rating || bandOf(ratingOfFinding(finding)).label === rating) &&
      (!lacks || LACKS[lacks](finding)) &&
      (!found || found(textOf(finding))),
  );
});
