// What an inspection lays on the drawing in the middle of the window, and what a click there does.

import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { _ } from "../../base/text";
import { anchorOf, touches } from "../../record/drawing-marks";
import type { Drawing, DrawingMark, UV } from "../../record/drawings";
import type { Finding } from "../../record/types";
import { pointAtDrawing } from "../../review/pointing";
import { inReview } from "../../review/review";
import { isFollowingPresenter } from "../../review/view-sharing";
import { marksOn, shownBox } from "../../state/drawings";
import { draft, startDraft } from "../../state/finding-draft";
import { unsentFindings } from "../../state/finding-queue";
import { canEdit, findingById } from "../../state/record";
import { drawingPointers, presenterView } from "../../state/review-room";
import { selection } from "../../state/selection";
import { chooseDrawing, lacksWebGl } from "../../state/stage";
import { Button } from "../common/button";
import { SketchLayer } from "../discussion/sketch";
import { listedWorstFirst, openOnModel } from "../inspection/markers";
import { othersPointers, PointerLabel } from "../review/presence";
import { OtherInspectionNotices } from "../shapes/damage-bar";
import { InspectionMarkers } from "./drawing-markers";
import { useDrawingPane } from "./drawing-view";
import { formSession, markAt } from "./form-marks";
import { MarkLayer } from "./mark-layer";
import { At, Outlines } from "./overlays";

const NEAR_PIXELS = 8;

/** Where the drawing was clicked while no form was open. */
const clicked = signal<{ drawing: number; uv: UV } | null>(null);

function forgetClick(): void {
  clicked.value = null;
}

/** It marks the open finding. Else it opens a line or an area there, or offers a new finding. */
export function onTapDrawing(drawing: Drawing, uv: UV, scale: number): void {
  if (draft.value) {
    markAt(drawing, uv);
    return;
  }
  const touched = listedWorstFirst.value.filter((finding) =>
    marksOn(finding, drawing).some((mark) => touches(mark, uv, drawing, NEAR_PIXELS / scale)),
  );
  // A second click within it can then begin another finding there.
  const isOpen = touched.some(({ id }) => id === selection.value.finding);
  if (touched.length && !isOpen) openOnModel(touched[0].id);
  else clicked.value = canEdit.value ? { drawing: drawing.id, uv } : null;
}

export function InspectionOverlays({ chosen }: { chosen: Finding[] }): JSX.Element {
  const { drawing, toScreen, toPage } = useDrawingPane();
  const form = draft.value;
  // Where someone else has marked the finding meanwhile, their marks show beside the form's.
  const [base, latest] = [form?.base, findingById.value.get(form?.base?.id ?? 0)];
  const isUnchanged = JSON.stringify(base?.on_drawings) === JSON.stringify(latest?.on_drawings);
  // A place that only the model gives it is not edited here, and stays in sight.
  const isMarkedHere = base?.on_drawings?.some((mark) => mark.drawing === drawing.id);
  return (
    <>
      <div class={form ? "placing" : ""}>
        <InspectionMarkers
          chosen={chosen}
          without={isUnchanged && isMarkedHere ? base?.id : undefined}
        />
        <Unsent />
      </div>
      {form ? <MarkLayer session={formSession} /> : <Offer />}
      {inReview.value && <Pointers />}
      <SketchLayer
        photo={null}
        drawing={drawing.id}
        toScreen={toScreen}
        strokeFrom={() => (x, y) => toPage([x, y])}
      />
    </>
  );
}

export function DrawingNotices(): JSX.Element {
  const theirs = isFollowingPresenter.value && presenterView.display.value;
  return (
    <>
      <OtherInspectionNotices />
      {theirs && !theirs.drawing && lacksWebGl.value && (
        <p class="notice warning">
          {_("The presenter shows the model, which this browser cannot.")}
        </p>
      )}
    </>
  );
}

/** New findings that wait in the queue have no number yet. */
function Unsent(): JSX.Element {
  const { drawing } = useDrawingPane();
  const marks = unsentFindings.value.flatMap((finding) => marksOn(finding, drawing));
  return (
    <>
      <Outlines marks={marks} class="edited" />
      {marks.map((mark, n) => (
        <At key={n} uv={anchorOf(mark)}>
          <span class="spot unsent" />
        </At>
      ))}
    </>
  );
}

function Offer(): JSX.Element | null {
  const { drawing, toScreen, size } = useDrawingPane();
  useEffect(() => {
    const onKey = ({ key }: KeyboardEvent): unknown => key === "Escape" && forgetClick();
    addEventListener("keydown", onKey);
    const stop = selection.subscribe(forgetClick);
    return () => {
      removeEventListener("keydown", onKey);
      stop();
      forgetClick();
    };
  }, []);
  const spot = clicked.value;
  if (spot?.drawing !== drawing.id || !canEdit.value) return null;
  const mark: DrawingMark = { drawing: drawing.id, kind: "point", points: [spot.uv] };
  function record(): void {
    chooseDrawing(drawing.id, shownBox.peek());
    startDraft(null, { on_drawings: [mark] });
  }
  // The button stays within the pane, wherever the spot is.
  const [x, y] = toScreen(spot.uv);
  const translate = `${(-100 * x) / size[0]}% ${y > size[1] / 2 ? "calc(-100% - 18px)" : "18px"}`;
  return (
    <At uv={spot.uv}>
      <span class="spot" />
      <div class="offer" style={{ translate }}>
        <Button class="primary" icon="map-pin" onClick={record}>
          {_("Record a finding here")}
        </Button>
      </div>
    </At>
  );
}

/** Shows where the others point, and tells them where this user does. */
function Pointers(): JSX.Element {
  const { drawing, hover, touch } = useDrawingPane();
  useEffect(() => {
    const point = (uv: UV | null): void => pointAtDrawing(uv && { id: drawing.id, at: uv });
    const stops = [touch, hover].map((place) => place.subscribe(point));
    return () => {
      for (const stop of stops) stop();
      point(null);
    };
  }, [hover, touch, drawing.id]);
  return (
    <div class="pointers" aria-hidden="true">
      {othersPointers(drawingPointers.value)
        .filter((person) => person.drawing.id === drawing.id)
        .map((person) => (
          <At key={person.id} uv={person.drawing.at}>
            <PointerLabel person={person} />
          </At>
        ))}
    </div>
  );
}
