// A drawing that fills the field screen: to find findings on, to see where one is, or to mark one.
import { batch, computed, signal } from "@preact/signals";
import type { JSX } from "preact";
import { findingLabel, titleOf } from "../../base/labels";
import { _, ngettext, pgettext } from "../../base/text";
import { anchorOf, boxAround } from "../../record/drawing-marks";
import type { Drawing } from "../../record/drawings";
import type { Finding } from "../../record/types";
import { viewer } from "../../scene/active-viewer";
import {
  drawingById,
  drawings,
  drawingsFor,
  type Located,
  latestRevisionOf,
  marksOn,
  showDrawing,
  shownBox,
  shownDrawing,
} from "../../state/drawings";
import { draft, startDraft } from "../../state/finding-draft";
import { unsentFindings } from "../../state/finding-queue";
import { canEdit } from "../../state/record";
import { markedCounts } from "../../state/stage";
import { Button } from "../common/button";
import { Select } from "../common/inputs";
import { DrawingView, useDrawingPane } from "../drawings/drawing-view";
import { formSession } from "../drawings/form-marks";
import { InspectionOverlays, onTapDrawing } from "../drawings/inspection-overlays";
import { MarkTools } from "../drawings/mark-tools";
import { At } from "../drawings/overlays";
import { drawingName } from "../drawings/wording";
import { showModel } from "./form-parts";

/** It takes the checklist's place, so a finding that is opened from it returns to it. */
export const drawingIsHome = signal(false);
/** It lies over the open form or finding. */
export const drawingOnTop = signal(false);

const countOn = ({ id }: Drawing): number => markedCounts.value.get(id) ?? 0;

/** The current drawings, and the older revisions that findings are still marked on. */
export const offeredDrawings = computed(() => {
  const marked = drawings.value.filter(countOn).map(({ id }) => id);
  const own = [draft.value, ...unsentFindings.value].flatMap((row) => row?.on_drawings ?? []);
  return drawingsFor([...marked, ...own.map((mark) => mark.drawing)]);
});

/** The one that was last used, or its new revision, or else the one with the most marks. */
function usualDrawing(): Drawing | undefined {
  const last = drawingById.value.get(shownDrawing.value ?? 0);
  const current = offeredDrawings.value.filter((row) => row.current);
  const [mostMarked] = current.toSorted((a, b) => countOn(b) - countOn(a));
  return (last && latestRevisionOf(last)) ?? mostMarked ?? offeredDrawings.value.at(0);
}

function showUsualDrawing(): void {
  const id = usualDrawing()?.id ?? null;
  if (id !== shownDrawing.value) showDrawing(id);
}

function openDrawings(): void {
  batch(() => {
    showUsualDrawing();
    showModel(false);
    drawingIsHome.value = true;
  });
}

export function DrawingsButton(): JSX.Element | null {
  if (!offeredDrawings.value.length) return null;
  return <Button icon="map" label={_("Show the drawing")} onClick={openDrawings} />;
}

export const drawingsOf = (finding: Located): Drawing[] =>
  drawings.value.filter((drawing) => marksOn(finding, drawing).length);

/** Goes to the marks of the open form or finding. Without any, the view stays where it was. */
export function showOnDrawing(finding: Located): void {
  const marked = drawingsOf(finding);
  const drawing = marked.find(({ id }) => id === shownDrawing.value) ?? marked.at(-1);
  batch(() => {
    if (drawing) showDrawing(drawing.id, boxAround(marksOn(finding, drawing), drawing));
    else showUsualDrawing();
    formSession.reset();
    drawingOnTop.value = true;
  });
}

export function closeDrawing(): void {
  if (drawingOnTop.value) drawingOnTop.value = false;
  else drawingIsHome.value = false;
}

/** `chosen` has the open finding, if there is one. */
export function DrawingScreen({ chosen }: { chosen: Finding[] }): JSX.Element {
  const drawing = drawingById.value.get(shownDrawing.value ?? 0) ?? usualDrawing();
  const form = draft.value;
  return (
    <div class="view drawing-screen">
      {drawing ? (
        <>
          <Choice drawing={drawing} subject={form ?? chosen[0]} />
          <DrawingView
            drawing={drawing}
            box={shownBox}
            aiming={!!form}
            onTap={(uv, scale) => onTapDrawing(drawing, uv, scale)}
          >
            <InspectionOverlays chosen={chosen} />
            {!form && <UnsentMarkers />}
          </DrawingView>
        </>
      ) : (
        <p class="empty grow">{_("This structure has no drawing yet.")}</p>
      )}
      {drawing && form && <MarkTools session={formSession} drawing={drawing} />}
      {drawing && !form && (chosen.length > 0 || canEdit.value) && (
        <p class="strip line" role="status">
          {chosen.length
            ? findingLabel(chosen[0])
            : _("Tap a number, or the spot of a new finding.")}
        </p>
      )}
      <div class="dock row">
        {!drawingOnTop.value && viewer.value && (
          <Button icon="box" label={_("Show the model")} onClick={() => showModel(true)} />
        )}
        <Button class={`grow ${drawingOnTop.value ? "primary" : ""}`} onClick={closeDrawing}>
          {drawingOnTop.value ? pgettext("button", "Done") : _("Back to the checklist")}
        </Button>
      </div>
    </div>
  );
}

function Choice({ drawing, subject }: { drawing: Drawing; subject?: Located }): JSX.Element {
  const offered = [...new Set([...offeredDrawings.value, drawing])];
  function choose(id: string): void {
    const next = offered.find((row) => String(row.id) === id) ?? drawing;
    const marks = subject ? marksOn(subject, next) : [];
    showDrawing(next.id, marks.length ? boxAround(marks, next) : null);
  }
  const withCount = (row: Drawing): string =>
    countOn(row)
      ? `${drawingName(row)} · ${ngettext("%(count)s finding", "%(count)s findings", countOn(row))}`
      : drawingName(row);
  return (
    <div class="walk-filters row" hidden={offered.length === 1 && drawing.current}>
      <Select
        bare
        label={_("Drawing")}
        value={String(drawing.id)}
        choices={offered.map((row) => [String(row.id), withCount(row)])}
        onChange={choose}
      />
    </div>
  );
}

/** A finding that is not sent has no number yet, and opens as its form. */
function UnsentMarkers(): JSX.Element {
  const { drawing } = useDrawingPane();
  return (
    <>
      {unsentFindings.value.flatMap((finding) =>
        marksOn(finding, drawing).map((mark, n) => (
          <At key={`${finding.client_key} ${n}`} uv={anchorOf(mark)}>
            <Button
              class="marker unsent"
              icon="cloud-upload"
              label={_("New finding: %(type)s", { type: titleOf(finding) })}
              onClick={() => startDraft(finding)}
            />
          </At>
        )),
      )}
    </>
  );
}
