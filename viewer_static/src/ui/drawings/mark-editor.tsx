// A drawing with the tools to set, draw, drag and remove a finding's marks. It fills its parent.
import { useSignal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { _ } from "../../base/text";
import { boxAround } from "../../record/drawing-marks";
import type { Box, Drawing, DrawingMark } from "../../record/drawings";
import { clickAt } from "../../record/marking";
import { drawingById, drawingsFor } from "../../state/drawings";
import { Select } from "../common/inputs";
import { DrawingView } from "./drawing-view";
import { MarkLayer } from "./mark-layer";
import { MarkSession } from "./mark-session";
import { MarkTools } from "./mark-tools";
import { drawingName } from "./wording";

interface Props {
  value: DrawingMark[];
  /** What it gets is always fit to be saved. */
  onChange(marks: DrawingMark[]): void;
  /** The one to open on, unless the marks lie elsewhere. */
  drawing?: number | null;
  /** Called when the user chooses another drawing. */
  onDrawing?(id: number): void;
  /** They lie on the drawing, under the marks. */
  children?: ComponentChildren;
}

function boxFor(marks: DrawingMark[], drawing: Drawing | undefined): Box | null {
  const own = marks.filter((mark) => mark.drawing === drawing?.id);
  return drawing && own.length ? boxAround(own, drawing) : null;
}

export function MarkEditor(props: Props): JSX.Element {
  const latest = useRef(props);
  latest.current = props;
  const session = useMemo(
    () =>
      new MarkSession(
        () => latest.current.value,
        (marks) => {
          // A second step may come before the parent has passed these back.
          latest.current = { ...latest.current, value: marks };
          latest.current.onChange(marks);
        },
      ),
    [],
  );
  const marked = props.value.map((mark) => mark.drawing);
  const isWanted = !marked.length || marked.includes(props.drawing ?? 0);
  const chosen = useSignal((isWanted ? props.drawing : marked[0]) ?? 0);
  const offered = drawingsFor([...marked, chosen.value]);
  const drawing = drawingById.value.get(chosen.value) ?? offered.at(0);
  const box = useSignal(boxFor(props.value, drawing));
  if (!drawing) return <p class="empty">{_("This structure has no drawing yet.")}</p>;

  function choose(id: string): void {
    chosen.value = Number(id);
    box.value = boxFor(props.value, drawingById.value.get(chosen.value));
    props.onDrawing?.(chosen.value);
  }

  return (
    <div class="mark-editor">
      {offered.length > 1 && (
        <Select
          label={_("Drawing")}
          bare
          value={String(drawing.id)}
          choices={offered.map((row) => [String(row.id), drawingName(row)])}
          onChange={choose}
        />
      )}
      <DrawingView
        drawing={drawing}
        box={box}
        onTap={(uv) => session.apply(drawing.id, (now) => clickAt(now, drawing.id, uv))}
      >
        <div class="placing">{props.children}</div>
        <MarkLayer session={session} />
      </DrawingView>
      <MarkTools session={session} drawing={drawing} />
    </div>
  );
}
