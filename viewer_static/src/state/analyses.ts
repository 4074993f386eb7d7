// The inspection's structural checks, and the one whose result shows.
import { computed, effect, signal } from "@preact/signals";
import { inspectionId, page } from "../base/page";
import { _ } from "../base/text";
import { getAll } from "../network/api";
import type { Analysis, AnalysisDisplay } from "../record/analyses";
import { route } from "../record/routes";
import { change, display } from "./display";
import { recordPart, recordSeq, write } from "./record";
import { following, select } from "./selection";
import { show, showError } from "./toasts";

export const analyses = recordPart("analyses");
export const resultDisplay = computed(() => display.value.analysis ?? null);
export const shownAnalysis = computed(() => {
  const wanted = page.inspection && resultDisplay.value?.id;
  return (wanted && analyses.value.find(({ id, result }) => id === wanted && result)) || null;
});

/** The ids of the checks whose element's damage, or whose model, has changed since. */
export const outdatedAnalyses = signal<ReadonlySet<number>>(new Set());
const anySolved = computed(() => analyses.value.some(({ result }) => result));

/** One request at a time. Returns the function that stops this. */
export function followOutdatedAnalyses(): () => void {
  const asking = signal(false);
  let answered = -1;
  return effect(() => {
    if (!anySolved.value) outdatedAnalyses.value = new Set();
    if (!anySolved.value || asking.value || recordSeq.value === answered) return;
    [asking.value, answered] = [true, recordSeq.value];
    getAll(route("analyses/", { inspection: inspectionId }))
      .then((rows) => {
        outdatedAnalyses.value = new Set(rows.filter((row) => row.outdated).map(({ id }) => id));
      }, showError)
      .finally(() => {
        asking.value = false;
      });
  });
}

const USUAL = { state: "damaged", show: "von_mises", deflected: true } as const;

export function showResult(id: number, wishes: Partial<AnalysisDisplay> = {}): void {
  following.value = false;
  change({ analysis: { ...(resultDisplay.peek() ?? USUAL), id, ...wishes } });
}

export const hideResult = (): void => change({ analysis: null });

export const restoreAnalysis = ({ id }: Analysis): Promise<unknown> =>
  write("POST", route("analyses/{id}/restore/", { id }));

export async function removeAnalysis(analysis: Analysis): Promise<void> {
  await write("DELETE", route("analyses/{id}/", { id: analysis.id }));
  select({ meaning: true });
  show({ text: _("The structural check is removed."), undo: () => restoreAnalysis(analysis) });
}
