// The points of the shape that is being edited. They are dragged over the surface.
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { Vector3 } from "three";
import { _ } from "../../base/text";
import type { Vector } from "../../record/common";
import type { Viewer } from "../../scene/viewer";
import {
  activeShape,
  drawing,
  isComplete,
  splicePoints,
  step,
  takesMany,
} from "../../state/shape-drawing";
import { Pin } from "../viewer/pin";

const DRAG_PIXELS = 3;
const KEY_PIXELS = 3;

/** Follow the pointer until it is released. A handle between two points first adds one. */
function drag(view: Viewer, down: PointerEvent, index: number, between: boolean): void {
  const stop = new AbortController();
  const options = { signal: stop.signal };
  let moved = false;
  const place = (x: number, y: number): void => {
    const spot = view.pick(x, y);
    if (!spot) return;
    splicePoints(index, between && !moved ? 0 : 1, spot, moved);
    moved = true;
  };
  const follow = ({ clientX, clientY, type }: PointerEvent): void => {
    const { left, top } = view.canvas.getBoundingClientRect();
    if (type === "pointerup") view.exactly(clientX - left, clientY - top, place);
    else place(clientX - left, clientY - top);
  };
  const move = (event: PointerEvent): void => {
    const pixels = Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY);
    if (moved || pixels > DRAG_PIXELS) follow(event);
  };
  const release = (event: PointerEvent): void => {
    stop.abort();
    if (event.type === "pointercancel" || (moved && !view.meshes.any)) return;
    if (between || moved) follow(event);
    else if (activeShape.value && isComplete(activeShape.value)) step({ extending: false });
  };
  addEventListener("pointermove", move, options);
  addEventListener("pointerup", release, options);
  addEventListener("pointercancel", release, options);
}

function nudge(view: Viewer, event: KeyboardEvent, index: number, point: Vector): void {
  const { key, shiftKey, repeat } = event;
  const right = Number(key === "ArrowRight") - Number(key === "ArrowLeft");
  const down = Number(key === "ArrowDown") - Number(key === "ArrowUp");
  if (key === "Delete" || key === "Backspace") splicePoints(index, 1);
  if (!right && !down) return;
  event.preventDefault();
  const [x, y] = view.camera.project(new Vector3(...point));
  const pixels = KEY_PIXELS * (shiftKey ? 5 : 1);
  view.exactly(x + right * pixels, y + down * pixels, (...to) => {
    const spot = view.pick(...to);
    if (spot) splicePoints(index, 1, spot, repeat);
  });
}

export function Handles({ view }: { view: Viewer }): JSX.Element | null {
  const shape = activeShape.value;
  /** For each of the last two presses on a handle, whether its shape was finished by then. */
  const wasFinished = useRef([false, false]);
  if (!shape) return null;
  const { points, kind } = shape;
  const sides = takesMany(shape) && isComplete(shape) && !drawing.value?.extending;
  const middles = (sides ? points.slice(0, kind === "line" ? -1 : undefined) : []).map(
    (point, n) =>
      point.map((value, axis) => (value + points[(n + 1) % points.length][axis]) / 2) as Vector,
  );
  return (
    <div class="pins handles">
      {middles.map((middle, n) => (
        <Pin key={`after ${n}`} at={middle} solid>
          <span
            class="handle between"
            title={_("Drag to add a point")}
            onPointerDown={(event) => drag(view, event, n + 1, true)}
          />
        </Pin>
      ))}
      {points.map((point, n) => (
        <Pin key={n} at={point}>
          <button
            type="button"
            class="handle"
            aria-label={_("Point %(number)s", { number: n + 1 })}
            title={_("Drag to move, double-click to remove. Or use the arrow keys and Delete.")}
            onPointerDown={(event) => {
              wasFinished.current = [wasFinished.current[1], sides];
              drag(view, event, n, false);
            }}
            // The double click that ends a line must leave its last point.
            onDblClick={() => wasFinished.current.every(Boolean) && splicePoints(n, 1)}
            onKeyDown={(event) => nudge(view, event, n, point)}
          />
        </Pin>
      ))}
    </div>
  );
}
