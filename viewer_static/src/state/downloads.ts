// Reports and exports that are being made. They go on when the dialog that began them is closed.
import { signal } from "@preact/signals";
import { _ } from "../base/text";
import { messageOf, prepare, request } from "../network/api";
import { href, type Readable, type Route } from "../record/routes";
import { cancelJob, followJob, type Job, ofKind } from "./jobs";
import { show, showError } from "./toasts";

/** A file whose route also takes POST, which has a job make it if it is large. */
export type Exportable = Readable & Route<{ POST: object }>;

export interface Download {
  /** Names it where its button is not in sight. */
  label: string;
  /** Null for a small one, and until a job has been heard of. */
  job: Job | null;
}

/** By path. */
export const downloads = signal<ReadonlyMap<string, Download>>(new Map());
/** The buttons that are in sight, by path. Each shows the progress and errors of its own file. */
export const buttons = signal<ReadonlyMap<string, (error: string) => void>>(new Map());

export function withEntry<T>(map: ReadonlyMap<string, T>, path: string, value?: T): Map<string, T> {
  const changed = new Map(map);
  if (value === undefined) changed.delete(path);
  else changed.set(path, value);
  return changed;
}

export async function download(path: Readable, label: string, asJob: boolean): Promise<void> {
  if (downloads.peek().has(path)) return;
  const note = (job: Job | null): void => {
    downloads.value = withEntry(downloads.peek(), path, { label, job });
  };
  note(null);
  try {
    const id = asJob ? await start(path) : null;
    const address = id ? await madeBy(id, note) : await madeAtOnce(path);
    if (address)
      Object.assign(document.createElement("a"), { href: address, download: "" }).click();
  } catch (cause) {
    const tell = buttons.peek().get(path);
    if (tell) tell(messageOf(cause));
    else show({ text: `${label}: ${messageOf(cause)}`, error: true });
  }
  downloads.value = withEntry(downloads.peek(), path);
}

export const cancelDownload = (job: Job): Promise<unknown> => cancelJob(job.id).catch(showError);

async function start(path: Readable): Promise<number | null> {
  const starting = path as unknown as Route<{
    POST: { responses: { 200: { content: { "application/json": { job: number | null } } } } };
  }>;
  return (await request("POST", starting)).job;
}

/** The server keeps the file, so a refusal shows here, and the browser's own download is quick. */
async function madeAtOnce(path: Readable): Promise<string> {
  await prepare(path);
  return href(path);
}

/** The file's address, or nothing if the job was cancelled. */
async function madeBy(id: number, onNews: (job: Job) => void): Promise<string | undefined> {
  const ended = await followJob(id, onNews);
  if (ended?.status === "failed") throw new Error(ended.error ?? _("The file could not be made."));
  return ended ? ofKind(ended, "export").result?.url : undefined;
}
