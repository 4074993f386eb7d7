import type { JSX } from "preact";
import { elementLabel, elementOf, placeLabel, positionLabel, titleOf } from "../../base/labels";
import { page } from "../../base/page";
import { _, formatDate, formatMoment } from "../../base/text";
import { reachable } from "../../network/connectivity";
import {
  carriedSeverity,
  type DatedMeasurement,
  datedMeasurements,
  isOpen,
} from "../../record/findings";
import { route } from "../../record/routes";
import type { Finding } from "../../record/types";
import { viewer } from "../../scene/active-viewer";
import { listedById } from "../../state/element-list";
import { startDraft } from "../../state/finding-draft";
import { queuePhotos } from "../../state/finding-queue";
import { ratingLabel, readingLabel, seriesLabel, severityLabel } from "../../state/labels";
import { canEdit, findingById, findings, groupOfFinding, scheme, write } from "../../state/record";
import { select } from "../../state/selection";
import { startDrawing } from "../../state/shape-drawing";
import { shownModels } from "../../state/shown-models";
import { show } from "../../state/toasts";
import { FindingAnalyses, zoneLinks } from "../analysis/links";
import { DetailLevel } from "../checks/detail-level";
import { Button } from "../common/button";
import { openDialog } from "../common/dialog";
import { Facts, Panel, Section } from "../common/panel";
import { Rated } from "../common/rating";
import { Discussion } from "../discussion/discussion";
import { MarkButton } from "../drawings/form-marks";
import { BcfTopic } from "../exchange/bcf-topic";
import { FindingDocuments } from "../findings/documents";
import { change, OutcomeChip, OutcomeChoice } from "../findings/outcome";
import { RepairNotes } from "../findings/repairs";
import { Timeline } from "../findings/timeline";
import { Measures } from "../rating/measures";
import { Questions } from "../rating/questions";
import { Editors } from "../review/presence";
import { MarkedOnDrawings } from "../shapes/marked";
import { DrawnShapes } from "../shapes/quantities";
import { FindingRows, GroupRow } from "./finding-list";
import { GroupDialog, JoinNearestGroup } from "./group-dialog";
import { Gallery, PhotoButtons } from "./photos";

export const restoreFinding = ({ id, inspection }: Finding): Promise<unknown> =>
  write("POST", route("findings/{id}/restore/", { id }), { inspection });

async function remove(finding: Finding): Promise<void> {
  await write(
    "DELETE",
    route("findings/{id}/", { id: finding.id, inspection: finding.inspection }),
  );
  select({});
  show({
    text: _("Finding %(number)s is removed.", { number: finding.number }),
    undo: () => restoreFinding(finding),
  });
}

export function FindingPanel({ finding }: { finding: Finding }): JSX.Element {
  const { element, position, description } = finding;
  const title = titleOf(finding);
  const [firstLine, ...rest] = description.split("\n");
  const text = firstLine === title ? rest.join("\n") : description;
  const isMarked = !!finding.on_drawings?.length;
  const [place, named] = [placeLabel(finding), elementOf(finding)];
  return (
    <Panel kind={_("Finding %(number)s", { number: finding.number })} title={title}>
      <Editors finding={finding.id} />
      <Gallery finding={finding} />
      <RepairNotes finding={finding} />
      {finding.last_seen && canEdit.value && <OutcomeChoice finding={finding} />}
      {text && <p class="typed">{text}</p>}
      <Facts
        of={[
          [_("Outcome"), <OutcomeChip key="outcome" finding={finding} />],
          [
            _("Place"),
            element && finding.element_class ? (
              <Button class="link" onClick={() => select({ element })}>
                {place}
              </Button>
            ) : (
              place
            ),
          ],
          [
            _("Element"),
            finding.place && named && !listedById.value.has(named.global_id) && elementLabel(named),
          ],
          [_("Position"), position ? positionLabel(position) : !isMarked && _("Not placed yet")],
          [_("Vulnerable zone"), zoneLinks(finding)],
          [_("Type"), title === finding.type_name ? finding.type : finding.type_name],
          [_("Recorded"), `${finding.recorded_by.name}, ${formatMoment(finding.recorded_at)}`],
        ]}
      />
      {canEdit.value && (
        <div class="row wrap snug">
          <Button icon="pencil" onClick={() => startDraft(finding)}>
            {_("Edit")}
          </Button>
          {viewer.value && shownModels.value.length > 0 && (
            <Button icon="pen-line" onClick={() => startDrawing(finding)}>
              {_("Draw")}
            </Button>
          )}
          <MarkButton finding={finding} />
          <PhotoButtons onFiles={(files) => queuePhotos(finding, files)} />
          <Button
            class="quiet push"
            icon="trash-2"
            label={_("Remove the finding")}
            onClick={() => remove(finding)}
          />
        </div>
      )}
      <BcfTopic finding={finding} />
      <Severity finding={finding} />
      <MarkedOnDrawings finding={finding} />
      <DrawnShapes finding={finding} />
      <FindingAnalyses finding={finding} />
      <Readings finding={finding} />
      <Grouping finding={finding} />
      <Related finding={finding} />
      <Timeline finding={finding} />
      <FindingDocuments finding={finding} />
      <Measures finding={finding} />
      {!page.guest && reachable.value && <DetailLevel finding={finding} />}
      <Section title={_("Comments")}>
        <Discussion finding={finding.id} />
      </Section>
    </Panel>
  );
}

function Severity({ finding }: { finding: Finding }): JSX.Element | null {
  if (!scheme.value.severity.length || !isOpen(finding)) return null;
  return (
    <div class="tile stack">
      <p class="large">
        <Rated value={finding.score} />
      </p>
      {scheme.value.severity.length > 1 && <p>{severityLabel(finding.severity)}</p>}
      {carriedSeverity(finding).map(([day, values]) => (
        <p key={day} class="hint">
          {_("Carried forward from %(date)s: %(values)s", {
            date: formatDate(day),
            values: severityLabel(values),
          })}
        </p>
      ))}
      {finding.score === null && canEdit.value && (
        <p class="hint">{_("Choose Edit to rate it.")}</p>
      )}
      <Questions subject={`finding:${finding.id}`} />
    </div>
  );
}

/** One that is carried says from when it dates, and can be confirmed for this inspection. */
function DatedReading({
  finding,
  dated,
}: {
  finding: Finding;
  dated: DatedMeasurement;
}): JSX.Element {
  const { key, measurement, day } = dated;
  const confirm = (): Promise<unknown> =>
    write("PATCH", route("findings/{id}/", { id: finding.id }), {
      inspection: finding.inspection,
      revision: finding.revision,
      confirmed: [key],
    });
  return (
    <span class="row">
      <span class="grow">
        {readingLabel(measurement)}
        {day && day !== finding.measured_on && <span class="hint block">{formatDate(day)}</span>}
      </span>
      {day && canEdit.value && isOpen(finding) && (
        <Button onClick={confirm}>{_("Measured the same")}</Button>
      )}
    </span>
  );
}

function Readings({ finding }: { finding: Finding }): JSX.Element | null {
  const { measurements, measured_on, proposal, severity } = finding;
  if (!measurements.length) return null;
  const { rates_groups } = scheme.value;
  const differs = Object.entries(proposal?.severity ?? {}).some(
    ([key, value]) => severity[key] !== value,
  );
  return (
    <Section
      title={
        measured_on
          ? _("Measurements of %(date)s", { date: formatDate(measured_on) })
          : _("Measurements")
      }
    >
      <Facts
        of={datedMeasurements(finding).map((dated) => [
          seriesLabel(dated.measurement),
          <DatedReading key={dated.key} finding={finding} dated={dated} />,
        ])}
      />
      {proposal && isOpen(finding) && (
        <p class="notice row">
          <span class="grow">
            {_("These suggest %(severity)s.", {
              severity: rates_groups
                ? ratingLabel(Number(proposal.severity.rating))
                : severityLabel(proposal.severity),
            })}
            <span class="hint block">{proposal.reason}</span>
          </span>
          {canEdit.value && differs && !rates_groups && (
            <Button
              onClick={() => change(finding, { severity: { ...severity, ...proposal.severity } })}
            >
              {_("Accept")}
            </Button>
          )}
        </p>
      )}
    </Section>
  );
}

function Grouping({ finding }: { finding: Finding }): JSX.Element | null {
  const group = groupOfFinding.value.get(finding.id);
  const offered = canEdit.value && isOpen(finding);
  const needed = scheme.value.rates_groups && isOpen(finding);
  if (!group && !offered && !needed) return null;
  return (
    <Section title={_("Damage group")}>
      {group && <GroupRow group={group} />}
      {!group && needed && (
        <p class="muted">
          {_("It does not count yet. Give it a class under Edit, or put it in a rated group.")}
        </p>
      )}
      {!group && offered && (
        <>
          <JoinNearestGroup finding={finding} />
          <Button icon="group" onClick={() => openDialog(<GroupDialog around={finding} />)}>
            {_("Form a damage group")}
          </Button>
        </>
      )}
    </Section>
  );
}

/** Its links, in both directions. */
function Related({
  finding: { id, part_of, causes, merged_into },
}: {
  finding: Finding;
}): JSX.Element {
  const named = (ids: (number | null)[]): Finding[] =>
    ids.flatMap((id) => findingById.value.get(id ?? 0) ?? []);
  const kinds: [string, Finding[]][] = [
    [_("Merged into"), named([merged_into])],
    [_("Has taken in"), findings.value.filter((finding) => finding.merged_into === id)],
    [_("Part of"), named([part_of])],
    [_("Its parts"), findings.value.filter((finding) => finding.part_of === id)],
    [_("Caused by"), named(causes)],
    [_("Its effects"), findings.value.filter((finding) => finding.causes.includes(id))],
  ];
  return (
    <>
      {kinds
        .filter(([, rows]) => rows.length)
        .map(([title, rows]) => (
          <Section key={title} title={title}>
            <FindingRows findings={rows} />
          </Section>
        ))}
    </>
  );
}
