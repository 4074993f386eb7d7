import type { ComponentChildren, JSX } from "preact";
import { findingLabel, groupLabel, placeLabel, titleOf } from "../../base/labels";
import { inspectionId, page } from "../../base/page";
import { _, matches } from "../../base/text";
import { isOpen } from "../../record/findings";
import { route } from "../../record/routes";
import type { Finding, Group } from "../../record/types";
import { lookAt } from "../../scene/active-viewer";
import { searchTextOf } from "../../state/finding-criteria";
import { draft, startDraft } from "../../state/finding-draft";
import {
  clearFilters,
  filtering,
  filters,
  search,
  shownFindings,
} from "../../state/finding-filter";
import { unsentFindings } from "../../state/finding-queue";
import { closedEarlier } from "../../state/inspection-context";
import {
  canEdit,
  findings,
  groupOfFinding,
  groupsInUse,
  holdsOneClass,
  membersOf,
  ratingOfFinding,
  ratingOfGroup,
  scheme,
  write,
} from "../../state/record";
import { select, selection, tableOpen } from "../../state/selection";
import { canShowModel, stageDrawing } from "../../state/stage";
import { ZoneFlag } from "../analysis/links";
import { Button } from "../common/button";
import { openDialog } from "../common/dialog";
import { FileButton, Search } from "../common/form";
import { Icon } from "../common/icon";
import { RatingBadge } from "../common/rating";
import { ShowMore } from "../common/show-more";
import { FindingPicture, QueueChip } from "../field/unsent";
import { ProposalsDialog } from "../findings/group-proposals";
import { conclude, listIsMoving } from "../findings/outcome";
import { RepairFlag } from "../findings/repairs";
import { PlacingOffer } from "../placing/offer";

/** One that is only on this device has nothing to show but its form. */
export function openFinding(finding: Finding): void {
  if (finding.id) select({ finding: finding.id });
  else startDraft(finding);
  lookAt([finding]);
}

export function openGroup(group: Group): void {
  select({ group: group.id });
  lookAt(membersOf(group));
}

export function FindingList(): JSX.Element {
  const shown = shownFindings.value;
  const due = (finding: Finding): boolean => canEdit.value && finding.outcome === "not_revisited";
  const byGroup = new Map<Group | undefined, Finding[]>();
  const classed: Finding[] = [];
  for (const listed of shown.filter((finding) => isOpen(finding) && !due(finding))) {
    const group = groupOfFinding.value.get(listed.id);
    if (group && holdsOneClass(group) && ratingOfFinding(listed) !== null) classed.push(listed);
    else if (!byGroup.get(group)?.push(listed)) byGroup.set(group, [listed]);
  }
  const listed = groupsInUse.value.filter(
    (group) => byGroup.has(group) || !(filtering.value || group.findings.length),
  );
  const [toCheck, loose, closed] = [
    shown.filter(due),
    byGroup.get(undefined) ?? [],
    shown.filter((finding) => !isOpen(finding)),
  ];
  const earlier = closedEarlier.value.filter((finding) =>
    matches(searchTextOf(finding), search.value),
  );
  const carried = findings.value.filter(({ last_seen }) => last_seen);
  const progress = { done: carried.filter((finding) => !due(finding)).length, all: carried.length };
  return (
    <>
      <Actions />
      <div class="scroll stack">
        {(findings.value.length > 5 || search.value) && (
          <Search label={_("Search findings")} value={search} />
        )}
        {Object.values(filters).some(({ value }) => value) && (
          <p class="notice warning row">
            <span class="grow">{_("The table's filters are on.")}</span>
            <Button class="link" onClick={clearFilters}>
              {_("Clear filters")}
            </Button>
          </p>
        )}
        <PlacingOffer />
        <Titled title={_("On this device")} rows={unsentFindings.value} />
        {toCheck.length > 0 && (
          <section
            class={`checklist ${listIsMoving.value ? "moving" : ""}`}
            aria-label={_("Checklist")}
          >
            <h2 class="list-title">{_("Checklist: %(done)s of %(all)s revisited", progress)}</h2>
            <FindingRows findings={toCheck} checking />
          </section>
        )}
        <ShowMore of={listed} first={30}>
          {(some) =>
            some.map((group) => (
              <div key={group.id}>
                <GroupRow group={group} />
                <FindingRows findings={byGroup.get(group) ?? []} first={10} />
              </div>
            ))
          }
        </ShowMore>
        <Titled title={_("Classed on their own")} rows={classed}>
          {!loose.length && classed.length > 1 && <ProposeButton />}
        </Titled>
        <Titled
          title={
            groupsInUse.value.length || scheme.value.rates_groups
              ? _("Not in a damage group")
              : _("Open findings")
          }
          rows={loose}
        >
          <ProposeButton />
        </Titled>
        <Titled title={_("Closed in this inspection")} rows={closed} />
        {!shown.length && !unsentFindings.value.length && <p class="empty">{emptyText()}</p>}
        {earlier.length > 0 && (
          <details>
            <summary class="list-title">{_("Closed in earlier inspections")}</summary>
            <ShowMore of={earlier}>
              {(some) => (
                <ul class="list">
                  {some.map((finding) => (
                    <EarlierRow key={finding.id} finding={finding} />
                  ))}
                </ul>
              )}
            </ShowMore>
          </details>
        )}
      </div>
    </>
  );
}

function ProposeButton(): JSX.Element | null {
  if (!canEdit.value) return null;
  return (
    <Button class="link" onClick={() => openDialog(<ProposalsDialog />)}>
      {_("Propose groups")}
    </Button>
  );
}

function Actions(): JSX.Element {
  const showTable = (): void => {
    tableOpen.value = true;
  };
  return (
    <div class="list-actions row">
      {canEdit.value && !draft.value && (
        <FileButton
          class="primary grow touch-only"
          icon="camera"
          label={_("Take photo")}
          capture
          onFiles={(photos) => startDraft(null, { photos })}
        />
      )}
      {canEdit.value && (
        <Button
          class="primary grow"
          icon="plus"
          disabled={!!draft.value}
          onClick={() => startDraft(null)}
        >
          {_("New finding")}
        </Button>
      )}
      <Button
        class={canEdit.value ? "" : "grow"}
        icon="table-2"
        label={_("Show as a table")}
        onClick={showTable}
      >
        {!canEdit.value && _("Show as a table")}
      </Button>
    </div>
  );
}

export function Titled(props: {
  title: string;
  rows: Finding[];
  first?: number;
  children?: ComponentChildren;
}): JSX.Element | null {
  if (!props.rows.length) return null;
  return (
    <div>
      <div class="heading">
        <h2 class="list-title">{props.title}</h2>
        {props.children}
      </div>
      <FindingRows findings={props.rows} first={props.first} />
    </div>
  );
}

function emptyText(): string {
  if (filtering.value) return _("No finding has these words. Try fewer.");
  if (!canEdit.value) return _("This inspection has no findings.");
  if (stageDrawing.value)
    return _("No findings yet. Click a spot on the drawing, or choose New finding.");
  return canShowModel.value
    ? _("No findings yet. Click a spot on the model, or choose New finding.")
    : _("No findings yet. Choose New finding, or drop a photo of one here.");
}

/** With `byFinding`, a group that only holds one finding's class goes by that finding's name. */
export function GroupRow({ group, byFinding }: { group: Group; byFinding?: boolean }): JSX.Element {
  const [only] = byFinding && holdsOneClass(group) ? membersOf(group) : [];
  return (
    <button
      type="button"
      class="item group"
      aria-current={selection.value.group === group.id}
      onClick={() => openGroup(group)}
    >
      {scheme.value.rates_groups ? (
        <RatingBadge value={ratingOfGroup(group)?.value ?? null} />
      ) : (
        <Icon name="group" />
      )}
      <strong class="grow">{only ? findingLabel(only) : groupLabel(group)}</strong>
    </button>
  );
}

function Summary({
  finding,
  outcome = true,
}: {
  finding: Finding;
  outcome?: boolean;
}): JSX.Element {
  const group = groupOfFinding.value.get(finding.id);
  // A group's row shows its class. The field screen lists none, and one finding's own has none.
  const isUnderGroup = !page.field && group && !holdsOneClass(group);
  const isHere = finding.inspection === page.inspection;
  const rating = isHere && !isUnderGroup ? ratingOfFinding(finding) : finding.score;
  const told = outcome && finding.last_seen && finding.outcome !== "seen";
  return (
    <>
      <span class="number">{finding.number || "–"}</span>
      <span class="grow">
        {titleOf(finding)}{" "}
        <span class="hint line">
          {told && <span class={finding.outcome}>{`${page.outcomes[finding.outcome]} · `}</span>}
          {placeLabel(finding)}
        </span>
        <ZoneFlag findings={[finding]} />
        <RepairFlag finding={finding} />
        <QueueChip finding={finding} />
      </span>
      <FindingPicture finding={finding} />
      {rating !== null && isOpen(finding) && <RatingBadge value={rating} />}
    </>
  );
}

export function FindingRows(props: {
  findings: Finding[];
  checking?: boolean;
  first?: number;
}): JSX.Element {
  return (
    <ShowMore of={props.findings} first={props.first}>
      {(some) => (
        <ul class="list">
          {some.map((finding) => (
            <li key={finding.id || finding.client_key} class="row tight">
              <button
                type="button"
                class="item grow"
                aria-current={selection.value.finding === finding.id}
                onClick={() => openFinding(finding)}
              >
                <Summary finding={finding} outcome={!props.checking} />
              </button>
              {props.checking && (
                <Button
                  icon="check"
                  label={_("Finding %(number)s is unchanged", { number: finding.number })}
                  onClick={() => conclude(finding, "unchanged")}
                />
              )}
            </li>
          ))}
        </ul>
      )}
    </ShowMore>
  );
}

function EarlierRow({ finding }: { finding: Finding }): JSX.Element {
  async function seenAgain(): Promise<void> {
    const body = { inspection: inspectionId };
    openFinding(
      await write("POST", route("findings/{id}/observations/", { id: finding.id }), body),
    );
  }
  return (
    <li class="row">
      <a class="item grow" href={`/inspections/${finding.inspection}/?finding=${finding.id}`}>
        <Summary finding={finding} />
      </a>
      {canEdit.value && <Button onClick={seenAgain}>{_("Seen again")}</Button>}
    </li>
  );
}
