// The structure's models, followed while they convert.
import { signal } from "@preact/signals";
import { page } from "../base/page";
import { _ } from "../base/text";
import { ApiError, getAll, messageOf } from "../network/api";
import { sendFile } from "../network/resumable-upload";
import { route } from "../record/routes";
import { show } from "./toasts";

const POLL_MS = 400;
const path = route("structures/{id}/models/", { id: page.structure.id });

export const models = signal(page.models);
export const sending = signal<{ name: string; fraction: number; cancel(): void } | null>(null);
export const refusedFiles = signal<{ name: string; reason: string }[]>([]);

let timer = 0;
let latest = 0;
let queue = Promise.resolve();

export async function refreshModels(): Promise<void> {
  clearTimeout(timer);
  const asked = ++latest;
  try {
    const answer = await getAll(path);
    if (asked === latest) models.value = answer;
  } finally {
    if (asked === latest && models.value.some(({ status }) => status === "converting")) {
      timer = window.setTimeout(() => refreshModels().catch(() => undefined), POLL_MS);
    }
  }
}

/** Unless told, the server works out whether a file revises one of the models. */
export type Purpose = { replaces: number } | { separate: true } | Record<string, never>;

export function uploadModels(files: File[], purpose: Purpose = {}): void {
  refusedFiles.value = [];
  for (const file of files) queue = queue.then(() => send(file, purpose));
}

async function send(file: File, fields: Purpose): Promise<void> {
  const controller = new AbortController();
  const onProgress = (fraction: number): void => {
    sending.value = { name: file.name, fraction, cancel: () => controller.abort() };
  };
  onProgress(0);
  try {
    const options = { purpose: "model" as const, fields, onProgress, signal: controller.signal };
    const { id } = await sendFile(path, file, options);
    if (models.value.some((model) => model.id === id && model.current)) {
      show({ text: _("%(name)s is already here, unchanged.", { name: file.name }) });
    }
    await refreshModels();
  } catch (error) {
    if (error instanceof ApiError && error.code === "cancelled") return;
    refusedFiles.value = [...refusedFiles.value, { name: file.name, reason: messageOf(error) }];
  } finally {
    sending.value = null;
  }
}
