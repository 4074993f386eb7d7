// Today's work: what is still to revisit, and what has been recorded.
import type { JSX } from "preact";
import { placeLabel, titleOf } from "../../base/labels";
import { page } from "../../base/page";
import { _, formatDate, matcher } from "../../base/text";
import type { Finding, Outcome } from "../../record/types";
import { searchTextOf } from "../../state/finding-criteria";
import { byNumber, search } from "../../state/finding-filter";
import { unsentFindings } from "../../state/finding-queue";
import { measurementsLabel, severityLabel } from "../../state/labels";
import { canEdit } from "../../state/record";
import { Button } from "../common/button";
import { Search } from "../common/form";
import { Icon } from "../common/icon";
import { ShowMore } from "../common/show-more";
import { chooseOutcome, listIsMoving } from "../findings/outcome";
import { RepairFlag } from "../findings/repairs";
import { openFinding, Titled } from "../inspection/finding-list";
import { QueueChip } from "./unsent";

const QUICK: Outcome[] = ["repaired", "not_found", "worse", "unchanged"];
const SEARCH_FROM = 8;

export function Checklist(): JSX.Element {
  const all = byNumber.value;
  const isDue = ({ outcome }: Finding): boolean => outcome === "not_revisited";
  const carried = all.filter(({ last_seen }) => last_seen);
  const counts = { done: carried.filter((finding) => !isDue(finding)).length, all: carried.length };
  const found = matcher(search.value);
  const shown = search.value ? all.filter((finding) => found(searchTextOf(finding))) : all;
  const today = shown.filter((finding) => !isDue(finding)).reverse();
  const unsent = unsentFindings.value.toReversed();
  return (
    <div class="scroll stack">
      {(all.length >= SEARCH_FROM || search.value) && (
        <Search label={_("Search findings")} value={search} />
      )}
      <Titled
        title={_("New in this inspection")}
        rows={[...unsent, ...today.filter((finding) => !finding.last_seen)]}
        first={counts.done < counts.all ? 3 : undefined}
      />
      {carried.length > 0 && (
        <section class={`stack ${listIsMoving.value ? "moving" : ""}`} aria-label={_("Checklist")}>
          <div>
            <h2>{_("Checklist: %(done)s of %(all)s revisited", counts)}</h2>
            <progress aria-hidden="true" value={counts.done} max={counts.all} />
          </div>
          <ShowMore of={shown.filter(isDue)} first={30}>
            {(some) => some.map((finding) => <Due key={finding.id} finding={finding} />)}
          </ShowMore>
        </section>
      )}
      <Titled title={_("Revisited")} rows={today.filter((finding) => finding.last_seen)} />
      {!shown.length && !unsent.length && (
        <p class="empty">
          {search.value
            ? _("No finding has these words. Try fewer.")
            : canEdit.value
              ? _("Nothing to revisit. Take a photo to record the first finding.")
              : _("This inspection has no findings.")}
        </p>
      )}
    </div>
  );
}

function Due({ finding }: { finding: Finding }): JSX.Element {
  const { number, earlier_thumbnail_url, last_seen, measurements, severity } = finding;
  const facts = [formatDate(last_seen), measurementsLabel(measurements), severityLabel(severity)];
  return (
    <article class="due" aria-label={_("Finding %(number)s", { number })}>
      <button type="button" class="item" onClick={() => openFinding(finding)}>
        {earlier_thumbnail_url ? (
          <img class="thumbnail" src={earlier_thumbnail_url} alt="" loading="lazy" />
        ) : (
          <span class="thumbnail blank">
            <Icon name="image" />
          </span>
        )}
        <span class="grow">
          <strong class="clamped">{`${number} · ${titleOf(finding)}`}</strong>
          <span class="clamped">{placeLabel(finding)}</span>
          <span class="hint clamped">{facts.filter(Boolean).join(" · ")}</span>
          <RepairFlag finding={finding} />
          <QueueChip finding={finding} />
        </span>
      </button>
      {canEdit.value && (
        <div class="columns">
          {QUICK.map((outcome) => (
            <Button key={outcome} onClick={() => chooseOutcome(finding, outcome)}>
              {page.outcomes[outcome]}
            </Button>
          ))}
        </div>
      )}
    </article>
  );
}
