// What a person has typed into a form and not saved. It is in localStorage, which answers at once,
// so that a form opens with it and a reload straight after a keystroke loses nothing.
import { signal } from "@preact/signals";
import { page } from "../base/page";
import { readSetting, writeSetting } from "./device";

export type FormValues = Record<string, unknown>;

export interface FormDraft {
  /** The values that the form had before the user typed. */
  opened: FormValues;
  values: FormValues;
}

/** The drafts for which the device had no room. They last as long as the page. */
const unstored = new Map<string, FormDraft>();

const keyOf = (name: string): string =>
  `dim-form-${page.user.id}-${page.structure?.id}-${page.inspection}-${name}`;

export const readFormDraft = (name: string): FormDraft | null =>
  unstored.get(name) ?? readSetting<FormDraft>(keyOf(name));

/** It changes whenever a form gets or loses its draft. */
const draftsChanged = signal(0);

/** Tells whether a form holds unsaved work. A component that asks is drawn anew when that changes. */
export const hasDraft = (name: string): boolean => {
  draftsChanged.value;
  return readFormDraft(name) !== null;
};

/** Stores a form's draft, or removes it if null. */
export function writeFormDraft(name: string, draft: FormDraft | null): void {
  const hadDraft = readFormDraft(name) !== null;
  const isStored = writeSetting(keyOf(name), draft);
  if (draft && !isStored) unstored.set(name, draft);
  else unstored.delete(name);
  if (hadDraft !== (draft !== null)) draftsChanged.value = draftsChanged.peek() + 1;
}

/** Tells whether some typed work exists only in this page, so that a reload would lose it. */
export const hasUnstoredFormDrafts = (): boolean => unstored.size > 0;
