// One item of the agenda: its photos, its history and last rating, the vote, and the talk.
import type { JSX } from "preact";
import { findingLabel, placeLabel } from "../../base/labels";
import { page } from "../../base/page";
import { _ } from "../../base/text";
import type { Item } from "../../record/reviews";
import type { Finding } from "../../record/types";
import { saveItemView } from "../../review/agenda-navigation";
import {
  agenda,
  currentItem,
  findingsOf,
  presenting,
  ratingOf,
  scaleOf,
} from "../../review/review";
import { measurementsLabel } from "../../state/labels";
import { select } from "../../state/selection";
import { canShowModel, showsPhoto, stageDrawing } from "../../state/stage";
import { show } from "../../state/toasts";
import { Button } from "../common/button";
import { Facts, Panel, Section } from "../common/panel";
import { Rated } from "../common/rating";
import { Discussion } from "../discussion/discussion";
import { OutcomeChip } from "../findings/outcome";
import { Timeline } from "../findings/timeline";
import { Gallery } from "../inspection/photos";
import { Changes, Drivers } from "../rating/changes";
import { markedSizesLabel } from "../shapes/marked-wording";
import { drawingLabel } from "../shapes/wording";
import { ActionItems } from "./action-items";
import { Leftovers } from "./unfinished";
import { Voting } from "./voting";

/** Of a large group, only these have their whole story here. */
const MOST_TOLD = 5;

export function ItemPanel({ item }: { item: Item }): JSX.Element {
  const members = findingsOf(item);
  const place = { number: agenda.value.indexOf(item) + 1, count: agenda.value.length };
  const keep = (): Promise<void> =>
    saveItemView(item).then(() => show({ text: _("This view goes into the minutes.") }));
  return (
    <Panel kind={_("Item %(number)s of %(count)s", place)} title={item.title}>
      {members.length > 0 && !showsPhoto.value && (
        <Gallery finding={{ ...members[0], photos: members.flatMap(({ photos }) => photos) }} />
      )}
      {item.kind !== "view" && scaleOf(item) && (
        <Facts
          of={[
            [
              _("Last inspection"),
              <Rated key="last" value={item.last_rating} scale={scaleOf(item)} />,
            ],
            [_("In the record"), <Rated key="now" value={ratingOf(item)} scale={scaleOf(item)} />],
          ]}
        />
      )}
      <Leftovers item={item} />
      <Voting key={item.id} item={item} />
      {item.kind === "structure" && <Overall />}
      {members.map((finding, n) => (
        <Member key={finding.id} finding={finding} told={n < MOST_TOLD} />
      ))}
      <ActionItems item={item} />
      {members.length > 0 && (
        <Section title={_("Comments")}>
          <Discussion
            finding={item.finding}
            group={item.group}
            members={members.map(({ id }) => id)}
          />
        </Section>
      )}
      {presenting.value &&
        item === currentItem.value &&
        (canShowModel.value || stageDrawing.value) && (
          <Button icon="camera" onClick={keep}>
            {_("Keep this view for the minutes")}
          </Button>
        )}
    </Panel>
  );
}

function Overall(): JSX.Element {
  return (
    <>
      <Drivers />
      {!page.guest && <Changes />}
      <Button onClick={() => select({ rating: true })}>{_("How the rating is derived")}</Button>
    </>
  );
}

function Member({ finding, told }: { finding: Finding; told: boolean }): JSX.Element {
  const { id, description, measurements, shapes, quantities } = finding;
  const figures = [
    measurementsLabel(measurements),
    drawingLabel(shapes, quantities) || markedSizesLabel(finding),
  ];
  return (
    <>
      <div class="section stack">
        <div class="heading">
          <Button class="link shrinks" onClick={() => select({ finding: id })}>
            {findingLabel(finding)}
          </Button>
          <OutcomeChip finding={finding} />
        </div>
        <p class="typed">{description}</p>
        <p class="hint typed">{[placeLabel(finding), ...figures].filter(Boolean).join("\n")}</p>
      </div>
      {told && <Timeline finding={finding} />}
    </>
  );
}
