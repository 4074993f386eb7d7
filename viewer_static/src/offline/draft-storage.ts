// The open form, on the device. A phone often reloads the page when it comes back from the camera.
import { page } from "../base/page";
import { changeStorage, contents, fileKeyOf, newKey, storedFile, synchronise } from "./storage";
import { endLease, lease, leasedElsewhere } from "./tab-leases";

interface DraftContents {
  fields: object;
  photos: File[];
}

/** Each tab keeps its own. */
let ownKey: string | null = null;

export function storeDraft({ fields, photos }: DraftContents): void {
  const kept = {
    key: ownKey ?? newKey(),
    inspection: Number(page.inspection),
    fields,
    files: photos.map(fileKeyOf),
  };
  changeStorage(({ drafts }) => ({
    drafts: [...drafts.filter(({ key }) => key !== kept.key), kept],
  }));
  ownKey = kept.key;
  lease(ownKey);
}

export function forgetDraft(): void {
  const forgotten = ownKey;
  if (!forgotten) return;
  ownKey = null;
  changeStorage(({ drafts }) => ({ drafts: drafts.filter(({ key }) => key !== forgotten) }));
  endLease(forgotten);
}

/** So that one finding is not saved from two tabs. */
export function onDraftTaken(action: () => void): void {
  contents.subscribe(({ drafts }) => {
    if (ownKey && drafts.every(({ key }) => key !== ownKey)) action();
  });
}

/** Take over the last form that a page has left behind, unless one is open here by then. */
export async function adoptDraft(
  isFree: () => boolean,
): Promise<(DraftContents & { lost: number }) | null> {
  await synchronise();
  const kept = contents
    .peek()
    .drafts.findLast(
      ({ key, inspection }) => inspection === page.inspection && !leasedElsewhere(key),
    );
  if (!kept) return null;
  const photos = (await Promise.all(kept.files.map(storedFile))).filter((file) => !!file);
  if (!isFree()) return null;
  // Under a new key, so that a tab that was only asleep sees that it has lost the form.
  const key = newKey();
  changeStorage(({ drafts }) => ({
    drafts: drafts.map((draft) => (draft.key === kept.key ? { ...draft, key } : draft)),
  }));
  ownKey = key;
  lease(key);
  return { fields: kept.fields, photos, lost: kept.files.length - photos.length };
}
