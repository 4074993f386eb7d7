import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import type { Finding, Group } from "../../record/types";
import { dateOf, notSeenYet } from "../../state/context";
import { draft, startDraft } from "../../state/draft";
import { page } from "../../state/page";
import {
  canEdit,
  findings,
  groupOfFinding,
  groups,
  membersOf,
  ratingOfGroup,
  write,
} from "../../state/record";
import { select, selection } from "../../state/selection";
import { lookAt } from "../../state/view";
import { _, formatDate, matches } from "../../text";
import { Button } from "../common/button";
import { FileButton, Search } from "../common/form";
import { RatingBadge } from "../common/rating";
import { groupLabel, placeLabel } from "../labels";

export function openFinding(finding: Finding): void {
  select({ finding: finding.id });
  lookAt([finding]);
}

export function openGroup(group: Group): void {
  select({ group: group.id });
  lookAt(membersOf(group));
}

export function FindingList(): JSX.Element {
  const search = useSignal("");
  const found = (f: Finding): boolean =>
    matches(`${f.number} ${f.type} ${f.type_name} ${f.description} ${placeLabel(f)}`, search.value);
  const loose = findings.value.filter((f) => !groupOfFinding.value.has(f.id) && found(f));
  const earlier = notSeenYet.value.filter(found);
  return (
    <>
      {canEdit.value && (
        <div class="list-actions row">
          {!draft.value && (
            <FileButton
              class="primary grow touch-only"
              icon="camera"
              label={_("Take photo")}
              accept="image/*"
              capture
              onFiles={(photos) => startDraft(null, { photos })}
            />
          )}
          <Button
            class="primary grow"
            icon="plus"
            disabled={!!draft.value}
            onClick={() => startDraft(null)}
          >
            {_("New finding")}
          </Button>
        </div>
      )}
      <div class="scroll stack">
        {(findings.value.length + notSeenYet.value.length > 5 || search.value) && (
          <Search label={_("Search findings")} value={search} />
        )}
        {groups.value.map((group) => {
          const members = membersOf(group).filter(found);
          if (search.value && !members.length) return null;
          return (
            <div key={group.id}>
              <GroupRow group={group} />
              <FindingRows findings={members} />
            </div>
          );
        })}
        {loose.length > 0 && (
          <div>
            <h2 class="list-title">{_("Not in a damage group")}</h2>
            <FindingRows findings={loose} />
          </div>
        )}
        {!findings.value.some(found) && <p class="empty">{emptyText(search.value)}</p>}
        {earlier.length > 0 && (
          <div>
            <h2 class="list-title">{_("Seen earlier, not in this inspection")}</h2>
            <ul class="list">
              {earlier.map((finding) => (
                <EarlierRow key={finding.id} finding={finding} />
              ))}
            </ul>
          </div>
        )}
      </div>
    </>
  );
}

function emptyText(search: string): string {
  if (search) return _("No finding has these words. Try fewer.");
  return canEdit.value
    ? _("No findings yet. Click a spot on the model, or choose New finding.")
    : _("This inspection has no findings.");
}

export function GroupRow({ group }: { group: Group }): JSX.Element {
  return (
    <button
      type="button"
      class="item group"
      aria-current={selection.value.group === group.id}
      onClick={() => openGroup(group)}
    >
      <RatingBadge value={ratingOfGroup(group)?.value ?? null} />
      <strong class="grow">{groupLabel(group)}</strong>
    </button>
  );
}

export function FindingRows(props: { findings: Finding[] }): JSX.Element {
  return (
    <ul class="list">
      {props.findings.map((finding) => (
        <li key={finding.id}>
          <button
            type="button"
            class="item"
            aria-current={selection.value.finding === finding.id}
            onClick={() => openFinding(finding)}
          >
            <span class="number">{finding.number}</span>
            <span class="grow">
              {finding.type_name} <span class="hint line">{placeLabel(finding)}</span>
            </span>
            {finding.photos[0] && (
              <img class="thumbnail" src={finding.photos[0].thumbnail_url} alt="" loading="lazy" />
            )}
          </button>
        </li>
      ))}
    </ul>
  );
}

function EarlierRow({ finding }: { finding: Finding }): JSX.Element {
  const date = dateOf(finding.inspection);
  async function seenAgain(): Promise<void> {
    const body = { inspection: page.inspection };
    openFinding(await write<Finding>("POST", `findings/${finding.id}/observations/`, body));
  }
  return (
    <li class="row">
      <a
        title={finding.description}
        class="item grow"
        href={`/inspections/${finding.inspection}/?finding=${finding.id}`}
      >
        {finding.photos[0] && (
          <img class="thumbnail" src={finding.photos[0].thumbnail_url} alt="" loading="lazy" />
        )}
        <span class="grow">
          {`${finding.number} ${finding.type_name}`}{" "}
          <span class="hint line">{placeLabel(finding)}</span>
          <span class="hint line">{date && formatDate(date)}</span>
        </span>
      </a>
      {canEdit.value && <Button onClick={seenAgain}>{_("Seen again")}</Button>}
    </li>
  );
}
