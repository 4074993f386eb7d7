// One user's unsent work, in IndexedDB. What the device cannot store is held in the page.
import { batch, computed, signal } from "@preact/signals";
import { page } from "../base/page";
import type { UnsentCoverage } from "../record/coverage";
import type { UnsentEdit } from "../record/mark-edits";
import type { QueueEntry } from "./queue-entries";

export interface StoredDraft {
  key: string;
  inspection: number;
  fields: object;
  files: string[];
}

interface Contents {
  entries: QueueEntry[];
  drafts: StoredDraft[];
  /** What 0.1.0 stored lacks this. */
  markEdits?: UnsentEdit[];
  coverage?: UnsentCoverage[];
}

/** A change is applied to what is stored at that moment, which another tab may have changed. */
type Change = (contents: Contents) => Partial<Contents>;

const NAME = `dim-unsent-${page.user.id}`;
const EMPTY: Contents = { entries: [], drafts: [] };
const OPEN_MS = 20_000;

const stored = signal(EMPTY);
const unwritten = signal<Change[]>([]);
const writesFail = signal(false);
/** The keys of the files for which the device had no room. */
const unstored = signal<string[]>([]);
/** The files that this page holds in memory, by their keys. */
const held = new Map<string, File>();
const keys = new WeakMap<File, string>();
const otherTabs = new BroadcastChannel(NAME);

function applied(before: Contents, changes: Change[]): Contents {
  const now = { ...before };
  for (const change of changes) Object.assign(now, change(now));
  return now;
}

const filesIn = ({ entries, drafts }: Contents): Set<string> =>
  new Set([
    ...entries.flatMap((entry) => (entry.kind === "photo" ? entry.file : [])),
    ...drafts.flatMap(({ files }) => files),
  ]);

export const contents = computed(() => applied(stored.value, unwritten.value));
/** Whether some work exists only in this page, so that a reload would lose it. */
export const storeIsFull = computed(() => {
  const { entries, drafts, markEdits = [], coverage = [] } = contents.value;
  const hasWork = entries.length + drafts.length + markEdits.length + coverage.length > 0;
  return unstored.value.length > 0 || (writesFail.value && hasWork);
});
export const isStoring = (): boolean => unwritten.peek().length > 0 && !writesFail.peek();

/** Returns a random key. Plain HTTP has no `crypto.randomUUID`. */
export const newKey = (): string =>
  Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) =>
    byte.toString(16).padStart(2, "0"),
  ).join("");

/** Returns the file's key. The file is stored for as long as an entry or a draft names that key. */
export function fileKeyOf(file: File): string {
  const key = keys.get(file) ?? newKey();
  keys.set(file, key);
  held.set(key, file);
  return key;
}

let database: Promise<IDBDatabase> | null = null;

function open(): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open(NAME, 1);
    opening.onupgradeneeded = () => {
      for (const name of ["contents", "files"]) opening.result.createObjectStore(name);
    };
    opening.onsuccess = () => {
      opening.result.onversionchange = () => opening.result.close();
      resolve(opening.result);
    };
    opening.onerror = () => reject(opening.error);
    setTimeout(() => reject(new Error("The store does not open.")), OPEN_MS);
  });
}

/** Runs one transaction. `work` returns a function that reads its result once it is on the disk. */
async function transact<T>(
  mode: IDBTransactionMode,
  work: (rows: IDBObjectStore, files: IDBObjectStore) => () => T,
): Promise<T> {
  try {
    database ??= open();
    const all = (await database).transaction(["contents", "files"], mode, { durability: "strict" });
    const result = work(all.objectStore("contents"), all.objectStore("files"));
    await new Promise((resolve, reject) => {
      all.oncomplete = resolve;
      all.onabort = () => reject(all.error);
    });
    return result();
  } catch (error) {
    database = null; // A phone closes the connection of a page in the background.
    throw error;
  }
}

const read = <T>(key: string, of: "rows" | "files"): Promise<T | undefined> =>
  transact("readonly", (rows, files) => {
    const reading = { rows, files }[of].get(key);
    return () => reading.result;
  });

export async function storedFile(key: string): Promise<File | undefined> {
  const file = (await read<File>(key, "files").catch(() => undefined)) ?? held.get(key);
  if (file) keys.set(file, key);
  return file;
}

/** Returns the new contents, and the keys of the files that are new in them. */
const commit = (changes: Change[], withFiles: boolean): Promise<[Contents, string[]]> =>
  transact("readwrite", (rows, files) => {
    let result: [Contents, string[]];
    const reading = rows.get("all");
    reading.onsuccess = () => {
      const before = reading.result ?? EMPTY;
      const after = applied(before, changes);
      const keysBefore = filesIn(before);
      const keysAfter = filesIn(after);
      const addedKeys = [...keysAfter].filter((key) => !keysBefore.has(key) && held.has(key));
      result = [after, addedKeys];
      for (const key of keysBefore) if (!keysAfter.has(key)) files.delete(key);
      if (withFiles) for (const key of addedKeys) files.put(held.get(key), key);
      rows.put(after, "all");
    };
    return () => result;
  });

/** Stores the entries and drafts first, and then as many files as the device has room for. */
async function commitWhatFits(changes: Change[]): Promise<Contents> {
  const [after, addedKeys] = await commit(changes, false);
  await storeFiles(addedKeys);
  return after;
}

async function storeFiles(wanted: string[]): Promise<void> {
  for (const key of wanted) {
    const isStored = await transact("readwrite", (_rows, files) => {
      files.put(held.get(key), key);
      return () => true;
    }).catch(() => false);
    const others = unstored.value.filter((other) => other !== key);
    unstored.value = isStored ? others : [...others, key];
  }
}

async function flush(): Promise<void> {
  const changes = unwritten.peek();
  if (!changes.length) return;
  const after = await commit(changes, true)
    .then(([all]) => all)
    .catch(() => commitWhatFits(changes))
    .catch(() => null);
  batch(() => {
    writesFail.value = !after;
    if (!after) return;
    stored.value = after;
    unwritten.value = unwritten.value.slice(changes.length);
  });
  if (after) otherTabs.postMessage("changed");
  release();
}

/** Lets go of the files that no entry or draft names any longer. */
function release(): void {
  const needed = filesIn(contents.peek());
  for (const key of held.keys()) if (!needed.has(key)) held.delete(key);
  unstored.value = unstored.peek().filter((key) => needed.has(key));
}

async function load(): Promise<void> {
  stored.value = (await read<Contents>("all", "rows").catch(() => null)) ?? stored.peek();
  release();
}

/** Reads and writes are chained to this promise, so that they run one at a time. */
let turn = load();

/** Wait for this page's changes to be stored, and read those of other tabs. */
export function synchronise(): Promise<void> {
  turn = turn.then(load);
  return turn;
}

/** Shows a change at once. The promise resolves when it is stored, or when storing has failed. */
export function changeStorage(change: Change): Promise<void> {
  unwritten.value = [...unwritten.peek(), change];
  turn = turn.then(flush);
  return turn;
}

otherTabs.onmessage = synchronise;

/** Stores what the device had no room for, once some has been made. */
export function storeAgain(): Promise<void> {
  turn = turn.then(flush).then(() => storeFiles(unstored.peek()));
  return turn;
}
