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

/** The user can mend these in the form that is still open. */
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

/** What the server fills in is absent, so this may be shown only as a row and in the form. */
const blankFinding = (client_key: string): Finding =>
  ({
    ...{ id: 0, number: 0, revision: 0, client_key, inspection: page.inspection, outcome: "new" },
    ...{ type: "", type_name: "", description: "", part: "", last_seen: "", score: null },
    ...{ element: null, position: null, normal: null, part_of: null, merged_into: null },
    ...{
      severity: {},
      measurements: [],
      causes: [],
      photos: [],
      shapes: [],
      earlier_thumbnail_url: null,
    },
  }) as unknown as Finding;

function creation(key: string, said: Partial<Finding>, names: Partial<Finding>): FindingEntry {
  return { ...entryBase(key, key), kind: "create", base: blankFinding(key), said, names };
}

/** An unsent finding may have gone while its form was open. Its key then finds it again. */
function recreation(finding: Finding): FindingEntry {
  const { type, description, part, element, position, normal, severity, measurements } = finding;
  const { causes, part_of, type_name, element_name, element_class } = finding;
  const said = { type, description, part, element, position, normal, severity, measurements };
  const names = { type_name, element_name, element_class };
  return creation(finding.client_key, { ...said, causes, part_of }, names);
}

function uploadOf(finding: Finding, file: File, after?: string): UploadEntry {
  const { name, size } = file;
  const facts = { file: fileKeyOf(file), name, size, number: finding.number, after };
  const entry: UploadEntry = { ...entryBase(targetOf(finding)), kind: "photo", ...facts };
  // Said at the bridge, where another can still be taken.
  purposeOf(file)
    .then((purpose) => page.limits[purpose])
    .catch(() => Infinity)
    .then((limit) => {
      if (size > limit) refuse(entry, { code: "too_large", text: tooLarge(limit).message });
    });
  return entry;
}

export function queuePhotos(finding: Finding, files: File[]): void {
  enqueue(files.map((file) => uploadOf(finding, file)));
}

/** Queue a change to `base`, or a new finding if that is null. */
export function queueFindingEntry(
  base: Finding | null,
  said: Partial<Finding>,
  names: Partial<Finding> = {},
  photos: File[] = [],
): FindingEntry {
  let entry = creation(newKey(), said, names);
  const [first] = base ? entriesOf(base) : [];
  if (base && first?.kind === "create" && first.problem?.code === "invalid") {
    // The server never took it, so the mended finding replaces all that was said before.
    entry = recreation({ ...base, ...said, ...names });
    changeQueue((entries) =>
      entries.filter((entry) => !isFindingEntry(entry) || entry.finding !== first.key),
    );
  } else if (base) {
    // It queues behind the finding's other entries, so it must name the finding as they do.
    entry = { ...entryBase(first?.finding ?? targetOf(base)), kind: "change", base, said, names };
  }
  const uploads = photos.map((file) => uploadOf(entry.base, file, entry.key));
  const before = base?.id === 0 && entry.kind === "change" ? [recreation(base)] : [];
  enqueue([...before, entry, ...uploads]);
  return entry;
}

/**
 * Wait for the server's answer, as long as one can be expected. Null if the entry stays queued.
 * If the user can mend a refusal, it is thrown, and the entry leaves the queue with its photos.
 */
export async function answerTo(entry: FindingEntry): Promise<Finding | null> {
  const { key } = entry;
  const queued = computed(() => queue.value.find((entry) => entry.key === key));
  const stuck = (entry: QueueEntry): boolean =>
    isFindingEntry(entry) && !!entry.problem && entry.finding === queued.value?.finding;
  awaitedAnswers.set(key, null);
  let stop = (): void => undefined;
  await new Promise<void>((resolve) => {
    stop = effect(() => {
      if (!queued.value || !reachable.value || signedOut.value || queue.value.some(stuck))
        resolve();
    });
  });
  stop();
  const [saved, problem] = [awaitedAnswers.get(key) ?? null, queued.peek()?.problem];
  awaitedAnswers.delete(key);
  if (!problem || !CORRECTABLE.includes(problem.code)) return saved;
  const ours = (entry: QueueEntry): boolean =>
    entry.key === key || (!isFindingEntry(entry) && entry.after === key);
  changeQueue((entries) => entries.filter((entry) => !ours(entry)));
  throw new ApiError(problem.text, 409, problem.code);
}

/** Returns the finding as it is afterwards, or as it will be. */
export async function changeFinding(finding: Finding, said: Partial<Finding>): Promise<Finding> {
  const entry = queueFindingEntry(finding, said);
  return (page.field ? null : await answerTo(entry)) ?? withEntryApplied(finding, entry);
}
