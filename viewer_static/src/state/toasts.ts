import { signal } from "@preact/signals";
import { _ } from "../base/text";
import { ApiError, isDeclined, messageOf } from "../network/api";
import { onReconnect } from "../network/connectivity";

export interface Toast {
  text: string;
  error?: boolean;
  undo?(): Promise<unknown>;
}

export const toasts = signal<Toast[]>([]);

export function dismiss(toast: Toast): void {
  toasts.value = toasts.value.filter((other) => other !== toast);
}

/** An error stays until it is dismissed. */
export function show(toast: Toast): void {
  toasts.value = [...toasts.peek().filter(({ text }) => text !== toast.text), toast].slice(-4);
  if (!toast.error) setTimeout(() => dismiss(toast), toast.undo ? 12_000 : 4000);
}

let toldOfGaps = false;
onReconnect(() => {
  toldOfGaps = false;
});

/** Offline, each panel misses something that it would fetch. That is said once, and is no error. */
export function showError(error: unknown): void {
  if (isDeclined(error)) {
    show({ text: messageOf(error) });
  } else if (!(error instanceof ApiError && error.code === "not_kept")) {
    show({ text: messageOf(error), error: true });
  } else if (!toldOfGaps) {
    toldOfGaps = true;
    show({ text: _("Some details show only with a connection.") });
  }
}
