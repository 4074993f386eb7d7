// Files on their way to the inbox. One that fails is named, and the others go on.
import { batch, computed, signal } from "@preact/signals";
import { inspectionId } from "../base/page";
import { _ } from "../base/text";
import { ApiError, messageOf } from "../network/api";
import { sendFile } from "../network/resumable-upload";
import { purposeOf } from "../network/upload-purpose";
import { route } from "../record/routes";
import { catchUp } from "./record";

/** So that one is sent while others are decoded, and the page keeps connections for itself. */
const AT_ONCE = 3;

export interface FailedUpload {
  file: File;
  /** `known`: it was in the inbox already. `refused`: trying again is of no use. */
  kind: "known" | "refused" | "failed";
  text: string;
}

export const failedUploads = signal<FailedUpload[]>([]);
/** Of the batch that is under way, or of the last one. */
export const tally = signal({ files: 0, bytes: 0, done: 0, added: 0, doneBytes: 0 });
/** The bytes sent of each file that is under way. */
const underWay = signal(new Map<File, number>());
export const uploading = computed(() => tally.value.done < tally.value.files);
export const uploadedShare = computed(() => {
  const sent = [...underWay.value.values()].reduce((sum, bytes) => sum + bytes, 0);
  return (tally.value.doneBytes + sent) / (tally.value.bytes || 1);
});

const waiting: File[] = [];
let senders = 0;
let stopper = new AbortController();

export function queueForInbox(files: File[]): void {
  if (!uploading.value) tally.value = { files: 0, bytes: 0, done: 0, added: 0, doneBytes: 0 };
  const bytes = files.reduce((sum, { size }) => sum + size, tally.value.bytes);
  tally.value = { ...tally.value, files: tally.value.files + files.length, bytes };
  for (const file of files) waiting.push(file);
  while (senders < AT_ONCE && waiting.length) sendAll();
}

/** What is not yet sent is listed, so that it can be sent later. */
export function stopUploads(): void {
  stopper.abort();
  stopper = new AbortController();
  giveUp(_("The upload was cancelled."));
}

export function retryFailed(): void {
  const failed = failedUploads.value.filter(({ kind }) => kind === "failed");
  failedUploads.value = failedUploads.value.filter(({ kind }) => kind !== "failed");
  queueForInbox(failed.map(({ file }) => file));
}

function giveUp(text: string): void {
  batch(() => {
    for (const file of waiting.splice(0)) finish(file, { kind: "failed", text });
  });
}

async function sendAll(): Promise<void> {
  senders++;
  for (let file = waiting.shift(); file; file = waiting.shift()) finish(file, await send(file));
  senders--;
  if (!senders) await catchUp().catch(() => undefined); // Where no socket has told of them.
}

async function send(file: File): Promise<Omit<FailedUpload, "file"> | null> {
  const { signal: stopped } = stopper;
  try {
    const purpose = await purposeOf(file);
    if (stopped.aborted) throw new Error(_("The upload was cancelled."));
    const stored = await sendFile(route("inbox/"), file, {
      purpose,
      fields: { inspection: inspectionId ?? 0 },
      signal: stopped,
      onProgress: (share) => {
        underWay.value = new Map(underWay.value).set(file, share * file.size);
      },
    });
    if (stored.new) return null;
    const text =
      stored.file_name === file.name
        ? _("It is already in the inbox.")
        : _("The same file is already in the inbox, as %(name)s.", { name: stored.file_name });
    return { kind: "known", text };
  } catch (error) {
    const status = error instanceof ApiError ? error.status : 0;
    // Signed out, or the inspection is locked or full: the rest would fare no better.
    if ([401, 403, 409].includes(status)) giveUp(messageOf(error));
    return { kind: [400, 413].includes(status) ? "refused" : "failed", text: messageOf(error) };
  }
}

function finish(file: File, setback: Omit<FailedUpload, "file"> | null): void {
  const { done, added, doneBytes } = tally.value;
  batch(() => {
    underWay.value = new Map([...underWay.value].filter(([other]) => other !== file));
    tally.value = {
      ...tally.value,
      done: done + 1,
      added: added + Number(!setback),
      doneBytes: doneBytes + file.size,
    };
    if (setback) failedUploads.value = [...failedUploads.value, { file, ...setback }];
  });
}

/** Whether leaving the page would lose files. */
export const inboxUnsent = computed(
  () => uploading.value || failedUploads.value.some(({ kind }) => kind === "failed"),
);

addEventListener("beforeunload", (event) => inboxUnsent.value && event.preventDefault());
