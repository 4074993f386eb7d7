// Today's work: what is still to revisit, in the order of a walk, and what has been recorded.
import { computed, signal, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { placeLabel, titleOf } from "../../base/labels";
import { page } from "../../base/page";
import { _, matcher } from "../../base/text";
import type { Finding } from "../../record/types";
import { inWalkingOrder, stopOf } from "../../state/checklist";
import { elementChoices, elementKeyOf, searchTextOf } from "../../state/finding-criteria";
import { byNumber, search } from "../../state/finding-filter";
import { unsentFindings } from "../../state/finding-queue";
import { measurementsLabel } from "../../state/labels";
import { canEdit, findings, ratingOfFinding } from "../../state/record";
import { OverviewPhotoButton } from "../attachments/field-photos";
import { Button } from "../common/button";
import { Search } from "../common/form";
import { Icon } from "../common/icon";
import { Select } from "../common/inputs";
import { RatingBadge } from "../common/rating";
import { ShowMore } from "../common/show-more";
import { conclude, listIsMoving } from "../findings/outcome";
import { RepairFlag } from "../findings/repairs";
import { openFinding, Titled } from "../inspection/finding-list";
import { WalkOffer } from "./coverage-walk";
import { QueueChip } from "./unsent";

const isDue = ({ outcome }: Finding): boolean => outcome === "not_revisited";

export const revisited = computed(() => {
  const carried = findings.value.filter(({ last_seen }) => last_seen);
  return { done: carried.filter((finding) => !isDue(finding)).length, all: carried.length };
});

/** "Elsewhere" says nothing where all is. */
const hasStops = computed(() => new Set(findings.value.map(stopOf)).size > 1);

const wantedElement = signal("");
const choices = computed(() => elementChoices([...inWalkingOrder.value, ...unsentFindings.value]));
/** An element whose last finding has moved away would filter unseen. */
const element = computed(() =>
  choices.value.some(({ key }) => key === wantedElement.value) ? wantedElement.value : "",
);

function filtered(rows: Finding[]): Finding[] {
  const found = matcher(search.value);
  return rows.filter(
    (finding) =>
      (!element.value || elementKeyOf(finding) === element.value) &&
      (!search.value || found(searchTextOf(finding))),
  );
}

export function Checklist(): JSX.Element {
  const { done, all } = revisited.value;
  const due = filtered(inWalkingOrder.value.filter(isDue));
  const today = filtered(byNumber.value.filter((finding) => !isDue(finding))).reverse();
  const unsent = filtered(unsentFindings.value).reverse();
  return (
    <>
      {(findings.value.length + unsentFindings.value.length > 1 ||
        search.value ||
        element.value) && <Filters />}
      <div class="scroll stack walk">
        <Titled
          title={_("New in this inspection")}
          rows={[...unsent, ...today.filter((finding) => !finding.last_seen)]}
          first={done < all ? 3 : undefined}
        />
        {due.length > 0 && (
          <section class={listIsMoving.value ? "moving" : ""} aria-label={_("Checklist")}>
            <ShowMore of={due}>{(some) => <Stops findings={some} />}</ShowMore>
          </section>
        )}
        <Titled title={_("Revisited")} rows={today.filter((finding) => finding.last_seen)} />
        {!due.length && !today.length && !unsent.length && <p class="empty">{emptyText()}</p>}
        <WalkOffer />
        <OverviewPhotoButton />
      </div>
    </>
  );
}

function emptyText(): string {
  if (search.value) return _("No finding has these words. Try fewer.");
  return canEdit.value
    ? _("Nothing to revisit. Take a photo to record the first finding.")
    : _("This inspection has no findings.");
}

/** The search shares the filter's line, and is typed seldom with gloves on. */
function Filters(): JSX.Element {
  const searching = useSignal(!!search.value);
  function toggle(): void {
    searching.value = !searching.value;
    search.value = "";
    requestAnimationFrame(() =>
      document.querySelector<HTMLElement>(".walk-filters input")?.focus(),
    );
  }
  return (
    <div class={`walk-filters row ${element.value ? "filtering" : ""}`}>
      {(!searching.value || element.value) && (
        <Select
          bare
          label={_("Filter by element")}
          blank={_("All elements")}
          value={element.value}
          choices={choices.value.map(({ key, label, count }) => [key, `${label} (${count})`])}
          onChange={(key) => {
            wantedElement.value = key;
          }}
        />
      )}
      {searching.value && <Search label={_("Search findings")} value={search} />}
      <Button
        icon={searching.value ? "x" : "search"}
        label={searching.value ? _("End the search") : _("Search")}
        onClick={toggle}
      />
    </div>
  );
}

function Stops({ findings: rows }: { findings: Finding[] }): JSX.Element {
  const stops: Finding[][] = [];
  for (const finding of rows) {
    const last = stops.at(-1);
    if (last && stopOf(last[0]) === stopOf(finding)) last.push(finding);
    else stops.push([finding]);
  }
  return (
    <>
      {stops.map((stop) => (
        <div key={stopOf(stop[0])} class="stop">
          <h2 class="line">{(hasStops.value && stopOf(stop[0])) || _("Checklist")}</h2>
          {stop.map((finding) => (
            <Due key={finding.id} finding={finding} />
          ))}
        </div>
      ))}
    </>
  );
}

/** Leaves out what the heading says, since a line is short. */
function placeAtStop(finding: Finding): string {
  const stop = hasStops.value ? stopOf(finding).toLowerCase() : "";
  const parts = placeLabel(finding).split(", ");
  return parts.filter((part) => part.toLowerCase() !== stop).join(", ");
}

/** Most findings are unchanged, which takes one tap. The other outcomes are on its sheet. */
function Due({ finding }: { finding: Finding }): JSX.Element {
  const { number, earlier_thumbnail_url, measurements } = finding;
  const rating = ratingOfFinding(finding);
  const measured = measurementsLabel(measurements);
  return (
    <article class="to-revisit row" aria-label={_("Finding %(number)s", { number })}>
      <button type="button" class="item grow" onClick={() => openFinding(finding)}>
        <span class="picture">
          {earlier_thumbnail_url ? (
            <img class="thumbnail" src={earlier_thumbnail_url} alt="" loading="lazy" />
          ) : (
            <span class="thumbnail blank">
              <Icon name="image" />
            </span>
          )}
          {rating !== null && <RatingBadge value={rating} />}
        </span>
        <span class="grow">
          <span class="words">
            <strong
              class={measured ? "line" : "clamped"}
            >{`${number} · ${titleOf(finding)}`}</strong>
            <span class={measured ? "line" : "clamped"}>{placeAtStop(finding)}</span>
            {measured && <span class="line">{measured}</span>}
          </span>
          <RepairFlag finding={finding} />
          <QueueChip finding={finding} />
        </span>
      </button>
      {canEdit.value && (
        <Button class="tick" icon="check" onClick={() => conclude(finding, "unchanged")}>
          {page.outcomes.unchanged}
        </Button>
      )}
    </article>
  );
}
