import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { assessment, notSeenYet } from "../../state/context";
import { hasUnsavedWork } from "../../state/draft";
import { may, page } from "../../state/page";
import { photoUploads } from "../../state/photo-uploads";
import {
  classOfFinding,
  findings,
  inspection,
  inspectionPath,
  ratings,
  write,
} from "../../state/record";
import { _, ngettext } from "../../text";
import { Button } from "../common/button";
import { closeDialog, Dialog, openDialog } from "../common/dialog";
import { Field, Form } from "../common/form";
import { Rated } from "../common/rating";
import { ratingLabel } from "../labels";

const step = (name: string, body?: object): Promise<void> =>
  write("POST", `${inspectionPath}${name}/`, body).then(closeDialog);

export function ApprovalButtons(): JSX.Element | null {
  const { status } = inspection.value;
  if (status === "draft" && may("record")) {
    return (
      <Button class="primary" icon="send" onClick={() => openDialog(<SubmitDialog />)}>
        {_("Submit")}
      </Button>
    );
  }
  if (status !== "submitted" || !may("approve")) return null;
  return (
    <>
      <Button icon="undo-2" onClick={() => openDialog(<ReturnDialog />)}>
        {_("Return")}
      </Button>
      <Button class="primary" icon="stamp" onClick={() => openDialog(<ApproveDialog />)}>
        {_("Approve")}
      </Button>
    </>
  );
}

/** The rating, and anything about it that deserves a second look. */
function Outcome(): JSX.Element {
  const { rating, proposed_rating, rating_outdated } = inspection.value;
  const given = ratings.value.find(({ level }) => level === "structure");
  const unrated = findings.value.filter((finding) => classOfFinding(finding) === null).length;
  const worst = Math.max(0, ...findings.value.map((finding) => (classOfFinding(finding) ?? 0) % 9));
  const departures = ratings.value.filter(({ element, value }) => {
    const proposed = assessment.value?.elements[element ?? ""]?.proposed;
    return proposed && proposed !== value;
  });
  const warnings = [
    rating !== null &&
      rating < worst &&
      _("A damage group is rated %(rating)s, which is worse than the structure.", {
        rating: ratingLabel(worst),
      }),
    ...departures.map(({ element_name, value, reason }) =>
      _("“%(name)s” is rated %(rating)s, unlike its worst damage group. Reason: %(reason)s", {
        name: element_name || _("Unnamed element"),
        rating: ratingLabel(value),
        reason: reason || "–",
      }),
    ),
    notSeenYet.value.length > 0 &&
      ngettext(
        "%(count)s finding of earlier inspections is not in this one.",
        "%(count)s findings of earlier inspections are not in this one.",
        notSeenYet.value.length,
      ),
    rating === null && _("The structure has no rating. An engineer must rate it before approval."),
    rating_outdated && _("A rating is older than a change below it. An engineer must confirm it."),
    rating !== null && !given && _("This is the proposed rating. No engineer has confirmed it."),
    proposed_rating !== null &&
      proposed_rating !== rating &&
      _("It departs from the proposed rating, which is %(value)s.", { value: proposed_rating }),
    unrated > 0 &&
      ngettext(
        "%(count)s finding is in no rated damage group, so the proposal leaves it out.",
        "%(count)s findings are in no rated damage group, so the proposal leaves them out.",
        unrated,
      ),
  ].filter((warning) => warning !== false);
  return (
    <>
      <div class="tile stack">
        <p class="large">
          <Rated value={rating} />
        </p>
        {given?.reason && <p class="typed">{given.reason}</p>}
        <p class="hint">
          {ngettext("%(count)s finding", "%(count)s findings", findings.value.length)}
        </p>
      </div>
      {warnings.map((warning) => (
        <p key={warning} class="notice warning">
          {warning}
        </p>
      ))}
    </>
  );
}

function SubmitDialog(): JSX.Element {
  const unsent = photoUploads.value.length > 0 || hasUnsavedWork();
  return (
    <Dialog title={_("Submit the inspection")}>
      <Form
        action={_("Submit")}
        disabled={unsent}
        onSubmit={() => step("submit")}
        onCancel={closeDialog}
      >
        <Outcome />
        {unsent && (
          <p class="notice error">{_("First save or discard your unsent findings and photos.")}</p>
        )}
        <p>{_("It then waits for the owner, and only an engineer can still change it.")}</p>
      </Form>
    </Dialog>
  );
}

function ApproveDialog(): JSX.Element {
  const seen = useSignal(inspection.peek().seq);
  const { record_seq, submitted_by, rating, rating_outdated } = inspection.value;
  const changed = record_seq > seen.value;
  const own = submitted_by?.id === page.user.id;
  return (
    <Dialog title={_("Approve the inspection")}>
      <Form
        action={_("Approve and lock")}
        disabled={changed || own || rating === null || rating_outdated}
        onSubmit={() => step("approve", { seq: seen.value })}
        onCancel={closeDialog}
      >
        <Outcome />
        {own && (
          <p class="notice error">
            {_("You submitted this inspection, so another owner must approve it.")}
          </p>
        )}
        {changed && (
          <p class="notice error" role="alert">
            {_(
              "The inspection has just changed. Close this, check the history, and approve again.",
            )}
          </p>
        )}
        <p>{_("After approval, nobody can change this inspection.")}</p>
      </Form>
    </Dialog>
  );
}

function ReturnDialog(): JSX.Element {
  const reason = useSignal("");
  const send = (): Promise<void> => step("return", { reason: reason.value });
  return (
    <Dialog title={_("Return the inspection")}>
      <Form action={_("Return")} onSubmit={send} onCancel={closeDialog}>
        <Field label={_("What must change?")} type="lines" value={reason} required />
      </Form>
    </Dialog>
  );
}
