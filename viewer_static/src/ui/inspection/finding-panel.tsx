import type { JSX } from "preact";
import type { Finding } from "../../record/types";
import { dateOf, earlier } from "../../state/context";
import { startDraft } from "../../state/draft";
import { queuePhotos } from "../../state/photo-uploads";
import { canEdit, groupOfFinding, write } from "../../state/record";
import { select } from "../../state/selection";
import { show } from "../../state/toasts";
import { _, formatDate, formatMoment, formatNumber } from "../../text";
import { Button } from "../common/button";
import { openDialog } from "../common/dialog";
import { Panel, Section } from "../common/panel";
import { placeLabel } from "../labels";
import { Discussion } from "./discussion";
import { GroupRow } from "./finding-list";
import { GroupDialog, JoinNearestGroup } from "./group-dialog";
import { Gallery, PhotoButtons } from "./photos";

export const restoreFinding = ({ id, inspection }: Finding): Promise<unknown> =>
  write("POST", `findings/${id}/restore/`, { inspection });

async function remove(finding: Finding): Promise<void> {
  await write("DELETE", `findings/${finding.id}/?inspection=${finding.inspection}`);
  select({});
  show({
    text: _("Finding %(number)s is removed.", { number: finding.number }),
    undo: () => restoreFinding(finding),
  });
}

export function FindingPanel({ finding }: { finding: Finding }): JSX.Element {
  const group = groupOfFinding.value.get(finding.id);
  const before = earlier.value.filter(({ id }) => id === finding.id).reverse();
  const { element, position } = finding;
  return (
    <Panel kind={_("Finding %(number)s", { number: finding.number })} title={finding.type_name}>
      <Gallery finding={finding} />
      {finding.description && <p class="typed">{finding.description}</p>}
      <dl>
        <dt>{_("Element")}</dt>
        <dd>
          {element ? (
            <Button class="link" onClick={() => select({ element })}>
              {placeLabel(finding)}
            </Button>
          ) : (
            placeLabel(finding)
          )}
        </dd>
        <dt>{_("Position")}</dt>
        <dd>
          {position
            ? `${position.map((value, n) => `${"XYZ"[n]}\u00a0${formatNumber(value, 2)}`).join(", ")} m`
            : _("Not placed yet")}
        </dd>
        <dt>{_("Code")}</dt>
        <dd>{finding.type}</dd>
        <dt>{_("Recorded")}</dt>
        <dd>{`${finding.recorded_by.name}, ${formatMoment(finding.recorded_at)}`}</dd>
      </dl>
      {canEdit.value && (
        <div class="row wrap">
          <Button icon="pencil" onClick={() => startDraft(finding)}>
            {_("Edit")}
          </Button>
          <PhotoButtons onFiles={(files) => queuePhotos(finding, files)} />
          <Button
            class="quiet push"
            icon="trash-2"
            label={_("Remove the finding")}
            onClick={() => remove(finding)}
          />
        </div>
      )}
      <Section title={_("Damage group")}>
        {group ? (
          <GroupRow group={group} />
        ) : (
          <p class="muted">{_("In no group yet. A finding counts through its group's rating.")}</p>
        )}
        {!group && canEdit.value && (
          <>
            <JoinNearestGroup finding={finding} />
            <Button icon="group" onClick={() => openDialog(<GroupDialog around={finding} />)}>
              {_("Form a damage group")}
            </Button>
          </>
        )}
      </Section>
      {before.length > 0 && (
        <Section title={_("Earlier observations")}>
          {before.map((seen) => (
            <EarlierObservation key={seen.inspection} seen={seen} />
          ))}
        </Section>
      )}
      <Section title={_("Comments")}>
        <Discussion finding={finding.id} />
      </Section>
    </Panel>
  );
}

function EarlierObservation({ seen }: { seen: Finding }): JSX.Element {
  const date = dateOf(seen.inspection);
  return (
    <a class="item" href={`/inspections/${seen.inspection}/?finding=${seen.id}`}>
      <span class="grow">
        <strong>{date && formatDate(date)}</strong> · {seen.type_name}
        <span class="hint block typed">{seen.description}</span>
      </span>
      {seen.photos[0] && <img class="thumbnail" src={seen.photos[0].thumbnail_url} alt="" />}
    </a>
  );
}
