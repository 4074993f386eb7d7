// The marks of the finding that is being written: in its form, and on the drawing beside it.

import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { _, pgettext } from "../../base/text";
import { boxAround, quantitiesOf } from "../../record/drawing-marks";
import type { Drawing, DrawingMark, UV } from "../../record/drawings";
import { chooseMark, clickAt, removeMark } from "../../record/marking";
import type { Finding } from "../../record/types";
import { currentDrawings, drawingById, shownBox } from "../../state/drawings";
import { draft, edit, startDraft } from "../../state/finding-draft";
import { chooseDrawing, showMarksOf, stageDrawing } from "../../state/stage";
import { Button } from "../common/button";
import { NoScale } from "./drawing-stage";
import { MarkSession } from "./mark-session";
import { MarkTools } from "./mark-tools";
import { drawingName, MARK_KINDS, quantityLabel } from "./wording";

const NONE: DrawingMark[] = [];

export const formSession = new MarkSession(
  () => draft.value?.on_drawings ?? NONE,
  (marks) => edit({ on_drawings: marks }),
);

export function markAt({ id }: Drawing, uv: UV): void {
  chooseDrawing(id, shownBox.peek()); // It is then in the address, and shows again after a reload.
  formSession.apply(id, (now) => clickAt(now, id, uv));
}

/** Opens a finding's form beside the drawing that it is marked on, else beside any. */
export function MarkButton({ finding }: { finding: Finding }): JSX.Element | null {
  const drawing = stageDrawing.value ?? currentDrawings.value.at(0);
  if (!drawing) return null;
  function begin(fallback: Drawing): void {
    if (!stageDrawing.value) chooseDrawing(fallback.id);
    showMarksOf([finding]);
    startDraft(finding);
  }
  return (
    <Button icon="map-pin" label={_("Mark it on a drawing")} onClick={() => begin(drawing)}>
      {pgettext("on a drawing", "Mark")}
    </Button>
  );
}

export function FormMarks({ marks }: { marks: DrawingMark[] }): JSX.Element | null {
  useLayoutEffect(() => {
    // On the whole sheet the points of a line or an area are too close to be told apart.
    const isDrawn = marks.some(({ kind }) => kind !== "point");
    if (isDrawn && stageDrawing.value && !shownBox.value)
      showMarksOf([{ on_drawings: marks, position: null }]);
    return () => formSession.reset();
  }, []);
  const [shown, first] = [stageDrawing.value, currentDrawings.value.at(0)];
  const isMeasured = ({ drawing, kind }: DrawingMark): boolean =>
    drawing === shown?.id && kind !== "point";
  if (!shown && !first && !marks.length) return null;
  return (
    <fieldset class="form-marks stack">
      <legend class={shown || marks.length ? "" : "unseen"}>{_("Marks on drawings")}</legend>
      {shown && <MarkTools session={formSession} drawing={shown} />}
      {marks.length > 0 && (
        <ul>
          {marks.map((mark, index) => (
            <MarkRow key={index} mark={mark} index={index} />
          ))}
        </ul>
      )}
      {shown && !shown.metres_per_pixel && marks.some(isMeasured) && <NoScale drawing={shown} />}
      {!shown && first && !marks.length && (
        <Button icon="map" onClick={() => chooseDrawing(first.id)}>
          {_("Mark it on a drawing")}
        </Button>
      )}
    </fieldset>
  );
}

function MarkRow({ mark, index }: { mark: DrawingMark; index: number }): JSX.Element {
  const [drawing, shown] = [drawingById.value.get(mark.drawing), stageDrawing.value];
  const { icon, label } = MARK_KINDS[mark.kind];
  const name = drawing ? drawingName(drawing) : _("A drawing that was removed");
  const hasSize = drawing && mark.kind !== "point";
  const size = hasSize ? quantityLabel(quantitiesOf(mark, drawing)) || _("no scale") : "";
  function choose(): void {
    if (!drawing) return;
    chooseDrawing(drawing.id, boxAround([mark], drawing));
    formSession.apply(drawing.id, ({ marks }) => chooseMark(marks, index));
  }
  const remove = (): void =>
    formSession.apply(shown?.id ?? mark.drawing, (now) => removeMark(now, index));
  return (
    <li class="row tight">
      <Button
        class="item grow"
        icon={icon}
        pressed={!!shown && formSession.on(shown.id).index === index}
        onClick={choose}
      >
        <span class="grow">
          {[label, size].filter(Boolean).join(", ")}
          <span class="hint line">{name}</span>
        </span>
      </Button>
      <Button
        class="quiet"
        icon="x"
        label={_("Remove the mark: %(kind)s on %(drawing)s", { kind: label, drawing: name })}
        onClick={remove}
      />
    </li>
  );
}
