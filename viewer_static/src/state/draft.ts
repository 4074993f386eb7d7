// The finding that is being written. It lives here, so that no change of view can lose it.
import { signal } from "@preact/signals";
import { ApiError } from "../api";
import type { ElementRef, Finding, Measurement, Outcome, Values, Vector } from "../record/types";
import type { Spot } from "../scene/types";
import { _, isNumber, parseNumber } from "../text";
import { elementOf } from "../ui/labels";
import { page } from "./page";
import { queuePhotos } from "./photo-uploads";
import { findingById, write } from "./record";
import { select } from "./selection";

export interface Draft {
  /** The finding as it was when editing began; null for a new one. */
  base: Finding | null;
  /** The revision that a save may replace. */
  revision: number;
  type: string;
  description: string;
  element: ElementRef | null;
  position: Vector | null;
  normal: Vector | null;
  part: string;
  /** Set only where the form is opened to say what became of the finding. */
  outcome?: Outcome;
  severity: Values;
  /** A value that is being typed is a text. */
  measurements: Measurement[];
  part_of: number | null;
  causes: number[];
  photos: File[];
}

export const draft = signal<Draft | null>(null);

export function startDraft(base: Finding | null, preset: Partial<Draft> = {}): void {
  draft.value = {
    base,
    revision: base?.revision ?? 0,
    type: base?.type ?? "",
    description: base?.description ?? "",
    element: base && elementOf(base),
    position: base?.position ?? null,
    normal: base?.normal ?? null,
    part: base?.part ?? "",
    severity: base?.severity ?? {},
    measurements: base?.measurements ?? [],
    part_of: base?.part_of ?? null,
    causes: base?.causes ?? [],
    photos: [],
    ...preset,
  };
}

export function edit(change: Partial<Draft>): void {
  if (draft.value) draft.value = { ...draft.value, ...change };
}

export const placeAt = ({ element, position, normal }: Spot): void =>
  edit({ element, position, normal });

/** Only what the user changed, so that someone else's change to another field stays. */
function changedFields({ base, revision: _seen, photos: _files, element, ...said }: Draft): object {
  const { position, normal } = said;
  const fields = { ...said, element: element?.global_id ?? null };
  const changed = ([name, value]: [string, unknown]): boolean =>
    !base || JSON.stringify(base[name as keyof Finding]) !== JSON.stringify(value);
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
  if (now.photos.length) return true;
  return now.base
    ? Object.keys(changedFields(now)).length > 0
    : !!(now.type || now.description || now.part || now.measurements.length);
}

/** With a unit it must be a number. Without one, it is a number if it looks like one. */
function read(one: Measurement): Measurement {
  const { name, value, unit } = one;
  if (typeof value !== "string" || !(unit || isNumber(value))) return one;
  return { ...one, value: parseNumber(value, name) ?? value };
}

export async function saveDraft(): Promise<void> {
  const now = draft.value;
  if (!now) return;
  if (!now.type) throw new Error(_("Choose a type from the catalog."));
  const measurements = now.measurements.filter(({ value }) => value !== "").map(read);
  if (measurements.some(({ name }) => !name.trim())) throw new Error(_("Name each measurement."));
  const body = { inspection: page.inspection, ...changedFields({ ...now, measurements }) };
  let saved: Finding;
  try {
    saved = now.base
      ? await write("PATCH", `findings/${now.base.id}/`, { ...body, revision: now.revision })
      : await write("POST", "findings/", body);
  } catch (error) {
    const theirs = now.base && findingById.value.get(now.base.id);
    if (!(theirs && error instanceof ApiError && error.code === "stale")) throw error;
    edit({ revision: theirs.revision });
    throw new Error(_("Not saved. Compare with their version above, then save again."));
  }
  queuePhotos(saved, now.photos);
  draft.value = null;
  select({ finding: saved.id });
}
