// Put findings, changes and photos of the open inspection into the queue.
import { computed, effect } from "@preact/signals";
import { page } from "../base/page";
import { ApiError, tooLarge } from "../network/api";
import { reachable } from "../network/connectivity";
import { purposeOf } from "../network/upload-purpose";
import {
  awaitedAnswers,
  changeQueue,
  enqueue,
  entriesOf,
  queue,
  queuedFindings,
  refuse,
  signedOut,
  targetOf,
} from "../offline/queue";
import type { FindingEntry, QueueEntry, UploadEntry } from "../offline/queue-entries";
import { isFindingEntry, withEntryApplied } from "../offline/queue-entries";
import { fileKeyOf, newKey } from "../offline/storage";
import type { Finding } from "../record/types";
import { findings, inspection } from "./record";

/** The codes of refusals that the user can correct in the form that is still open. */
const CORRECTABLE = ["invalid", "stale", "removed"];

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
  return creationEntry(finding.client_key, { ...fields, causes, part_of }, names);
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

/** Queue a change to `base`, or a new finding if that is null. */
export function queueFindingEntry(
  base: Finding | null,
  fields: Partial<Finding>,
  names: Partial<Finding> = {},
  photos: File[] = [],
): FindingEntry {
  let entry = creationEntry(newKey(), fields, names);
  const [first] = base ? entriesOf(base) : [];
  const creationWasRefused = first?.kind === "create" && first.problem?.code === "invalid";
  if (base && creationWasRefused) {
    // The server never took it, so the corrected finding replaces all its earlier entries.
    entry = recreationEntry({ ...base, ...fields, ...names });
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
    };
  }
  const uploads = photos.map((file) => uploadEntry(entry.base, file, entry.key));
  const changesUnsentFinding = base?.id === 0 && entry.kind === "change";
  const before = changesUnsentFinding ? [recreationEntry(base)] : [];
  enqueue([...before, entry, ...uploads]);
  return entry;
}

/**
 * Waits for the server's answer as long as one can be expected, and returns null if the entry stays
 * queued. A refusal that the user can correct is thrown, and the entry leaves with its photos.
 */
export async function answerTo({ key }: FindingEntry): Promise<Finding | null> {
  const queued = computed(() => queue.value.find((entry) => entry.key === key));
  const blocksIt = (entry: QueueEntry): boolean =>
    isFindingEntry(entry) && !!entry.problem && entry.finding === queued.value?.finding;
  awaitedAnswers.set(key, null);
  let stop = (): void => undefined;
  await new Promise<void>((resolve) => {
    stop = effect(() => {
      const hasLeftQueue = !queued.value;
      const cannotBeSent = !reachable.value || signedOut.value || queue.value.some(blocksIt);
      if (hasLeftQueue || cannotBeSent) resolve();
    });
  });
  stop();
  const saved = awaitedAnswers.get(key) ?? null;
  const problem = queued.peek()?.problem;
  awaitedAnswers.delete(key);
  if (!problem || !CORRECTABLE.includes(problem.code)) return saved;
  const belongsToIt = (entry: QueueEntry): boolean =>
    entry.key === key || (!isFindingEntry(entry) && entry.after === key);
  changeQueue((entries) => entries.filter((entry) => !belongsToIt(entry)));
  throw new ApiError(problem.text, 409, problem.code);
}

/** Returns the finding as it is afterwards, or as it will be. */
export async function changeFinding(finding: Finding, fields: Partial<Finding>): Promise<Finding> {
  const entry = queueFindingEntry(finding, fields);
  // At the bridge nobody should wait for the network.
  const saved = page.field ? null : await answerTo(entry);
  return saved ?? withEntryApplied(finding, entry);
}
