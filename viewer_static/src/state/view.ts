// The 3D view, which is absent until it has loaded, and where the browser has no WebGL.
import { signal } from "@preact/signals";
import type { Finding } from "../record/types";
import type { Viewer } from "../scene/viewer";

export const viewer = signal<Viewer | null>(null);
export const showReinforcement = signal(false);

/** Fly to where these findings can be seen. */
export function lookAt(findings: Finding[]): void {
  const spots = findings.flatMap(({ position, normal }) => (position ? { position, normal } : []));
  if (spots.length) viewer.value?.lookAtSpots(spots);
  else if (findings[0]?.element) viewer.value?.lookAtElement(findings[0].element);
}
