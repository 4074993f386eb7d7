// Sends the changes to coverage that wait on this device, in their order.
import { effect, signal } from "@preact/signals";
import { ApiError, isUnreachable, messageOf, requestDecided } from "../network/api";
import { reachable } from "../network/connectivity";
import { synchronise } from "../offline/storage";
import { dropCoverage, unsentCoverage, updateCoverage } from "../offline/unsent-coverage";
import type { UnsentCoverage } from "../record/coverage";
import { route } from "../record/routes";
import { noteAdmission } from "./admission";
import { refreshRecordOf, unlessUnreachable } from "./record-refresh";

const PAUSE_MS = 3000;

/** Whether the last attempt did not get through. */
export const coverageHeldUp = signal(false);
let isSending = false;

/** A refused change holds back only the later ones for the same elements. */
function sendable(): UnsentCoverage[] {
  const blocked = new Set<string>();
  return unsentCoverage.peek().filter(({ inspection, elements, problem }) => {
    const ids = elements.map(({ element }) => `${inspection} ${element}`);
    const mustWait = !!problem || ids.some((id) => blocked.has(id));
    if (mustWait) for (const id of ids) blocked.add(id);
    return !mustWait;
  });
}

function refreshRecord({ inspection, key }: UnsentCoverage): Promise<void> {
  const isLater = (other: UnsentCoverage): boolean =>
    other.key !== key && other.inspection === inspection;
  return refreshRecordOf(inspection, sendable().some(isLater));
}

/** Returns false if a later attempt may succeed. */
async function attempt(unsent: UnsentCoverage): Promise<boolean> {
  const { inspection, elements, key, undoes, decisions = {} } = unsent;
  const path = route("inspections/{id}/coverage/", { id: inspection });
  try {
    await requestDecided(decisions, "POST", path, { elements, client_key: key, undoes });
    await refreshRecord(unsent).catch(unlessUnreachable);
    await dropCoverage(unsent);
    noteAdmission(inspection);
  } catch (error) {
    const refusal = error instanceof ApiError ? error : null;
    if (refusal?.status === 401) noteAdmission(inspection, error);
    if (isUnreachable(error) || [0, 401, 429].includes(refusal?.status ?? -1)) return false;
    await refreshRecord(unsent).catch(() => undefined);
    await updateCoverage(key, { problem: { text: messageOf(error), ...refusal?.question } });
  }
  return true;
}

/** Two tabs may send the same change. The server knows it by its key, and takes it once. */
async function sendCoverage(): Promise<void> {
  if (isSending) return;
  isSending = true;
  // One inspection's work may wait for a second factor, which must not hold up the others'.
  const heldUp = new Set<number>();
  const next = (): UnsentCoverage | undefined =>
    sendable().find(({ inspection }) => !heldUp.has(inspection));
  try {
    while (reachable.peek() && next()) {
      await synchronise(); // Nothing is sent before it is stored.
      const unsent = next();
      if (unsent && !(await attempt(unsent))) heldUp.add(unsent.inspection);
    }
  } finally {
    coverageHeldUp.value = heldUp.size > 0;
    isSending = false;
  }
}

export function startSendingCoverage(): void {
  effect(() => {
    if (!reachable.value || unsentCoverage.value.every(({ problem }) => problem)) return;
    queueMicrotask(sendCoverage);
    const timer = setInterval(sendCoverage, PAUSE_MS);
    return () => clearInterval(timer);
  });
}
