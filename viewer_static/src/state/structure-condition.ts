// What the structure's page leads with. It is fetched again whenever something may have changed it.
import { effect, signal } from "@preact/signals";
import { page } from "../base/page";
import { get } from "../network/api";
import type { StructureCondition } from "../record/attachments";
import { route } from "../record/routes";
import { inspections, loadInspections, structure } from "./inspection-context";
import { showInspection, shownInspection } from "./shown-inspection";
import { stageFindings } from "./stage";
import { showError } from "./toasts";

export const condition = signal<StructureCondition | null>(null);

let latest = 0;

export async function refreshCondition(): Promise<void> {
  const asked = ++latest;
  const answer = await get(route("structures/{id}/condition/", { id: page.structure.id }));
  if (asked === latest) condition.value = answer;
}

async function markDamageOf(inspection: number | null): Promise<void> {
  await showInspection(inspection);
  stageFindings.value = shownInspection.value?.listed ?? [];
}

/** An import, or someone else, may have filled in the inventory. */
async function refreshStructure(): Promise<void> {
  const before = structure.peek();
  const now = await get(route("structures/{id}/", { id: page.structure.id }));
  if (structure.peek() === before && JSON.stringify(now) !== JSON.stringify(before))
    structure.value = now;
}

/** Follows the inventory and the list of inspections, which is read anew when the user is back. */
export function followCondition(): () => void {
  let marked = "";
  const stop = effect(() => {
    if (!structure.value || !inspections.value) return;
    refreshCondition().catch(showError);
    const [last] = inspections.value;
    const version = `${last?.id} ${last?.record_seq}`;
    if (version !== marked) markDamageOf(last?.id ?? null).catch(showError);
    marked = version;
  });
  const stopFetching = inspections.subscribe((rows) => rows && refreshStructure().catch(showError));
  const onReturn = (): void => {
    if (!document.hidden) loadInspections().catch(() => undefined);
  };
  document.addEventListener("visibilitychange", onReturn);
  return () => {
    stop();
    stopFetching();
    document.removeEventListener("visibilitychange", onReturn);
  };
}
