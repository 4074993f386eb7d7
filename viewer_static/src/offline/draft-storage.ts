// The open form, on the device. A phone often reloads the page when it comes back from the camera.
import { page } from "../base/page";
import { changeStorage, contents, fileKeyOf, newKey, storedFile, synchronise } from "./storage";
import { endLease, lease, leasedElsewhere } from "./tab-leases";

interface DraftContents {
  fields: object;
  photos: File[];
}

/** The key of this tab's draft. Each tab stores its own. */
let ownKey: string | null = null;

export function storeDraft({ fields, photos }: DraftContents): void {
  const stored = {
    key: ownKey ?? newKey(),
    inspection: Number(page.inspection),
    fields,
    files: photos.map(fileKeyOf),
  };
  changeStorage(({ drafts }) => ({
    drafts: [...drafts.filter(({ key }) => key !== stored.key), stored],
  }));
  ownKey = stored.key;
  lease(ownKey);
}

export function forgetDraft(): void {
  const forgotten = ownKey;
  if (!forgotten) return;
  ownKey = null;
  changeStorage(({ drafts }) => ({ drafts: drafts.filter(({ key }) => key !== forgotten) }));
  endLease(forgotten);
}

/** Runs `action` when another tab takes this tab's draft, so that it is not saved from both. */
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
  const stored = contents
    .peek()
    .drafts.findLast(
      ({ key, inspection }) => inspection === page.inspection && !leasedElsewhere(key),
    );
  if (!stored) return null;
  const photos = (await Promise.all(stored.files.map(storedFile))).filter((file) => !!file);
  if (!isFree()) return null;
  // The draft gets a new key, so that a tab that was only asleep sees that it has lost the form.
  const key = newKey();
  changeStorage(({ drafts }) => ({
    drafts: drafts.map((draft) => (draft.key === stored.key ? { ...draft, key } : draft)),
  }));
  ownKey = key;
  lease(key);
  return { fields: stored.fields, photos, lost: stored.files.length - photos.length };
}
