// Which photo is being looked at, and how. All of it is plain data that holds on any screen.

import { batch, effect, signal } from "@preact/signals";
import type { Photo } from "../record/types";
import type { Comparison, OpenPhoto, PhotoView } from "../record/views";

function fromAddress(): OpenPhoto | null {
  const found = location.hash.match(/^#photo=(\d+)-(\d+)$/);
  return found && { finding: Number(found[1]), photo: Number(found[2]) };
}

export const openPhoto = signal(fromAddress());
/** Null shows the whole picture. */
export const photoView = signal<PhotoView | null>(null);
export const comparison = signal<Comparison | null>(null);
export const marksShown = signal(true);
/** If set, the picture is the rectified one. */
export const rectifiedShown = signal(false);

function open(next: OpenPhoto | null): void {
  batch(() => {
    openPhoto.value = next;
    photoView.value = null;
    comparison.value = null;
    rectifiedShown.value = false;
  });
}

/** It may be from any inspection of the finding. */
export const showPhoto = ({ id, finding }: Photo): void => open({ finding, photo: id });
export const closePhoto = (): void => open(null);

export function showRectified(shown: boolean): void {
  if (shown === rectifiedShown.peek()) return;
  batch(() => {
    open(openPhoto.peek());
    rectifiedShown.value = shown;
  });
}

effect(() => {
  const now = openPhoto.value;
  const hash = now ? `#photo=${now.finding}-${now.photo}` : "";
  if (hash === location.hash || !(now || fromAddress())) return;
  // Opening the viewer is one step in the history, so that Back closes it.
  const how = now && !location.hash ? "pushState" : "replaceState";
  history[how](null, "", location.pathname + location.search + hash);
});

addEventListener("popstate", () => open(fromAddress()));
