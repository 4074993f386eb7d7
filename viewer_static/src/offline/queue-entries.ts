// The entries that wait to be sent, and the rules for ordering and undoing them. All is pure.
// Phones store entries as they are, so a field's name must never change.
import type { Decisions, Question } from "../record/conflicts";
import { DAMAGE_FIELDS, ENTERED_FIELDS } from "../record/observation-fields";
import type { Finding } from "../record/types";

/** The reason why the server refused an entry. The entry then waits for the user's decision. */
export interface Problem extends Question {
  /** The API's code, or "removed". */
  code: string;
  text: string;
}

interface EntryBase {
  key: string;
  inspection: number;
  scheme: string;
  /** The finding's id or, until it has one, the key of the entry that creates it. */
  finding: number | string;
  problem?: Problem;
}

/** A condition class, which rates the finding's damage group. */
export interface GivenRating {
  /** Null withdraws it. */
  value: number | null;
  /** The class that the user saw, and the ids of the other open findings that shared it. */
  seen: { value: number | null; shared_with: number[] };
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
  rating?: GivenRating;
  /** What the user has answered to the server's questions about it. */
  decisions?: Decisions;
  /** It has left the device at least once, so the server may have it although no answer came. */
  tried?: boolean;
  /** The keys of the changes that were waiting when it was made, which `base` includes. */
  follows?: string[];
  /** The key of the change that this one takes back, if the server has it. */
  undoes?: string;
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

/** In place of a finding's id: the photo is an overview photo of the inspection. */
export const OVERVIEW = -1;

export const isOverviewPhoto = (entry: QueueEntry): entry is UploadEntry =>
  entry.finding === OVERVIEW;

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
  if (name === "on_drawings") {
    const marks = finding.on_drawings ?? [];
    return JSON.stringify(normalised(marks.toSorted((a, b) => a.drawing - b.drawing)));
  }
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

/** Returns these fields of the finding. */
export function fieldsOf(finding: Finding, names: readonly (keyof Finding)[]): Partial<Finding> {
  return Object.fromEntries(names.map((name) => [name, finding[name]]));
}

/** Returns what the user saw of the fields that the server needs in order to merge this change. */
export function baseFor({ said, base, rating }: FindingEntry): Partial<Finding> {
  const place = ["element", "position", "normal"] as const;
  const needed = new Set<keyof Finding>(ENTERED_FIELDS.filter((name) => name in said));
  if (place.some((name) => name in said)) for (const name of place) needed.add(name);
  // Describing the damage says that it is there, which can conflict with a colleague's outcome.
  const weighed = ["outcome", "merged_into", ...DAMAGE_FIELDS] as const;
  if (weighed.some((name) => name in said)) needed.add("outcome").add("merged_into");
  if (rating) needed.add("outcome").add("merged_into");
  // This outcome sets the damage's values aside, so it conflicts with a change to any of them.
  if (said.outcome === "not_revisited") for (const name of DAMAGE_FIELDS) needed.add(name);
  // A finding that release 0.1.0 stored on the device has no list of marks.
  return fieldsOf({ on_drawings: [], ...base }, [...needed]);
}

/** Returns the fields that differ between two versions. A photo, which marks it as seen, is none. */
export function changedBetween(before: Finding, after: Finding): (keyof Finding)[] {
  return differingFields(markedAsSeen(after), markedAsSeen(before));
}

/** Returns what each mark measures, as far as the server has said that of the same mark before. */
function quantitiesKept(before: Finding, after: Finding): Finding["drawing_quantities"] {
  const known = (before.on_drawings ?? []).map((mark) => JSON.stringify(normalised(mark)));
  return (after.on_drawings ?? []).map((mark) => {
    const index = known.indexOf(JSON.stringify(normalised(mark)));
    return before.drawing_quantities?.[index] ?? { length_m: null, area_m2: null };
  });
}

/** KUBA's class for what nobody could look at. */
const NOT_INSPECTABLE = 9;

const ratesWhatWasSeen = ({ rating }: FindingEntry): boolean =>
  !!rating?.value && rating.value !== NOT_INSPECTABLE;

/** Returns the finding as it will be once the server has the entry. */
export function withEntryApplied(finding: Finding, entry: QueueEntry): Finding {
  if (!isFindingEntry(entry)) return markedAsSeen(finding);
  const changed = differingFields(entry.said, finding);
  const changesAny = (...names: (keyof Finding)[]): boolean =>
    names.some((name) => changed.includes(name));
  const showsItWasSeen = changesAny(...DAMAGE_FIELDS) || ratesWhatWasSeen(entry);
  const before = showsItWasSeen ? markedAsSeen(finding) : finding;
  const after = { ...before, ...entry.said, ...entry.names };
  if (after.outcome !== "merged") after.merged_into = null;
  // Only the server works these out, and an old value would be a wrong one.
  if (changesAny("severity")) after.score = null;
  if (changesAny("type", "measurements")) after.proposal = null;
  if (changesAny("measurements")) after.measured_on = "";
  if ("on_drawings" in entry.said) after.drawing_quantities = quantitiesKept(finding, after);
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
 * Each keeps the values that the user saw, as the server merges it against those.
 */
export function afterDelivery(
  entries: QueueEntry[],
  delivered: FindingEntry,
  { id, number }: Finding,
): QueueEntry[] {
  const rest = entries.filter((entry) => entry.key !== delivered.key);
  const anotherTabWasFirst = rest.length === entries.length;
  if (anotherTabWasFirst) return entries;
  return rest.map((entry) => {
    if (entry.finding !== delivered.finding) return entry;
    if (!isFindingEntry(entry)) return { ...entry, finding: id, number };
    return { ...entry, finding: id, base: { ...entry.base, id, number } };
  });
}

/**
 * Returns an entry, under a new key, that has the server take `change` back. Its values only
 * show until then.
 */
function reversalOf(change: FindingEntry, key: string): FindingEntry {
  const { inspection, scheme, finding } = change;
  const base = withEntryApplied(change.base, change);
  const said = fieldsOf(change.base, differingFields(base, change.base));
  const undoing = { undoes: change.key, decisions: { goAhead: true } };
  const rating = change.rating && { ...change.rating, value: change.rating.seen.value };
  const fields = { base, said, names: {}, ...(rating && { rating }) };
  return { kind: "change", key, inspection, scheme, finding, ...fields, ...undoing };
}

/**
 * Takes a change back. One that still waits is never sent, unless a later change builds on it. If
 * the server may have it, a reversal under `reversalKey` follows.
 */
export function afterUndo(
  entries: QueueEntry[],
  change: FindingEntry,
  reversalKey: string,
): QueueEntry[] {
  const ofFinding = entries
    .filter(isFindingEntry)
    .filter(({ finding }) => finding === change.finding);
  const waiting = ofFinding.find(({ key }) => key === change.key);
  const reversal = reversalOf(change, reversalKey);
  if (!waiting) return [...entries, reversal];
  const later = ofFinding.slice(ofFinding.indexOf(waiting) + 1);
  const isBuiltOn = later.some(
    ({ said, rating }) =>
      (rating && change.rating) || Object.keys(said).some((name) => name in change.said),
  );
  if (isBuiltOn) return [...entries, reversal];
  return entries.flatMap((entry) => (entry !== waiting ? entry : waiting.tried ? reversal : []));
}

/** Undoes "Keep theirs": sends the entry again under a new key, before those that build on it. */
export function withMineAfterAll(
  entries: QueueEntry[],
  refused: FindingEntry,
  key: string,
): QueueEntry[] {
  const { problem, ...entry } = refused;
  const choice = { side: "mine", conflicts: problem?.conflicts ?? [] } as const;
  const again = { ...entry, key, tried: false, decisions: { goAhead: true, choice } };
  const position = entries.findIndex((other) => other.key === refused.key) + 1;
  return entries.toSpliced(position, 0, again);
}

/** Release 0.1.0 refused an entry at any change by a colleague. The server may now merge it. */
export const isOldRefusal = ({ problem }: QueueEntry): boolean => !!problem && "theirs" in problem;
