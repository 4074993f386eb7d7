// What an inspection is read against: the catalog, earlier observations, and derived ratings.
import { computed, effect, signal } from "@preact/signals";
import { get, getAll } from "../api";
import type { Assessment, CatalogEntry, Finding, Inspection } from "../record/types";
import { page } from "./page";
import { findingById, inspection, inspectionPath } from "./record";
import { showError } from "./toasts";

export const catalog = signal<CatalogEntry[]>([]);
export const inspections = signal<Inspection[] | null>(null);
export const earlier = signal<Finding[]>([]);
export const assessment = signal<Assessment | null>(null);

/** The last observation of each finding that this inspection does not have yet. */
export const notSeenYet = computed(() => {
  const last = new Map(earlier.value.map((finding) => [finding.id, finding]));
  return [...last.values()].filter(({ id }) => !findingById.value.has(id));
});

export const dateOf = (id: number): string | undefined =>
  inspections.value?.find((entry) => entry.id === id)?.date;

export async function loadInspections(): Promise<void> {
  inspections.value = await getAll<Inspection>(`inspections/?structure=${page.structure.id}`);
}

export async function loadContext(): Promise<void> {
  const date = computed(() => inspection.value.date);
  effect(() => {
    if (!date.value) return;
    getAll<Finding>(`${inspectionPath}earlier/`).then((rows) => {
      earlier.value = rows;
    }, showError);
  });
  const recordSeq = computed(() => inspection.value.record_seq);
  effect(() => {
    const asked = recordSeq.value;
    get<Assessment>(`${inspectionPath}assessment/`).then((answer) => {
      if (asked === recordSeq.peek()) assessment.value = answer;
    }, showError);
  });
  const entries = getAll<CatalogEntry>(`catalog/?organisation=${page.structure.organisation}`);
  [catalog.value] = await Promise.all([entries, loadInspections()]);
}
