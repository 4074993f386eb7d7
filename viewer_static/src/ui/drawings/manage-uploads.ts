// Send drawings' files, and follow their preparation.
import { signal } from "@preact/signals";
import { page } from "../../base/page";
import { _, ngettext } from "../../base/text";
import { ApiError, getAll, messageOf } from "../../network/api";
import { sendFile } from "../../network/resumable-upload";
import { route } from "../../record/routes";
import { refreshDrawings, shownBox, shownDrawing } from "../../state/drawings";
import { cancelJob, followJob, type Job, ofKind } from "../../state/jobs";
import { chooseDrawing } from "../../state/stage";
import { show } from "../../state/toasts";

export interface DrawingUpload {
  key: number;
  name: string;
  /** The share that has been sent. */
  sent: number;
  /** Once it is sent. */
  jobId?: number;
  job?: Job;
  /** Why it was refused. It then stays until it is dismissed. */
  error?: string;
  cancel?(): unknown;
}

export interface Revision {
  replaces: number;
  page?: number;
}

export const drawingUploads = signal<DrawingUpload[]>([]);

const ofStructure = { id: page.structure.id };
let lastKey = 0;
let queue: Promise<unknown> = Promise.resolve();

function begin(upload: Omit<DrawingUpload, "key">): number {
  drawingUploads.value = [...drawingUploads.value, { ...upload, key: ++lastKey }];
  return lastKey;
}

function update(key: number, changes: Partial<DrawingUpload>): void {
  drawingUploads.value = drawingUploads.value.map((upload) =>
    upload.key === key ? { ...upload, ...changes } : upload,
  );
}

export function dismissUpload(key: number): void {
  drawingUploads.value = drawingUploads.value.filter((upload) => upload.key !== key);
}

/** Returns the ids of the drawings that are new, once all files are through. */
export async function uploadDrawings(files: File[], revision?: Revision): Promise<number[]> {
  drawingUploads.value = drawingUploads.value.filter(({ error }) => !error);
  const sight = (): string => JSON.stringify([shownDrawing.peek(), shownBox.peek()]);
  const before = sight();
  const added = (await Promise.all(files.map((file) => add(file, revision)))).flat();
  // Whoever has gone on working meanwhile keeps their view.
  if (added.length && sight() === before) chooseDrawing(added[0]);
  return added;
}

async function add(file: File, fields?: Revision): Promise<number[]> {
  const controller = new AbortController();
  const cancel = (): void => {
    controller.abort();
    dismissUpload(key);
  };
  const key = begin({ name: file.name, sent: 0, cancel });
  const sending = queue.then(() =>
    sendFile(route("structures/{id}/drawings/", ofStructure), file, {
      purpose: "drawing",
      fields,
      signal: controller.signal,
      onProgress: (sent) => update(key, { sent }),
    }),
  );
  queue = sending.catch(() => undefined);
  try {
    const { job } = await sending;
    // The same file twice at once is one job.
    drawingUploads.value = drawingUploads.value.filter(({ jobId }) => jobId !== job);
    update(key, { jobId: job, cancel: () => cancelJob(job) });
    const added = await follow(key, job);
    if (added) show({ text: outcomeText(file.name, added.length) });
    return added ?? [];
  } catch (error) {
    if (!(error instanceof ApiError && error.code === "cancelled"))
      update(key, { error: messageOf(error) });
    return [];
  }
}

function outcomeText(name: string, count: number): string {
  if (!count) return _("%(name)s is already here, unchanged.", { name });
  return `${name}: ${ngettext("%(count)s drawing added.", "%(count)s drawings added.", count)}`;
}

/** Returns the new drawings' ids, or null if the job failed or was cancelled. */
async function follow(key: number, id: number): Promise<number[] | null> {
  const ended = ofKind((await followJob(id, (job) => update(key, { job }))) as Job, "drawing");
  if (ended.result) await refreshDrawings();
  if (ended.status === "failed") update(key, { error: ended.error ?? "" });
  else dismissUpload(key);
  return ended.result?.added ?? null;
}

/** Takes up the files that are being prepared: from before a reload, or another person's. */
export async function followPreparations(): Promise<void> {
  const waiting = await getAll(route("structures/{id}/drawing-uploads/", ofStructure));
  for (const { job, file_name, may_cancel } of waiting) {
    if (drawingUploads.value.some(({ jobId }) => jobId === job)) continue;
    const cancel = may_cancel ? () => cancelJob(job) : undefined;
    const key = begin({ name: file_name, sent: 1, jobId: job, cancel });
    follow(key, job).catch(() => dismissUpload(key));
  }
}
