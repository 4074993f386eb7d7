// The offline queue, which all screens and tabs share, and the changes that can be made to it.

import { computed, effect, signal } from "@preact/signals";
import { page } from "../base/page";
import type { Decisions } from "../record/conflicts";
import type { Finding } from "../record/types";
import { setUnsentCount } from "./device";
import {
  afterUndo,
  type FindingEntry,
  type Problem,
  type QueueEntry,
  withDependents,
  withEntriesApplied,
  withEntryApplied,
  withMineAfterAll,
} from "./queue-entries";
import { changeStorage, contents, newKey, synchronise } from "./storage";
import { unsentCoverage } from "./unsent-coverage";
import { unsentByPhoto } from "./unsent-marks";

/** The entries of every inspection, oldest first. */
export const queue = computed(() => contents.value.entries);
export const queuedHere = computed(() =>
  queue.value.filter(({ inspection }) => inspection === page.inspection),
);
/** For each entry that this page is sending, by its key, the share that has been sent. */
export const progress = signal<Record<string, number>>({});
export const signedOut = signal(false);
/** The inspections whose work waits for the user's second factor, each with the server's words. */
export const paused = signal(new Map<number, string>());
/** The server's answers to the entries for which someone is waiting. */
export const awaitedAnswers = new Map<string, Finding | null>();

const byFinding = computed(() => {
  const chains = new Map<QueueEntry["finding"], QueueEntry[]>();
  for (const entry of queuedHere.value) {
    const chain = chains.get(entry.finding) ?? [];
    chain.push(entry);
    chains.set(entry.finding, chain);
  }
  return chains;
});

/** Returns how entries name a finding. One that is only on this device has the id 0, and a key. */
export const targetOf = ({ id, client_key }: Finding): QueueEntry["finding"] => id || client_key;

export const entriesOf = ({ id, client_key }: Finding): QueueEntry[] =>
  [client_key, id].flatMap((target) => byFinding.value.get(target) ?? []);

/** Returns the server's finding with the changes that are on their way. */
export function withQueuedChanges(finding: Finding): Finding {
  return withEntriesApplied(finding, entriesOf(finding));
}

/** The findings that exist only in the queue, with their later changes. */
export const queuedFindings = computed(() =>
  queuedHere.value.flatMap((entry) =>
    entry.kind === "create" ? entriesOf(entry.base).reduce(withEntryApplied, entry.base) : [],
  ),
);

export const changeQueue = (change: (entries: QueueEntry[]) => QueueEntry[]): Promise<void> =>
  changeStorage(({ entries }) => ({ entries: change(entries) }));

/** Appends the entries, leaving out each whose key is already queued. */
export function enqueue(added: QueueEntry[]): Promise<void> {
  return changeQueue((entries) => [
    ...entries,
    ...added.filter(({ key }) => entries.every((other) => other.key !== key)),
  ]);
}

export const updateEntry = (key: string, part: Partial<QueueEntry>): Promise<void> =>
  changeQueue((entries) =>
    entries.map((entry) => (entry.key === key ? ({ ...entry, ...part } as QueueEntry) : entry)),
  );

export const refuse = ({ key }: QueueEntry, problem: Problem): Promise<void> =>
  updateEntry(key, { problem });

export const retry = ({ key }: QueueEntry): Promise<void> =>
  updateEntry(key, { problem: undefined });

/** Answers the server's question about an entry, which is then sent again. */
export const decide = ({ key, decisions }: FindingEntry, answered: Decisions): Promise<void> =>
  updateEntry(key, { problem: undefined, decisions: { ...decisions, ...answered } });

/** Takes back "Keep theirs". `refused` is the entry as it was while it showed the conflict. */
export function undoKeepingTheirs(refused: FindingEntry): Promise<void> {
  const key = newKey();
  return changeQueue((entries) => withMineAfterAll(entries, refused, key));
}

/** Takes back a change, sent or not. A value that someone has replaced since stays. */
export function undoChange(change: FindingEntry): Promise<void> {
  const key = newKey();
  return changeQueue((entries) => afterUndo(entries, change, key));
}

/** Takes an entry off the queue, with those that depend on it. */
export const discard = (entry: QueueEntry): Promise<void> =>
  changeQueue((entries) => {
    const gone = withDependents(entries, entry);
    return entries.filter((other) => !gone.includes(other));
  });

/** How many things wait on this device, counting the marks on one photo as one. */
export const waitingCount = computed(
  () => queue.value.length + unsentByPhoto.value.length + unsentCoverage.value.length,
);

synchronise().then(() => effect(() => void setUnsentCount(page.user.id, waitingCount.value)));
