// Before work leaves the device, the record on the device must show it.
import { page } from "../base/page";
import { isUnreachable, requestOnce } from "../network/api";
import { INSPECTION_CACHE } from "../offline/device";
import { cacheResponse } from "../offline/response-cache";
import { route } from "../record/routes";
import { cacheRecord, catchUp } from "../state/record";

/** Another inspection's copy is fetched whole, so that waits until no more will be sent for it. */
export async function refreshRecordOf(inspection: number, moreWillBeSent: boolean): Promise<void> {
  if (inspection === page.inspection) return catchUp().then(cacheRecord);
  if (moreWillBeSent || !isSecureContext) return;
  if (!(await caches.has(INSPECTION_CACHE + inspection))) return;
  const path = route("inspections/{id}/state/", { id: inspection });
  await cacheResponse(path, JSON.stringify(await requestOnce("GET", path)), inspection);
}

/** For a refresh that has failed. A device with no room for the copy has still sent its work. */
export function unlessUnreachable(error: unknown): void {
  if (isUnreachable(error)) throw error;
}
