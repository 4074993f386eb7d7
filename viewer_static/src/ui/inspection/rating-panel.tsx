import type { JSX } from "preact";
import { assessment } from "../../state/context";
import { page } from "../../state/page";
import { canRate, findings, groups, inspection, ratings } from "../../state/record";
import { select } from "../../state/selection";
import { _ } from "../../text";
import { Icon } from "../common/icon";
import { Panel, Section } from "../common/panel";
import { RatingBadge } from "../common/rating";
import { placeLabel } from "../labels";
import { GroupRow } from "./finding-list";
import { RatingEditor } from "./rating-editor";

function nameOf(globalId: string): string {
  const finding = findings.value.find(({ element }) => element === globalId);
  const rating = ratings.value.find(({ element }) => element === globalId);
  return finding ? placeLabel(finding) : rating?.element_name || _("Unnamed element");
}

/** The structure's rating, and the ratings that it rests on. */
export function RatingPanel(): JSX.Element {
  const { rating, proposed_rating } = inspection.value;
  // 9, not inspectable, sorts last.
  const elements = Object.entries(assessment.value?.elements ?? {}).sort(
    ([, a], [, b]) => ((b.value ?? 0) % 9) - ((a.value ?? 0) % 9),
  );
  const outdated = assessment.value?.structure.outdated ?? false;
  return (
    <Panel kind={_("Structure rating")} title={page.structure.name}>
      <RatingEditor
        subject={{ level: "structure" }}
        given={ratings.value.find(({ level }) => level === "structure")}
        result={{ value: rating, proposed: proposed_rating, outdated }}
        editable={canRate.value}
      />
      {elements.length > 0 && (
        <Section title={_("Elements")}>
          <div>
            {elements.map(([element, result]) => (
              <button key={element} type="button" class="item" onClick={() => select({ element })}>
                <RatingBadge value={result.value} />
                <span class="grow">
                  {nameOf(element)}
                  {result.outdated && <span class="hint block">{_("To be rated again")}</span>}
                </span>
                {result.outdated && <Icon name="triangle-alert" />}
              </button>
            ))}
          </div>
        </Section>
      )}
      <Section title={_("Damage groups")}>
        <div>
          {groups.value.map((group) => (
            <GroupRow key={group.id} group={group} />
          ))}
        </div>
        {!groups.value.length && (
          <p class="muted">
            {_("None yet. Open a finding to form one. Their ratings give the proposal.")}
          </p>
        )}
      </Section>
    </Panel>
  );
}
