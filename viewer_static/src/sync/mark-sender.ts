// Sends the edits to photos' marks, on top of whatever others have drawn meanwhile.
import { effect, signal } from "@preact/signals";
import { page } from "../base/page";
import { _ } from "../base/text";
import { ApiError, isUnreachable, messageOf, requestOnce } from "../network/api";
import { reachable } from "../network/connectivity";
import { synchronise } from "../offline/storage";
import { endLease, lease, leasedElsewhere } from "../offline/tab-leases";
import {
  dropEdits,
  refusalOf,
  setRefusal,
  unsentByPhoto,
  unsentEditsOf,
} from "../offline/unsent-marks";
import { applied, type Drawn, type UnsentEdit } from "../record/mark-edits";
import { route } from "../record/routes";
import type { Photo } from "../record/types";
import { cacheRecord, catchUp, findings } from "../state/record";
import { noteAdmission } from "./admission";

const PAUSE_MS = 4000;
const ATTEMPTS = 3;

/** Whether the last attempt did not get through, so that the next comes after a pause. */
export const marksHeldUp = signal(false);
let heldUpAt = 0;
let turn = Promise.resolve();

/** Returns the photo as the server has it now, also if it was moved to another finding. */
async function fetchPhoto({ inspection, finding, photo }: UnsentEdit): Promise<Photo> {
  const isIt = ({ checksum }: Photo): boolean => checksum === photo.checksum;
  const on = async (id: number): Promise<Photo | undefined> =>
    (await requestOnce("GET", route("findings/{id}/", { id, inspection }))).photos.find(isIt);
  const stayed = await on(finding);
  if (stayed) return stayed;
  if (inspection === page.inspection) {
    await catchUp();
    const holders = findings.peek().filter(({ photos }) => photos.some(isIt));
    const moved = holders.length === 1 && (await on(holders[0].id));
    if (moved) return moved;
  }
  throw new Error(_("The photo was removed from its finding. Bring it back, and try again."));
}

async function deliver(edits: UnsentEdit[], attempt = 1): Promise<void> {
  const latest = await fetchPhoto(edits[0]);
  const { marks, scale } = edits.map(({ edit }) => edit).reduce<Drawn>(applied, latest);
  const body = { marks, scale, revision: latest.revision };
  try {
    await requestOnce("PATCH", route("photos/{id}/layers/", { id: latest.id }), body);
  } catch (error) {
    const isStale = error instanceof ApiError && error.code === "stale";
    if (!isStale || attempt === ATTEMPTS) throw error;
    return deliver(edits, attempt + 1);
  }
  // Before the edits leave the device, its record must show them.
  if (edits[0].inspection === page.inspection) await catchUp().then(cacheRecord);
}

async function sendEditsOf(photo: number): Promise<void> {
  const [edits, leaseKey] = [unsentEditsOf(photo), `marks-${photo}`];
  if (!edits.length || refusalOf(edits) || leasedElsewhere(leaseKey)) return;
  lease(leaseKey);
  try {
    await deliver(edits);
    await dropEdits(edits);
    marksHeldUp.value = false;
    noteAdmission(edits[0].inspection);
  } catch (error) {
    const status = error instanceof ApiError ? error.status : null;
    if (status === 401) noteAdmission(edits[0].inspection, error);
    if (isUnreachable(error) || [0, 401, 429].includes(status ?? -1)) {
      heldUpAt = Date.now();
      marksHeldUp.value = true;
    } else await setRefusal(photo, messageOf(error));
  } finally {
    endLease(leaseKey);
  }
}

/** Resolves once each edit so far is saved, refused, or left to wait for the connection. */
export function sendMarks(): Promise<void> {
  turn = turn.then(async () => {
    await synchronise(); // Nothing is sent before it is stored, or after another tab has sent it.
    for (const [{ photo }] of unsentByPhoto.peek()) {
      if (reachable.peek()) await sendEditsOf(photo.id);
    }
  });
  return turn;
}

export async function retryMarks(photo: number): Promise<void> {
  await setRefusal(photo, undefined);
  await sendMarks();
}

export function startSendingMarks(): void {
  effect(() => {
    if (!reachable.value || unsentByPhoto.value.every(refusalOf)) return;
    if (!marksHeldUp.peek()) queueMicrotask(sendMarks);
  });
  setInterval(() => {
    const hasPaused = Date.now() - heldUpAt >= PAUSE_MS;
    if (hasPaused && !unsentByPhoto.peek().every(refusalOf)) sendMarks();
  }, PAUSE_MS / 2);
}
