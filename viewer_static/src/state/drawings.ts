// The structure's drawings, and which part of which one the middle of the window shows.

import { batch, computed, signal } from "@preact/signals";
import { page } from "../base/page";
import { _ } from "../base/text";
import { getAll } from "../network/api";
import { onReconnect } from "../network/connectivity";
import { partsOf } from "../record/apply-events";
import { marksOfPlace } from "../record/drawing-frames";
import type { Box, Drawing, DrawingMark } from "../record/drawings";
import { route } from "../record/routes";
import type { Finding } from "../record/types";
import { models } from "./models";
import { received } from "./record";
import { shownDrawing } from "./selection";
import { shownModels } from "./shown-models";
import { show, showError } from "./toasts";

export { shownDrawing };

/** Older revisions too, since records stay marked on them. */
export const drawings = signal<Drawing[]>([]);
/** Until then it is not known what the middle of the window will show. */
export const drawingsLoaded = signal(false);
export const currentDrawings = computed(() => drawings.value.filter(({ current }) => current));
export const drawingById = computed(() => new Map(drawings.value.map((row) => [row.id, row])));
/** The part of the shown drawing that is in sight, or null for all of it. */
export const shownBox = signal<Box | null>(null);

/** What it takes to tell where a finding is. */
export type Located = Pick<Finding, "on_drawings" | "position"> & Partial<Pick<Finding, "normal">>;

/** An approved inspection keeps its coordinates when the drawings follow a mesh's new scale. */
const isInEarlierFrame = computed(() => {
  const shown = shownModels.value.map(({ id }) => id);
  const latest = Math.max(...shown);
  return (
    shown.length > 0 && models.value.some(({ id, mesh }) => mesh?.moved_drawings && id > latest)
  );
});

/**
 * Returns the finding's marks on a drawing, or else its place in the model as the drawing shows
 * that. Whatever shows or looks for marks asks here.
 */
export function marksOn(finding: Located, drawing: Drawing): DrawingMark[] {
  const own = (finding.on_drawings ?? []).filter((mark) => mark.drawing === drawing.id);
  if (own.length || !finding.position || !drawing.current) return own;
  if (isInEarlierFrame.value) return [];
  return marksOfPlace(drawing, finding.position, finding.normal);
}

/** Lists the current drawings, and those of the older revisions that are named. */
export const drawingsFor = (ids: number[]): Drawing[] =>
  drawings.value.filter(({ id, current }) => current || ids.includes(id));

/** Returns the current revision of a drawing, unless that was removed. */
export function latestRevisionOf(drawing: Drawing): Drawing | undefined {
  if (drawing.current) return drawing;
  const next = drawings.value.find(({ replaces }) => replaces === drawing.id);
  return next && latestRevisionOf(next);
}

/** With null it shows the model, if there is one. */
export function showDrawing(id: number | null, box: Box | null = null): void {
  batch(() => {
    shownDrawing.value = id;
    shownBox.value = box;
  });
}

function keep(rows: Drawing[]): void {
  const shown = shownDrawing.peek();
  // One that the presenter shows may be newer than this list.
  const wasKnown = !drawingsLoaded.peek() || drawingById.peek().has(shown ?? 0);
  batch(() => {
    if (JSON.stringify(rows) !== JSON.stringify(drawings.peek())) drawings.value = rows;
    if (!shown || !wasKnown || rows.some(({ id }) => id === shown)) return;
    showDrawing(null);
    show({ text: _("That drawing was removed.") });
  });
}

let latest = 0;

export async function refreshDrawings(): Promise<void> {
  const asked = ++latest;
  try {
    const rows = await getAll(route("structures/{id}/drawings/", { id: page.structure.id }));
    if (asked === latest) keep(rows);
  } finally {
    if (asked === latest) drawingsLoaded.value = true;
  }
}

/** Loads the drawings, and again when they change or the connection comes back. */
export function followDrawings(): void {
  const refresh = (): void => void refreshDrawings().catch(showError);
  const lastChange = computed(() =>
    received.value.findLast((event) => partsOf(event).subject === "drawing"),
  );
  lastChange.subscribe(refresh);
  onReconnect(refresh);
}
