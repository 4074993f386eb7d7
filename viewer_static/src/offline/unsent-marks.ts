// The edits to photos' marks that wait on this device, of every inspection.
import { computed } from "@preact/signals";
import type { UnsentEdit } from "../record/mark-edits";
import { changeStorage, contents } from "./storage";

/** Oldest first. */
export const unsentEdits = computed(() => contents.value.markEdits ?? []);

/** The edits of each photo that has some. */
export const unsentByPhoto = computed(() => {
  const photos = new Set(unsentEdits.value.map(({ photo }) => photo.id));
  return [...photos].map(unsentEditsOf);
});

export const unsentEditsOf = (photo: number): UnsentEdit[] =>
  unsentEdits.value.filter((unsent) => unsent.photo.id === photo);

export const refusalOf = (edits: UnsentEdit[]): string =>
  edits.find(({ refusal }) => refusal)?.refusal ?? "";

const change = (how: (edits: UnsentEdit[]) => UnsentEdit[]): Promise<void> =>
  changeStorage(({ markEdits = [] }) => ({ markEdits: how(markEdits) }));

export const keepEdit = (added: UnsentEdit): Promise<void> =>
  change((edits) => (edits.some(({ key }) => key === added.key) ? edits : [...edits, added]));

export const dropEdits = (gone: UnsentEdit[]): Promise<void> =>
  change((edits) => edits.filter(({ key }) => gone.every((other) => other.key !== key)));

export const setRefusal = (photo: number, refusal: string | undefined): Promise<void> =>
  change((edits) =>
    edits.map((unsent) => (unsent.photo.id === photo ? { ...unsent, refusal } : unsent)),
  );
