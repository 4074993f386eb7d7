// A drawing that was removed is listed again once a mark arrives on it, as from a phone's queue.
import { computed } from "@preact/signals";
import { drawingById, drawingsLoaded, refreshDrawings } from "./drawings";
import { recordPart } from "./record";
import { showError } from "./toasts";

const recorded = recordPart("findings");

const unknownIds = computed(() => {
  if (!drawingsLoaded.value) return "";
  const marked = recorded.value.flatMap(({ on_drawings = [] }) => on_drawings);
  const ids = new Set(marked.map(({ drawing }) => drawing));
  return [...ids].filter((id) => !drawingById.value.has(id)).join();
});

export function followUnknownDrawings(): void {
  unknownIds.subscribe((ids) => ids && refreshDrawings().catch(showError));
}
