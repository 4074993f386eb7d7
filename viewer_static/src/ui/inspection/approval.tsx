import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { inspectionId, may, page } from "../../base/page";
import { _, ngettext } from "../../base/text";
import { queuedHere } from "../../offline/queue";
import { unsentCoverageHere } from "../../offline/unsent-coverage";
import { isOpen } from "../../record/findings";
import { route } from "../../record/routes";
import { outdatedAnalyses } from "../../state/analyses";
import { hasUnsavedWork } from "../../state/finding-draft";
import { inboxCount } from "../../state/inbox";
import { inboxUnsent } from "../../state/inbox-uploads";
import { assessment } from "../../state/inspection-context";
import { ratingLabel } from "../../state/labels";
import {
  badness,
  findings,
  inspection,
  questions,
  ratings,
  scheme,
  write,
} from "../../state/record";
import { outdatedZones } from "../../state/zones";
import { outdatedZonesWarning } from "../analysis/wording";
import { Button } from "../common/button";
import { closeDialog, Dialog, openDialog } from "../common/dialog";
import { Form } from "../common/form";
import { Rated } from "../common/rating";
import { TextDialog } from "../common/text-dialog";
import { NotInspected } from "../elements/coverage-summary";
import { UncheckedDirection } from "../elements/list";
import { openSorter } from "../inbox/tab";
import { Changes, Drivers } from "../rating/changes";
import { ReopenButton } from "./closed-record";

export function ApprovalButtons(): JSX.Element | null {
  const { status } = inspection.value;
  if (status === "draft" && may("record")) {
    return (
      <Button class="primary" icon="send" onClick={() => openDialog(<SubmitDialog />)}>
        {_("Submit")}
      </Button>
    );
  }
  if (status === "closed" && may("close_history")) return <ReopenButton />;
  if (status === "approved" && may("correct")) {
    const asking = (
      <TextDialog
        title={_("Correct the inspection")}
        subject="correction"
        intro={_(
          "The approved revision stays sealed. A new one begins as a draft, and needs approval again.",
        )}
        label={_("Reason for the correction")}
        action={_("Begin correction")}
        send={(reason) =>
          write("POST", route("inspections/{id}/correct/", { id: inspectionId }), { reason }).then(
            closeDialog,
          )
        }
      />
    );
    return (
      <Button icon="pencil" onClick={() => openDialog(asking)}>
        {_("Correct")}
      </Button>
    );
  }
  if (status !== "submitted" || !may("approve")) return null;
  return (
    <>
      <Button
        icon="undo-2"
        onClick={() =>
          openDialog(
            <TextDialog
              title={_("Return the inspection")}
              subject="return"
              label={_("What must change?")}
              action={_("Return")}
              send={(reason) =>
                write("POST", route("inspections/{id}/return/", { id: inspectionId }), {
                  reason,
                }).then(closeDialog)
              }
            />,
          )
        }
      >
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
  const { scale, rates_groups } = scheme.value;
  const unanswered = questions.value.filter(({ answered_by }) => !answered_by).length;
  const open = findings.value.filter(isOpen);
  const worst = open.reduce((most, finding) => Math.max(most, badness(finding)), 0);
  const departures = ratings.value.filter(({ element, value }) => {
    const proposed = assessment.value?.elements[element ?? ""]?.proposed;
    return proposed && proposed !== value;
  });
  const warnings = [
    rates_groups &&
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
    ...(assessment.value?.warnings ?? []),
    outdatedZones.value.size > 0 && outdatedZonesWarning(outdatedZones.value.size),
    outdatedAnalyses.value.size > 0 &&
      ngettext(
        "%(count)s structural check is outdated.",
        "%(count)s structural checks are outdated.",
        outdatedAnalyses.value.size,
      ),
    unanswered > 0 &&
      ngettext(
        "%(count)s question has no answer.",
        "%(count)s questions have no answer.",
        unanswered,
      ),
    rating === null && _("The structure has no rating. An engineer must rate it before approval."),
    rating_outdated && _("A rating is older than a change below it. An engineer must confirm it."),
    rates_groups &&
      rating !== null &&
      !given &&
      _("This is the proposed rating. No engineer has confirmed it."),
    proposed_rating !== null &&
      proposed_rating !== rating &&
      _("It departs from the proposed rating, which is %(value)s.", { value: proposed_rating }),
  ].filter((warning) => warning !== false);
  return (
    <>
      <div class="tile stack">
        <p class="large">
          <Rated value={rating} scale={scale} />
        </p>
        {given?.reason && <p class="typed">{given.reason}</p>}
        <p class="hint">
          {ngettext("%(count)s open finding", "%(count)s open findings", open.length)}
        </p>
      </div>
      {warnings.map((warning) => (
        <p key={warning} class="notice warning">
          {warning}
        </p>
      ))}
      <UncheckedDirection />
      <NotInspected />
      <Unsorted />
    </>
  );
}

/** What is still in the inbox is in neither the seal nor the report. */
function Unsorted(): JSX.Element | null {
  if (!inboxCount.value) return null;
  return (
    <p class="notice warning row">
      <span class="grow">
        {ngettext(
          "%(count)s file in the inbox is on no finding, and will not be in the report.",
          "%(count)s files in the inbox are on no finding, and will not be in the report.",
          inboxCount.value,
        )}
      </span>
      <Button onClick={openSorter}>{_("Open the inbox")}</Button>
    </p>
  );
}

function SubmitDialog(): JSX.Element {
  const unsent =
    inboxUnsent.value ||
    queuedHere.value.length > 0 ||
    unsentCoverageHere.value.length > 0 ||
    hasUnsavedWork();
  return (
    <Dialog title={_("Submit the inspection")}>
      <Form
        action={_("Submit")}
        disabled={unsent}
        onSubmit={() =>
          write("POST", route("inspections/{id}/submit/", { id: inspectionId })).then(closeDialog)
        }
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
        onSubmit={() =>
          write("POST", route("inspections/{id}/approve/", { id: inspectionId }), {
            seq: seen.value,
          }).then(closeDialog)
        }
        onCancel={closeDialog}
      >
        <Outcome />
        <Drivers />
        <Changes />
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
        <p>
          {_("Approval seals the inspection. A later correction is a new revision, with a reason.")}
        </p>
      </Form>
    </Dialog>
  );
}
