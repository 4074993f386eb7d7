// A pane in which a drawing is moved and zoomed by mouse, fingers and keys.
import { type Signal, useSignal } from "@preact/signals";
import { type ComponentChildren, createContext, type JSX } from "preact";
import { useContext, useLayoutEffect, useRef, useState } from "preact/hooks";
import { _, formatMeasured } from "../../base/text";
import { type Box, cropOf, type Drawing, nearestInside, type UV } from "../../record/drawings";
import type { Point } from "../../record/photo-layers";
import type { Frame } from "../../record/views";
import { Button } from "../common/button";
import { DRAG_PIXELS, placeIn, useSize, useSteering, ZOOM_STEP } from "../common/use-steering";
import { distance, middleOf } from "../photo/frames";
import * as frames from "./page-frames";
import { TileCanvas } from "./tile-canvas";

/** In this time a glide covers two thirds of what is left. */
const GLIDE_MS = 80;
const SCALE_BAR_PIXELS = 120;

export interface DrawingPane {
  drawing: Drawing;
  /** Of the pane, in pixels. */
  size: Point;
  /** How wide one of the page's pixels is in the pane. */
  scale: number;
  matrix: frames.Matrix;
  toScreen(uv: number[]): Point;
  /** Returns the nearest point of what shows of the page. */
  toPage(at: Point): UV;
  /** Where the mouse is, if it is over the pane. */
  hover: Signal<UV | null>;
  /** Where a finger last came down. */
  touch: Signal<UV | null>;
  /** Moves the view, as the user would. */
  show(box: Box | null): void;
}

const Pane = createContext<DrawingPane>(null as never);

/** For what lies on the drawing. */
export const useDrawingPane = (): DrawingPane => useContext(Pane);

interface Props {
  drawing: Drawing;
  /** The part in sight, or null for all. Whoever sets it moves the view there. */
  box?: Signal<Box | null>;
  /** `scale` is how wide one of the page's pixels is in the pane. */
  onTap?(uv: UV, scale: number): void;
  /** Called when the user moves the view. */
  onSteered?(): void;
  /** A click sets a point, so a double click does not zoom. By default, if there is `onTap`. */
  aiming?: boolean;
  /** Takes the place of the buttons that zoom. */
  toolbar?: (zoomButtons: JSX.Element) => JSX.Element;
  children?: ComponentChildren;
}

/** Returns the frame to show on the way to `target`. It jumps there when `subject` changes. */
function useGlide(target: Frame, pane: Point, subject: string) {
  const glide = useRef({ frame: target, subject, jumps: false, at: 0 }).current;
  const [, setSteps] = useState(0);
  const isCalm = matchMedia("(prefers-reduced-motion: reduce)").matches;
  const isFar = frames.gapBetween(glide.frame, target, pane) > 0.5;
  const isMoving = isFar && !isCalm && !glide.jumps && glide.subject === subject;
  if (!isMoving) Object.assign(glide, { frame: target, subject, jumps: false, at: 0 });
  useLayoutEffect(() => {
    if (!isMoving) return;
    glide.at ||= performance.now();
    const request = requestAnimationFrame(() => {
      const now = performance.now();
      glide.frame = frames.towards(glide.frame, target, 1 - Math.exp((glide.at - now) / GLIDE_MS));
      glide.at = now;
      setSteps((count) => count + 1);
    });
    return () => cancelAnimationFrame(request);
  });
  return glide;
}

export function DrawingView(props: Props): JSX.Element {
  const { drawing, onTap, aiming = !!onTap } = props;
  const element = useRef<HTMLDivElement>(null);
  const pressedButton = useRef(false);
  const pane = useSize(element).value;
  const [ownBox, hover] = [useSignal<Box | null>(null), useSignal<UV | null>(null)];
  const touch = useSignal<UV | null>(null);
  const box = props.box ?? ownBox;
  useLayoutEffect(() => {
    ownBox.value = touch.value = hover.value = null;
  }, [ownBox, touch, hover, drawing.id]);

  // Read anew each time, since several events can come before one render.
  const target = (): Frame => frames.frameOf(drawing, pane, box.value);
  const glide = useGlide(
    target(),
    pane,
    `${drawing.id} ${drawing.rotation} ${drawing.crop} ${pane}`,
  );
  const matrix = frames.matrixOf(drawing, glide.frame);
  const toScreen = (uv: number[]): Point => frames.toScreen(matrix, uv);
  const toPage = (at: Point): UV => nearestInside(cropOf(drawing), frames.toPage(matrix, at));

  function show(next: Box | null): void {
    props.onSteered?.();
    box.value = next;
  }

  function move(from: Point, to: Point, factor: number, held = false): void {
    const moved = frames.steered(drawing, pane, held ? glide.frame : target(), [from, to, factor]);
    if (held) Object.assign(glide, { frame: moved, jumps: true });
    show(frames.boxInSight(drawing, pane, moved));
  }

  function tap(at: Point): void {
    const uv = toPage(at);
    if (distance(toScreen(uv), at) <= 2 * DRAG_PIXELS) onTap?.(uv, glide.frame.scale);
  }

  function onDblClick(event: MouseEvent): void {
    if (aiming || event.target !== element.current) return;
    const at = placeIn(event.target as Element, event);
    move(at, at, 2);
  }

  function followPointer(event: PointerEvent): void {
    const { type, pointerType, buttons, target, currentTarget } = event;
    const place = (): UV => toPage(placeIn(currentTarget as Element, event));
    if (type === "pointerdown") pressedButton.current = !!(target as Element).closest("button");
    if (pointerType === "touch") {
      if (type === "pointerdown") touch.value = place();
    } else if (type === "pointerleave") hover.value = null;
    else if (!buttons) hover.value = place();
  }

  /** A tap's click comes late, and would hit the button that the tap has just put there. */
  function dropLateClick(event: MouseEvent): void {
    if (event.detail && !pressedButton.current) event.stopPropagation();
  }

  const steering = useSteering(drawing.name, { move, tap, showWhole: () => show(null) });
  const zoom = (factor: number) => (): void => move(middleOf(pane), middleOf(pane), factor);
  const zoomButtons = (
    <>
      <Button icon="maximize" label={_("Whole drawing")} onClick={() => show(null)} />
      <Button class="zoom" icon="zoom-in" label={_("Zoom in")} onClick={zoom(ZOOM_STEP)} />
      <Button class="zoom" icon="zoom-out" label={_("Zoom out")} onClick={zoom(1 / ZOOM_STEP)} />
    </>
  );
  const { scale } = glide.frame;
  const isLaidOut = pane.every(Boolean);
  return (
    <div class="drawing-view">
      <div
        ref={element}
        class={`drawing-pane ${aiming ? "aiming" : ""}`}
        data-drawing={drawing.id}
        data-matrix={isLaidOut && !glide.at ? matrix.join() : undefined}
        role="application"
        {...steering}
        onClickCapture={dropLateClick}
        onDblClick={onDblClick}
        onPointerDownCapture={followPointer}
        onPointerMoveCapture={followPointer}
        onPointerLeave={followPointer}
      >
        {isLaidOut && (
          <Pane.Provider
            value={{ drawing, size: pane, scale, matrix, toScreen, toPage, hover, touch, show }}
          >
            <TileCanvas drawing={drawing} pane={pane} frame={glide.frame} target={target()} />
            {props.children}
          </Pane.Provider>
        )}
        <span class="crosshair" />
      </div>
      {isLaidOut && !!drawing.metres_per_pixel && (
        <ScaleBar metresPerPixel={drawing.metres_per_pixel / scale} />
      )}
      {props.toolbar?.(zoomButtons) ?? <div class="toolbar corner">{zoomButtons}</div>}
    </div>
  );
}

function ScaleBar({ metresPerPixel }: { metresPerPixel: number }): JSX.Element {
  const { metres, pixels } = frames.scaleBar(metresPerPixel, SCALE_BAR_PIXELS);
  return (
    <p class="scale-bar" style={{ width: `${pixels}px` }}>
      {metres < 1 ? `${formatMeasured(metres * 1000)} mm` : `${formatMeasured(metres)} m`}
    </p>
  );
}
