// Turn taps and drags into marks, for any surface that reports them.
import { type Signal, useSignal } from "@preact/signals";
import { useLayoutEffect } from "preact/hooks";
import type { Colour, Mark, Point } from "../../record/photo-layers";
import { distance } from "./frames";

const MOST_POINTS = 400;
const PEN_STEP_PIXELS = 3;

/** `pixel` is the size of one of the screen's pixels, in the units of the point. */
export interface Gestures {
  tap(point: Point, pixel: number): void;
  drag?(point: Point, pixel: number): void;
  release?(keep: boolean): void;
}

interface Sketching extends Required<Gestures> {
  /** The mark in the making. A text stays here until its words are known. */
  draft: Signal<Mark | null>;
}

/** A mark is dragged, or made by tapping its two ends, which also works from the keyboard. */
export function useSketching(
  kind: Mark["kind"],
  colour: Colour,
  onMark: (mark: Mark) => void,
): Sketching {
  const draft = useSignal<Mark | null>(null);
  const dragging = useSignal(false);
  useLayoutEffect(() => {
    draft.value = null;
  }, [draft, kind]);

  function draw(points: Point[]): void {
    draft.value = { kind, colour, points };
  }

  function release(keep: boolean): void {
    const mark = draft.value;
    dragging.value = false;
    if (kind === "text") return;
    draft.value = null;
    if (keep && mark?.points.some((point) => distance(point, mark.points[0]))) onMark(mark);
  }

  return {
    draft,
    release,
    tap(point) {
      const begun = kind === "text" ? [] : (draft.value?.points ?? []);
      draw([...begun, point]);
      if (begun.length) release(true);
    },
    drag(point, pixel) {
      const begun = (dragging.value && kind !== "text" && draft.value?.points) || [];
      dragging.value = true;
      if (kind !== "pen" || !begun.length) draw([...begun.slice(0, 1), point]);
      else if (distance(begun[begun.length - 1], point) >= PEN_STEP_PIXELS * pixel) {
        draw([...begun.filter((_, n) => begun.length < MOST_POINTS || n % 2 === 0), point]);
      }
    },
  };
}
