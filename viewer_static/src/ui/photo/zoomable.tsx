// A pane in which a picture is moved and zoomed by mouse, fingers and keys.
import { useSignal } from "@preact/signals";
import { type ComponentChildren, createContext, type JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { _ } from "../../base/text";
import type { Point } from "../../record/photo-layers";
import type { Frame } from "../../record/views";
import { photoView } from "../../state/open-photo";
import { Button } from "../common/button";
import * as frames from "./frames";
import type { Gestures } from "./use-sketching";

const DRAG_PIXELS = 5;
const KEY_PIXELS = 40;
const ZOOM_STEP = 1.6;

interface Shown {
  frame: Frame;
  size: Point;
  pane: Point;
}

/** For what lies on the picture. */
export const Pane = createContext<Shown>(null as never);

interface Props {
  size: Point;
  label: string;
  /** In the picture's pixels. Without `drag`, a drag moves the view. */
  gestures?: Gestures;
  /** Takes each move, in the picture's pixels, in place of the view. */
  onMove?(move: Frame): void;
  children: ComponentChildren;
}

export function Zoomable({ size, label, gestures, onMove, children }: Props): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  const pane = useSignal<Point>([0, 0]);
  const pointers = useRef(new Map<number, Point>()).current;
  const press = useRef<{ at: Point; draws: boolean; moved: boolean } | null>(null);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => {
      pane.value = frames.sizeOf(contentRect);
    });
    observer.observe(element.current as Element);
    return () => observer.disconnect();
  }, [pane]);

  // Read anew each time, since several events can come before one render.
  const frame = (): Frame => frames.frameOf(size, pane.value, photoView.value);
  const onPicture = (at: Point): Point => frames.through(frames.invert(frame()), at);
  const middle = frames.middleOf(pane.value);

  function placeOf({ clientX, clientY }: MouseEvent): Point {
    const { left, top } = (element.current as Element).getBoundingClientRect();
    return [clientX - left, clientY - top];
  }

  function move(from: Point, to: Point, factor = 1): void {
    if (onMove) onMove(frames.moving(onPicture(from), onPicture(to), factor));
    else {
      const scale = frames.allowed(factor, size, pane.value, photoView.value?.zoom ?? 1);
      const moved = frames.compose(frames.moving(from, to, scale), frame());
      photoView.value = frames.viewOf(size, pane.value, moved);
    }
  }

  const zoom = (factor: number): void => move(middle, middle, factor);
  function showWhole(): void {
    photoView.value = null;
  }

  function tap(at: Point): void {
    const point = frames.within(size, onPicture(at));
    if (frames.distance(frames.through(frame(), point), at) <= 2 * DRAG_PIXELS)
      gestures?.tap(point, 1 / frame().scale);
  }

  const drag = (at: Point): void =>
    gestures?.drag?.(frames.within(size, onPicture(at)), 1 / frame().scale);

  function stopDrawing(keep: boolean): void {
    if (press.current?.draws && press.current.moved) gestures?.release?.(keep);
    press.current = null;
  }

  function onPointerDown(event: PointerEvent): void {
    if ((event.target as Element).closest("button")) return;
    element.current?.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, placeOf(event));
    stopDrawing(false);
    if (pointers.size > 1 || event.button) return;
    press.current = { at: placeOf(event), draws: !!gestures?.drag, moved: false };
  }

  function onPointerMove(event: PointerEvent): void {
    const [before, now, first] = [pointers.get(event.pointerId), placeOf(event), press.current];
    if (!before) return;
    if (first && !first.moved) {
      if (frames.distance(first.at, now) < DRAG_PIXELS) return;
      first.moved = true;
      if (first.draws) drag(first.at);
    }
    pointers.set(event.pointerId, now);
    const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
    if (other) {
      const between = (at: Point): Point => [(at[0] + other[0]) / 2, (at[1] + other[1]) / 2];
      const apart = (at: Point): number => Math.max(1, frames.distance(at, other));
      move(between(before), between(now), apart(now) / apart(before));
    } else if (first?.draws) drag(now);
    else move(before, now);
  }

  function onPointerEnd({ pointerId, type }: PointerEvent): void {
    if (!pointers.delete(pointerId)) return;
    if (type === "pointerup" && press.current?.moved === false) tap(press.current.at);
    stopDrawing(type === "pointerup");
  }

  function onWheel(event: WheelEvent): void {
    event.preventDefault();
    // A pinch on a trackpad comes as a slow wheel with Ctrl.
    const pixels = event.deltaY * (event.deltaMode ? 30 : 1) * (event.ctrlKey ? 4 : 1);
    move(placeOf(event), placeOf(event), Math.exp(-frames.clamp(pixels, -300, 300) / 400));
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.target !== element.current || event.ctrlKey || event.metaKey || event.altKey) return;
    const [arrow, step] = [frames.ARROWS[event.key], event.shiftKey ? 2 : KEY_PIXELS];
    if (arrow) move([middle[0] + arrow[0] * step, middle[1] + arrow[1] * step], middle);
    else if (event.key === "+" || event.key === "=") zoom(ZOOM_STEP);
    else if (event.key === "-") zoom(1 / ZOOM_STEP);
    else if (event.key === "0") showWhole();
    else if (event.key === "Enter") tap(middle);
    else return;
    event.preventDefault();
  }

  return (
    <div
      ref={element}
      class={`photo-pane ${gestures ? "aiming" : ""}`}
      role="application"
      // biome-ignore lint/a11y/noNoninteractiveTabindex: it is steered with the keys
      tabIndex={0}
      aria-label={_(
        "%(name)s. Arrow keys move it, finely with Shift. Plus and minus zoom. Enter clicks the middle.",
        { name: label },
      )}
      onPointerDown={onPointerDown}
      onPointerMove={onPointerMove}
      onPointerUp={onPointerEnd}
      onPointerCancel={onPointerEnd}
      onWheel={onWheel}
      onKeyDown={onKeyDown}
      onDblClick={(event) => {
        if (!gestures && event.target === element.current) move(placeOf(event), placeOf(event), 2);
      }}
    >
      {pane.value.every(Boolean) && (
        <Pane.Provider value={{ frame: frame(), size, pane: pane.value }}>{children}</Pane.Provider>
      )}
      <span class="crosshair" />
      <div class="photo-zoom">
        <Button icon="zoom-in" label={_("Zoom in")} onClick={() => zoom(ZOOM_STEP)} />
        <Button icon="zoom-out" label={_("Zoom out")} onClick={() => zoom(1 / ZOOM_STEP)} />
        <Button icon="maximize" label={_("Whole photo")} onClick={showWhole} />
      </div>
    </div>
  );
}
