// Place a photo on the model, by points that are clicked in both.
import { useSignal } from "@preact/signals";
import { createPortal, type JSX } from "preact";
import { useEffect, useLayoutEffect } from "preact/hooks";
import { Vector3 } from "three";
import { _ } from "../../base/text";
import type { Vector } from "../../record/common";
import type { Pair } from "../../record/photo-layers";
import { route } from "../../record/routes";
import type { Photo } from "../../record/types";
import type { Spot } from "../../record/views";
import { lookAt, viewer } from "../../scene/active-viewer";
import { snap } from "../../scene/snap";
import { takeSpot, tool } from "../../state/display";
import { showRectified } from "../../state/open-photo";
import { current } from "../../state/photo-marks";
import { findingById, write } from "../../state/record";
import { show } from "../../state/toasts";
import { sendMarks } from "../../sync/mark-sender";
import { Button } from "../common/button";
import { Form } from "../common/form";
import { Icon } from "../common/icon";
import { useDraft } from "../common/use-draft";
import { Pin } from "../viewer/pin";
import { movingLines } from "./crack-results";
import { Handles } from "./overlay";
import { Aside, PhotoPane } from "./photo-pane";

const [FEWEST_PAIRS, MOST_PAIRS] = [4, 12];
const ON_FACE_M = 0.002;

const isWhole = (pair: Partial<Pair>): pair is Pair => !!(pair.pixel && pair.position);

/** A corner or an edge of the clicked face, if there is one beside the click. */
function snapped({ position, normal }: Spot): Vector {
  const [view, clicked] = [viewer.value, new Vector3(...position)];
  const point = view && snap(view, ...view.camera.project(clicked))?.point;
  const height =
    point
      ?.clone()
      .sub(clicked)
      .dot(new Vector3(...normal)) ?? Infinity;
  return point && Math.abs(height) < ON_FACE_M ? point.toArray() : position;
}

async function setPairs(photo: Photo, pairs: Pair[] | null): Promise<void> {
  await sendMarks();
  const { revision } = current(photo) ?? photo;
  await write("PATCH", route("photos/{id}/layers/", { id: photo.id }), {
    revision,
    placement: pairs && { pairs },
  });
}

export function PlaceTool({ photo, onDone }: { photo: Photo; onDone(): void }): JSX.Element {
  const placed: Partial<Pair>[] = photo.placement?.pairs ?? Array(FEWEST_PAIRS).fill({});
  const draft = useDraft(`placement-${photo.id}`, { pairs: placed });
  const { pairs } = draft.fields;
  /** The pair that the next click sets, or -1. */
  const active = useSignal(pairs.peek().findIndex((pair) => !isWhole(pair)));

  function set(index: number, part: Partial<Pair>): void {
    if (index < 0) return;
    const before = pairs.value[index];
    pairs.value = pairs.value.with(index, { ...before, ...part });
    if (!isWhole(before) && isWhole(pairs.value[index]))
      active.value = pairs.value.findIndex((pair) => !isWhole(pair));
  }

  useLayoutEffect(() => {
    const before = takeSpot.peek();
    tool.value = "pick";
    takeSpot.value = (spot) => {
      const { element, normal } = spot;
      set(active.value, { element: element.global_id, position: snapped(spot), normal });
    };
    return () => {
      takeSpot.value = before;
    };
  }, []);
  useEffect(() => {
    const finding = findingById.value.get(photo.finding);
    if (finding?.position || finding?.element) lookAt([finding]);
  }, [photo.finding]);

  async function place(): Promise<void> {
    await movingLines(photo, () => setPairs(photo, pairs.value.filter(isWhole)));
    onDone();
    showRectified(true);
  }

  async function remove(): Promise<void> {
    const before = photo.placement?.pairs ?? null;
    await draft.save(() => setPairs(photo, null));
    onDone();
    show({ text: _("The photo is off the model."), undo: () => setPairs(photo, before) });
  }

  function setAll(next: Partial<Pair>[]): void {
    pairs.value = next;
    active.value = next.findIndex((pair) => !isWhole(pair));
  }

  const stage = viewer.value?.canvas.parentElement;
  const count = pairs.value.length;
  return (
    <>
      <PhotoPane photo={photo} gestures={{ tap: (pixel) => set(active.value, { pixel }) }}>
        <Handles
          numbered
          points={pairs.value.map(({ pixel }) => pixel)}
          onChange={(index, pixel) => set(index, { pixel })}
        />
      </PhotoPane>
      {stage && createPortal(<Pins pairs={pairs.value} />, stage)}
      <Aside photo={photo}>
        <p role="status">{hintOf(pairs.value[active.value], active.value + 1)}</p>
        <div class="photo-placing">
          <div class="row wrap photo-pairs">
            {pairs.value.map((pair, index) => (
              <Button
                key={index}
                label={_("Pair %(number)s", { number: index + 1 })}
                pressed={index === active.value}
                onClick={() => {
                  active.value = index;
                }}
              >
                {index + 1}
                {isWhole(pair) && <Icon name="check" />}
              </Button>
            ))}
            {count < MOST_PAIRS && (
              <Button
                icon="plus"
                label={_("Add a pair")}
                onClick={() => setAll([...pairs.value, {}])}
              />
            )}
            {count > FEWEST_PAIRS && active.value >= 0 && (
              <Button
                icon="trash-2"
                label={_("Remove this pair")}
                onClick={() => setAll(pairs.value.toSpliced(active.value, 1))}
              />
            )}
          </div>
          <Form
            action={_("Place the photo")}
            draft={draft}
            disabled={!pairs.value.every(isWhole)}
            onSubmit={place}
            onCancel={onDone}
          />
          {photo.placement && <Button onClick={remove}>{_("Take it off the model")}</Button>}
        </div>
      </Aside>
    </>
  );
}

function hintOf(pair: Partial<Pair> | undefined, number: number): string {
  if (!pair) return _("To correct a point, drag it, or choose its number and click again.");
  if (isWhole(pair))
    return _("Click in the photo or on the model to move point %(number)s.", { number });
  if (pair.pixel) return _("Now click point %(number)s on the model.", { number });
  if (pair.position) return _("Now click point %(number)s in the photo.", { number });
  return _("Click point %(number)s in the photo. Keep the points far apart, on one face.", {
    number,
  });
}

function Pins({ pairs }: { pairs: Partial<Pair>[] }): JSX.Element {
  return (
    <div class="pair-pins">
      {pairs.map(
        ({ position }, index) =>
          position && (
            <Pin key={index} at={position} solid>
              <span class="photo-handle" data-number={index + 1} />
            </Pin>
          ),
      )}
    </div>
  );
}
