// The state of a form, which outlasts Escape, a click elsewhere and a reload.
import { batch, effect, type Signal, signal, untracked } from "@preact/signals";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { _ } from "../../base/text";
import { type FormValues, readFormDraft, writeFormDraft } from "../../offline/form-drafts";
import { show } from "../../state/toasts";

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** Dispatched with a draft's name when Undo brings it back, so that its open form shows it. */
const undone = new EventTarget();

export class Draft<T extends object = object> {
  /** One signal for each value, to be used like one from `useSignal`. */
  readonly fields: { [K in keyof T]: Signal<T[K]> };
  /** Whether the form shows work from an earlier time that it was open. */
  readonly restored = signal(false);
  readonly isSaving = signal(false);
  private opened: FormValues;

  constructor(
    private readonly name: string,
    private readonly initial: () => T,
  ) {
    this.opened = initial() as FormValues;
    const signals = Object.entries(this.opened).map(([key, value]) => [key, signal(value)]);
    this.fields = Object.fromEntries(signals);
    this.restore();
  }

  /** Runs the action that saves the form, and forgets the draft if that succeeds. */
  async save<R>(action: () => Promise<R>): Promise<R> {
    this.isSaving.value = true;
    try {
      const result = await action();
      this.forget();
      return result;
    } finally {
      this.isSaving.value = false;
    }
  }

  /** Takes the present values as saved. */
  forget(): void {
    this.opened = this.values();
    this.restored.value = false;
    writeFormDraft(this.name, null);
  }

  /** Puts the form back to its initial values, and offers Undo if that drops typed work. */
  discard(): void {
    const discarded = this.hasWork() && { opened: this.opened, values: this.values() };
    this.setValues(this.initial() as FormValues);
    this.forget();
    if (!discarded) return;
    const undo = async (): Promise<void> => {
      writeFormDraft(this.name, discarded);
      undone.dispatchEvent(new Event(this.name));
      show({ text: _("What you typed is kept. Open the form again to go on.") });
    };
    show({ text: _("Your unsaved changes are discarded."), undo });
  }

  /** Stores each change from now on. Returns the function to call when the form closes. */
  follow(): () => void {
    const restore = (): void => this.restore();
    undone.addEventListener(this.name, restore);
    const stop = effect(() => {
      const values = this.values();
      untracked(() =>
        writeFormDraft(this.name, this.hasWork() ? { opened: this.opened, values } : null),
      );
    });
    return () => {
      stop();
      undone.removeEventListener(this.name, restore);
      if (this.isSaving.peek() || !this.hasWork()) return;
      show({ text: _("What you typed is kept. Open the form again to go on.") });
    };
  }

  private hasWork(): boolean {
    const values = this.values();
    return !isSame(values, this.opened) && !isSame(values, this.initial());
  }

  private restore(): void {
    const stored = readFormDraft(this.name);
    if (!stored) return;
    this.opened = stored.opened;
    this.setValues(stored.values);
    this.restored.value = untracked(() => this.hasWork());
  }

  private signals(): [string, Signal<unknown>][] {
    return Object.entries(this.fields as Record<string, Signal<unknown>>);
  }

  private values(): FormValues {
    return Object.fromEntries(this.signals().map(([key, field]) => [key, field.value]));
  }

  private setValues(values: FormValues): void {
    batch(() => {
      for (const [key, field] of this.signals()) if (key in values) field.value = values[key];
    });
  }
}

/**
 * Returns a form's values as signals, with what the user left in the form of this name. Give the
 * draft to `Form`, which forgets it once saved and discards it on Cancel.
 *
 * `name` must tell the form's subject from all others of the page, as in `group-12`. The values
 * must be JSON. Put the subject's `revision` among them and send that one, so that work which is
 * taken up later is merged against the version from which it began.
 */
export function useDraft<T extends object>(name: string, initial: T): Draft<T> {
  const latest = useRef(initial);
  latest.current = initial;
  const draft = useMemo(() => new Draft(name, () => latest.current), [name]);
  useLayoutEffect(() => draft.follow(), [draft]);
  return draft;
}
