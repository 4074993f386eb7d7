// Whose copies this device holds. Every page runs this, so it stays small and has no texts.
export const INSPECTION_CACHE = "dim-inspection-";
export const START_CACHE = "dim-start";
export const START_PATH = "/field/";

const OWNER = "dim-owner";
const OPENED = "dim-opened";

/** Returns a value from localStorage, or null if it is not set or the browser forbids storage. */
export function readSetting<T>(name: string): T | null {
  try {
    return JSON.parse(localStorage.getItem(name) ?? "null");
  } catch {
    return null;
  }
}

/** Returns all of localStorage, or nothing if the browser forbids storage. */
export function storedEntries(): [string, string][] {
  try {
    return Object.entries(localStorage);
  } catch {
    return [];
  }
}

/** Stores a value, or removes it if null. Returns false if the storage is full or forbidden. */
export function writeSetting(name: string, value: unknown): boolean {
  try {
    if (value === null) localStorage.removeItem(name);
    else localStorage.setItem(name, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

export interface CachedInspection {
  id: number;
  name: string;
  day: string;
}

/** The inspections of which there are copies, the latest first. */
export const cachedInspections = (): CachedInspection[] => readSetting(OPENED) ?? [];
export const setCachedInspections = (rows: CachedInspection[]): boolean =>
  writeSetting(OPENED, rows);

/** Returns the length of a user's queue, for pages that do not load the queue itself. */
export const unsentCount = (user: number): number => readSetting(`dim-unsent-${user}`) ?? 0;
export const setUnsentCount = (user: number, count: number): boolean =>
  writeSetting(`dim-unsent-${user}`, count || null);

export const isOwner = (user: number): boolean => readSetting(OWNER) === user;

/** Drop every copy. What is not sent yet stays, in its author's own store. */
export async function clearCaches(): Promise<void> {
  writeSetting(OWNER, null);
  writeSetting(OPENED, null);
  if (!isSecureContext) return;
  const names = await caches.keys().catch(() => []);
  const personal = names.filter((name) => name.startsWith(INSPECTION_CACHE));
  await Promise.allSettled([...personal, START_CACHE].map((name) => caches.delete(name)));
}

/** Make the device this user's. Their page is loaded anew once it becomes someone else's. */
export async function claimDevice(user: number): Promise<void> {
  addEventListener("storage", ({ key, newValue }) => {
    if (key === OWNER && newValue && Number(newValue) !== user) location.reload();
  });
  addEventListener("pageshow", ({ persisted }) => {
    if (persisted && !isOwner(user)) location.reload();
  });
  if (isOwner(user)) return;
  await clearCaches();
  writeSetting(OWNER, user);
}
