// Put on the device all that the open inspection needs without a connection.
import { computed, effect, signal } from "@preact/signals";
import { page } from "../base/page";
import { reachable } from "../network/connectivity";
import { cachedInspections, INSPECTION_CACHE, setCachedInspections } from "../offline/device";
import { queue } from "../offline/queue";
import { inspectionCache } from "../offline/response-cache";
import { cachePage, installServiceWorker } from "../offline/service-worker-setup";
import { viewer } from "../scene/active-viewer";
import { damage } from "../state/damage";
import { loadTree } from "../state/element-tree";
import { catalog } from "../state/inspection-context";
import { cacheRecord, findings, inspection, received } from "../state/record";
import { shownModels } from "../state/shown-models";

const MOST_INSPECTIONS = 10;
const MOST_THUMBNAILS = 2000;
const MOST_PREVIEWS = 100;
const REST_MS = 300;
const RETRY_MS = 10_000;
const FILE_MS = 120_000;

/** Whether the inspection would open again without a connection. */
export const offlineReadiness = signal<"insecure" | "forbidden" | "keeping" | "full" | "ready">(
  !isSecureContext ? "insecure" : reachable.peek() ? "keeping" : "ready",
);

export const previewOf = (thumbnail: string): string =>
  thumbnail.replace(/thumbnail\/$/, "preview/");

const thumbnails = computed(() => {
  const earlier = findings.value.flatMap((finding) => finding.earlier_thumbnail_url ?? []);
  const own = findings.value.flatMap(({ photos }) => photos.map((photo) => photo.thumbnail_url));
  return [...earlier, ...own].slice(0, MOST_THUMBNAILS);
});

/** As one text, so that it is the same until a file is added. */
const files = computed(() => {
  const { damaged, defects } = damage.value;
  const chunks = [
    ...shownModels.value.flatMap((model) =>
      model.chunks.filter((chunk) => chunk.layer === "structure"),
    ),
    ...damaged.map(({ chunk }) => chunk),
    ...defects,
  ];
  const earlier = page.field
    ? findings.value.flatMap((finding) => finding.earlier_thumbnail_url ?? [])
    : [];
  const previews = earlier.slice(0, MOST_PREVIEWS).map(previewOf);
  return [...chunks.map(({ url }) => url), ...thumbnails.value, ...previews].join(" ");
});

/** What the page itself needs comes first. */
const loaded = computed(() => catalog.value.length > 0 && !viewer.value?.loading.value.waiting);

/** Old copies must not take the room of new photos. */
async function dropOldInspections(): Promise<void> {
  const { id, day } = inspection.peek();
  const all = [
    { id, day, name: page.structure.name },
    ...cachedInspections().filter((cached) => cached.id !== id),
  ];
  const unsent = new Set(queue.peek().map((entry) => entry.inspection));
  const retained = all.filter((cached, n) => n < MOST_INSPECTIONS || unsent.has(cached.id));
  setCachedInspections(retained);
  for (const cached of all)
    if (!retained.includes(cached)) await caches.delete(INSPECTION_CACHE + cached.id);
}

async function cacheFiles(cache: Cache): Promise<void> {
  const present = new Set((await cache.keys()).map(({ url }) => new URL(url).pathname));
  const missing = [...new Set(files.peek().split(" "))].filter((url) => url && !present.has(url));
  // Two at a time leave the other connections to the page.
  const lane = async (): Promise<void> => {
    for (let url = missing.shift(); url; url = missing.shift()) {
      const response = await fetch(url, { priority: "low", signal: AbortSignal.timeout(FILE_MS) });
      if (response.ok) await cache.put(url, response);
      else if (response.status > 500 || response.status === 401) throw new Error("Not now.");
    }
  };
  await Promise.all([lane(), lane()]);
}

/** Without caches, a browser still shows the pictures that a page holds on to. */
const pictures = new Map<string, HTMLImageElement>();

function holdPictures(): void {
  for (const src of thumbnails.peek()) {
    const known = pictures.get(src);
    if (!known || (known.complete && !known.naturalWidth))
      pictures.set(src, Object.assign(new Image(), { src }));
  }
}

const loadTrees = (): Promise<unknown> =>
  Promise.all(
    shownModels.peek().flatMap((model) => (model.status === "ready" ? loadTree(model) : [])),
  );

let pagesAreCached = false;

async function prefetchAll(): Promise<void> {
  if (!isSecureContext) {
    if (page.field) holdPictures();
    await loadTrees();
    return;
  }
  const cache = await inspectionCache(page.inspection).catch(() => null);
  if (cache && !pagesAreCached) {
    await dropOldInspections();
    const path = `/inspections/${page.inspection}/`;
    const pages = [path, `${path}field/`, ...(page.review ? [`/reviews/${page.review}/`] : [])];
    await Promise.all([...pages.map((kept) => cachePage(cache, kept)), cacheRecord()]);
    pagesAreCached = true;
  }
  if (!cache || !(await installServiceWorker())) {
    offlineReadiness.value = "forbidden";
    return;
  }
  await cacheFiles(cache);
  await loadTrees().catch((error) => reachable.peek() || Promise.reject(error));
  offlineReadiness.value = "ready";
}

function noteFailure(error: unknown): void {
  if (error instanceof DOMException && error.name === "QuotaExceededError")
    offlineReadiness.value = "full";
}

export function prefetchInspection(): void {
  if (page.field) navigator.storage?.persist?.().catch(() => undefined);
  const retries = signal(0);
  let turn = Promise.resolve();
  function failed(error: unknown): void {
    noteFailure(error);
    if (offlineReadiness.peek() !== "full") setTimeout(() => retries.value++, RETRY_MS);
  }
  effect(() => {
    if (!loaded.value || !reachable.value || `${files.value}${retries.value}` === "") return;
    const timer = setTimeout(() => {
      turn = turn.then(prefetchAll).catch(failed);
    }, REST_MS);
    return () => clearTimeout(timer);
  });
  effect(() => {
    if (!received.value.length) return;
    const timer = setTimeout(() => cacheRecord().catch(noteFailure), REST_MS);
    return () => clearTimeout(timer);
  });
}
