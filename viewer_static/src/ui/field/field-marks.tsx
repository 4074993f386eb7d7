// A finding's marks on drawings, in the field screen's form and on its sheet.
import type { JSX } from "preact";
import { _ } from "../../base/text";
import { quantitiesOf } from "../../record/drawing-marks";
import type { DrawingMark } from "../../record/drawings";
import type { Finding } from "../../record/types";
import { drawingById } from "../../state/drawings";
import { type Draft, draft, edit, startDraft } from "../../state/finding-draft";
import { canEdit } from "../../state/record";
import { Button } from "../common/button";
import { drawingName, MARK_KINDS, quantityLabel } from "../drawings/wording";
import { drawingsOf, offeredDrawings, showOnDrawing } from "./drawing-screen";

/** "Line, 2.4 m · Elevation". The size is worked out here, as the server may be away. */
export function markInWords(mark: DrawingMark): string {
  const drawing = drawingById.value.get(mark.drawing);
  const size = drawing && quantityLabel(quantitiesOf(mark, drawing));
  const what = [MARK_KINDS[mark.kind].label, size].filter(Boolean).join(", ");
  return `${what} · ${drawing ? drawingName(drawing) : _("A drawing that was removed")}`;
}

export function FieldMarks({ value }: { value: Draft }): JSX.Element {
  const marks = value.on_drawings;
  return (
    <>
      {offeredDrawings.value.length > 0 && (
        <Button
          class={marks.length ? "success" : ""}
          icon={marks.length ? "check" : "map"}
          onClick={() => showOnDrawing(value)}
        >
          {marks.length ? _("Marked. Change it") : _("Mark it on a drawing")}
        </Button>
      )}
      {marks.map((mark, index) => (
        <div key={index} class="row mark-row">
          <span class="grow">{markInWords(mark)}</span>
          <Button
            class="quiet"
            icon="x"
            label={_("Leave out %(name)s", { name: markInWords(mark) })}
            onClick={() => edit({ on_drawings: marks.toSpliced(index, 1) })}
          />
        </div>
      ))}
    </>
  );
}

/** Shows where the finding is marked, or else offers to mark it. */
export function DrawingButton({ finding }: { finding: Finding }): JSX.Element | null {
  function mark(): void {
    startDraft(finding);
    if (draft.value) showOnDrawing(draft.value);
  }
  if (drawingsOf(finding).length) {
    return (
      <Button icon="map" onClick={() => showOnDrawing(finding)}>
        {_("Show on the drawing")}
      </Button>
    );
  }
  if (!canEdit.value || !offeredDrawings.value.length) return null;
  return (
    <Button icon="map" onClick={mark}>
      {_("Mark it on a drawing")}
    </Button>
  );
}
