// Looking at a photo, sketching and measuring on it, and the list of its marks.
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { _ } from "../../base/text";
import { keyOf } from "../../record/mark-edits";
import type { Colour, Mark, Point } from "../../record/photo-layers";
import type { Photo } from "../../record/types";
import { marksShown } from "../../state/open-photo";
import { canSave, drawnOn, editMarks } from "../../state/photo-marks";
import { Button } from "../common/button";
import { Field, Form } from "../common/form";
import { Section } from "../common/panel";
import { useDraft } from "../common/use-draft";
import { Discussion } from "../discussion/discussion";
import { CrackFacts, CrackUses } from "./crack-results";
import { Handles } from "./overlay";
import { About, Aside, Basis, PhotoPane } from "./photo-pane";
import { useSketching } from "./use-sketching";
import { captionOf, kindNames } from "./wording";

const colour = signal<Colour>("red");
/** The key of the mark that stands out, and whose points can be moved. */
export const chosenMark = signal("");

export function addMark(photo: Photo, mark: Mark, replaces?: Mark): Promise<void> {
  marksShown.value = true;
  chosenMark.value = replaces || ["measure", "crack"].includes(mark.kind) ? keyOf(mark) : "";
  return editMarks(photo, { add: [mark], remove: replaces && [replaces] });
}

function movePoint(photo: Photo, mark: Mark, index: number, point: Point): void {
  const { length_mm: _outdated, ...kept } = mark;
  addMark(photo, { ...kept, points: mark.points.with(index, point) }, mark);
}

/** Someone who may not save can change only what they have measured for themselves. */
const mayChange = (photo: Photo, mark: Mark): boolean =>
  canSave(photo) || photo.marks.every((stored) => keyOf(stored) !== keyOf(mark));

/** Without a `kind`, the photo is only looked at. */
export function MarkTool({ photo, kind }: { photo: Photo; kind?: Mark["kind"] }): JSX.Element {
  const ink = kind === "measure" ? "yellow" : colour.value;
  const sketching = useSketching(kind ?? "pen", ink, (mark) => addMark(photo, mark));
  const draft = kind ? sketching.draft.value : null;
  const { marks } = drawnOn(photo);
  const chosen = marks.find((mark) => keyOf(mark) === chosenMark.value);
  const movable =
    marksShown.value &&
    chosen &&
    mayChange(photo, chosen) &&
    !["pen", "crack"].includes(chosen.kind);
  // A crack's figures open above the list in which it was chosen.
  useEffect(() => {
    if (chosen?.kind === "crack") document.querySelector(".photo-aside")?.scrollTo(0, 0);
  }, [chosenMark.value]);
  function drop(): void {
    sketching.draft.value = null;
  }
  return (
    <>
      <PhotoPane
        photo={photo}
        gestures={
          kind === "measure" || kind === "text" ? { tap: sketching.tap } : kind && sketching
        }
        draft={draft}
        chosen={chosen}
      >
        {draft?.points.length === 1 && (
          <Handles
            points={draft.points}
            onChange={(_index, point) => {
              sketching.draft.value = { ...draft, points: [point] };
            }}
          />
        )}
        {movable && !draft && (
          <Handles points={chosen.points} onChange={(...to) => movePoint(photo, chosen, ...to)} />
        )}
      </PhotoPane>
      <Aside photo={photo} measuring={!!kind}>
        {kind && <p>{hintOf(kind)}</p>}
        {kind && kind !== "measure" && <Colours />}
        {draft?.kind === "text" && (
          <Words
            photo={photo}
            onText={(text) => addMark(photo, { ...draft, colour: ink, text })}
            onDone={drop}
          />
        )}
        {chosen?.kind === "crack" && (
          <Section title={_("Crack")}>
            <CrackFacts photo={photo} crack={chosen} />
            <CrackUses key={chosenMark.value} photo={photo} crack={chosen} />
          </Section>
        )}
        {(kind === "measure" || photo.placement || marks.some(isMeasured)) && (
          <Basis photo={photo} />
        )}
        {marks.length > 0 && <MarkList photo={photo} marks={marks} chosen={chosen} />}
        {!kind && <About photo={photo} />}
        {!kind && (
          <Section title={_("Comments")}>
            <Discussion finding={photo.finding} photo={photo.id} />
          </Section>
        )}
      </Aside>
    </>
  );
}

const isMeasured = ({ kind }: Mark): boolean => kind === "measure" || kind === "crack";

function hintOf(kind: Mark["kind"]): string {
  if (kind === "measure") return _("Click both ends. Drag an end to correct it.");
  if (kind === "text") return _("Click where the text goes.");
  return _("Drag to draw, or click both ends.");
}

function Colours(): JSX.Element {
  const names = { red: _("Red"), yellow: _("Yellow"), blue: _("Blue"), white: _("White") };
  return (
    <div class="row">
      {(Object.keys(names) as Colour[]).map((other) => (
        <Button
          key={other}
          label={names[other]}
          pressed={other === colour.value}
          onClick={() => {
            colour.value = other;
          }}
        >
          <span class="swatch" data-colour={other} />
        </Button>
      ))}
    </div>
  );
}

function Words(props: { photo: Photo; onText(text: string): void; onDone(): void }): JSX.Element {
  const draft = useDraft(`words-on-photo-${props.photo.id}`, { text: "" });
  const { text } = draft.fields;
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => box.current?.querySelector("input")?.focus(), []);
  async function submit(): Promise<void> {
    if (text.value.trim()) props.onText(text.value.trim());
    props.onDone();
  }
  return (
    <div ref={box}>
      <Form action={_("Add the text")} draft={draft} onSubmit={submit} onCancel={props.onDone}>
        <Field label={_("Words")} value={text} required />
      </Form>
    </div>
  );
}

function MarkList(props: { photo: Photo; marks: Mark[]; chosen?: Mark }): JSX.Element {
  const { photo, chosen } = props;
  return (
    <Section title={_("Marks")}>
      <ul class="photo-marks">
        {props.marks.map((mark, index) => {
          const offFace = photo.placement && mark.length_mm === null;
          const caption = offFace ? _("off the placed face") : captionOf(mark);
          const name = [kindNames()[mark.kind], caption].filter(Boolean).join(": ");
          return (
            <li key={index} class="row tight">
              <Button
                class="quiet grow"
                pressed={mark === chosen}
                onClick={() => {
                  chosenMark.value = mark === chosen ? "" : keyOf(mark);
                }}
              >
                <span class="swatch" data-colour={mark.colour ?? "red"} />
                <span class="line">{name}</span>
              </Button>
              {mayChange(photo, mark) && (
                <Button
                  class="quiet"
                  icon="trash-2"
                  label={_("Remove %(name)s", { name })}
                  onClick={() => editMarks(photo, { remove: [mark] })}
                />
              )}
            </li>
          );
        })}
      </ul>
    </Section>
  );
}
