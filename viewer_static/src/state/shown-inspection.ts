// The inspection whose damage the model shows: the open one, or the one that the slider chose.
import { computed, effect, signal } from "@preact/signals";
import { page } from "../base/page";
import { get } from "../network/api";
import { isOpen } from "../record/findings";
import { route } from "../record/routes";
import type { Scale } from "../record/schemes";
import type { Assessment, Finding, Inspection, State } from "../record/types";
import { change, display } from "./display";
import { shownFindings } from "./finding-filter";
import { assessment } from "./inspection-context";
import { findings, inspection, ratingOfFinding } from "./record";
import { showError } from "./toasts";

export interface ShownInspection {
  inspection: Inspection;
  /** Those that are open then. */
  findings: Finding[];
  /** Those of them that pass the list's filter. */
  listed: Finding[];
  ratingOf(finding: Finding): number | null;
  scale: Scale | null;
}

const other = signal<{ state: State; assessment: Assessment } | null>(null);
const asked = computed(() => {
  const id = display.value.inspection;
  return id === page.inspection || page.guest ? null : id;
});

export const showsOtherInspection = computed(() => !!other.value);
export const loadingOtherInspection = computed(
  () => asked.value !== (other.value?.state.inspection.id ?? null),
);
export const elementResults = computed(
  () => (other.value?.assessment ?? assessment.value)?.elements ?? {},
);

function shownInspectionOf({
  inspection: then,
  findings: all,
  groups,
  ratings,
}: State): ShownInspection {
  const given = new Map(ratings.map(({ group, value }) => [group, value]));
  const ofFinding = new Map(
    groups.flatMap((group) => group.findings.map((id) => [id, given.get(group.id)] as const)),
  );
  const open = all.filter(isOpen);
  return {
    inspection: then,
    findings: open,
    listed: open,
    ratingOf: ({ id, score }) => ofFinding.get(id) ?? score,
    scale: page.schemes[then.scheme].damage_scale,
  };
}

export const shownInspection = computed((): ShownInspection | null => {
  if (other.value) return shownInspectionOf(other.value.state);
  if (!page.inspection) return null;
  return {
    inspection: inspection.value,
    findings: findings.value.filter(isOpen),
    listed: shownFindings.value.filter(isOpen),
    ratingOf: ratingOfFinding,
    scale: page.schemes[inspection.value.scheme].damage_scale,
  };
});

const stateAndAssessment = (id: number) =>
  Promise.all([
    get(route("inspections/{id}/state/", { id })),
    get(route("inspections/{id}/assessment/", { id })),
  ]);

let wantedByStructure: number | null = null;

/** For the structure's page, which has no inspection of its own. */
export async function showInspection(id: number | null): Promise<void> {
  wantedByStructure = id;
  const loaded = id ? await stateAndAssessment(id) : null;
  if (wantedByStructure === id) other.value = loaded && { state: loaded[0], assessment: loaded[1] };
}

export const followShownInspection = (): (() => void) =>
  effect(() => {
    const id = asked.value;
    if (!id) {
      other.value = null;
      return;
    }

    stateAndAssessment(id).then(
      ([state, results]) => {
        if (asked.peek() === id) other.value = { state, assessment: results };
      },
      (error) => {
        if (asked.peek() === id) change({ inspection: null });
        showError(error);
      },
    );
  });
