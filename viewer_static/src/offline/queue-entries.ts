// What waits to be sent, and how it compares with the server's record. No browser is in this file.
import type { Finding } from "../record/types";

/** Why the server did not take an entry. It then waits for the user's decision. */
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
  /** Its id or, until it has one, the key of the entry that creates it. */
  finding: number | string;
  problem?: Problem;
}

/** A new finding, or a change to one. */
export interface FindingEntry extends EntryBase {
  kind: "create" | "change";
  /** What the user was looking at. */
  base: Finding;
  /** The request's body. */
  said: Partial<Finding>;
  /** The names of the type and the element in `said`. */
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
  /** The entry that was saved with it, and goes first. */
  after?: string;
}

export type QueueEntry = FindingEntry | UploadEntry;

export const isFindingEntry = (entry: QueueEntry): entry is FindingEntry => entry.kind !== "photo";

/** What a person can say of a finding. */
const FIELDS = [
  ...["type", "description", "part", "element", "position", "outcome", "merged_into"],
  ...["severity", "measurements", "part_of", "causes"],
] as (keyof Finding)[];

/** Without what the server changes as it stores a value: outer spaces, and the order of keys and ids. */
function normalised(value: unknown, name = ""): unknown {
  if (typeof value === "string") return value.trim();
  if (Array.isArray(value))
    return name === "causes" ? value.toSorted() : value.map((v) => normalised(v));
  if (!value || typeof value !== "object") return value ?? null;
  return Object.entries(value)
    .map(([key, part]) => [key, normalised(part)])
    .sort();
}

/** The fields of `one` that `other` has differently. */
export const differingFields = (fields: Partial<Finding>, other: Finding): (keyof Finding)[] =>
  FIELDS.filter(
    (name) =>
      fields[name] !== undefined &&
      JSON.stringify(normalised(fields[name], name)) !==
        JSON.stringify(normalised(other[name], name)),
  );

const markedAsSeen = (finding: Finding): Finding =>
  finding.outcome === "not_revisited" ? { ...finding, outcome: "seen" } : finding;

/** Whether someone has said something else of it. A photo or a shape raises its revision too. */
export const changedSince = (base: Finding, now: Finding): boolean =>
  differingFields(markedAsSeen(base), markedAsSeen(now)).length > 0;

/** A colleague's photo alone contradicts whoever says that the damage is gone. */
export const conflictsWith = ({ base, said }: FindingEntry, theirs: Finding): boolean =>
  changedSince(base, theirs) ||
  (["repaired", "not_found"].includes(said.outcome ?? "") &&
    base.outcome === "not_revisited" &&
    theirs.outcome === "seen");

/** The finding as it will be once the server has the entry. */
export function withEntryApplied(finding: Finding, entry: QueueEntry): Finding {
  if (!isFindingEntry(entry)) return markedAsSeen(finding);
  const changed = differingFields(entry.said, finding);
  const any = (...names: string[]): boolean => changed.some((name) => names.includes(name));
  const seen = any("type", "description", "measurements", "severity");
  const next = { ...(seen ? markedAsSeen(finding) : finding), ...entry.said, ...entry.names };
  if (next.outcome !== "merged") next.merged_into = null;
  // Only the server works these out, and an old one would be a wrong one.
  if (any("severity")) next.score = null;
  if (any("type", "measurements")) next.proposal = null;
  if (any("measurements")) next.measured_on = "";
  return next;
}

/** The server has this entry: point what follows it at the finding, and take it off the queue. */
export function afterDelivery(
  entries: QueueEntry[],
  done: FindingEntry,
  saved: Finding,
  own: boolean,
): QueueEntry[] {
  if (!entries.some(({ key }) => key === done.key)) return entries;
  const rest = entries.filter(({ key }) => key !== done.key);
  const next = rest.find((entry) => isFindingEntry(entry) && entry.finding === done.finding);
  const { id, number } = saved;
  return rest.map((entry) => {
    if (entry.finding !== done.finding) return entry;
    if (!isFindingEntry(entry)) return { ...entry, finding: id, number };
    // If the answer may hold someone else's change, the next entry must still run into that.
    const base = own && entry === next ? saved : { ...entry.base, id, number };
    return { ...entry, finding: id, base };
  });
}
