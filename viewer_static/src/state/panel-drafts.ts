// Drafts of the panels that the 3D view edits too. Their values are state, and not a component's,
// so they cannot use `useDraft`.
import { effect, untracked } from "@preact/signals";
import { _ } from "../base/text";
import { type FormValues, readFormDraft, writeFormDraft } from "../offline/form-drafts";
import { show } from "./toasts";

interface PanelDraft<T> {
  name: string;
  /** Returns the work that is not saved, as JSON values, or null if there is none. */
  unsaved(): T | null;
  /** Puts back the work that an earlier page has left on this device. */
  restore(kept: T): void;
}

/** Restores a panel's draft, and stores each change to it. Returns the function that stops this. */
export function keepPanelDraft<T extends object>(draft: PanelDraft<T>): () => void {
  const kept = readFormDraft(draft.name);
  if (kept) draft.restore(kept.values as T);
  let stored = JSON.stringify(kept?.values ?? null);
  return effect(() => {
    const values = draft.unsaved();
    // A tab in which nothing changes must not erase what another has stored.
    if (JSON.stringify(values) === stored) return;
    stored = JSON.stringify(values);
    untracked(() =>
      writeFormDraft(draft.name, values && { opened: {}, values: values as FormValues }),
    );
  });
}

/** Says that typed work is discarded, and offers to bring it back. */
export function offerUndoOfDiscard(bringBack: () => void): void {
  show({ text: _("Your unsaved changes are discarded."), undo: async () => bringBack() });
}
