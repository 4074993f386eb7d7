import type { JSX } from "preact";
import { _, formatMoment, ngettext } from "../../base/text";
import { inspection, isLocked, questions } from "../../state/record";
import { select } from "../../state/selection";
import { Button } from "../common/button";
import { Icon } from "../common/icon";
import { ConnectionStrips } from "../field/connection";
import { PhoneOffer } from "../field/phone-offer";
import { QueueStrips } from "../field/queue-strips";
import { RevisionStrips } from "./misplaced-findings";

/** What everyone on the page must know, whatever they have selected. */
export function Banners(): JSX.Element {
  const { return_reason, approved_by, approved_at, revision, correction_reason, status } =
    inspection.value;
  const { closed_by, closed_at } = inspection.value;
  const unanswered = questions.value.filter(({ answered_by }) => !answered_by).length;
  return (
    <div role="status">
      <ConnectionStrips />
      <QueueStrips />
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
      {unanswered > 0 && !isLocked.value && (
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
      {closed_by && closed_at && (
        <p class="strip">
          <Icon name="lock" />
          {_("Imported history, not approved here. Closed by %(name)s on %(date)s.", {
            name: closed_by.name,
            date: formatMoment(closed_at),
          })}
        </p>
      )}
      <RevisionStrips />
      <PhoneOffer />
    </div>
  );
}
