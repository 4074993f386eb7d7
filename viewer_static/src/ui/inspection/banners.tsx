import type { JSX } from "preact";
import { connection } from "../../state/live";
import { forgetUpload, photoUploads, retryUpload } from "../../state/photo-uploads";
import { inspection, questions } from "../../state/record";
import { select } from "../../state/selection";
import { _, formatMoment, ngettext } from "../../text";
import { Button } from "../common/button";
import { Icon } from "../common/icon";
import { RevisionStrips } from "./misplaced";

/** What everyone on the page must know, whatever they have selected. */
export function Banners(): JSX.Element {
  const { return_reason, approved_by, approved_at, revision, correction_reason, status } =
    inspection.value;
  const unanswered = questions.value.filter(({ answered_by }) => !answered_by).length;
  const failed = photoUploads.value.filter(({ error }) => error.value);
  const underWay = photoUploads.value.filter(({ error }) => !error.value);
  return (
    <div role="status">
      {connection.value === "offline" && (
        <p class="strip warning">
          <Icon name="wifi-off" />
          {_("Offline. The page catches up when the connection is back.")}
        </p>
      )}
      {connection.value === "refused" && (
        <p class="strip error">
          {_("You are signed out, or no longer have access. This page is not up to date.")}
          <a href={location.href}>{_("Reload")}</a>
        </p>
      )}
      {return_reason && (
        <p class="strip warning">
          <Icon name="undo-2" />
          <span class="typed clamped" title={return_reason}>
            {_("Returned by the owner: %(reason)s", { reason: return_reason })}
          </span>
        </p>
      )}
      {correction_reason && status !== "approved" && (
        <p class="strip warning">
          <Icon name="pencil" />
          <span class="typed clamped" title={correction_reason}>
            {_("Revision %(revision)s corrects the approved inspection: %(reason)s", {
              revision,
              reason: correction_reason,
            })}
          </span>
        </p>
      )}
      {unanswered > 0 && status !== "approved" && (
        <p class="strip warning">
          <Icon name="circle-question-mark" />
          {ngettext(
            "%(count)s question has no answer.",
            "%(count)s questions have no answer.",
            unanswered,
          )}
          <Button class="link" onClick={() => select({ rating: true })}>
            {_("Show")}
          </Button>
        </p>
      )}
      {approved_by && approved_at && (
        <p class="strip success">
          <Icon name="stamp" />
          {_("Approved by %(name)s on %(date)s, and locked.", {
            name: approved_by.name,
            date: formatMoment(approved_at),
          })}
        </p>
      )}
      <RevisionStrips />
      {underWay.length > 0 && (
        <label class="strip">
          {ngettext("Sending %(count)s photo", "Sending %(count)s photos", underWay.length)}
          <progress value={underWay[0].progress.value} />
        </label>
      )}
      {failed.map((entry) => (
        <p key={entry.key} class="strip error">
          <span class="grow">
            {_("%(name)s was not added to finding %(number)s. %(reason)s", {
              name: entry.file.name,
              number: entry.finding.number,
              reason: entry.error.value,
            })}
          </span>
          {!entry.hopeless && <Button onClick={() => retryUpload(entry)}>{_("Try again")}</Button>}
          <Button onClick={() => forgetUpload(entry)}>{_("Discard")}</Button>
        </p>
      ))}
    </div>
  );
}
