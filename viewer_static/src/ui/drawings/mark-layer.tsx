// The marks that are being edited, on the drawing.
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { _ } from "../../base/text";
import { anchorOf, halfway, type Outline, quantitiesOf } from "../../record/drawing-marks";
import type { DrawingMark, UV } from "../../record/drawings";
import * as marking from "../../record/marking";
import { distance } from "../photo/frames";
import { useDrawingPane } from "./drawing-view";
import type { MarkSession } from "./mark-session";
import { At, Handle, Outlines } from "./overlays";
import { MARK_KINDS, quantityLabel } from "./wording";

/** A shorter side has no room for a handle in its middle. */
const LEAST_SIDE_PIXELS = 64;

/** Escape finishes a line or an area, and Ctrl and Z takes a step back. */
function followKeys(session: MarkSession, drawing: number): () => void {
  function onKey(event: KeyboardEvent): void {
    if (!(event.target as Element).closest?.(".drawing-pane, .mark-tools")) return;
    const isOpen = session.on(drawing).click === "extends";
    if (event.key === "Escape" && isOpen) session.apply(drawing, marking.finish);
    else if (event.key === "z" && (event.ctrlKey || event.metaKey)) session.undo();
    else return;
    event.preventDefault();
  }
  addEventListener("keydown", onKey);
  return () => removeEventListener("keydown", onKey);
}

export function MarkLayer({ session }: { session: MarkSession }): JSX.Element {
  const { drawing, hover } = useDrawingPane();
  useEffect(() => followKeys(session, drawing.id), [session, drawing.id]);
  const { marks, index, kind, click } = session.on(drawing.id);
  const chosen = index === null ? null : marks[index];
  const others = marks.filter((mark) => mark.drawing === drawing.id && mark !== chosen);
  const next = click === "extends" && hover.value;
  const shown = chosen && next ? withNextPoint(chosen, kind, next) : chosen;
  // While a line or an area is drawn, no other mark may take its clicks.
  const isDrawing = kind !== "point" && click !== "nothing";
  const givesWay = chosen && click === "replaces" && (isDrawing || chosen.kind !== "point");
  return (
    <>
      <Outlines marks={others} class="edited" />
      {others.map((mark) => (
        <At key={marks.indexOf(mark)} uv={anchorOf(mark)}>
          <button
            type="button"
            class="spot other-mark"
            disabled={isDrawing}
            aria-label={_("Edit this mark: %(kind)s", { kind: MARK_KINDS[mark.kind].label })}
            onClick={() =>
              session.apply(drawing.id, () => marking.chooseMark(marks, marks.indexOf(mark)))
            }
          />
        </At>
      ))}
      {shown && <Outlines marks={[shown]} class={givesWay ? "edited" : "edited chosen"} />}
      {givesWay && (
        <At uv={anchorOf(chosen)}>
          <span class="spot giving-way" />
        </At>
      )}
      {chosen && !givesWay && (
        <Handles session={session} mark={chosen} isOpen={click === "extends"} />
      )}
      {shown && <Quantity mark={shown} />}
    </>
  );
}

const withNextPoint = (mark: Outline, kind: Outline["kind"], next: UV): Outline => ({
  kind: marking.kindOf(kind, [...mark.points, next]),
  points: [...mark.points, next],
});

/** Shows a mark's length or area above it. */
export function Quantity({ mark }: { mark: Outline }): JSX.Element | null {
  const { drawing, toScreen } = useDrawingPane();
  const label = quantityLabel(quantitiesOf(mark, drawing));
  const top = mark.points.reduce((a, b) => (toScreen(a)[1] < toScreen(b)[1] ? a : b));
  if (!label) return null;
  return (
    <At uv={top}>
      <strong class="distance">{label}</strong>
    </At>
  );
}

interface HandlesProps {
  session: MarkSession;
  mark: DrawingMark;
  /** Clicks still add points to it. */
  isOpen: boolean;
}

function Handles({ session, mark: { kind, points }, isOpen }: HandlesProps): JSX.Element {
  const { drawing, toScreen } = useDrawingPane();
  /** The side whose middle is being dragged. Its handle must last until it is let go. */
  const split = useRef<number | null>(null);
  const apply = (step: (now: marking.Marking) => marking.Marking, continues = false): void =>
    session.apply(drawing.id, step, continues);

  function touch(n: number): void {
    const isEnd = n === points.length - 1 || (n === 0 && kind === "area");
    if (isOpen && isEnd && points.length > 1) apply(marking.finish);
    else session.point.value = session.point.value === n ? null : n;
  }

  function dragMiddle(side: number, middle: UV, to: UV, begins: boolean): void {
    split.current = side;
    if (begins) apply((now) => marking.insertPoint(now, side + 1, middle));
    apply((now) => marking.movePoint(now, side + 1, to), true);
  }

  const takesPoints = !isOpen && marking.hasRoom(session.on(drawing.id));
  const sides = !takesPoints ? [] : points.slice(0, kind === "area" ? undefined : -1);
  return (
    <>
      {sides.map((from, side) => {
        const to = points[(side + 1) % points.length];
        const isShort = distance(toScreen(from), toScreen(to)) < LEAST_SIDE_PIXELS;
        if (isShort && split.current !== side) return null;
        const middle = halfway(from, to);
        return (
          <Handle
            key={`side ${side}`}
            class={`middle ${isShort ? "faded" : ""}`}
            at={middle}
            label={_("Add a point after point %(number)s", { number: side + 1 })}
            onMove={(moved, begins) => dragMiddle(side, middle, moved, begins)}
            onClick={() => apply((now) => marking.insertPoint(now, side + 1, middle))}
          />
        );
      })}
      {points.map((point, n) => (
        <Handle
          key={n}
          class={session.point.value === n ? "touched" : ""}
          at={point}
          label={_("Point %(number)s. Arrow keys move it, and Delete removes it.", {
            number: n + 1,
          })}
          onMove={(to, begins) => apply((now) => marking.movePoint(now, n, to), !begins)}
          onClick={() => touch(n)}
          onRemove={() => apply((now) => marking.removePoint(now, n))}
        />
      ))}
    </>
  );
}
