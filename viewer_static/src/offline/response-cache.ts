// The server's last answers about an inspection, for when it cannot be asked.
import { page } from "../base/page";
import { claimDevice, INSPECTION_CACHE, isOwner } from "./device";

/** These paths are not cached: an old answer would mislead, or there would be no end of them. */
const NEVER_CACHED = /^jobs\/|[?&]after=|[?&]search=[^&]|\/verify\/$/;

export const deviceClaimed = claimDevice(page.user.id);

/** Opens a cache. Returns null on plain HTTP, which has none, and once the user has signed out. */
export async function userCache(name: string): Promise<Cache | null> {
  await deviceClaimed;
  return isSecureContext && isOwner(page.user.id) ? caches.open(name) : null;
}

export const inspectionCache = async (inspection: number | null): Promise<Cache | null> =>
  inspection ? userCache(INSPECTION_CACHE + inspection) : null;

export async function cacheResponse(
  path: string,
  json: string,
  inspection = page.inspection,
): Promise<void> {
  if (page.guest || NEVER_CACHED.test(path)) return;
  const headers = { "Content-Type": "application/json" };
  await (await inspectionCache(inspection))?.put(
    `/api/v1/${path}`,
    new Response(json, { headers }),
  );
}

export async function cachedResponse<T>(path: string): Promise<T | undefined> {
  try {
    const cache = await inspectionCache(page.inspection);
    const match = (key: string) => cache?.match(`/api/v1/${key}`, { ignoreVary: true });
    // Release 0.1.0 kept the roles under a query that began with an ampersand.
    const copy = (await match(path)) ?? (await match(path.replace("/roles/?", "/roles/?&")));
    return await copy?.json();
  } catch {
    return undefined;
  }
}
