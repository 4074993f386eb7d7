// Answers from the device when the network does not. It keeps the scripts; pages keep the rest.
import { INSPECTION_CACHE, START_CACHE, START_PATH } from "./device";

/** The server puts this before the script, so a new release makes a new worker. */
declare const RELEASE: { id: string; files: string[]; translations: string[] };

// TypeScript cannot load a worker's types beside a page's.
interface WorkerEvent extends Event {
  request: Request;
  clientId: string;
  resultingClientId: string;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
declare const self: {
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
  skipWaiting(): Promise<void>;
  clients: { claim(): Promise<void> };
  registration: ServiceWorkerRegistration;
};

const RELEASE_CACHE = "dim-release-";
const CURRENT_CACHE = RELEASE_CACHE + RELEASE.id;
const PAGE_MS = 4000;
const SCRIPT_MS = 10_000;

/** The pages, and their workers, that are known to belong to this release. */
const current = new Set<string>();

const cached = (path: string, cacheName?: string): Promise<Response | undefined> =>
  caches.match(path, { cacheName, ignoreVary: true }).catch(() => undefined);

/** The network's answer, unless it fails or takes too long and there is a copy. */
async function networkOrCache(
  networkResponse: Promise<Response>,
  copy: Response,
  ms: number,
): Promise<Response> {
  const late = new Promise<null>((resolve) => setTimeout(resolve, ms, null));
  const response = await Promise.race([networkResponse.catch(() => null), late]);
  return response && response.status < 500 ? response : copy;
}

/** Pages and answers that an older release made may not suit the new scripts. */
async function renewCopies(): Promise<void> {
  const names = (await caches.keys()).filter((name) => !name.startsWith(RELEASE_CACHE));
  const signal = AbortSignal.timeout(60_000);
  for (const name of names.reverse()) {
    const cache = await caches.open(name);
    for (const request of await cache.keys()) {
      const copy = await cache.match(request, { ignoreVary: true });
      if (!/html|json/.test(copy?.headers.get("Content-Type") ?? "")) continue;
      const response = await fetch(request.url, { signal });
      if (response.ok && !response.redirected) await cache.put(request.url, response);
    }
  }
}

async function install(): Promise<void> {
  const requests = [...RELEASE.files, ...RELEASE.translations].map(
    (path) => new Request(path, { cache: "no-cache" }),
  );
  await (await caches.open(CURRENT_CACHE)).addAll(requests);
  if (self.registration.active) await renewCopies().catch(() => undefined);
  await self.skipWaiting();
}

async function activate(): Promise<void> {
  const old = (await caches.keys()).filter((name) => name.startsWith(RELEASE_CACHE));
  await Promise.all(old.map((name) => name === CURRENT_CACHE || caches.delete(name)));
  await self.clients.claim();
}

/** The mark tells the page not to wait for the network in its turn. */
async function markedAsCached(copy: Response): Promise<Response> {
  const headers = new Headers(copy.headers);
  for (const name of ["Content-Length", "Content-Encoding"]) headers.delete(name);
  return new Response((await copy.text()).replace("<html", "<html data-kept"), { headers });
}

/** Drops the copies of the inspection that this page belongs to. */
async function dropInspectionWith(path: string): Promise<void> {
  const names = (await caches.keys()).filter((name) => name.startsWith(INSPECTION_CACHE));
  for (const name of names) if (await cached(path, name)) await caches.delete(name);
}

async function openPage(event: WorkerEvent, path: string): Promise<Response> {
  const networkResponse = fetch(event.request);
  networkResponse.catch(() => undefined); // It may fail before anything waits for it.
  const id = path.match(/^\/inspections\/(\d+)\/(field\/)?$/)?.[1];
  const isReview = /^\/reviews\/\d+\/$/.test(path);
  const own = id || isReview || path === START_PATH ? await cached(path) : undefined;
  let copy = own;
  const response = own
    ? await networkOrCache(networkResponse, own, PAGE_MS)
    : await networkResponse.catch(async () => {
        copy = await cached(START_PATH, START_CACHE);
        return copy ?? Response.error();
      });
  if (id && response.status === 404) await caches.delete(INSPECTION_CACHE + id);
  if (isReview && own && response.status === 404) await dropInspectionWith(path);
  if (response === copy || response.headers.get("X-Release") === RELEASE.id) {
    current.add(event.resultingClientId);
  }
  return response === copy ? markedAsCached(response) : response;
}

async function openScript(event: WorkerEvent, path: string): Promise<Response> {
  const copy = await cached(path, CURRENT_CACHE);
  if (!copy) return fetch(event.request);
  if (!current.has(event.clientId)) return networkOrCache(fetch(event.request), copy, SCRIPT_MS);
  if (event.resultingClientId) current.add(event.resultingClientId);
  // Translations can change without a new release.
  if (RELEASE.translations.includes(path))
    caches.open(CURRENT_CACHE).then((cache) => cache.add(path).catch(() => null));
  return copy;
}

/** A picture, a tile or a chunk never changes. A thumbnail stands in for a preview that is not here. */
async function openFile({ request }: WorkerEvent, path: string): Promise<Response> {
  const copy = await cached(request.url);
  if (copy) return copy;
  const mayBeSmall = request.destination === "image" && path.endsWith("/preview/");
  const small = mayBeSmall && (await cached(path.replace(/preview\/$/, "thumbnail/")));
  return small ? networkOrCache(fetch(request), small, SCRIPT_MS) : fetch(request);
}

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));
self.addEventListener("fetch", (event) => {
  const { method, mode, url } = event.request;
  const { origin, pathname: path, search } = new URL(url);
  if (method !== "GET" || origin !== location.origin) return;
  if (mode === "navigate") {
    if (!path.startsWith("/api/")) event.respondWith(openPage(event, path));
  } else if (RELEASE.translations.includes(path + search)) {
    event.respondWith(openScript(event, path + search));
  } else if (RELEASE.files.includes(path)) {
    event.respondWith(openScript(event, path));
  } else if (/^\/api\/.*\/(thumbnail|preview|[0-9a-f]{64}|tiles(\/\d+){3})\/$/.test(path)) {
    event.respondWith(openFile(event, path));
  }
});
