// A comment's sketch, over the 3D view, a drawing or a photo.

import { computed, signal } from "@preact/signals";
import type { JSX } from "preact";
import { Plane, Vector3 } from "three";
import { _ } from "../../base/text";
import { readFormDraft, writeFormDraft } from "../../offline/form-drafts";
import { MAX_SKETCH_POINTS, MAX_SKETCH_STROKES } from "../../record/limits";
import type { Sketch, ViewState } from "../../record/reviews";
import { comments } from "../../review/comment-queue";
import { currentViewState, shownComment } from "../../review/view-state";
import { rounded } from "../../scene/camera";
import type { Viewer } from "../../scene/viewer";
import { Button } from "../common/button";

const STEP_PIXELS = 4;

/** A sketch for the comment in `box`. `look` is as it was at the last stroke. */
type UnsentSketch = { box: string; strokes: Sketch; look: ViewState | null };

/** The one being drawn. */
export const sketching = signal<UnsentSketch | null>(null);

sketching.subscribe((values) => {
  if (values)
    writeFormDraft(`sketch-${values.box}`, values.strokes.length ? { opened: {}, values } : null);
});

/** Returns the sketch that the device keeps for a comment box, as it keeps the text. */
export const keptSketch = (box: string): UnsentSketch | null =>
  (readFormDraft(`sketch-${box}`)?.values as UnsentSketch | undefined) ?? null;

export function dropSketch(box: string): void {
  writeFormDraft(`sketch-${box}`, null);
  if (sketching.peek()?.box === box) sketching.value = null;
}

const shown = computed(() => {
  const comment = comments.value.find(({ id }) => id === shownComment.value);
  const { strokes, look } = sketching.value ?? { strokes: comment?.sketch, look: comment?.view };
  const photo = look?.photo?.photo ?? null;
  return { strokes: strokes ?? [], photo, drawing: photo ? undefined : look?.drawing?.id };
});

/** A sketch lies over one thing, and shows over no other. */
const strokesOver = ({ photo, drawing }: Props): Sketch =>
  shown.value.photo === photo && shown.value.drawing === drawing ? shown.value.strokes : [];

interface Props {
  /** The photo that it lies over, or null for a drawing or the model. */
  photo: number | null;
  drawing?: number;
  toScreen(point: number[]): [number, number];
  /** Given where a stroke begins, says what each of its pixels stands for. */
  strokeFrom(x: number, y: number): (x: number, y: number) => number[];
}

function draw(props: Props, down: PointerEvent): void {
  const [layer, now] = [down.currentTarget as Element, sketching.value];
  const before = strokesOver(props);
  if (!now || !down.isPrimary || before.length >= MAX_SKETCH_STROKES) return;
  down.stopPropagation();
  const { left, top } = layer.getBoundingClientRect();
  const place = props.strokeFrom(down.clientX - left, down.clientY - top);
  const room = MAX_SKETCH_POINTS - before.reduce((sum, { points }) => sum + points.length, 0);
  const [stop, points, look] = [new AbortController(), [] as number[][], currentViewState()];
  let last = down;
  function add(event: PointerEvent): void {
    const pixels = Math.hypot(event.clientX - last.clientX, event.clientY - last.clientY);
    if (!now || points.length >= room || (points.length && pixels < STEP_PIXELS)) return;
    last = event;
    points.push(place(event.clientX - left, event.clientY - top));
    sketching.value = { ...now, look, strokes: [...before, { points: [...points] }] };
  }
  add(down);
  addEventListener("pointermove", add, { signal: stop.signal });
  for (const name of ["pointerup", "pointercancel"])
    addEventListener(name, () => stop.abort(), { signal: stop.signal });
}

export function SketchLayer(props: Props): JSX.Element | null {
  const strokes = strokesOver(props);
  if (!sketching.value && !strokes.length) return null;
  const path = strokes
    .map(({ points }) => points.map(props.toScreen).filter(([x]) => Number.isFinite(x)))
    .map((pixels) => (pixels.length ? `M${pixels[0]}L${pixels.join("L")}` : ""))
    .join("");
  return (
    <>
      <svg
        class={`comment-sketch ${sketching.value ? "active" : ""}`}
        role="img"
        aria-label={_("Sketch")}
        onPointerDown={(event) => draw(props, event)}
      >
        <path class="halo" d={path} />
        <path d={path} />
      </svg>
      <Controls />
    </>
  );
}

function Controls(): JSX.Element {
  const now = sketching.value;
  function takeBack(): void {
    if (now) sketching.value = { ...now, strokes: now.strokes.slice(0, -1) };
  }
  function hide(): void {
    shownComment.value = null;
  }
  return (
    <p class="notice row sketch-controls" onPointerDown={(event) => event.stopPropagation()}>
      {now && _("Draw, then send your comment.")}
      {now ? (
        <Button icon="undo-2" label={_("Undo")} disabled={!now.strokes.length} onClick={takeBack} />
      ) : (
        <Button class="link" onClick={hide}>
          {_("Hide the sketch")}
        </Button>
      )}
    </p>
  );
}

/** Each stroke stands in space where it began, so it fits every shape of screen. */
export function SketchOverModel({ view }: { view: Viewer }): JSX.Element | null {
  const { camera } = view;
  if ((!sketching.value && !shown.value.strokes.length) || view.frame.value < 0) return null;
  function strokeFrom(x: number, y: number): (x: number, y: number) => number[] {
    const through = view.hitAt(x, y)?.point ?? new Vector3(...camera.pose().target);
    const facing = camera.lens.getWorldDirection(new Vector3());
    const plane = new Plane().setFromNormalAndCoplanarPoint(facing, through);
    return (...pixel) =>
      rounded(camera.rayAt(...pixel).intersectPlane(plane, new Vector3()) ?? through);
  }
  return (
    <SketchLayer
      photo={null}
      toScreen={(point) => camera.project(new Vector3(...point))}
      strokeFrom={strokeFrom}
    />
  );
}
