import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { inspectionId } from "../../base/page";
import { _, formatMoment, parseNumber, typedNumber } from "../../base/text";
import { ApiError } from "../../network/api";
import { hasDraft } from "../../offline/form-drafts";
import { route } from "../../record/routes";
import type { Rating, Result } from "../../record/types";
import { ratingLabel } from "../../state/labels";
import { scheme, write } from "../../state/record";
import { following } from "../../state/selection";
import { show } from "../../state/toasts";
import { Button } from "../common/button";
import { Field, Form } from "../common/form";
import { bind, Input } from "../common/inputs";
import { Rated, RatingChoice } from "../common/rating";
import { useDraft } from "../common/use-draft";
import { Questions } from "./questions";

type Subject = { level: Rating["level"]; group?: number; element?: string };

const draftName = ({ level, group, element }: Subject): string =>
  `rating-${level}-${group ?? element}`;

const saveRating = (
  subject: Subject,
  value: number,
  reason: string,
  revision: number,
): Promise<unknown> =>
  write("POST", route("inspections/{id}/ratings/", { id: inspectionId }), {
    ...subject,
    value,
    reason,
    revision,
  });

export const restoreRating = ({ id }: Rating): Promise<unknown> =>
  write("POST", route("inspections/{id}/restore-rating/", { id: inspectionId }), { rating: id });

interface Props {
  subject: Subject;
  given: Rating | undefined;
  result: Result;
  editable: boolean;
}

/** A rating with who gave it and why, and the form to change it. The same at every level. */
export function RatingEditor(props: Props): JSX.Element {
  const { subject, given, result, editable } = props;
  const editing = useSignal(hasDraft(draftName(subject)));
  const setEditing = (value: boolean) => (): void => {
    editing.value = value;
    following.value = false;
  };
  async function withdraw(rating: Rating): Promise<void> {
    await write("DELETE", route("ratings/{id}/", { id: rating.id }));
    show({ text: _("The rating is withdrawn."), undo: () => restoreRating(rating) });
  }
  const { scale, rates_groups } = scheme.value;
  const proposal = ratingLabel(result.proposed, scale);
  return (
    <div class="tile stack">
      <p class="large">
        <Rated value={given?.value ?? result.value} scale={scale} />
      </p>
      {given?.reason && <p class="typed">{given.reason}</p>}
      {given && <p class="hint">{`${given.rated_by.name}, ${formatMoment(given.rated_at)}`}</p>}
      {given?.carried && (
        <p class="notice warning">
          {_("From an earlier inspection. It counts until it is rated anew.")}
        </p>
      )}
      {result.proposed !== null && (rates_groups || given) && (
        <p class={result.outdated ? "notice warning" : "hint"}>
          {result.outdated
            ? _("Since this was rated, the proposal has become %(rating)s. Rate it again.", {
                rating: proposal,
              })
            : rates_groups
              ? _("Proposed: %(rating)s, the worst rating below.", { rating: proposal })
              : _("Computed: %(rating)s.", { rating: proposal })}
        </p>
      )}
      {editable && editing.value && <RatingForm {...props} onDone={setEditing(false)} />}
      {editable && !editing.value && (
        <div class="row">
          <Button class={given || !rates_groups ? "" : "primary"} onClick={setEditing(true)}>
            {given ? _("Change rating") : rates_groups ? _("Rate") : _("Confirm or override")}
          </Button>
          {given && (
            <Button class="quiet" onClick={() => withdraw(given)}>
              {_("Withdraw")}
            </Button>
          )}
        </div>
      )}
      <Questions
        subject={[subject.level, subject.group ?? subject.element].filter(Boolean).join(":")}
      />
    </div>
  );
}

function RatingForm({ subject, given, result, onDone }: Props & { onDone(): void }): JSX.Element {
  const first = given?.value ?? result.proposed;
  const draft = useDraft(draftName(subject), {
    value: first,
    typed: typedNumber(first),
    reason: given?.reason ?? "",
    revision: given?.revision ?? 0,
  });
  const { value, typed, reason, revision } = draft.fields;
  const knowsTheirs = useSignal(false);
  const { scale, rates_groups } = scheme.value;
  const chosen = rates_groups ? value.value : Number(typed.value.replace(",", "."));
  const departs = result.proposed !== null && chosen !== result.proposed;
  async function save(): Promise<void> {
    if (!rates_groups) value.value = parseNumber(typed.value, scale.name);
    if (value.value === null) throw new Error(_("Choose a condition class."));
    const seen = knowsTheirs.value ? (given?.revision ?? 0) : revision.value;
    try {
      await saveRating(subject, value.value, reason.value, seen);
    } catch (error) {
      // Their rating now shows above, so a second save replaces it knowingly.
      if (error instanceof ApiError && error.code === "stale") knowsTheirs.value = true;
      throw error;
    }
    onDone();
  }
  return (
    <Form action={_("Save rating")} draft={draft} onSubmit={save} onCancel={onDone}>
      {rates_groups ? (
        <RatingChoice value={value} />
      ) : (
        <Input label={scale.name} kind="unsigned" required {...bind(typed)} />
      )}
      <Field
        label={departs ? _("Reason for departing from the proposal") : _("Reason (optional)")}
        type="lines"
        value={reason}
        required={departs}
      />
    </Form>
  );
}
