// What an engineer opens a structure for: how it stands, what is urgent, and its damage.
import type { JSX } from "preact";
import { statusLabel, titleOf } from "../../base/labels";
import { page } from "../../base/page";
import { _, formatDate, formatFigure, ngettext } from "../../base/text";
import type { StructureCondition } from "../../record/attachments";
import type { Schemas } from "../../record/common";
import { structure } from "../../state/inspection-context";
import { condition } from "../../state/structure-condition";
import { openAttachment } from "../attachments/viewer";
import { titleOfFile } from "../attachments/wording";
import { Icon } from "../common/icon";
import { Section } from "../common/panel";
import { RatingBadge } from "../common/rating";
import { InspectionList } from "./inspection-list";
import { originLabel, RatingCourse } from "./rating-course";
import { dayOf, ImportedRatings, NextDue } from "./standing";

const MOST_FINDINGS = 5;
const MOST_MEASURES = 3;

export function ConditionTab(): JSX.Element {
  const now = condition.value;
  if (!now) return <p class="empty">{_("Loading …")}</p>;
  const course = now.ratings.filter(
    ({ scale, share }) => scale === now.standing?.scale && share !== null,
  );
  return (
    <div class="scroll stack condition">
      <Headline {...now} />
      <Urgent {...now} />
      <NextDue due={now.due} />
      {course.length > 1 && (
        <Section title={_("Rating over time")}>
          <RatingCourse ratings={course} />
        </Section>
      )}
      {now.damage && <OpenDamage {...now.damage} />}
      <InspectionList />
      <ImportedRatings ratings={now.ratings} />
      <div class="section row wrap">
        <a class="button quiet" href={`/stock/forecast/${page.structure.id}/`}>
          <Icon name="activity" />
          {_("Forecast")}
        </a>
        <a class="button quiet" href={`/stock/maintenance/?structure=${page.structure.id}`}>
          <Icon name="wrench" />
          {_("Maintenance")}
        </a>
      </div>
    </div>
  );
}

function Headline({ cover, standing, ratings }: StructureCondition): JSX.Element {
  const { structural_type, length_m, crosses, year_built } = structure.value;
  const source = ratings.findLast(
    ({ date, scale, inspection }) =>
      date === standing?.date && scale === standing.scale && inspection === standing.inspection,
  );
  const facts = [
    structural_type,
    length_m && `${formatFigure(length_m, 1)} m`,
    crosses && _("over %(name)s", { name: crosses }),
    year_built && _("built in %(year)s", { year: String(year_built) }),
  ];
  return (
    <section class="headline" aria-label={_("Rating")}>
      {cover && (
        <button type="button" class="cover" onClick={() => openAttachment(cover)}>
          <img src={cover.preview_url} alt={_("Cover: %(name)s", { name: titleOfFile(cover) })} />
        </button>
      )}
      <div class="stack snug grow">
        <h2 class="rated">
          <span class={`rating r${standing?.colour ?? 0}`}>{standing?.text ?? "–"}</span>{" "}
          {standing?.label ?? _("Not rated")}
        </h2>
        <p class="hint">
          {source
            ? [source.scale_name, dayOf(source), originLabel(source.origin)].join(" · ")
            : _("A rating shows once an inspection is approved, or a past one is imported.")}
        </p>
        {facts.some(Boolean) && <p>{facts.filter(Boolean).join(" · ")}</p>}
      </div>
    </section>
  );
}

function Urgent({ urgent, urgent_count }: StructureCondition): JSX.Element | null {
  if (!urgent.length) return null;
  const listed = urgent.filter(({ urgency }, n) => urgency === "immediate" || n < MOST_MEASURES);
  const work = `/stock/maintenance/?structure=${page.structure.id}`;
  return (
    <Section title={_("Urgent")}>
      {listed.map(({ id, inspection, description, urgency, confirmed, planned_for }) => (
        <a
          key={id}
          class={`item notice ${urgency === "immediate" ? "error" : "warning"}`}
          href={confirmed ? work : `/inspections/${inspection}/?rating`}
        >
          <Icon name="triangle-alert" />
          <span class="grow">
            <strong class="block">
              {[
                page.urgencies[urgency],
                !confirmed && _("not approved yet"),
                planned_for && _("planned for %(year)s", { year: String(planned_for) }),
              ]
                .filter(Boolean)
                .join(" · ")}
            </strong>
            <span class="clamped">{description}</span>
          </span>
        </a>
      ))}
      {urgent_count > listed.length && (
        <p class="hint">{_("And %(count)s more.", { count: urgent_count - listed.length })}</p>
      )}
    </Section>
  );
}

function OpenDamage({ inspection, count, by_rating, worst }: Schemas["OpenDamage"]): JSX.Element {
  const scale = page.schemes[inspection.scheme].damage_scale;
  const path = `/inspections/${inspection.id}/`;
  const hasRatings = by_rating.some(({ rating }) => rating !== null);
  const values = { date: formatDate(inspection.day), status: statusLabel(inspection.status) };
  return (
    <Section title={_("Open damage")}>
      <p class="hint">
        {count ? ngettext("%(count)s finding", "%(count)s findings", count) : _("No open findings")}
        {` · ${values.date} · ${values.status}`}
      </p>
      <ul class="list">
        {worst.slice(0, MOST_FINDINGS).map((finding) => (
          <li key={finding.id}>
            <a class="item" href={`${path}?finding=${finding.id}`}>
              <span class="number">{finding.number}</span>
              <span class="grow">
                <strong class="line">{titleOf(finding)}</strong>
                <span class="hint line">
                  {[finding.part, finding.place || finding.element_name].filter(Boolean).join(", ")}
                </span>
              </span>
              {finding.thumbnail_url && (
                <img class="thumbnail" src={finding.thumbnail_url} alt="" />
              )}
              {hasRatings && <RatingBadge value={finding.rating} scale={scale} />}
            </a>
          </li>
        ))}
      </ul>
      {count > MOST_FINDINGS && <a href={path}>{_("Show all %(count)s", { count })}</a>}
    </Section>
  );
}
