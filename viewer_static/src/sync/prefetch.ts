// Put on the device all that the open inspection needs without a connection.
import { computed, effect, signal } from "@preact/signals";
import { page } from "../base/page";
import { reachable } from "../network/connectivity";
import { cachedInspections, INSPECTION_CACHE, setCachedInspections } from "../offline/device";
import { inspectionCache } from "../offline/response-cache";
import { cachePage, installServiceWorker } from "../offline/service-worker-setup";
import { contents, storeAgain, storeIsFull } from "../offline/storage";
import { viewer } from "../scene/active-viewer";
import { attachments } from "../state/attachments";
import { damage } from "../state/damage";
import { loadTree } from "../state/element-tree";
import { catalog } from "../state/inspection-context";
import { cacheRecord, findings, inspection, received } from "../state/record";
import { shownModels } from "../state/shown-models";
import {
  copyFiles,
  copyWhileThereIsRoom,
  isQuotaError,
  makeRoom,
  missingFrom,
} from "./file-copies";

const MOST_INSPECTIONS = 10;
const MOST_THUMBNAILS = 2000;
const REST_MS = 300;
const RETRY_MS = 10_000;

type Readiness = "insecure" | "forbidden" | "keeping" | "full" | "partly" | "ready";

/** Whether the inspection would open again without a connection. "partly" lacks some pictures. */
export const offlineReadiness = signal<Readiness>(
  !isSecureContext ? "insecure" : reachable.peek() ? "keeping" : "ready",
);

/** How many of the files that were missing have been fetched. */
export const copied = signal({ done: 0, all: 0 });

const thumbnails = computed(() => {
  const earlier = findings.value.flatMap((finding) => finding.earlier_thumbnail_url ?? []);
  const own = findings.value.flatMap(({ photos }) => photos.map((photo) => photo.thumbnail_url));
  const overview = attachments.value.flatMap((file) =>
    file.kind === "document" ? [] : file.thumbnail_url,
  );
  return [...earlier, ...own, ...overview].slice(0, MOST_THUMBNAILS);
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
  return [...chunks.map(({ url }) => url), ...thumbnails.value].join(" ");
});

/**
 * The paths of the pictures that the page can do without, the most useful first, likewise as one
 * text. It is null until the field screen knows them.
 */
export const extraFiles = signal<string | null>(page.field ? null : "");

/** What the page itself needs comes first. */
const loaded = computed(() => catalog.value.length > 0 && !viewer.value?.loading.value.waiting);

/** Old copies must not take the room of new photos. */
async function dropOldInspections(): Promise<void> {
  const { id, day } = inspection.peek();
  const all = [
    { id, day, name: page.structure.name },
    ...cachedInspections().filter((cached) => cached.id !== id),
  ];
  const { entries, markEdits = [], coverage = [] } = contents.peek();
  const unsent = new Set([...entries, ...markEdits, ...coverage].map((work) => work.inspection));
  const retained = all.filter((cached, n) => n < MOST_INSPECTIONS || unsent.has(cached.id));
  setCachedInspections(retained);
  for (const cached of all)
    if (!retained.includes(cached)) await caches.delete(INSPECTION_CACHE + cached.id);
}

/** Returns false if the device has no room for all that the field screen would take along. */
async function cacheFiles(cache: Cache): Promise<boolean> {
  const [needed, extra] = [files, extraFiles].map((text) =>
    (text.peek() ?? "").split(" ").filter(Boolean),
  );
  const [missing, missingOfAll] = await Promise.all(
    [needed, [...needed, ...extra]].map((paths) => missingFrom(cache, paths)),
  );
  copied.value = { done: 0, all: missingOfAll.length };
  const lacksExtras = missingOfAll.length > missing.length;
  // A device that was found full is not filled again, to be emptied again, at each new photo.
  const isFull = lacksExtras && offlineReadiness.peek() === "partly";
  if (lacksExtras && !isFull) offlineReadiness.value = "keeping";
  const count = (): void => {
    copied.value = { ...copied.value, done: copied.value.done + 1 };
  };
  await copyFiles(cache, missing, count);
  await loadTrees().catch((error) => reachable.peek() || Promise.reject(error));
  return !isFull && copyWhileThereIsRoom(cache, extra, count);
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
  const wanted = extraFiles.peek();
  const hasAll = await cacheFiles(cache);
  // If more is wanted by now, or will be, the next turn has the last word.
  if (wanted === null || wanted !== extraFiles.peek()) return;
  offlineReadiness.value = hasAll ? "ready" : "partly";
}

function noteFailure(error: unknown): void {
  if (isQuotaError(error)) offlineReadiness.value = "full";
}

/** Today's work counts for more than earlier photos and tiles, which the server has. */
async function makeRoomForWork(): Promise<void> {
  const [cache, extra] = [await inspectionCache(page.inspection), extraFiles.peek()];
  if (!cache || !extra) return;
  await makeRoom(cache, extra.split(" "));
  if (["keeping", "ready"].includes(offlineReadiness.peek())) offlineReadiness.value = "partly";
  await storeAgain();
}

export function prefetchInspection(): void {
  if (page.field) navigator.storage?.persist?.().catch(() => undefined);
  storeIsFull.subscribe((isFull) => isFull && makeRoomForWork().catch(() => undefined));
  const retries = signal(0);
  let turn = Promise.resolve();
  function failed(error: unknown): void {
    noteFailure(error);
    if (offlineReadiness.peek() !== "full") setTimeout(() => retries.value++, RETRY_MS);
  }
  effect(() => {
    const wanted = `${files.value}${extraFiles.value}${retries.value}`;
    if (!loaded.value || !reachable.value || !wanted) return;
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
