// A pane in which a picture is moved and zoomed by mouse, fingers and keys.
import { type ComponentChildren, createContext, type JSX } from "preact";
import { useRef } from "preact/hooks";
import { _ } from "../../base/text";
import type { Point } from "../../record/photo-layers";
import type { Frame } from "../../record/views";
import { photoView } from "../../state/open-photo";
import { Button } from "../common/button";
import { DRAG_PIXELS, placeIn, useSize, useSteering, ZOOM_STEP } from "../common/use-steering";
import * as frames from "./frames";
import type { Gestures } from "./use-sketching";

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
  const pane = useSize(element);

  // Read anew each time, since several events can come before one render.
  const frame = (): Frame => frames.frameOf(size, pane.value, photoView.value);
  const onPicture = (at: Point): Point => frames.through(frames.invert(frame()), at);
  const middle = frames.middleOf(pane.value);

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

  const steering = useSteering(label, {
    move,
    showWhole,
    tap,
    drag: gestures?.drag && drag,
    release: gestures?.release,
  });

  function onDblClick(event: MouseEvent): void {
    if (gestures || event.target !== element.current) return;
    const at = placeIn(event.target as Element, event);
    move(at, at, 2);
  }

  return (
    <div
      ref={element}
      class={`photo-pane ${gestures ? "aiming" : ""}`}
      role="application"
      {...steering}
      onDblClick={onDblClick}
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
