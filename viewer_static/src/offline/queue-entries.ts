// The entries that wait to be sent, and the rules for ordering and merging them. All is pure.
// Phones store entries as they are, so a field's name must never change.
import { DAMAGE_FIELDS, ENTERED_FIELDS } from "../record/observation-fields";
import type { Finding } from "../record/types";

/** The reason why the server refused an entry. The entry then waits for the user's decision. */
export interface Problem {
  /** The API's code, or "removed". */
  code: string;
  text: string;
  /** The finding as someone else has left it. */
  theirs?: Finding;
}

interface EntryBase {
  key: string;
  inspection: number;
  scheme: string;
  /** The finding's id or, until it has one, the key of the entry that creates it. */
  finding: number | string;
  problem?: Problem;
}

/** A new finding, or a change to one. */
export interface FindingEntry extends EntryBase {
  kind: "create" | "change";
  /** The finding as the user saw it when they began the change. */
  base: Finding;
  /** The fields that the user entered, which become the request's body. */
  said: Partial<Finding>;
  /** The names of the type and the element in `said`, which show until the server answers. */
  names: Partial<Finding>;
}

export interface UploadEntry extends EntryBase {
  kind: "photo";
  /** The key of the file in the device's store. */
  file: string;
  name: string;
  size: number;
  /** The finding's number, if it has one. */
  number: number;
  /** The key of the entry that was saved with this photo, and is sent before it. */
  after?: string;
}

export type QueueEntry = FindingEntry | UploadEntry;

export const isFindingEntry = (entry: QueueEntry): entry is FindingEntry => entry.kind !== "photo";

/** Removes what the server changes as it stores a value: outer spaces, and the order of keys. */
function normalised(value: unknown): unknown {
  if (typeof value === "string") return value.trim();
  if (Array.isArray(value)) return value.map(normalised);
  if (!value || typeof value !== "object") return value ?? null;
  return Object.entries(value)
    .map(([key, part]) => [key, normalised(part)])
    .sort();
}

/** Returns a text that is equal for two values if the server would store them alike. */
function comparable(finding: Partial<Finding>, name: keyof Finding): string {
  const value = name === "causes" ? finding.causes?.toSorted() : finding[name];
  return JSON.stringify(normalised(value));
}

/** Returns the names of the fields that are set in `fields` and have another value in `other`. */
export function differingFields(fields: Partial<Finding>, other: Finding): (keyof Finding)[] {
  return ENTERED_FIELDS.filter(
    (name) => fields[name] !== undefined && comparable(fields, name) !== comparable(other, name),
  );
}

function markedAsSeen(finding: Finding): Finding {
  return finding.outcome === "not_revisited" ? { ...finding, outcome: "seen" } : finding;
}

/**
 * Tells whether someone has changed a field of the finding. Its revision cannot tell that, since a
 * photo or a shape raises it too.
 */
export function changedSince(base: Finding, now: Finding): boolean {
  return differingFields(markedAsSeen(base), markedAsSeen(now)).length > 0;
}

/** Tells whether the user must decide between their entry and a colleague's version. */
export function conflictsWith(entry: FindingEntry, theirs: Finding): boolean {
  // A colleague's photo changes no field, yet it contradicts whoever says that the damage is gone.
  const saysItIsGone = entry.said.outcome === "repaired" || entry.said.outcome === "not_found";
  const wasSeenMeanwhile = entry.base.outcome === "not_revisited" && theirs.outcome === "seen";
  return changedSince(entry.base, theirs) || (saysItIsGone && wasSeenMeanwhile);
}

/** Returns the finding as it will be once the server has the entry. */
export function withEntryApplied(finding: Finding, entry: QueueEntry): Finding {
  if (!isFindingEntry(entry)) return markedAsSeen(finding);
  const changed = differingFields(entry.said, finding);
  const changesAny = (...names: (keyof Finding)[]): boolean =>
    names.some((name) => changed.includes(name));
  const showsItWasSeen = changesAny(...DAMAGE_FIELDS);
  const before = showsItWasSeen ? markedAsSeen(finding) : finding;
  const after = { ...before, ...entry.said, ...entry.names };
  if (after.outcome !== "merged") after.merged_into = null;
  // Only the server works these out, and an old value would be a wrong one.
  if (changesAny("severity")) after.score = null;
  if (changesAny("type", "measurements")) after.proposal = null;
  if (changesAny("measurements")) after.measured_on = "";
  return after;
}

/** Lays a finding's own entries over it, up to the first change that the server refused. */
export function withEntriesApplied(finding: Finding, entries: QueueEntry[]): Finding {
  let shown = finding;
  for (const entry of entries) {
    if (entry.kind === "change" && entry.problem) break;
    if (entry.kind !== "create" && !entry.problem) shown = withEntryApplied(shown, entry);
  }
  return shown;
}

/** Returns the entry, and those that cannot be sent without it. */
export function withDependents(entries: QueueEntry[], { key }: QueueEntry): QueueEntry[] {
  return entries.filter((entry) => entry.key === key || entry.finding === key);
}

/** Returns the oldest new finding or change, leaving out each finding that has a refused one. */
export function firstSendableFindingEntry(entries: QueueEntry[]): FindingEntry | undefined {
  const findingEntries = entries.filter(isFindingEntry);
  const refused = findingEntries.filter((entry) => entry.problem);
  const blockedFindings = new Set(refused.map((entry) => entry.finding));
  return findingEntries.find((entry) => !blockedFindings.has(entry.finding));
}

/**
 * Returns the photos that may be sent now, oldest first. A photo waits for the entry that it was
 * saved with, and for its finding's other entries unless those are blocked by a refusal.
 */
export function sendableUploads(entries: QueueEntry[]): UploadEntry[] {
  const findingEntries = entries.filter(isFindingEntry);
  const unsentKeys = new Set(findingEntries.map((entry) => entry.key));
  // A map keeps the last value for each key, so reversing leaves each finding's oldest entry.
  const oldestEntries = new Map(findingEntries.toReversed().map((entry) => [entry.finding, entry]));
  return entries.filter((entry): entry is UploadEntry => {
    if (isFindingEntry(entry) || entry.problem) return false;
    const findingHasId = typeof entry.finding === "number";
    const waitsForItsForm = unsentKeys.has(entry.after ?? "");
    const oldest = oldestEntries.get(entry.finding);
    const waitsForAChange = oldest !== undefined && !oldest.problem;
    return findingHasId && !waitsForItsForm && !waitsForAChange;
  });
}

/**
 * Takes a delivered entry off the queue, and points the entries after it at the saved finding.
 * `isOwnWork` says that `saved` holds nothing that the user has not seen.
 */
export function afterDelivery(
  entries: QueueEntry[],
  delivered: FindingEntry,
  saved: Finding,
  isOwnWork: boolean,
): QueueEntry[] {
  const rest = entries.filter((entry) => entry.key !== delivered.key);
  const anotherTabWasFirst = rest.length === entries.length;
  if (anotherTabWasFirst) return entries;
  const next = rest.find((entry) => isFindingEntry(entry) && entry.finding === delivered.finding);
  const { id, number } = saved;
  return rest.map((entry) => {
    if (entry.finding !== delivered.finding) return entry;
    if (!isFindingEntry(entry)) return { ...entry, finding: id, number };
    // If the answer may hold someone else's change, the next entry must still run into that.
    const base = isOwnWork && entry === next ? saved : { ...entry.base, id, number };
    return { ...entry, finding: id, base };
  });
}
