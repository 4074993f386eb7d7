import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { ApiError } from "../../api";
import type { Rating, Result } from "../../record/types";
import { page } from "../../state/page";
import { inspectionPath, write } from "../../state/record";
import { following } from "../../state/selection";
import { show } from "../../state/toasts";
import { _, formatMoment } from "../../text";
import { Button } from "../common/button";
import { Field, Form } from "../common/form";
import { Rated, RatingChoice } from "../common/rating";
import { ratingLabel } from "../labels";

type Subject = { level: Rating["level"]; group?: number; element?: string };

const saveRating = (
  subject: Subject,
  value: number,
  reason: string,
  revision: number,
): Promise<unknown> =>
  write("POST", `${inspectionPath}ratings/`, { ...subject, value, reason, revision });

interface Props {
  subject: Subject;
  given: Rating | undefined;
  result: Result;
  editable: boolean;
}

/** A rating with who gave it and why, and the form to change it. The same at every level. */
export function RatingEditor(props: Props): JSX.Element {
  const { subject, given, result, editable } = props;
  const editing = useSignal(false);
  const setEditing = (value: boolean) => (): void => {
    editing.value = value;
    following.value = false;
  };
  async function withdraw(rating: Rating): Promise<void> {
    await write("DELETE", `ratings/${rating.id}/`);
    const undo = (): Promise<unknown> => saveRating(subject, rating.value, rating.reason, 0);
    // Giving it again would put another person's rating under this user's name.
    show({
      text: _("The rating is withdrawn."),
      undo: rating.rated_by.id === page.user.id ? undo : undefined,
    });
  }
  const proposal = ratingLabel(result.proposed);
  return (
    <div class="tile stack">
      <p class="large">
        <Rated value={given?.value ?? result.value} />
      </p>
      {given?.reason && <p class="typed">{given.reason}</p>}
      {given && <p class="hint">{`${given.rated_by.name}, ${formatMoment(given.rated_at)}`}</p>}
      {result.proposed !== null && (
        <p class={result.outdated ? "notice warning" : "hint"}>
          {result.outdated
            ? _("Since this was rated, the proposal has become %(rating)s. Rate it again.", {
                rating: proposal,
              })
            : _("Proposed: %(rating)s, the worst rating below.", { rating: proposal })}
        </p>
      )}
      {editable && editing.value && <RatingForm {...props} onDone={setEditing(false)} />}
      {editable && !editing.value && (
        <div class="row">
          <Button class={given ? "" : "primary"} onClick={setEditing(true)}>
            {given ? _("Change rating") : _("Rate")}
          </Button>
          {given && (
            <Button class="quiet" onClick={() => withdraw(given)}>
              {_("Withdraw")}
            </Button>
          )}
        </div>
      )}
    </div>
  );
}

function RatingForm({ subject, given, result, onDone }: Props & { onDone(): void }): JSX.Element {
  const value = useSignal(given?.value ?? result.proposed);
  const reason = useSignal(given?.reason ?? "");
  const seen = useSignal<number | null>(given?.revision ?? 0);
  const departs = result.proposed !== null && value.value !== result.proposed;
  async function save(): Promise<void> {
    if (value.value === null) throw new Error(_("Choose a condition class."));
    try {
      await saveRating(subject, value.value, reason.value, seen.value ?? given?.revision ?? 0);
    } catch (error) {
      // Their rating now shows above, so a second save replaces it knowingly.
      if (error instanceof ApiError && error.code === "stale") seen.value = null;
      throw error;
    }
    onDone();
  }
  return (
    <Form action={_("Save rating")} onSubmit={save} onCancel={onDone}>
      <RatingChoice value={value} />
      <Field
        label={departs ? _("Reason for departing from the proposal") : _("Reason (optional)")}
        type="lines"
        value={reason}
        required={departs}
      />
    </Form>
  );
}
