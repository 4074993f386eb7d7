// What lies on the picture in a pane: marks, and points that can be moved.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useContext, useRef } from "preact/hooks";
import { _ } from "../../base/text";
import type { Mark, Point } from "../../record/photo-layers";
import type { Frame } from "../../record/views";
import { ARROWS, compose, through, within } from "./frames";
import { Sketch } from "./sketch";
import { Pane } from "./zoomable";

export function Marks(props: { marks: Mark[]; chosen?: Mark; alignment?: Frame }): JSX.Element {
  const shown = useContext(Pane).frame;
  const frame = props.alignment ? compose(shown, props.alignment) : shown;
  return <Sketch {...props} toScreen={(point) => through(frame, point)} />;
}

interface HandlesProps {
  /** Gaps keep the numbers of the others. */
  points: (Point | undefined)[];
  numbered?: boolean;
  onChange(index: number, point: Point): void;
}

export function Handles({ points, numbered, onChange }: HandlesProps): JSX.Element {
  return (
    <>
      {points.map(
        (at, index) =>
          at && (
            <Handle
              key={index}
              at={at}
              number={index + 1}
              numbered={numbered}
              onChange={(point) => onChange(index, point)}
            />
          ),
      )}
    </>
  );
}

interface HandleProps {
  at: Point;
  number: number;
  numbered?: boolean;
  onChange(point: Point): void;
}

/** Dragged, or moved with the arrow keys. It reports when it is let go. */
function Handle({ at, number, numbered, onChange }: HandleProps): JSX.Element {
  const { frame, size } = useContext(Pane);
  const moved = useSignal<Point | null>(null);
  const grabbed = useRef<Point | null>(null);
  const [x, y] = through(frame, moved.value ?? at);

  function shift([fromX, fromY]: Point, dx: number, dy: number): void {
    moved.value = within(size, [fromX + dx / frame.scale, fromY + dy / frame.scale]);
  }

  function letGo(): void {
    if (moved.value) onChange(moved.value);
    moved.value = grabbed.current = null;
  }

  return (
    <button
      type="button"
      class="photo-handle"
      style={{ left: `${x}px`, top: `${y}px` }}
      data-number={numbered ? number : undefined}
      aria-label={_("Point %(number)s in the photo. Arrow keys move it.", { number })}
      onPointerDown={({ currentTarget, pointerId, clientX, clientY }) => {
        currentTarget.setPointerCapture(pointerId);
        grabbed.current = [clientX, clientY];
      }}
      onPointerMove={({ clientX, clientY }) => {
        if (grabbed.current) shift(at, clientX - grabbed.current[0], clientY - grabbed.current[1]);
      }}
      onLostPointerCapture={letGo}
      onKeyDown={(event) => {
        if (!ARROWS[event.key]) return;
        event.preventDefault();
        shift(moved.value ?? at, ...ARROWS[event.key]);
      }}
      onKeyUp={letGo}
    />
  );
}
