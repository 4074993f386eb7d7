// The open inspection's coverage, with the changes that still wait on this device.
import { computed, signal } from "@preact/signals";
import { inspectionId } from "../base/page";
import { get, isUnreachable } from "../network/api";
import { onReconnect } from "../network/connectivity";
import { newKey } from "../offline/storage";
import { dropCoverage, keepCoverage, unsentCoverageHere } from "../offline/unsent-coverage";
import type { Schemas } from "../record/common";
import {
  type CoveredElement,
  type EnteredValue,
  findingsBySubject,
  LEFT_OUT,
  statesOf,
  stopsOf,
  type UnsentCoverage,
} from "../record/coverage";
import { isOpen } from "../record/findings";
import { route } from "../record/routes";
import type { Finding } from "../record/types";
import { elementsSeq } from "./element-list";
import { unsentFindings } from "./finding-queue";
import { findings, inspection, recordPart } from "./record";
import { roles } from "./roles";
import { showError } from "./toasts";

const loaded = signal<Schemas["InspectionCoverage"] | null>(null);
const recorded = recordPart("coverage");
const subjects = computed(() => loaded.value?.elements ?? []);

export const isCoverageLoaded = computed(() => loaded.value !== null);

/** What was entered, by GlobalId. A device's copy from release 0.1.0 has no such rows. */
const entered = computed(() => {
  const waiting = unsentCoverageHere.value.flatMap(({ problem, elements }) =>
    problem ? [] : elements,
  );
  const values = new Map<string, EnteredValue>();
  for (const { element, state, reason } of [...(recorded.value ?? []), ...waiting]) {
    if (state === "left_out") values.delete(element);
    else values.set(element, { state, reason });
  }
  return values;
});

const openFindings = computed(() =>
  [...findings.value, ...unsentFindings.value].filter(isOpen).flatMap((finding) => {
    const { element, outcome, position } = finding;
    return element ? { element, seen: outcome !== "not_revisited", position, finding } : [];
  }),
);
const bySubject = computed(() => findingsBySubject(subjects.value, openFindings.value));

/** Imported history does not say what was left out, unless coverage was entered for it. */
export const lacksCoverage = computed(
  () => inspection.value.status === "closed" && entered.value.size === 0,
);

/** Each element to inspect, in walking order. An approved inspection's are as they were sealed. */
export const coveredElements = computed((): CoveredElement[] => {
  if (lacksCoverage.value) return [];
  if (inspection.value.status === "approved") return subjects.value;
  const states = statesOf(subjects.value, entered.value, openFindings.value);
  return subjects.value.map((subject, n) => ({ ...subject, ...states[n] }));
});
export const stops = computed(() => stopsOf(coveredElements.value));

export const openFindingsOn = (elements: CoveredElement[]): Finding[] => [
  ...new Set(
    elements.flatMap(
      ({ global_id }) => bySubject.value.get(global_id)?.map((f) => f.finding) ?? [],
    ),
  ),
];

export const hasEntry = ({ global_id, stands_for }: CoveredElement): boolean =>
  [global_id, ...stands_for].some((id) => entered.value.has(id));

/** Returns why any of these was not accessible in an earlier inspection. */
export function earlierReason(elements: CoveredElement[]): string {
  const reasons = loaded.value?.earlier_reasons ?? {};
  const ids = elements.flatMap(({ global_id, stands_for }) => [global_id, ...stands_for]);
  return reasons[ids.find((id) => id in reasons) ?? ""] ?? "";
}

/** The reasons that were given in this inspection, the latest first. */
export const recentReasons = computed(() =>
  [...new Set([...entered.value.values()].map(({ reason }) => reason).reverse())].filter(Boolean),
);

let isFollowed = false;

/** Loads the elements to inspect, once some screen needs them, and keeps them up to date. */
export function followCoverage(): void {
  if (isFollowed) return;
  isFollowed = true;
  let asked = 0;
  function refresh(): void {
    const turn = ++asked;
    get(route("inspections/{id}/coverage/", { id: inspectionId })).then(
      (answer) => {
        if (turn === asked) loaded.value = answer;
      },
      (error) => isUnreachable(error) || showError(error),
    );
  }
  computed(() => [elementsSeq.value, roles.value]).subscribe(refresh);
  onReconnect(refresh);
}

/** The API takes no more elements in one request. */
const MOST_AT_ONCE = 2000;

/** Queues one value for these elements. Returns the function that takes it back. */
export function enterCoverage(
  elements: CoveredElement[],
  value: EnteredValue,
  label: string,
): () => Promise<unknown> {
  const now = entered.peek();
  const isCleared = value.state === "left_out";
  const rows = elements
    .flatMap(({ global_id, stands_for }) => [global_id, ...(isCleared ? stands_for : [])])
    .map((element) => ({ element, ...value, seen: now.get(element) ?? LEFT_OUT }))
    .filter(({ seen }) => seen.state !== value.state || seen.reason !== value.reason);
  const changes: UnsentCoverage[] = [];
  while (rows.length) {
    const part = rows.splice(0, MOST_AT_ONCE);
    changes.push({ key: newKey(), inspection: inspectionId, label, elements: part });
  }
  for (const change of changes) keepCoverage(change).catch(showError);
  return () => Promise.all(changes.map(undoCoverage));
}

/** One that the server has refused would otherwise wait to be sent after all. */
function undoCoverage(change: UnsentCoverage): Promise<void> {
  const isRefused = unsentCoverageHere
    .peek()
    .some(({ key, problem }) => key === change.key && problem);
  return isRefused ? dropCoverage(change) : keepCoverage(reversalOf(change));
}

/** What someone has replaced since stays. */
function reversalOf(change: UnsentCoverage): UnsentCoverage {
  const elements = change.elements.flatMap(({ element, state, reason, seen }) => {
    const now = entered.peek().get(element) ?? LEFT_OUT;
    return now.state === state && now.reason === reason ? { element, ...seen, seen: now } : [];
  });
  return { ...change, key: newKey(), undoes: change.key, elements };
}
