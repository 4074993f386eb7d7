// Files on their way to the overview photos, the documents or an inspection, one after another.
import { computed, signal } from "@preact/signals";
import { page } from "../base/page";
import { _ } from "../base/text";
import { ApiError, messageOf } from "../network/api";
import { sendFile } from "../network/resumable-upload";
import { purposeOf } from "../network/upload-purpose";
import { route } from "../record/routes";
import { attachments, refreshAttachments } from "./attachments";
import { show } from "./toasts";

interface Watch {
  signal: AbortSignal;
  onProgress(fraction: number): void;
}

export interface FileUpload {
  file: File;
  send(watch: Watch): Promise<unknown>;
  /** Why it did not arrive. */
  problem?: string;
}

/** The first is under way. */
export const pendingUploads = signal<FileUpload[]>([]);
export const uploadedFraction = signal(0);
export const failedFileUploads = signal<FileUpload[]>([]);
const isSending = computed(() => pendingUploads.value.length > 0);
export const isBusyWithFiles = computed(
  () => isSending.value || failedFileUploads.value.length > 0,
);

let stopper = new AbortController();

export function queueUploads(uploads: FileUpload[]): void {
  const wasIdle = !isSending.value;
  pendingUploads.value = [...pendingUploads.value, ...uploads];
  if (wasIdle) void sendAll();
}

export const cancelUploads = (): void => stopper.abort();

export function retryUploads(): void {
  const failed = failedFileUploads.value;
  failedFileUploads.value = [];
  queueUploads(failed);
}

async function sendAll(): Promise<void> {
  stopper = new AbortController();
  const onProgress = (fraction: number): void => {
    uploadedFraction.value = fraction;
  };
  while (isSending.value) {
    const [upload] = pendingUploads.value;
    onProgress(0);
    try {
      if (stopper.signal.aborted) throw new Error(_("The upload was cancelled."));
      await upload.send({ signal: stopper.signal, onProgress });
      await refreshAttachments().catch(() => undefined);
    } catch (error) {
      const wasCancelled = error instanceof ApiError && error.code === "cancelled";
      const problem = wasCancelled ? _("The upload was cancelled.") : messageOf(error);
      failedFileUploads.value = [...failedFileUploads.value, { ...upload, problem }];
    }
    pendingUploads.value = pendingUploads.value.slice(1);
  }
}

/** To the page's inspection, else to the structure. */
export const attaching = (file: File, kind: "photo" | "document"): FileUpload => ({
  file,
  async send(watch) {
    const purpose = kind === "photo" ? await purposeOf(file) : kind;
    const holder = page.inspection
      ? { inspection: page.inspection }
      : { structure: page.structure.id };
    const fields = { ...holder, kind };
    const known = attachments.peek().map(({ id }) => id);
    const { id } = await sendFile(route("attachments/"), file, { ...watch, purpose, fields });
    if (known.includes(id))
      show({ text: _("%(name)s is already here, unchanged.", { name: file.name }) });
  },
});

export const addingToFinding = (file: File, id: number, inspection: number): FileUpload => ({
  file,
  send: (watch) =>
    sendFile(route("findings/{id}/documents/", { id }), file, {
      ...watch,
      purpose: "document",
      fields: { inspection },
    }),
});

/** From the structure's page, which shows neither an inbox nor scans. */
export const addingToInspection = (file: File, id: number, as: "inbox" | "scan"): FileUpload => ({
  file,
  async send(watch) {
    if (as === "scan") {
      await sendFile(route("inspections/{id}/scans/", { id }), file, { ...watch, purpose: as });
    } else {
      const options = { purpose: await purposeOf(file), fields: { inspection: id } };
      await sendFile(route("inbox/"), file, { ...watch, ...options });
    }
    show({ text: _("%(name)s is now in the open inspection.", { name: file.name }) });
  },
});

addEventListener("beforeunload", (event) => isSending.value && event.preventDefault());
