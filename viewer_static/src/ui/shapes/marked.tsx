// A finding's marks on drawings: where they are, what they measure, and from when they date.
import type { JSX } from "preact";
import { _, formatDate } from "../../base/text";
import { boxAround } from "../../record/drawing-marks";
import { markedOn, markedSizes } from "../../record/marked-sizes";
import type { Finding } from "../../record/types";
import { drawingById } from "../../state/drawings";
import { canEdit } from "../../state/record";
import { chooseDrawing } from "../../state/stage";
import { Button } from "../common/button";
import { Section } from "../common/panel";
import { markedDrawings, markedLabel, nameOfDrawing, ownMarks } from "./marked-wording";
import { AsMeasurements } from "./quantities";

function OnDrawing({ finding, id }: { finding: Finding; id: number }): JSX.Element {
  const [drawing, marks] = [drawingById.value.get(id), ownMarks(finding, id)];
  const day = markedOn(finding, id);
  const notes = [
    markedLabel(finding, id),
    day && _("marked on %(date)s", { date: formatDate(day) }),
    drawing && !drawing.scale && marks.some(({ kind }) => kind !== "point") && _("no scale"),
  ];
  return (
    <p>
      <Button
        class="link wraps"
        disabled={!drawing}
        onClick={() => drawing && chooseDrawing(id, boxAround(marks, drawing))}
      >
        {nameOfDrawing(id)}
      </Button>
      <span class="block">{notes.filter(Boolean).join(" · ")}</span>
    </p>
  );
}

export function MarkedOnDrawings({ finding }: { finding: Finding }): JSX.Element | null {
  const ids = markedDrawings(finding);
  if (!ids.length) return null;
  const isOutdated = ids.some((id) => drawingById.value.get(id)?.current === false);
  const isMeasuredHere = Object.values(markedSizes(finding, true)).some(Boolean);
  return (
    <Section title={_("On drawings")}>
      {ids.map((id) => (
        <OnDrawing key={id} finding={finding} id={id} />
      ))}
      {isOutdated && canEdit.value && (
        <p class="notice warning">
          {_(
            "It is marked on an older revision. Move the marks in the list of drawings, or mark it anew.",
          )}
        </p>
      )}
      <AsMeasurements
        finding={finding}
        sizes={markedSizes(finding)}
        set="Marked"
        mayAdd={isMeasuredHere}
        differ={_("The measurements labelled “Marked” differ from these marks.")}
      />
    </Section>
  );
}
