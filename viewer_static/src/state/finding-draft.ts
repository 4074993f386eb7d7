// The finding that is being written. It lives here, so that no change of view can lose it.

import { effect, signal, untracked } from "@preact/signals";
import { elementOf } from "../base/labels";
import { isNumber } from "../base/numbers";
import { page } from "../base/page";
import { _, ngettext, parseNumber } from "../base/text";
import { adoptDraft, forgetDraft, onDraftTaken, storeDraft } from "../offline/draft-storage";
import { undoChange } from "../offline/queue";
import type { GivenRating } from "../offline/queue-entries";
import { LEASE_MS } from "../offline/tab-leases";
import type { ElementRef, Values, Vector } from "../record/common";
import type { DrawingMark } from "../record/drawings";
import type { Finding, Measurement, Outcome } from "../record/types";
import type { Spot } from "../record/views";
import { listedById } from "./element-list";
import { answerTo, queueFindingEntry, queuePhotos } from "./finding-queue";
import { catalog } from "./inspection-context";
import { findingById, inspection } from "./record";
import { roleByElement } from "./roles";
import { select } from "./selection";
import { show, showError } from "./toasts";

export interface Draft {
  /** The finding as it was when editing began; null for a new one. */
  base: Finding | null;
  /** The number of the inspection's last event at that time. */
  since?: number;
  type: string;
  description: string;
  element: ElementRef | null;
  position: Vector | null;
  normal: Vector | null;
  on_drawings: DrawingMark[];
  part: string;
  /** Set only where the form is opened to say what became of the finding. */
  outcome?: Outcome;
  severity: Values;
  /** Set once a condition class is chosen in this form. */
  rating?: GivenRating;
  /** A value that is being typed is a text. */
  measurements: Measurement[];
  part_of: number | null;
  causes: number[];
  photos: File[];
}

export const draft = signal<Draft | null>(null);
/** It is in the queue, and the form stays open in case the server refuses it. */
export const saving = signal(false);

/** Tells whether another form may take the open one's place, and tells the user if it may not. */
function mayReplaceDraft(): boolean {
  const losesWork = hasUnsavedWork() && !saving.value;
  if (losesWork) show({ text: _("Save or cancel the open finding first.") });
  return !losesWork;
}

/** Closes the form, and offers Undo if it held work. */
export function discardDraft(): void {
  const discarded = draft.value;
  async function undo(): Promise<void> {
    if (hasUnsavedWork()) throw new Error(_("Save or cancel the open finding first."));
    draft.value = discarded;
  }
  if (hasUnsavedWork()) show({ text: _("Your unsaved changes are discarded."), undo });
  draft.value = null;
}

export function startDraft(base: Finding | null, preset: Partial<Draft> = {}): void {
  if (!mayReplaceDraft()) return;
  const fresh: Draft = {
    base,
    since: inspection.peek().seq,
    type: base?.type ?? "",
    description: base?.description ?? "",
    element: base && elementOf(base),
    position: base?.position ?? null,
    normal: base?.normal ?? null,
    on_drawings: base?.on_drawings ?? [],
    part: base?.part ?? "",
    severity: base?.severity ?? {},
    measurements: base?.measurements ?? [],
    part_of: base?.part_of ?? null,
    causes: base?.causes ?? [],
    photos: [],
    ...preset,
  };
  draft.value = base ? fresh : withRole(fresh, null);
}

/** What follows from its element's role, such as a component group, unless another was chosen. */
function withRole(now: Draft, before: ElementRef | null): Draft {
  if (now.element?.global_id === before?.global_id) return now;
  const [old, wanted] = [before, now.element].map(
    (element) => roleByElement.value.get(element?.global_id ?? "")?.severity ?? {},
  );
  const chosen = Object.entries(now.severity).filter(
    ([key, value]) => value !== old[key] || !(key in wanted),
  );
  return { ...now, severity: { ...wanted, ...Object.fromEntries(chosen) } };
}

export function edit(change: Partial<Draft>): void {
  if (draft.value) draft.value = withRole({ ...draft.value, ...change }, draft.value.element);
}

/** A mesh has no elements of its own, so a listed one that was chosen stays. */
export function placeAt({ element, position, normal }: Spot): void {
  const isListed = listedById.peek().has(draft.peek()?.element?.global_id ?? "");
  edit(element.class === "Mesh" && isListed ? { position, normal } : { element, position, normal });
}

/** Only what the user changed, so that someone else's change to another field stays. */
function changedFields(now: Draft): Partial<Finding> {
  const { base, since: _seq, photos: _files, rating: _class, element, ...changes } = now;
  const { position, normal } = changes;
  const fields = { ...changes, element: element?.global_id ?? null };
  const before = base && { on_drawings: [], ...base };
  const changed = ([name, value]: [string, unknown]): boolean =>
    !before || JSON.stringify(before[name as keyof Finding]) !== JSON.stringify(value);
  const entries = Object.entries(fields).filter(changed);
  const moved = entries.some(([name]) => ["element", "position"].includes(name));
  return {
    ...Object.fromEntries(entries),
    ...(moved && { element: fields.element, position, normal }),
  };
}

export function hasUnsavedWork(): boolean {
  const now = draft.value;
  if (!now) return false;
  if (now.photos.length || now.rating) return true;
  if (now.base) return Object.keys(changedFields(now)).length > 0;
  const implied = roleByElement.value.get(now.element?.global_id ?? "")?.severity ?? {};
  const isRated = Object.entries(now.severity).some(([key, value]) => value !== implied[key]);
  const isDescribed = !!(now.type || now.description || now.part || now.measurements.length);
  const isLinked = now.part_of !== null || now.causes.length > 0;
  const isDrawn = now.on_drawings.flatMap(({ points }) => points).length > 1;
  return isRated || isDescribed || isLinked || isDrawn;
}

/** With a unit it must be a number. Without one, it is a number if it looks like one. */
function read(measurement: Measurement): Measurement {
  const { name, value, unit } = measurement;
  if (typeof value !== "string" || !(unit || isNumber(value))) return measurement;
  return {
    ...measurement,
    value: parseNumber(value, page.measurementWords[name] ?? name) ?? value,
  };
}

/** How the list shows what was said, until the server says it. */
function namesIn(changes: Partial<Finding>, { element }: Draft): Partial<Finding> {
  const type = catalog.value.find(({ code }) => code === changes.type);
  const place = {
    place: "",
    element_name: element?.name ?? null,
    element_class: element?.class ?? null,
  };
  return { ...(type && { type_name: type.name }), ...("element" in changes && place) };
}

async function send(now: Draft, waits: boolean): Promise<Finding | null> {
  const [{ base, photos }, changes] = [now, changedFields(now)];
  const changesNothing = !Object.keys(changes).length && !now.rating;
  if (base?.id && changesNothing && findingById.value.has(base.id)) {
    queuePhotos(base, photos);
    forgetDraft();
    return base;
  }
  const entry = queueFindingEntry(base, changes, namesIn(changes, now), photos, now.rating);
  forgetDraft(); // Stored in the same step, so that a reload finds one or the other.
  // What has waited before is not taken back.
  const saved = waits && base?.id !== 0 ? await answerTo(entry) : null;
  if (base?.id && now.rating) {
    const text = _("Finding %(number)s is saved.", { number: base.number });
    show({ text, undo: () => undoChange(entry) });
  }
  return saved;
}

/**
 * Returns the saved finding, or null if it waits in the queue.
 * At the bridge nobody should wait for the network, unless they need its answer.
 */
export async function saveDraft(waits = !page.field): Promise<Finding | null> {
  const now = draft.value;
  if (!now) return null;
  if (!now.type) throw new Error(_("Choose a type from the catalog."));
  const measurements = now.measurements.filter(({ value }) => value !== "").map(read);
  if (measurements.some(({ name }) => !name.trim())) throw new Error(_("Name each measurement."));
  let saved: Finding | null;
  saving.value = true;
  try {
    saved = await send({ ...now, measurements }, waits);
  } catch (error) {
    saving.value = false;
    edit({}); // This stores it again.
    throw error;
  }
  // The user may have given up waiting, and begun another.
  if (draft.value?.photos === now.photos) draft.value = null;
  saving.value = false;
  const id = saved?.id ?? now.base?.id;
  if (!draft.value) select(id && !page.field ? { finding: id } : {});
  return saved;
}

async function restoreDraft(): Promise<void> {
  const kept = await adoptDraft(() => !draft.peek());
  if (!kept) return;
  // Release 0.1.0 stored a revision beside the fields, and no marks.
  const { revision: _unused, ...fields } = kept.fields as Draft & { revision?: number };
  draft.value = { ...fields, on_drawings: fields.on_drawings ?? [], photos: kept.photos };
  show({ text: _("Your unsaved finding is back.") });
  if (!kept.lost) return;
  showError(
    ngettext(
      "This device had no room for %(count)s of its photos. Take it again.",
      "This device had no room for %(count)s of its photos. Take them again.",
      kept.lost,
    ),
  );
}

/** Keep the open form on the device, and open the one that was left there. */
export function followDraft(): void {
  effect(() => {
    const now = draft.value;
    untracked(() => {
      const isPlaced = now && !now.base && (now.position || now.on_drawings.length > 0);
      if (!now || !(hasUnsavedWork() || isPlaced)) return forgetDraft();
      const { photos, ...fields } = now;
      if (!saving.value) storeDraft({ fields, photos });
    });
  });
  onDraftTaken(() => {
    draft.value = null;
    show({ text: _("Your unsaved finding is now open in another tab.") });
  });
  restoreDraft();
  setTimeout(restoreDraft, LEASE_MS); // A page that was killed could not let go of its draft.
}
