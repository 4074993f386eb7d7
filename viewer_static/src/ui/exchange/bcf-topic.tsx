// What a BCF file said of a finding, and its views.
import type { JSX } from "preact";
import { _, formatMoment } from "../../base/text";
import type { TopicView } from "../../record/topics";
import type { Finding } from "../../record/types";
import { restoreViewState, shownComment } from "../../review/view-state";
import { viewer } from "../../scene/active-viewer";
import { topicOf, topics } from "../../state/bcf-topics";
import { findingById } from "../../state/record";
import { following } from "../../state/selection";
import { modelWanted } from "../../state/shown-models";
import { Button } from "../common/button";
import { Icon } from "../common/icon";
import { Facts, Section } from "../common/panel";
import { FindingRows } from "../inspection/finding-list";

const byAndWhen = (name: string, moment: string): string =>
  [name, moment && formatMoment(moment)].filter(Boolean).join(", ");

function show({ look }: TopicView): void {
  following.value = false;
  shownComment.value = null;
  modelWanted.value = true;
  restoreViewState(look);
}

/** A stranger's text becomes a link only if it is a web address. */
function Link({ to }: { to: string }): JSX.Element {
  return /^https?:\/\//i.test(to) ? (
    <a class="block typed" href={to} target="_blank" rel="noreferrer">
      {to}
    </a>
  ) : (
    <span class="block typed">{to}</span>
  );
}

export function BcfTopic({ finding }: { finding: Finding }): JSX.Element | null {
  const topic = topicOf.value.get(finding.id);
  if (!topic) return null;
  const { facts } = topic;
  const views = viewer.value ? topic.views.filter(({ look }) => changesView(look)) : [];
  const related = topics.value
    .filter(({ guid }) => facts.related.includes(guid))
    .flatMap((topic) => findingById.value.get(topic.finding) ?? []);
  return (
    <Section title={_("BCF topic")}>
      {views.length > 0 && (
        <div class="row wrap">
          {views.map((view, n) => {
            const photo = finding.photos.find(({ checksum }) => checksum === view.snapshot);
            return (
              <Button key={view.guid} class="topic-view" onClick={() => show(view)}>
                {photo ? <img src={photo.thumbnail_url} alt="" /> : <Icon name="box" />}
                {views.length > 1 ? _("View %(number)s", { number: n + 1 }) : _("Show the view")}
              </Button>
            );
          })}
        </div>
      )}
      <Facts
        of={[
          [_("Status"), facts.status],
          [_("Topic type"), !facts.type.includes(finding.type_name) && facts.type],
          [_("Priority"), facts.priority],
          [_("Stage"), facts.stage],
          [_("Assigned to"), facts.assigned_to],
          [_("Due"), facts.due && formatMoment(facts.due)],
          [_("Labels"), facts.labels.join(", ")],
          [_("Created"), byAndWhen(facts.author, facts.created)],
          [
            _("Changed"),
            facts.modified.slice(0, 16) > facts.created.slice(0, 16) &&
              byAndWhen(facts.modified_by, facts.modified),
          ],
          [
            _("Links"),
            facts.links.length > 0 && facts.links.map((to) => <Link key={to} to={to} />),
          ],
        ]}
      />
      {related.length > 0 && <p class="hint">{_("Related")}</p>}
      {related.length > 0 && <FindingRows findings={related} />}
    </Section>
  );
}

/** A viewpoint may be a snapshot and nothing else. */
const changesView = ({
  camera,
  sections,
  hidden,
  isolated,
  selected,
}: TopicView["look"]): boolean =>
  !!camera || [sections, hidden, isolated, selected].some((list) => list?.length);
