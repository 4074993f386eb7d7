// The open form, on the device. A phone often reloads the page when it comes back from the camera.
import { page } from "../base/page";
import { alter, contents, fileOf, keyOf, newKey, synchronise } from "./storage";
import { endLease, lease, leasedElsewhere } from "./tab-leases";

interface Kept {
  fields: object;
  photos: File[];
}

/** Each tab keeps its own. */
let ours: string | null = null;

export function keepDraft({ fields, photos }: Kept): void {
  const kept = {
    key: ours ?? newKey(),
    inspection: Number(page.inspection),
    fields,
    files: photos.map(keyOf),
  };
  alter(({ drafts }) => ({ drafts: [...drafts.filter(({ key }) => key !== kept.key), kept] }));
  ours = kept.key;
  lease(ours);
}

export function forgetDraft(): void {
  const forgotten = ours;
  if (!forgotten) return;
  ours = null;
  alter(({ drafts }) => ({ drafts: drafts.filter(({ key }) => key !== forgotten) }));
  endLease(forgotten);
}

/** So that one finding is not saved from two tabs. */
export function onDraftTaken(action: () => void): void {
  contents.subscribe(({ drafts }) => {
    if (ours && drafts.every(({ key }) => key !== ours)) action();
  });
}

/** Take over the last form that a page has left behind, unless one is open here by then. */
export async function adoptDraft(isFree: () => boolean): Promise<(Kept & { lost: number }) | null> {
  await synchronise();
  const kept = contents
    .peek()
    .drafts.findLast(
      ({ key, inspection }) => inspection === page.inspection && !leasedElsewhere(key),
    );
  if (!kept) return null;
  const photos = (await Promise.all(kept.files.map(fileOf))).filter((file) => !!file);
  if (!isFree()) return null;
  // Under a new key, so that a tab that was only asleep sees that it has lost the form.
  const key = newKey();
  alter(({ drafts }) => ({
    drafts: drafts.map((one) => (one.key === kept.key ? { ...one, key } : one)),
  }));
  ours = key;
  lease(key);
  return { fields: kept.fields, photos, lost: kept.files.length - photos.length };
}
