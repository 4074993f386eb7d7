// Photos on their way to the server. One that fails is kept here, with its reason, to be retried.
import { type Signal, signal } from "@preact/signals";
import { ApiError, messageOf, upload } from "../api";
import type { Finding, Photo } from "../record/types";
import { _ } from "../text";
import { page } from "./page";
import { catchUp, findingById } from "./record";
import { show } from "./toasts";

export interface PhotoUpload {
  key: number;
  finding: Finding;
  file: File;
  progress: Signal<number>;
  error: Signal<string>;
  /** The file itself is at fault, so trying again is of no use. */
  hopeless?: boolean;
}

export const photoUploads = signal<PhotoUpload[]>([]);
let lastKey = 0;
let queue = Promise.resolve();

export function queuePhotos(finding: Finding, files: File[]): void {
  for (const file of files) {
    const entry = { key: ++lastKey, finding, file, progress: signal(0), error: signal("") };
    photoUploads.value = [...photoUploads.value, entry];
    retryUpload(entry);
  }
}

export function retryUpload(entry: PhotoUpload): void {
  entry.error.value = "";
  entry.progress.value = 0;
  queue = queue.then(() => send(entry));
}

export function forgetUpload(entry: PhotoUpload): void {
  photoUploads.value = photoUploads.value.filter((other) => other !== entry);
}

async function send(entry: PhotoUpload): Promise<void> {
  try {
    const known = findingById.value.get(entry.finding.id)?.photos;
    const photo = await upload<Photo>(`findings/${entry.finding.id}/photos/`, entry.file, {
      limit: page.limits.photo,
      fields: { inspection: entry.finding.inspection },
      onProgress: (fraction) => {
        entry.progress.value = fraction;
      },
    });
    if (known?.some(({ id }) => id === photo.id)) {
      show({ text: _("%(name)s is already on this finding.", { name: entry.file.name }) });
    }
    await catchUp();
    forgetUpload(entry);
  } catch (error) {
    entry.hopeless = error instanceof ApiError && [400, 413].includes(error.status);
    entry.error.value = messageOf(error);
  }
}
