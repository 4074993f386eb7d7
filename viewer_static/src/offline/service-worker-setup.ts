// The service worker, and the pages that it shows without a connection.

import { START_CACHE, START_PATH } from "./device";
import { userCache } from "./response-cache";

const PAGE_MS = 30_000;

export async function cachePage(cache: Cache, path: string): Promise<void> {
  const response = await fetch(path, { redirect: "error", signal: AbortSignal.timeout(PAGE_MS) });
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  await cache.put(path, response);
}

const activation = (worker: ServiceWorker): Promise<void> =>
  new Promise((resolve, reject) => {
    const check = (): void => {
      if (worker.state === "activated") resolve();
      if (worker.state === "redundant") reject(new Error("The scripts could not be kept."));
    };
    worker.addEventListener("statechange", check);
    check();
  });

let installed = false;

/** Returns false where the browser allows no service worker, as with a distrusted certificate. */
export async function installServiceWorker(): Promise<boolean> {
  if (installed) return true;
  if (!navigator.serviceWorker) return false;
  const start = await userCache(START_CACHE);
  if (start) await cachePage(start, START_PATH);
  const registration = await navigator.serviceWorker
    .register("/service-worker.js")
    .catch((error) => {
      if (error instanceof TypeError) throw error; // The network failed.
    });
  const worker = registration?.installing ?? registration?.waiting ?? registration?.active;
  if (!worker) return false;
  await activation(worker);
  installed = true;
  return true;
}
