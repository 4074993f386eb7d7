// Scale a photo by something in it whose length is known.
import type { JSX } from "preact";
import { _, parseNumber, typedNumber } from "../../base/text";
import type { Point, KnownLength as Scale } from "../../record/photo-layers";
import type { Photo } from "../../record/types";
import { drawnOn, editMarks } from "../../state/photo-marks";
import { Button } from "../common/button";
import { Form } from "../common/form";
import { bind, Input } from "../common/inputs";
import { useDraft } from "../common/use-draft";
import { distance } from "./frames";
import { Handles } from "./overlay";
import { Aside, PhotoPane } from "./photo-pane";

const FEWEST_PIXELS = 10;
const [SHORTEST_MM, LONGEST_MM] = [0.1, 1e6];

export function KnownLength({ photo, onDone }: { photo: Photo; onDone(): void }): JSX.Element {
  const { scale } = drawnOn(photo);
  const draft = useDraft(`scale-${photo.id}`, {
    points: (scale?.points ?? []) as Point[],
    length: typedNumber(scale?.length_mm),
  });
  const { points, length } = draft.fields;
  const label = _("Length in mm");

  function set(next: Scale | null): void {
    editMarks(photo, { scale: [scale, next] });
    draft.forget();
    onDone();
  }

  async function submit(): Promise<void> {
    const length_mm = parseNumber(length.value, label) ?? 0;
    if (length_mm < SHORTEST_MM || length_mm > LONGEST_MM)
      throw new Error(_("Give a length between 0.1 mm and 1 km."));
    const [start, end] = points.value;
    if (distance(start, end) < FEWEST_PIXELS)
      throw new Error(_("The ends are too close together."));
    set({ points: [start, end], length_mm });
  }

  function tap(point: Point): void {
    points.value = points.value.length === 1 ? [...points.value, point] : [point];
  }

  const both = points.value.length === 2;
  return (
    <>
      <PhotoPane
        photo={photo}
        gestures={{ tap }}
        draft={both ? { kind: "measure", colour: "blue", points: points.value } : null}
      >
        <Handles
          points={points.value}
          onChange={(index, point) => {
            points.value = points.value.with(index, point);
          }}
        />
      </PhotoPane>
      <Aside photo={photo} measuring>
        <p>{_("Click both ends of something whose length you know, such as a ruler.")}</p>
        <Form
          action={_("Set the scale")}
          draft={draft}
          disabled={!both}
          onSubmit={submit}
          onCancel={onDone}
        >
          <Input label={label} kind="unsigned" required {...bind(length)} />
        </Form>
        <p class="notice warning">
          {_("This holds only for a flat face, photographed face-on. Else, place the photo.")}
        </p>
        {scale && <Button onClick={() => set(null)}>{_("Remove the scale")}</Button>}
      </Aside>
    </>
  );
}
