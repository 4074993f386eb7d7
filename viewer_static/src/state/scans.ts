// The inspection's scans, the one that shows, and uploads of more.
import { batch, computed, signal } from "@preact/signals";
import { inspectionId, page } from "../base/page";
import { _ } from "../base/text";
import { ApiError, messageOf } from "../network/api";
import { sendFile } from "../network/resumable-upload";
import { route } from "../record/routes";
import type { Scan, ScanDisplay, Wishes } from "../record/scans";
import { change, display } from "./display";
import { catchUp, recordPart, write } from "./record";
import { following } from "./selection";
import { show } from "./toasts";

const [ownScans, ownCandidates] = [recordPart("scans"), recordPart("candidates")];
export const scans = computed(() => (page.inspection && ownScans.value) || []);
export const candidates = computed(() => (page.inspection && ownCandidates.value) || []);

/** A saved view may name a scan of another inspection. */
export const foreignScan = signal<Scan | null>(null);
export const wantedScan = computed(() => display.value.scan?.id);
export const shownScan = computed(() =>
  [...scans.value, foreignScan.value].find((scan) => scan?.facts && scan.id === wantedScan.value),
);

/** The display's wishes, as far as the scan can meet them. */
export const scanDisplay = computed((): ScanDisplay | null => {
  const [scan, wished] = [shownScan.value, display.value.scan];
  if (!scan || !wished) return null;
  if (!scan.result) return { ...wished, show: "colour", unseen: false, beside: true };
  return wished.show === "change" && !scan.earlier ? { ...wished, show: "deviation" } : wished;
});
export const scanCoversModel = computed(
  () => !!scanDisplay.value && !scanDisplay.value.beside && !scanDisplay.value.model,
);
export const chosenCandidate = computed(() =>
  candidates.value.find(({ id }) => id === scanDisplay.value?.candidate),
);

/** The camera is to show the whole scan, as soon as that is drawn. */
export const framing = signal(false);
/** The scans whose comparison this user waits for, each with the version that it replaces. */
export const awaitedScans = signal(new Map<number, string>());

const PLAIN_SCAN = {
  show: "colour",
  range_mm: 30,
  unseen: false,
  beside: false,
  turned: false,
  model: false,
  candidate: null,
} as const;

export function showScan(id: number, wishes: Partial<ScanDisplay> = {}): void {
  const now = display.peek().scan;
  const scan = { ...(now?.id === id ? now : PLAIN_SCAN), id, ...wishes };
  batch(() => {
    following.value = false;
    if (now?.id !== id || now.beside !== scan.beside) framing.value = true;
    change({ scan });
  });
}

export const hideScan = (): void => change({ scan: null });

function expectResult({ id, version }: Scan): void {
  awaitedScans.value = new Map(awaitedScans.peek()).set(id, version);
}

/** What is not given stays as it was last asked. */
export async function compareScan(scan: Scan, wishes: Partial<Wishes> = {}): Promise<void> {
  await write("POST", route("scans/{id}/compare/", { id: scan.id }), { ...scan.asked, ...wishes });
  expectResult(scan);
}

export const restoreScan = ({ id }: Scan): Promise<unknown> =>
  write("POST", route("scans/{id}/restore/", { id }));

export async function removeScan(scan: Scan): Promise<void> {
  const shown = wantedScan.peek() === scan.id;
  if (shown) hideScan();
  await write("DELETE", route("scans/{id}/", { id: scan.id }));
  show({ text: _("Removed %(name)s.", { name: scan.file_name }), undo: () => restoreScan(scan) });
}

export const sendingScan = signal<{ name: string; fraction: number; cancel(): void } | null>(null);
export const refusedScans = signal<{ name: string; reason: string }[]>([]);
let queue = Promise.resolve();

export function uploadScans(files: File[]): void {
  refusedScans.value = [];
  for (const file of files) queue = queue.then(() => send(file));
}

async function send(file: File): Promise<void> {
  const controller = new AbortController();
  const onProgress = (fraction: number): void => {
    sendingScan.value = { name: file.name, fraction, cancel: () => controller.abort() };
  };
  onProgress(0);
  try {
    const options = { purpose: "scan" as const, onProgress, signal: controller.signal };
    const scan = await sendFile(
      route("inspections/{id}/scans/", { id: inspectionId }),
      file,
      options,
    );
    if (scan.facts) show({ text: _("%(name)s is already here, unchanged.", { name: file.name }) });
    await catchUp().catch(() => undefined); // Else the socket brings it.
    showScan(scan.id);
    expectResult(scan);
  } catch (error) {
    if (error instanceof ApiError && error.code === "cancelled") return;
    refusedScans.value = [...refusedScans.value, { name: file.name, reason: messageOf(error) }];
  } finally {
    sendingScan.value = null;
  }
}
