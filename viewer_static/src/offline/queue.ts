// The queue of all screens: what waits in it, and what the user can do with that.
import { computed, effect, signal } from "@preact/signals";
import { page } from "../base/page";
import type { Finding } from "../record/types";
import { setUnsentCount } from "./device";
import { type Entry, expected, type Problem } from "./queue-entries";
import { alter, contents, synchronise } from "./storage";

/** Oldest first, of every inspection. */
export const queue = computed(() => contents.value.entries);
export const queuedHere = computed(() =>
  queue.value.filter(({ inspection }) => inspection === page.inspection),
);
/** How far this page is with the entries that it is sending, by their keys. */
export const progress = signal<Record<string, number>>({});
export const signedOut = signal(false);
/** The server's answers to the entries for which someone is waiting. */
export const awaited = new Map<string, Finding | null>();

const byFinding = computed(() => {
  const chains = new Map<Entry["finding"], Entry[]>();
  for (const entry of queuedHere.value)
    if (!chains.get(entry.finding)?.push(entry)) chains.set(entry.finding, [entry]);
  return chains;
});

/** A finding that is only on this device has the id 0. */
export const targetOf = ({ id, client_key }: Finding): Entry["finding"] => id || client_key;

export const entriesOf = ({ id, client_key }: Finding): Entry[] =>
  [client_key, id].flatMap((target) => byFinding.value.get(target) ?? []);

/** The server's finding with the changes that are on their way, up to one that was refused. */
export function withQueued(finding: Finding): Finding {
  const chain = entriesOf(finding).filter(
    ({ kind, problem }) => kind === "change" || (kind === "photo" && !problem),
  );
  const refused = chain.findIndex(({ problem }) => problem);
  return chain.slice(0, refused < 0 ? undefined : refused).reduce(expected, finding);
}

export const queuedFindings = computed(() =>
  queuedHere.value.flatMap((entry) =>
    entry.kind === "create" ? entriesOf(entry.base).reduce(expected, entry.base) : [],
  ),
);

export const rearrange = (change: (entries: Entry[]) => Entry[]): Promise<void> =>
  alter(({ entries }) => ({ entries: change(entries) }));

export function enqueue(added: Entry[]): Promise<void> {
  return rearrange((entries) => [
    ...entries,
    ...added.filter(({ key }) => entries.every((other) => other.key !== key)),
  ]);
}

export const update = (key: string, part: Partial<Entry>): Promise<void> =>
  rearrange((entries) =>
    entries.map((entry) => (entry.key === key ? ({ ...entry, ...part } as Entry) : entry)),
  );

export const refuse = ({ key }: Entry, problem: Problem): Promise<void> => update(key, { problem });

export const retry = ({ key }: Entry): Promise<void> => update(key, { problem: undefined });

/** The entry, and those that cannot be sent without it. */
export const withDependents = (entries: Entry[], { key }: Entry): Entry[] =>
  entries.filter((entry) => entry.key === key || entry.finding === key);

export const discard = (entry: Entry): Promise<void> =>
  rearrange((entries) => {
    const gone = withDependents(entries, entry);
    return entries.filter((other) => !gone.includes(other));
  });

synchronise().then(() => effect(() => setUnsentCount(page.user.id, queue.value.length)));
