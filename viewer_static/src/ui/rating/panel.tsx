import type { JSX } from "preact";
import { elementLabel, elementOf } from "../../base/labels";
import { page } from "../../base/page";
import { _, formatNumber } from "../../base/text";
import { rank } from "../../record/scales";
import { assessment } from "../../state/inspection-context";
import {
  canRate,
  findings,
  groupsInUse,
  inspection,
  questions,
  ratings,
  scheme,
} from "../../state/record";
import { select } from "../../state/selection";
import { Button } from "../common/button";
import { Icon } from "../common/icon";
import { Facts, Panel, Section } from "../common/panel";
import { RatingBadge } from "../common/rating";
import { ShowMore } from "../common/show-more";
import { GroupRow } from "../inspection/finding-list";
import { Changes, Drivers, PartRating } from "./changes";
import { RatingEditor } from "./editor";
import { Measures } from "./measures";
import { AskButton, QuestionCard } from "./questions";
import { Sheets } from "./sheets";

function nameOf(globalId: string): string {
  const finding = findings.value.find(({ element }) => element === globalId);
  const element = finding && elementOf(finding);
  const rating = ratings.value.find((given) => given.element === globalId);
  return (element && elementLabel(element)) || rating?.element_name || _("Unnamed element");
}

/** The structure's rating, and all that it rests on. */
export function RatingPanel(): JSX.Element {
  const { rating, proposed_rating } = inspection.value;
  const { steps = [], warnings = [], figures = {}, structure } = assessment.value ?? {};
  const { scale, figure_labels, rates_groups } = scheme.value;
  const asked = questions.value.filter(({ subject }) => subject !== "structure");
  return (
    <Panel kind={`${_("Structure rating")} · ${scale.name}`} title={page.structure.name}>
      <RatingEditor
        subject={{ level: "structure" }}
        given={ratings.value.find(({ level }) => level === "structure")}
        result={{
          value: rating,
          proposed: proposed_rating,
          outdated: structure?.outdated ?? false,
        }}
        editable={canRate.value}
      />
      <Facts
        of={Object.entries(figures).map(([key, value]) => [
          figure_labels[key],
          key === "class" || typeof value === "string" ? value : formatNumber(value, scale.digits),
        ])}
      />
      {warnings.map((warning) => (
        <p key={warning} class="notice warning">
          {warning}
        </p>
      ))}
      {asked.length > 0 && (
        <Section title={_("The owner's questions")}>
          {asked.map((question) => (
            <QuestionCard key={question.id} question={question} />
          ))}
        </Section>
      )}
      <Button class="phone-only" icon="activity" onClick={() => select({ meaning: true })}>
        {_("What the damage means")}
      </Button>
      <Sheets />
      <Drivers />
      {!page.guest && <Changes />}
      {rates_groups ? <RatedLevels /> : <Parts />}
      {steps.length > 0 && (
        <Section title={_("Step by step")}>
          <ShowMore of={steps}>
            {(some) => (
              <ol class="steps">
                {some.map((step) => (
                  <li key={step}>{step}</li>
                ))}
              </ol>
            )}
          </ShowMore>
        </Section>
      )}
      <Measures />
    </Panel>
  );
}

function Parts(): JSX.Element | null {
  const parts = Object.entries(assessment.value?.groups ?? {}).filter(
    ([name]) => !assessment.value?.unrated_groups?.includes(name),
  );
  if (!parts.length) return null;
  return (
    <Section title={scheme.value.groups_label}>
      {parts.map(([name, value]) => (
        <div key={name} class="row">
          <span class="grow">{name}</span>
          <PartRating value={value} />
          <AskButton subject={`part:${name}`} name={name} />
        </div>
      ))}
    </Section>
  );
}

/** The levels that people rate. */
function RatedLevels(): JSX.Element {
  const scale = scheme.value.damage_scale;
  const elements = Object.entries(assessment.value?.elements ?? {}).sort(
    ([, a], [, b]) => rank(b.value, scale) - rank(a.value, scale),
  );
  return (
    <>
      {elements.length > 0 && (
        <Section title={_("Elements")}>
          <div>
            <ShowMore of={elements} first={30}>
              {(some) =>
                some.map(([element, result]) => (
                  <button
                    key={element}
                    type="button"
                    class="item"
                    onClick={() => select({ element })}
                  >
                    <RatingBadge value={result.value} />
                    <span class="grow">
                      {nameOf(element)}
                      {result.outdated && <span class="hint block">{_("To be rated again")}</span>}
                    </span>
                    {result.outdated && <Icon name="triangle-alert" />}
                  </button>
                ))
              }
            </ShowMore>
          </div>
        </Section>
      )}
      <Section title={_("Damage groups")}>
        <div>
          <ShowMore of={groupsInUse.value} first={30}>
            {(some) => some.map((group) => <GroupRow key={group.id} group={group} byFinding />)}
          </ShowMore>
        </div>
        {!groupsInUse.value.length && (
          <p class="muted">
            {_("None yet. Open a finding to form one. Their ratings give the proposal.")}
          </p>
        )}
      </Section>
    </>
  );
}
