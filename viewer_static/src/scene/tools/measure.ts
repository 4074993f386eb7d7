// Measure between two points that snap to corners and edges.
import { signal } from "@preact/signals";
import { type Snap, snap } from "../snap";
import type { Viewer } from "../viewer";
import { measures } from "./measure-state";
import { onTap } from "./pick";

export const hovered = signal<Snap | null>(null);

/** Activate the tool. Returns the function that deactivates it. */
export function activateMeasure(viewer: Viewer): () => void {
  let frame = 0;
  const hover = ({ offsetX, offsetY, buttons }: PointerEvent): void => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(() => {
      hovered.value = buttons ? null : snap(viewer, offsetX, offsetY);
    });
  };
  const stopTaps = onTap(viewer, (x, y) => {
    const point = snap(viewer, x, y)?.point;
    const last = measures.value.at(-1);
    if (!point) return;
    measures.value =
      last && !last.to
        ? [...measures.value.slice(0, -1), { from: last.from, to: point }]
        : [...measures.value, { from: point }];
  });
  viewer.canvas.addEventListener("pointermove", hover);
  return () => {
    stopTaps();
    cancelAnimationFrame(frame);
    viewer.canvas.removeEventListener("pointermove", hover);
    hovered.value = null;
    measures.value = [];
  };
}
