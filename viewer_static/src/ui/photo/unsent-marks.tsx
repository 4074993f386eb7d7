// Marks on photos that are not on the server yet, and what the user can do about them.
import type { JSX } from "preact";
import { _, ngettext } from "../../base/text";
import { reachable } from "../../network/connectivity";
import { refusalOf, unsentByPhoto, unsentEditsOf } from "../../offline/unsent-marks";
import { discard } from "../../state/photo-marks";
import { show } from "../../state/toasts";
import { marksHeldUp, retryMarks } from "../../sync/mark-sender";
import { Button } from "../common/button";

/** Whether some marks wait for more than a moment. */
export const marksAreStuck = (): boolean =>
  unsentByPhoto.value.some((edits) => refusalOf(edits) || marksHeldUp.value || !reachable.value);

/** Says how many photos have unsent marks, in one inspection or in all. Blank for none. */
export function unsentMarkCount(inspection?: number): string {
  const { length } = unsentByPhoto.value.filter(
    ([first]) => !inspection || first.inspection === inspection,
  );
  return length ? ngettext("marks on %(count)s photo", "marks on %(count)s photos", length) : "";
}

export function UnsentMarksNotice({ photo }: { photo: number }): JSX.Element | null {
  const edits = unsentEditsOf(photo);
  const problem = refusalOf(edits);
  const isWaiting = edits.length > 0 && (marksHeldUp.value || !reachable.value);
  if (!problem && !isWaiting) return null;
  return (
    <div class={`notice stack ${problem ? "error" : "warning"}`} role="alert">
      {problem
        ? _("Your marks are not saved. %(problem)s", { problem })
        : _("Your marks are not saved yet. They wait on this device until the connection is back.")}
      <div class="row">
        <Button onClick={() => retryMarks(photo)}>{_("Try again")}</Button>
        <Button
          onClick={() =>
            show({ text: _("Your unsaved marks are discarded."), undo: discard(photo) })
          }
        >
          {_("Discard")}
        </Button>
      </div>
    </div>
  );
}

/** For the list of all that waits on this device. */
export function UnsentMarkRows(): JSX.Element {
  return (
    <>
      {unsentByPhoto.value.map(([{ photo, finding, inspection }]) => {
        const label = _("Marks on %(name)s", { name: photo.file_name });
        return (
          <section key={photo.id} class="tile stack" aria-label={label}>
            <a href={`/inspections/${inspection}/?finding=${finding}#photo=${finding}-${photo.id}`}>
              <strong>{label}</strong>
            </a>
            <UnsentMarksNotice photo={photo.id} />
          </section>
        );
      })}
    </>
  );
}
