// What the middle of the window shows: the model, else a drawing, else a photo.
import { batch, computed, signal, untracked } from "@preact/signals";
import { page } from "../base/page";
import { boxAround } from "../record/drawing-marks";
import { type Box, cropOf, type Drawing, overlap, roundFraction } from "../record/drawings";
import type { DrawingLook } from "../record/views";
import { takeSpot, takeTap } from "./display";
import {
  drawingById,
  drawings,
  drawingsLoaded,
  type Located,
  marksOn,
  showDrawing,
  shownBox,
  shownDrawing,
} from "./drawings";
import { shownScan } from "./scans";
import { following } from "./selection";
import { drawing as shapeDrawing } from "./shape-drawing";
import { shownInspection } from "./shown-inspection";
import { shownModels } from "./shown-models";
import { zoneDraft } from "./zones";

export const lacksWebGl = signal(false);
export const hasModel = computed(() => shownModels.value.length > 0 || !!shownScan.value);
export const canShowModel = computed(() => hasModel.value && !lacksWebGl.value);
/** A tool is at work on the model, so no drawing may cover it. */
export const modelInUse = computed(
  () =>
    canShowModel.value &&
    [takeSpot, takeTap, shapeDrawing, zoneDraft].some(({ value }) => Boolean(value)),
);

/** The structure's page has no record, and puts here the findings that it shows. */
export const stageFindings = signal<Located[]>([]);
/** The id of the photo that shows large, if another than the first was chosen. */
export const largePhoto = signal<number | null>(null);

/** How many of the listed findings are marked on each drawing, by its id. */
export const markedCounts = computed(() => {
  const listed = shownInspection.value?.listed ?? stageFindings.value;
  const count = (row: Drawing): number =>
    listed.filter((finding) => marksOn(finding, row).length).length;
  return new Map(drawings.value.map((row) => [row.id, count(row)]));
});

const hasFindings = computed(() => !!shownInspection.value);

/** The one with the most marks. It does not change while others add theirs. */
const firstDrawing = computed(() => {
  const [rows] = [drawings.value, stageFindings.value, hasFindings.value];
  const counts = untracked(() => markedCounts.value);
  const count = ({ id }: Drawing): number => counts.get(id) ?? 0;
  return rows
    .filter((row) => row.current || count(row))
    .sort((a, b) => count(b) - count(a))
    .at(0);
});

/** The drawing that shows, if one does. The field screen has views of its own for drawings. */
export const stageDrawing = computed((): Drawing | undefined => {
  if (page.field || modelInUse.value) return undefined;
  const chosen = drawingById.value.get(shownDrawing.value ?? 0);
  return chosen ?? (canShowModel.value ? undefined : firstDrawing.value);
});

/** There is neither a model nor a drawing to show. */
export const showsPhoto = computed(
  () => drawingsLoaded.value && !canShowModel.value && !stageDrawing.value,
);

export function showModel(): void {
  if (canShowModel.peek()) showDrawing(null);
}

/** The user's own choice, which takes them out of the presenter's view. */
export function chooseDrawing(id: number | null, box: Box | null = null): void {
  batch(() => {
    following.value = false;
    showDrawing(id, box);
  });
}

/** What shows of a drawing, in a form that holds on any screen. */
export const drawingLook = computed((): DrawingLook | null => {
  const [drawing, box] = [stageDrawing.value, shownBox.value];
  if (!drawing) return null;
  const seen = box && overlap(box.map(roundFraction) as Box, cropOf(drawing));
  return { id: drawing.id, box: seen };
});

export function restoreDrawingLook(look: DrawingLook | null | undefined): void {
  if (look) showDrawing(look.id, look.box as Box | null);
  else showModel();
}

/**
 * Goes to the findings' marks, and says whether it did. It stays on the model if they have a place
 * there, and on the drawing that shows if they are marked on it.
 */
export function showMarksOf(findings: Located[]): boolean {
  return untracked(() => {
    const shown = stageDrawing.value;
    const staysOnModel = !shown && canShowModel.value && findings.some(({ position }) => position);
    if (page.field || modelInUse.value || staysOnModel) return false;
    const count = (row: Drawing): number =>
      findings.filter((finding) => marksOn(finding, row).length).length;
    const [best] = drawings.value
      .filter(count)
      .sort(
        (a, b) =>
          count(b) - count(a) ||
          Number(b === shown) - Number(a === shown) ||
          Number(b.current) - Number(a.current),
      );
    if (!best) return false;
    const marks = findings.flatMap((finding) => marksOn(finding, best));
    showDrawing(best.id, boxAround(marks, best));
    return true;
  });
}
