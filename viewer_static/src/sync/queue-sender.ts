// Sends the queue. Findings and photos go side by side, so that no finding waits behind a video.

import { effect } from "@preact/signals";
import { page } from "../base/page";
import { _ } from "../base/text";
import {
  ApiError,
  getAll,
  isUnreachable,
  messageOf,
  requestDecided,
  requestOnce,
} from "../network/api";
import { markReachable, reachable, watchConnection } from "../network/connectivity";
import { PAUSED, type Purpose, sendFile } from "../network/resumable-upload";
import { purposeOf } from "../network/upload-purpose";
import { hasUnstoredFormDrafts } from "../offline/form-drafts";
import {
  awaitedAnswers,
  changeQueue,
  discard,
  paused,
  progress,
  queue,
  refuse,
  retry,
  signedOut,
  updateEntry,
  waitingCount,
} from "../offline/queue";
import type { FindingEntry, Problem, QueueEntry, UploadEntry } from "../offline/queue-entries";
import {
  afterDelivery,
  baseFor,
  differingFields,
  firstSendableFindingEntry,
  isFindingEntry,
  isOldRefusal,
  OVERVIEW,
  sendableUploads,
} from "../offline/queue-entries";
import { isStoring, storedFile, storeIsFull, synchronise } from "../offline/storage";
import { endLease, lease, leasedElsewhere } from "../offline/tab-leases";
import { isQuestion } from "../record/conflicts";
import { route } from "../record/routes";
import type { Finding, Photo } from "../record/types";
import { askAbout } from "../state/finding-queue";
import { findingById } from "../state/record";
import { show } from "../state/toasts";
import { noteAdmission } from "./admission";
import { startSendingCoverage } from "./coverage-sender";
import { startSendingMarks } from "./mark-sender";
import { refreshRecordOf, unlessUnreachable } from "./record-refresh";

const PAUSE_MS = 2000;
/** The API takes no more keys in `follows`. */
const MOST_FOLLOWED = 200;
/** An upload that stands still is taken up again: soon if the line was dead, else much later. */
const STALL_MS = 15_000;
const SERVER_WORK_MS = 300_000;

/** How often this page has failed to send each entry, by its key. */
const failures = new Map<string, number>();
/** The lanes that are being drained, each known by its function for the next entry. */
const running = new Set<unknown>();

const isQueued = ({ key }: { key?: string }): boolean =>
  queue.peek().some((entry) => entry.key === key);

/** Work that waits for the second factor lets that of other organisations pass. */
function nextFindingEntry(): QueueEntry | undefined {
  const admitted = queue.peek().filter(({ inspection }) => !paused.peek().has(inspection));
  const next = firstSendableFindingEntry(admitted) ?? firstSendableFindingEntry(queue.peek());
  return next && !leasedElsewhere(next.key) ? next : undefined;
}

/** Returns the photo to send next. One that keeps breaking off lets the others pass. */
function nextPhoto(): QueueEntry | undefined {
  return sendableUploads(queue.peek())
    .sort((a, b) => (failures.get(a.key) ?? 0) - (failures.get(b.key) ?? 0))
    .find(({ key }) => !leasedElsewhere(key));
}

const isRefusal = (error: unknown): error is ApiError =>
  error instanceof ApiError && [404, 409].includes(error.status);

/** Returns the entry's finding as the server has it now. */
async function fetchFinding({ finding, inspection }: QueueEntry): Promise<Finding> {
  try {
    return await requestOnce("GET", route("findings/{id}/", { id: finding, inspection }));
  } catch (error) {
    if (!isRefusal(error)) throw error;
    const text = _(
      "Someone has removed the finding or closed it in an earlier inspection, or you no longer have access to it.",
    );
    throw new ApiError(text, error.status, "removed");
  }
}

function createFinding(entry: FindingEntry): Promise<Finding> {
  const { inspection, said, base, key, decisions = {} } = entry;
  const type = said.type ?? base.type;
  const body = { inspection, ...said, type, rating: entry.rating?.value, client_key: key };
  return requestDecided(decisions, "POST", route("findings/"), body);
}

/** Sends a change with the values that the user saw, against which the server merges it. */
async function sendChange(entry: FindingEntry): Promise<Finding> {
  const { inspection, said, base, key, follows, undoes, decisions = {} } = entry;
  const body = {
    inspection,
    ...said,
    // A finding that was changed before it was sent had no revision yet.
    revision: base.revision || 1,
    base: baseFor(entry),
    client_key: key,
    follows: follows?.slice(-MOST_FOLLOWED),
    undoes,
    rating: entry.rating?.value,
    seen_rating: entry.rating?.seen,
  };
  const path = route("findings/{id}/", { id: entry.finding });
  try {
    return await requestDecided(decisions, "PATCH", path, body);
  } catch (error) {
    if (!isRefusal(error) || isQuestion(error.question)) throw error;
    // Release 0.1.0 sent changes without a key, so only its values show that one has arrived.
    const stored = await fetchFinding(entry);
    if (entry.rating || differingFields(said, stored).length > 0) throw error;
    return stored;
  }
}

/** Uploads the file, and stops if the entry is discarded or the upload stands still. */
async function uploadWatched(
  entry: UploadEntry,
  file: File,
  purpose: Purpose,
): Promise<Pick<Photo, "checksum">> {
  const stop = new AbortController();
  let movedAt = Date.now();
  let patience = SERVER_WORK_MS;
  const unwatch = watchConnection(() => {
    if (!reachable.peek()) patience = STALL_MS;
    if (!isQueued(entry)) stop.abort();
    if (Date.now() - movedAt > patience) stop.abort(PAUSED);
  });
  function onProgress(fraction: number): void {
    movedAt = Date.now();
    patience = fraction < 1 ? 4 * STALL_MS : SERVER_WORK_MS;
    progress.value = { ...progress.value, [entry.key]: fraction };
    markReachable();
  }
  const options = { purpose, fields: { inspection: entry.inspection }, onProgress };
  const watched = { ...options, signal: stop.signal, queued: entry.key };
  const sent =
    entry.finding === OVERVIEW
      ? sendFile(route("attachments/"), file, watched)
      : sendFile(route("findings/{id}/photos/", { id: entry.finding }), file, watched);
  return sent.finally(unwatch);
}

/** Returns the files that the server has where this photo is to go. */
async function filesAtTarget(entry: UploadEntry): Promise<Pick<Photo, "file_name" | "size">[]> {
  if (entry.finding === OVERVIEW)
    return getAll(route("attachments/", { inspection: entry.inspection }));
  const { photos, documents } = await fetchFinding(entry);
  return [...photos, ...documents];
}

async function sendPhoto(entry: UploadEntry): Promise<void> {
  const file = await storedFile(entry.file);
  // An upload of a file that cannot be read would fail as if the network were down.
  const purpose = file && (await purposeOf(file).catch(() => null));
  if (!file || !purpose) {
    throw new Error(_("This device could not keep the file. Take or choose it again."));
  }
  // After a failure, a photo that is already there may be this entry's own first attempt.
  const canTellDuplicates = entry.inspection === page.inspection && !failures.has(entry.key);
  const known = canTellDuplicates ? findingById.peek().get(Number(entry.finding))?.photos : [];
  try {
    const photo = await uploadWatched(entry, file, purpose);
    if (known?.some(({ checksum }) => checksum === photo.checksum)) {
      show({ text: _("%(name)s is already on this finding.", { name: entry.name }) });
    }
  } catch (error) {
    if (!isRefusal(error)) throw error;
    // It may have arrived before the inspection was locked, with its answer lost.
    const hasArrived = (await filesAtTarget(entry)).some(
      (stored) => stored.file_name === entry.name && stored.size === entry.size,
    );
    if (!hasArrived) throw error;
  }
}

function refreshRecord({ inspection, key }: QueueEntry): Promise<void> {
  const moreWillBeSent = queue
    .peek()
    .some((entry) => entry.key !== key && entry.inspection === inspection && !entry.problem);
  return refreshRecordOf(inspection, moreWillBeSent);
}

async function deliver(entry: QueueEntry): Promise<void> {
  if (!isFindingEntry(entry)) {
    await sendPhoto(entry);
    // A stale record is not worth sending the photo again.
    await refreshRecord(entry).catch(() => undefined);
    return discard(entry);
  }
  if (!entry.tried) await updateEntry(entry.key, { tried: true });
  if (!isQueued(entry)) return; // It was undone in that moment.
  const saved = await (entry.kind === "create" ? createFinding(entry) : sendChange(entry));
  await refreshRecord(entry).catch(unlessUnreachable);
  if (awaitedAnswers.has(entry.key)) awaitedAnswers.set(entry.key, saved);
  return changeQueue((entries) => afterDelivery(entries, entry, saved));
}

/** Returns the problem that the user must decide on, or null if a later attempt may succeed. */
function problemOf(error: unknown): Problem | null {
  if (!(error instanceof ApiError)) return { code: "failed", text: messageOf(error) };
  if (isUnreachable(error) || [0, 401, 429].includes(error.status)) return null;
  const code = error.status === 413 ? "too_large" : error.code;
  return { code, text: error.message, ...error.question };
}

/** Tries to send one entry. Returns false if the next attempt should wait a little. */
async function attempt(entry: QueueEntry): Promise<boolean> {
  lease(entry.key);
  progress.value = { ...progress.value, [entry.key]: 0 };
  try {
    await deliver(entry);
    noteAdmission(entry.inspection);
    return true;
  } catch (error) {
    noteAdmission(entry.inspection, error);
    failures.set(entry.key, (failures.get(entry.key) ?? 0) + 1);
    const problem = problemOf(error);
    if (!problem) return false;
    await refreshRecord(entry).catch(() => undefined);
    const isAwaited = awaitedAnswers.has(entry.key);
    await refuse(entry, problem);
    const userIsThere = document.visibilityState === "visible";
    if (problem.effects && userIsThere && !isAwaited) askAbout(entry.key);
    return true;
  } finally {
    const { [entry.key]: _ended, ...others } = progress.value;
    progress.value = others;
    endLease(entry.key);
  }
}

async function drain(next: () => QueueEntry | undefined): Promise<void> {
  if (running.has(next)) return;
  running.add(next);
  while (reachable.peek() && next()) {
    await synchronise(); // Nothing is sent before it is stored, or after another tab has sent it.
    const entry = next();
    const mustPause = entry && !(await attempt(entry));
    if (mustPause) await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
  }
  running.delete(next);
}

/** Tells whether the browser should ask before the user leaves the page. */
export function leavingLosesWork(): boolean {
  const hasUnstoredWork = storeIsFull.peek() || isStoring() || hasUnstoredFormDrafts();
  const isSending = reachable.peek() && Object.keys(progress.peek()).length > 0;
  // Plain HTTP has no service worker, so the page would not open again without a connection.
  const cannotComeBack = !reachable.peek() && !isSecureContext;
  return hasUnstoredWork || isSending || cannotComeBack;
}

export function startSending(): void {
  startSendingMarks();
  startSendingCoverage();
  synchronise().then(() => queue.peek().filter(isOldRefusal).map(retry));
  const wake = (): void => void [nextFindingEntry, nextPhoto].map(drain);
  effect(() => {
    if (!waitingCount.value) {
      signedOut.value = false;
      if (paused.peek().size) paused.value = new Map();
    }
    if (!reachable.value || queue.value.every(({ problem }) => problem)) return;
    queueMicrotask(wake);
    const timer = setInterval(wake, PAUSE_MS); // Another tab's lease may run out.
    return () => clearInterval(timer);
  });
}
