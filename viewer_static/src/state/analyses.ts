// The inspection's structural checks, and the one whose result shows.
import { computed } from "@preact/signals";
import { page } from "../base/page";
import { _ } from "../base/text";
import type { Analysis, AnalysisDisplay } from "../record/analyses";
import { route } from "../record/routes";
import { change, display } from "./display";
import { recordPart, write } from "./record";
import { following, select } from "./selection";
import { show } from "./toasts";

export const analyses = recordPart("analyses");
export const resultDisplay = computed(() => display.value.analysis ?? null);
export const shownAnalysis = computed(() => {
  const wanted = page.inspection && resultDisplay.value?.id;
  return (wanted && analyses.value.find(({ id, result }) => id === wanted && result)) || null;
});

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
