import { signal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { _ } from "../../base/text";
import { Button } from "./button";
import { WaitingUploads } from "./toasts";

/** The one open dialog. */
export const dialog = signal<JSX.Element | null>(null);

export function openDialog(content: JSX.Element): void {
  dialog.value = content;
}

export function closeDialog(): void {
  document.querySelector<HTMLDialogElement>("dialog:not(.question)")?.close(); // Returns the focus to where it was.
  dialog.value = null;
}

interface Props {
  title: string;
  class?: string;
  /** For a dialog that stands above the open one, and so closes by itself. */
  onClose?(): void;
  /** Its first input does not take the focus, which would open a phone's keyboard. */
  keepsFocus?: boolean;
  children: ComponentChildren;
}

export function Dialog(props: Props): JSX.Element {
  const element = useRef<HTMLDialogElement>(null);
  const close = props.onClose ?? closeDialog;
  useLayoutEffect(() => {
    element.current?.showModal();
    if (!props.keepsFocus) element.current?.querySelector<HTMLElement>("input, textarea")?.focus();
  }, []);
  return (
    <dialog ref={element} class={props.class} aria-label={props.title} onCancel={close}>
      <div class="heading">
        <h2>{props.title}</h2>
        <Button class="quiet" icon="x" label={_("Close")} onClick={close} />
      </div>
      {/* A dialog covers the toasts. */}
      <WaitingUploads class="notice warning" />
      {props.children}
    </dialog>
  );
}
