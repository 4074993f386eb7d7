// The frame that every tool fills: the photo with its marks, and a panel beside it.
import type { ComponentChildren, JSX } from "preact";
import { useContext } from "preact/hooks";
import { _ } from "../../base/text";
import type { Mark, Point } from "../../record/photo-layers";
import type { Photo } from "../../record/types";
import { isOffTheModel } from "../../state/misplaced";
import { marksShown } from "../../state/open-photo";
import { canSave, current, drawnOn, measure, workOn } from "../../state/photo-marks";
import { Button } from "../common/button";
import { SketchLayer } from "../discussion/sketch";
import { Download, MediaFacts, PhotoActions } from "../inbox/media";
import { invert, sizeOf, through } from "./frames";
import { Marks } from "./overlay";
import { Picture } from "./picture";
import { UnsentMarksNotice } from "./unsent-marks";
import type { Gestures } from "./use-sketching";
import { Pane, Zoomable } from "./zoomable";

export const shownMarks = (photo: Photo): Mark[] => (marksShown.value ? drawnOn(photo).marks : []);

interface PaneProps {
  photo: Photo;
  gestures?: Gestures;
  /** Drawn with the photo's marks, though it is not one of them yet. */
  draft?: Mark | null;
  chosen?: Mark;
  children?: ComponentChildren;
}

export function PhotoPane({ photo, gestures, draft, chosen, children }: PaneProps): JSX.Element {
  return (
    <Zoomable size={sizeOf(photo)} label={photo.file_name} gestures={gestures}>
      <Picture key={photo.id} photo={photo} />
      <Marks marks={[...shownMarks(photo), ...(draft ? [draft] : [])]} chosen={chosen} />
      {children}
      <CommentSketch photo={photo.id} />
    </Zoomable>
  );
}

function CommentSketch({ photo }: { photo: number }): JSX.Element {
  const { frame } = useContext(Pane);
  const pixel = (x: number, y: number): number[] => through(invert(frame), [x, y]).map(Math.round);
  return (
    <SketchLayer
      photo={photo}
      toScreen={(at) => through(frame, at as Point)}
      strokeFrom={() => pixel}
    />
  );
}

interface AsideProps {
  photo: Photo;
  /** Whether a tool for measuring is in use. */
  measuring?: boolean;
  children: ComponentChildren;
}

export function Aside({ photo, measuring, children }: AsideProps): JSX.Element {
  const { problem, passing } = workOn(photo);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must take the focus
    <section class="photo-aside stack" aria-label={_("About the photo")} tabIndex={0}>
      <UnsentMarksNotice photo={photo.id} />
      {problem && (
        <div class="notice error stack" role="alert">
          {problem}
          <div class="row">
            <Button onClick={() => measure(photo)}>{_("Try again")}</Button>
          </div>
        </div>
      )}
      {!current(photo) && (
        <p class="notice">
          {_("This photo is from another inspection, so it cannot be marked or measured here.")}
        </p>
      )}
      {!canSave(photo) && (measuring || passing.length > 0) && (
        <p class="notice warning">
          {_("You cannot change this photo, so what you measure is not saved.")}
        </p>
      )}
      {children}
    </section>
  );
}

export function About({ photo }: { photo: Photo }): JSX.Element {
  return (
    <>
      <MediaFacts photo={photo} />
      {current(photo) ? <PhotoActions photo={photo} /> : <Download file={photo} />}
    </>
  );
}

/** What the millimetres rest on, and how far to trust them. */
export function Basis({ photo }: { photo: Photo }): JSX.Element {
  const { placement } = photo;
  if (!placement) {
    return (
      <p class="hint">
        {drawnOn(photo).scale
          ? _("Scaled by a known length. This holds only for a flat face, photographed face-on.")
          : _("For millimetres, place the photo on the model or give a known length.")}
      </p>
    );
  }
  const faces = {
    flat: _("Placed on a flat face of the model."),
    round: _("Placed on a round face of the model. Lengths follow its curve."),
    curved: _("Placed on a curved face of the model. Lengths follow its curve."),
  };
  return (
    <>
      {isOffTheModel(photo) ? (
        <p class="notice warning">
          {_(
            "The model has changed under this photo. Its millimetres are from the earlier revision. Place it again.",
          )}
        </p>
      ) : (
        <p class="hint">{faces[placement.surface]}</p>
      )}
      {placement.notes.map((note) => (
        <p key={note} class="notice warning">
          {note}
        </p>
      ))}
    </>
  );
}
