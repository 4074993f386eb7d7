// What lies on the drawing in a pane: things at a point, outlines, and points that can be moved.
import type { ComponentChildren, JSX } from "preact";
import { useRef } from "preact/hooks";
import type { Outline } from "../../record/drawing-marks";
import type { UV } from "../../record/drawings";
import type { Point } from "../../record/photo-layers";
import { DRAG_PIXELS } from "../common/use-steering";
import { ARROWS, distance } from "../photo/frames";
import { useDrawingPane } from "./drawing-view";

/** Keeps its children over a point of the drawing. */
export function At({ uv, children }: { uv: number[]; children: ComponentChildren }): JSX.Element {
  const [x, y] = useDrawingPane().toScreen(uv);
  return (
    <div class="pin" style={{ translate: `${x}px ${y}px` }}>
      {children}
    </div>
  );
}

/** Draws lines and areas, in the colour of a rating if `class` names one. Points are left out. */
export function Outlines(props: { marks: Outline[]; class?: string }): JSX.Element | null {
  const { toScreen } = useDrawingPane();
  const pathOf = (wanted: Outline["kind"]): string =>
    props.marks
      .filter(({ kind }) => kind === wanted)
      .map(({ points }) => {
        const pixels = points.map((uv) => toScreen(uv).map((value) => value.toFixed(1)));
        return `M${pixels.join("L")}${wanted === "area" ? "Z" : ""}`;
      })
      .join("");
  const [lines, areas] = [pathOf("line"), pathOf("area")];
  if (!lines && !areas) return null;
  return (
    <svg class={`outlines ${props.class ?? ""}`} aria-hidden="true">
      <path class="rim" d={lines + areas} />
      {areas && <path class="area" d={areas} />}
      {lines && <path class="stroke" d={lines} />}
    </svg>
  );
}

interface HandleProps {
  at: number[];
  label: string;
  class?: string;
  /** `begins` is set for the first move of a drag, or of a run of key presses. */
  onMove(to: UV, begins: boolean): void;
  onClick?(): void;
  onRemove?(): void;
}

/** A point that is dragged, or moved with the arrow keys. */
export function Handle({ at, label, onMove, onClick, ...props }: HandleProps): JSX.Element {
  const { toScreen, toPage } = useDrawingPane();
  const grab = useRef<{ pointer: Point; handle: Point } | null>(null);
  const hasMoved = useRef(false);
  const [x, y] = toScreen(at);

  function onPointerDown(event: PointerEvent): void {
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    grab.current = { pointer: [event.clientX, event.clientY], handle: [x, y] };
    hasMoved.current = false;
  }

  function onPointerMove({ clientX, clientY }: PointerEvent): void {
    if (!grab.current) return;
    const { pointer, handle } = grab.current;
    if (!hasMoved.current && distance(pointer, [clientX, clientY]) < DRAG_PIXELS) return;
    const to = toPage([handle[0] + clientX - pointer[0], handle[1] + clientY - pointer[1]]);
    onMove(to, !hasMoved.current);
    hasMoved.current = true;
  }

  function onKeyDown(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    hasMoved.current = false;
    if (arrow) onMove(toPage([x + arrow[0], y + arrow[1]]), !event.repeat);
    else if (event.key === "Delete" || event.key === "Backspace") props.onRemove?.();
    else return;
    event.preventDefault();
  }

  return (
    <button
      type="button"
      class={`photo-handle ${props.class ?? ""}`}
      style={{ left: `${x}px`, top: `${y}px` }}
      aria-label={label}
      onPointerDown={onPointerDown}
      onPointerMove={onPointerMove}
      onLostPointerCapture={() => {
        grab.current = null;
      }}
      onKeyDown={onKeyDown}
      onClick={() => hasMoved.current || onClick?.()}
    />
  );
}
