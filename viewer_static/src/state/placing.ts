// "Place next": the findings without a place, one after the other, each placed by one click.
import { computed, signal } from "@preact/signals";
import { undoChange } from "../offline/queue";
import type { FindingEntry } from "../offline/queue-entries";
import type { Drawing, UV } from "../record/drawings";
import { isOpen, isPlaced } from "../record/findings";
import type { Finding } from "../record/types";
import type { Spot } from "../record/views";
import { inWalkingOrder } from "./checklist";
import { queueFindingEntry } from "./finding-queue";
import { canEdit, findingById } from "./record";
import { selection } from "./selection";

/** The second half of a double click must not place the next finding too. */
const DOUBLE_CLICK_MS = 400;

interface Step {
  finding: number;
  /** The change that placed it. A finding that was skipped has none. */
  entry?: FindingEntry;
}

export const steps = signal<Step[]>([]);
/** It is held by its id, so that nobody else's change can swap it just before a click. */
const shownId = signal<number | null>(null);
let placedAt = -Infinity;

export const isPlacing = computed(() => !!selection.value.placing && canEdit.value);
export const unplaced = computed(() =>
  inWalkingOrder.value.filter((finding) => isOpen(finding) && !isPlaced(finding)),
);
export const shownFinding = computed(() =>
  isPlacing.value ? findingById.value.get(shownId.value ?? 0) : undefined,
);

/** Those that come after the one that shows. */
export const waiting = computed(() => {
  const passed = new Set([shownId.value, ...steps.value.map(({ finding }) => finding)]);
  return unplaced.value.filter(({ id }) => !passed.has(id));
});

export function showNext(): void {
  shownId.value = waiting.value.at(0)?.id ?? null;
}

/** Begins with the first finding that has no place, also if it was skipped before. */
export function beginPlacing(): void {
  steps.value = [];
  shownId.value = null;
  showNext();
}

export function endPlacing(): void {
  shownId.value = null;
}

function advance(step: Step): void {
  steps.value = [...steps.value, step];
  showNext();
}

export function skip(): void {
  if (shownFinding.value) advance({ finding: shownFinding.value.id });
}

/** Returns to the finding before, and takes back the place that it was given. */
export function goBack(): Promise<void> | undefined {
  const last = steps.value.at(-1);
  if (!last) return;
  steps.value = steps.value.slice(0, -1);
  shownId.value = last.finding;
  return last.entry && undoChange(last.entry);
}

/** It goes through the queue and waits for no answer, so the next finding shows at once. */
function place(finding: Finding, fields: Partial<Finding>, names: Partial<Finding> = {}): void {
  if (performance.now() - placedAt < DOUBLE_CLICK_MS) return;
  placedAt = performance.now();
  advance({ finding: finding.id, entry: queueFindingEntry(finding, fields, names) });
}

export function placeOnModel({ element, position, normal }: Spot): void {
  const finding = shownFinding.value;
  if (!finding) return;
  // A mesh is all one element, which says less than any that the finding names.
  if (element.class === "Mesh" && finding.element) {
    place(finding, { element: finding.element, position, normal });
    return;
  }
  const names = { place: "", element_name: element.name, element_class: element.class };
  place(finding, { element: element.global_id, position, normal }, names);
}

export function placeOnDrawing({ id }: Drawing, uv: UV): void {
  const finding = shownFinding.value;
  if (!finding) return;
  const elsewhere = (finding.on_drawings ?? []).filter(({ drawing }) => drawing !== id);
  place(finding, { on_drawings: [...elsewhere, { drawing: id, kind: "point", points: [uv] }] });
}
