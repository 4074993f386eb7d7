// The queue of all screens: what waits in it, and what the user can do with that.
import { computed, effect, signal } from "@preact/signals";
import { page } from "../base/page";
import type { Finding } from "../record/types";
import { setUnsentCount } from "./device";
import { type Problem, type QueueEntry, withEntryApplied } from "./queue-entries";
import { changeStorage, contents, synchronise } from "./storage";

/** Oldest first, of every inspection. */
export const queue = computed(() => contents.value.entries);
export const queuedHere = computed(() =>
  queue.value.filter(({ inspection }) => inspection === page.inspection),
);
/** How far this page is with the entries that it is sending, by their keys. */
export const progress = signal<Record<string, number>>({});
export const signedOut = signal(false);
/** The server's answers to the entries for which someone is waiting. */
export const awaitedAnswers = new Map<string, Finding | null>();

const byFinding = computed(() => {
  const chains = new Map<QueueEntry["finding"], QueueEntry[]>();
  for (const entry of queuedHere.value)
    if (!chains.get(entry.finding)?.push(entry)) chains.set(entry.finding, [entry]);
  return chains;
});

/** A finding that is only on this device has the id 0. */
export const targetOf = ({ id, client_key }: Finding): QueueEntry["finding"] => id || client_key;

export const entriesOf = ({ id, client_key }: Finding): QueueEntry[] =>
  [client_key, id].flatMap((target) => byFinding.value.get(target) ?? []);

/** The server's finding with the changes that are on their way, up to one that was refused. */
export function withQueuedChanges(finding: Finding): Finding {
  const chain = entriesOf(finding).filter(
    ({ kind, problem }) => kind === "change" || (kind === "photo" && !problem),
  );
  const refused = chain.findIndex(({ problem }) => problem);
  return chain.slice(0, refused < 0 ? undefined : refused).reduce(withEntryApplied, finding);
}

export const queuedFindings = computed(() =>
  queuedHere.value.flatMap((entry) =>
    entry.kind === "create" ? entriesOf(entry.base).reduce(withEntryApplied, entry.base) : [],
  ),
);

export const changeQueue = (change: (entries: QueueEntry[]) => QueueEntry[]): Promise<void> =>
  changeStorage(({ entries }) => ({ entries: change(entries) }));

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

/** The entry, and those that cannot be sent without it. */
export const withDependents = (entries: QueueEntry[], { key }: QueueEntry): QueueEntry[] =>
  entries.filter((entry) => entry.key === key || entry.finding === key);

export const discard = (entry: QueueEntry): Promise<void> =>
  changeQueue((entries) => {
    const gone = withDependents(entries, entry);
    return entries.filter((other) => !gone.includes(other));
  });

synchronise().then(() => effect(() => setUnsentCount(page.user.id, queue.value.length)));
