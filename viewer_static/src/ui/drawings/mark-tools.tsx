// The buttons that go with the marks on a drawing, and what a click does next.
import type { JSX } from "preact";
import { _ } from "../../base/text";
import type { Drawing, MarkKind } from "../../record/drawings";
import * as marking from "../../record/marking";
import { Button } from "../common/button";
import type { MarkSession } from "./mark-session";
import { MARK_KINDS } from "./wording";

function hintFor(now: marking.Marking): string {
  const { marks, kind, index, click } = now;
  const mark = index === null ? null : marks[index];
  if (!marking.hasRoom(now)) return _("There is no room for more points.");
  if (click === "extends" && mark && mark.points.length > 2 && mark.kind !== kind)
    return _("This outline crosses itself. As it is, it is kept as a line.");
  if (click === "nothing") return _("Drag its points. To draw it anew, choose its kind.");
  if (click === "extends") return _("Set the next point, or finish.");
  if (kind === "line") return _("Set the line's first point on the drawing.");
  if (kind === "area") return _("Set the area's first corner on the drawing.");
  return index === null
    ? _("Mark the spot on the drawing.")
    : _("Marked. Drag the point, or set it elsewhere.");
}

interface Props {
  session: MarkSession;
  drawing: Drawing;
}

export function MarkTools({ session, drawing }: Props): JSX.Element {
  const now = session.on(drawing.id);
  const { index } = now;
  const point = session.point.value;
  const step = (take: (now: marking.Marking) => marking.Marking) => (): void =>
    session.apply(drawing.id, take);
  const removesPoint = point !== null && index !== null && now.marks[index].points.length > 1;
  return (
    <div class="mark-tools stack">
      <fieldset class="thirds">
        <legend class="unseen">{_("Kind of mark")}</legend>
        {Object.entries(MARK_KINDS).map(([kind, { icon, label }]) => (
          <Button
            key={kind}
            icon={icon}
            pressed={now.kind === kind}
            onClick={step((before) => marking.chooseKind(before, kind as MarkKind))}
          >
            {label}
          </Button>
        ))}
      </fieldset>
      <div class="row snug">
        <p class="grow hint" role="status">
          {hintFor(now)}
        </p>
        {now.click === "extends" ? (
          <Button icon="check" onClick={step(marking.finish)}>
            {_("Finish")}
          </Button>
        ) : (
          <Button
            icon="plus"
            label={_("Add another mark")}
            disabled={index === null}
            onClick={step(marking.addAnother)}
          />
        )}
        <Button
          icon="undo-2"
          label={_("Undo")}
          disabled={!session.canUndo}
          onClick={() => session.undo()}
        />
        <Button
          icon="trash-2"
          label={removesPoint ? _("Remove this point") : _("Remove this mark")}
          disabled={index === null}
          onClick={step((before) =>
            removesPoint
              ? marking.removePoint(before, point)
              : marking.removeMark(before, index as number),
          )}
        />
      </div>
    </div>
  );
}
