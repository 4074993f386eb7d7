// Put findings, changes and photos of the open inspection into the queue.

import { computed, effect } from "@preact/signals";
import { findingLabel, titleOf } from "../base/labels";
import { page } from "../base/page";
import { ApiError, declined, tooLarge } from "../network/api";
import { reachable } from "../network/connectivity";
import { ask } from "../network/questions";
import { purposeOf } from "../network/upload-purpose";
import {
  awaitedAnswers,
  changeQueue,
  decide,
  enqueue,
  entriesOf,
  paused,
  queue,
  queuedFindings,
  refuse,
  signedOut,
  targetOf,
  undoChange,
  undoKeepingTheirs,
} from "../offline/queue";
import type { FindingEntry, GivenRating, QueueEntry, UploadEntry } from "../offline/queue-entries";
import { isFindingEntry, OVERVIEW, withEntryApplied } from "../offline/queue-entries";
import { fileKeyOf, newKey } from "../offline/storage";
import { isQuestion } from "../record/conflicts";
import type { Finding } from "../record/types";
import { findings, inspection } from "./record";
import { show } from "./toasts";

/** The codes of refusals that the user can correct in the form that is still open. */
const CORRECTABLE = ["invalid", "removed"];

/** The new findings that the record does not show yet. */
export const unsentFindings = computed(() => {
  if (!queuedFindings.value.length) return [];
  const arrived = new Set(findings.value.map(({ client_key }) => client_key));
  return queuedFindings.value.filter(({ client_key }) => !arrived.has(client_key));
});

function entryBase(finding: QueueEntry["finding"], key = newKey()) {
  const { id, scheme } = inspection.peek();
  return { key, inspection: id, scheme, finding };
}

/** Returns an empty finding without what the server fills in. Only a row or the form shows it. */
const blankFinding = (client_key: string): Finding =>
  ({
    id: 0,
    number: 0,
    revision: 0,
    client_key,
    inspection: page.inspection,
    outcome: "new",
    type: "",
    type_name: "",
    description: "",
    part: "",
    last_seen: "",
    score: null,
    element: null,
    position: null,
    normal: null,
    part_of: null,
    merged_into: null,
    severity: {},
    measurements: [],
    causes: [],
    on_drawings: [],
    drawing_quantities: [],
    photos: [],
    shapes: [],
    earlier_thumbnail_url: null,
  }) as unknown as Finding;

function creationEntry(
  key: string,
  fields: Partial<Finding>,
  names: Partial<Finding>,
): FindingEntry {
  return { ...entryBase(key, key), kind: "create", base: blankFinding(key), said: fields, names };
}

/**
 * Returns an entry that creates an unsent finding under its old key. The finding may have been sent
 * while its form was open, and the server then answers that key with the stored finding.
 */
function recreationEntry(finding: Finding): FindingEntry {
  const { type, description, part, element, position, normal, severity, measurements } = finding;
  const { causes, part_of, type_name, element_name, element_class } = finding;
  const fields = { type, description, part, element, position, normal, severity, measurements };
  const names = { type_name, element_name, element_class };
  const on_drawings = finding.on_drawings ?? [];
  return creationEntry(finding.client_key, { ...fields, causes, part_of, on_drawings }, names);
}

function uploadEntry(finding: Finding, file: File, after?: string): UploadEntry {
  const { name, size } = file;
  const facts = { file: fileKeyOf(file), name, size, number: finding.number, after };
  const entry: UploadEntry = { ...entryBase(targetOf(finding)), kind: "photo", ...facts };
  // The size is checked at once, while the user is at the bridge and can take another photo.
  purposeOf(file)
    .then((purpose) => page.limits[purpose])
    .catch(() => Infinity)
    .then((limit) => {
      if (size > limit) refuse(entry, { code: "too_large", text: tooLarge(limit).message });
    });
  return entry;
}

export function queuePhotos(finding: Finding, files: File[]): void {
  enqueue(files.map((file) => uploadEntry(finding, file)));
}

export const queueOverviewPhotos = (files: File[]): void =>
  queuePhotos({ ...blankFinding(""), id: OVERVIEW }, files);

/** Queue a change to `base`, or a new finding if that is null. */
export function queueFindingEntry(
  base: Finding | null,
  fields: Partial<Finding>,
  names: Partial<Finding> = {},
  photos: File[] = [],
  rating?: GivenRating,
): FindingEntry {
  let entry = creationEntry(newKey(), fields, names);
  const [first] = base ? entriesOf(base) : [];
  const creationWasRefused = first?.kind === "create" && first.problem?.code === "invalid";
  if (base && creationWasRefused) {
    // The server never took it, so the corrected finding replaces all its earlier entries.
    entry = recreationEntry({ ...base, ...fields, ...names });
    entry.rating = entriesOf(base)
      .filter(isFindingEntry)
      .findLast((queued) => queued.rating)?.rating;
    changeQueue((entries) =>
      entries.filter((queued) => !isFindingEntry(queued) || queued.finding !== first.key),
    );
  } else if (base) {
    // It queues behind the finding's other entries, so it must name the finding as they do.
    entry = {
      ...entryBase(first?.finding ?? targetOf(base)),
      kind: "change",
      base,
      said: fields,
      names,
      follows: entriesOf(base).flatMap(({ kind, key }) => (kind === "change" ? key : [])),
    };
  }
  if (rating) entry.rating = rating;
  const uploads = photos.map((file) => uploadEntry(entry.base, file, entry.key));
  const changesUnsentFinding = base?.id === 0 && entry.kind === "change";
  const before = changesUnsentFinding ? [recreationEntry(base)] : [];
  enqueue([...before, entry, ...uploads]);
  return entry;
}

const queuedEntry = (key: string): QueueEntry | undefined =>
  queue.value.find((entry) => entry.key === key);

/** Puts the server's question about an entry to the user. Returns false if they cancel. */
export async function askAbout(key: string): Promise<boolean> {
  const entry = queuedEntry(key);
  if (!entry?.problem || !isFindingEntry(entry)) return true;
  const finding = withEntryApplied(entry.base, entry);
  const answered = await ask({
    conflicts: entry.problem.conflicts,
    effects: entry.problem.effects,
    subject: finding.number ? findingLabel(finding) : titleOf(finding),
    undoKeepingTheirs: () => undoKeepingTheirs(entry),
  });
  if (answered) decide(entry, answered);
  return answered !== null;
}

/** Waits until the entry has left the queue, or cannot be sent for now. */
async function untilSettled(key: string): Promise<void> {
  const blocksIt = (entry: QueueEntry): boolean =>
    isFindingEntry(entry) && !!entry.problem && entry.finding === queuedEntry(key)?.finding;
  let stop = (): void => undefined;
  await new Promise<void>((resolve) => {
    stop = effect(() => {
      const hasLeftQueue = !queuedEntry(key);
      const isShutOut = signedOut.value || paused.value.has(inspection.peek().id);
      const cannotBeSent = !reachable.value || isShutOut || queue.value.some(blocksIt);
      if (hasLeftQueue || cannotBeSent) resolve();
    });
  });
  stop();
}

/** Returns the refusal that the user should read in their open form, if the entry meets one. */
async function refusalOf(key: string): Promise<ApiError | null> {
  await untilSettled(key);
  const problem = queuedEntry(key)?.problem;
  if (!problem) return null;
  if (isQuestion(problem)) return (await askAbout(key)) ? refusalOf(key) : declined();
  return CORRECTABLE.includes(problem.code) ? new ApiError(problem.text, 409, problem.code) : null;
}

/**
 * Waits for the server's answer as long as one can be expected, and returns null if the entry stays
 * queued. A refusal that the user can correct is thrown, and the entry leaves with its photos.
 */
export async function answerTo({ key }: FindingEntry): Promise<Finding | null> {
  awaitedAnswers.set(key, null);
  const refusal = await refusalOf(key);
  const saved = awaitedAnswers.get(key) ?? null;
  awaitedAnswers.delete(key);
  if (!refusal) return saved;
  const belongsToIt = (entry: QueueEntry): boolean =>
    entry.key === key || (!isFindingEntry(entry) && entry.after === key);
  changeQueue((entries) => entries.filter((entry) => !belongsToIt(entry)));
  throw refusal;
}

/**
 * Returns the finding as it is afterwards, or as it will be. With `doneText`, that is shown with an
 * Undo, which takes back this change and nobody else's.
 */
export async function changeFinding(
  finding: Finding,
  fields: Partial<Finding>,
  doneText?: string,
): Promise<Finding> {
  const entry = queueFindingEntry(finding, fields);
  // At the bridge nobody should wait for the network.
  const saved = page.field ? null : await answerTo(entry);
  if (doneText) show({ text: doneText, undo: () => undoChange(entry) });
  return saved ?? withEntryApplied(finding, entry);
}
