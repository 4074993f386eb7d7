// Copy files that never change onto the device, and leave room there for the day's new photos.

const FILE_MS = 120_000;
/** About 50 photos from a phone's camera. */
const RESERVE_BYTES = 200 * 2 ** 20;

export const isQuotaError = (error: unknown): boolean =>
  error instanceof DOMException && error.name === "QuotaExceededError";

/** Returns those of the paths that the cache lacks, each once and in their order. */
export async function missingFrom(cache: Cache, paths: string[]): Promise<string[]> {
  const present = new Set((await cache.keys()).map(({ url }) => new URL(url).pathname));
  return [...new Set(paths)].filter((path) => !present.has(path));
}

/** Fetches the files in order while `mayGoOn`, and calls `onCopied` after each. */
export async function copyFiles(
  cache: Cache,
  paths: string[],
  onCopied: () => void,
  mayGoOn: () => Promise<boolean> = async () => true,
): Promise<void> {
  const waiting = paths.toReversed();
  async function lane(): Promise<void> {
    while (waiting.length && (await mayGoOn())) {
      const path = waiting.pop();
      if (!path) return;
      const response = await fetch(path, { priority: "low", signal: AbortSignal.timeout(FILE_MS) });
      if (response.ok) await cache.put(path, response);
      else if (response.status > 500 || response.status === 401) throw new Error("Not now.");
      onCopied();
    }
  }
  const stopBoth = (error: unknown): never => {
    waiting.length = 0;
    throw error;
  };
  // Two at a time leave the other connections to the page.
  const lanes = await Promise.allSettled([lane().catch(stopBoth), lane().catch(stopBoth)]);
  for (const ended of lanes) if (ended.status === "rejected") throw ended.reason;
}

async function hasRoomToSpare(): Promise<boolean> {
  const { quota = Infinity, usage = 0 } = (await navigator.storage?.estimate?.()) ?? {};
  return quota - usage > Math.min(RESERVE_BYTES, quota / 2);
}

/** A copy that has been opened as a blob keeps its room after it is deleted, so none is. */
async function sizeOf(copy: Response): Promise<number> {
  const stated = Number(copy.headers.get("Content-Length"));
  if (!stated) return (await copy.arrayBuffer()).byteLength;
  await copy.body?.cancel();
  return stated;
}

/** Drops the last of these files, up to the reserve or half of what they take. */
export async function makeRoom(cache: Cache, paths: string[]): Promise<void> {
  const sizes: [path: string, bytes: number][] = [];
  for (const path of paths) {
    const copy = await cache.match(path, { ignoreVary: true });
    if (copy) sizes.push([path, await sizeOf(copy)]);
  }
  let wanted = Math.min(RESERVE_BYTES, sizes.reduce((sum, [, bytes]) => sum + bytes, 0) / 2);
  for (const [path, bytes] of sizes.reverse()) {
    if (wanted <= 0) return;
    wanted -= bytes;
    await cache.delete(path, { ignoreVary: true });
  }
}

/**
 * Copies files that the inspection can do without, the most useful first. Returns false if the
 * storage has no room for all of them.
 */
export async function copyWhileThereIsRoom(
  cache: Cache,
  paths: string[],
  onCopied: () => void,
): Promise<boolean> {
  let hasRoom = true;
  async function mayGoOn(): Promise<boolean> {
    if (!(await hasRoomToSpare())) hasRoom = false;
    return hasRoom;
  }
  try {
    await copyFiles(cache, await missingFrom(cache, paths), onCopied, mayGoOn);
    return hasRoom;
  } catch (error) {
    // Chromium always claims 10 GB to spare, so there a failed write is the first sign.
    if (!isQuotaError(error)) throw error;
    await makeRoom(cache, paths);
    return false;
  }
}
