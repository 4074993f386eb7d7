// Turn a pane's mouse, finger and key events into moves, taps and drags, in the pane's pixels.
import { type Signal, useSignal } from "@preact/signals";
import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { _ } from "../../base/text";
import type { Point } from "../../record/photo-layers";
import { ARROWS, clamp, distance, middleOf, sizeOf } from "../photo/frames";

export const DRAG_PIXELS = 5;
export const ZOOM_STEP = 1.6;
const KEY_PIXELS = 40;

export interface Steering {
  /** Takes one point to another and enlarges. `held` says that a hand holds the picture. */
  move(from: Point, to: Point, factor: number, held: boolean): void;
  showWhole(): void;
  tap(at: Point): void;
  /** If given, one pointer draws, and only two move the picture. */
  drag?(at: Point): void;
  release?(keep: boolean): void;
}

/** Returns the size of an element, which is zero until it is laid out. */
export function useSize(element: RefObject<HTMLElement | null>): Signal<Point> {
  const size = useSignal<Point>([0, 0]);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => {
      size.value = sizeOf(contentRect);
    });
    observer.observe(element.current as Element);
    return () => observer.disconnect();
  }, [element, size]);
  return size;
}

export function placeIn(pane: Element, { clientX, clientY }: MouseEvent): Point {
  const { left, top } = pane.getBoundingClientRect();
  return [clientX - left, clientY - top];
}

/** Returns the attributes of the pane. */
export function useSteering(name: string, steering: Steering) {
  const pointers = useRef(new Map<number, Point>()).current;
  const press = useRef<{ at: Point; draws: boolean; moved: boolean } | null>(null);
  const placeOf = (event: MouseEvent): Point => placeIn(event.currentTarget as Element, event);

  function stopDrawing(keep: boolean): void {
    if (press.current?.draws && press.current.moved) steering.release?.(keep);
    press.current = null;
  }

  function onPointerDown(event: PointerEvent): void {
    if ((event.target as Element).closest("button")) return;
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, placeOf(event));
    stopDrawing(false);
    if (pointers.size > 1 || event.button) return;
    press.current = { at: placeOf(event), draws: !!steering.drag, moved: false };
  }

  function onPointerMove(event: PointerEvent): void {
    const [before, first] = [pointers.get(event.pointerId), press.current];
    if (!before) return;
    const now = placeOf(event);
    if (first && !first.moved) {
      if (distance(first.at, now) < DRAG_PIXELS) return;
      first.moved = true;
      if (first.draws) steering.drag?.(first.at);
    }
    pointers.set(event.pointerId, now);
    const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
    if (other) {
      const between = (at: Point): Point => [(at[0] + other[0]) / 2, (at[1] + other[1]) / 2];
      const apart = (at: Point): number => Math.max(1, distance(at, other));
      steering.move(between(before), between(now), apart(now) / apart(before), true);
    } else if (first?.draws) steering.drag?.(now);
    else steering.move(before, now, 1, true);
  }

  function onPointerEnd({ pointerId, type }: PointerEvent): void {
    if (!pointers.delete(pointerId)) return;
    if (type === "pointerup" && press.current?.moved === false) steering.tap(press.current.at);
    stopDrawing(type === "pointerup");
  }

  function onWheel(event: WheelEvent): void {
    event.preventDefault();
    // A pinch on a trackpad comes as a slow wheel with Ctrl.
    const pixels = event.deltaY * (event.deltaMode ? 30 : 1) * (event.ctrlKey ? 4 : 1);
    const at = placeOf(event);
    steering.move(at, at, Math.exp(-clamp(pixels, -300, 300) / 400), false);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { target, currentTarget, key } = event;
    if (target !== currentTarget || event.ctrlKey || event.metaKey || event.altKey) return;
    const middle = middleOf(sizeOf((target as Element).getBoundingClientRect()));
    const [arrow, step] = [ARROWS[key], event.shiftKey ? 2 : KEY_PIXELS];
    if (arrow)
      steering.move([middle[0] + arrow[0] * step, middle[1] + arrow[1] * step], middle, 1, false);
    else if (key === "+" || key === "=") steering.move(middle, middle, ZOOM_STEP, false);
    else if (key === "-") steering.move(middle, middle, 1 / ZOOM_STEP, false);
    else if (key === "0") steering.showWhole();
    else if (key === "Enter") steering.tap(middle);
    else return;
    event.preventDefault();
  }

  return {
    tabIndex: 0,
    "aria-label": _(
      "%(name)s. Arrow keys move it, finely with Shift. Plus and minus zoom. Enter clicks the middle.",
      { name },
    ),
    onPointerDown,
    onPointerMove,
    onPointerUp: onPointerEnd,
    onPointerCancel: onPointerEnd,
    onWheel,
    onKeyDown,
  };
}
