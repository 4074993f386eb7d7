import { signal } from "@preact/signals";
import { messageOf } from "../api";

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

export function showError(error: unknown): void {
  show({ text: messageOf(error), error: true });
}
