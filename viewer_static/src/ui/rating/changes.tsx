// What has changed since the last approval, and what drives the rating.
import type { JSX } from "preact";
import { placeLabel, titleOf } from "../../base/labels";
import { inspectionId, page } from "../../base/page";
import { _, formatDate, formatMoment, formatNumber } from "../../base/text";
import type { Schemas } from "../../record/common";
import { route } from "../../record/routes";
import { byNumber } from "../../state/finding-filter";
import { assessment } from "../../state/inspection-context";
import { findingById, ratingOfFinding, recordSeq, scheme } from "../../state/record";
import { closeDialog } from "../common/dialog";
import { Section } from "../common/panel";
import { RatingBadge } from "../common/rating";
import { ShowMore } from "../common/show-more";
import { useFetch } from "../common/use-fetch";
import { openFinding } from "../inspection/finding-list";

type Row = Schemas["ChangedFinding"];

export function Changes(): JSX.Element | null {
  const changes = useFetch(
    route("inspections/{id}/changes/", { id: inspectionId }),
    recordSeq.value,
  ).value;
  if (!changes) return null;
  const announced = changes.improvements.flatMap(({ effects }) => effects);
  return (
    <>
      {changes.clears_overdue
        .filter((sentence) => !announced.includes(sentence))
        .map((sentence) => (
          <p key={sentence} class="notice">
            {sentence}
          </p>
        ))}
      {changes.leaves_overdue.map((sentence) => (
        <p key={sentence} class="notice warning">
          {sentence}
        </p>
      ))}
      {changes.improvements.map(({ cause, by, at, effects }) => (
        <div key={at} class="notice warning">
          <strong>{_("Better as a side effect: %(cause)s", { cause })}</strong>
          <p class="typed">{effects.join("\n")}</p>
          <p class="hint">{`${by}, ${formatMoment(at)}`}</p>
        </div>
      ))}
      <SinceApproval changes={changes} />
      <ClosedRecords records={changes.closed_records} />
    </>
  );
}

/** What has counted since the last approval without one, and who let it count. */
function ClosedRecords({ records }: { records: Schemas["ClosedRecord"][] }): JSX.Element | null {
  if (!records.length) return null;
  return (
    <details>
      <summary>
        {_("Imported inspections, not approved here")} <span class="count">{records.length}</span>
      </summary>
      {records.map(({ id, day, scheme, rating, closed_by, closed_at, improvements }) => (
        <div key={id} class="stack snug">
          <p class="row">
            <RatingBadge value={rating} scale={page.schemes[scheme].scale} />
            <a href={`/inspections/${id}/`}>{formatDate(day)}</a>
            <span class="hint">{`${closed_by}, ${formatMoment(closed_at)}`}</span>
          </p>
          <p class="hint typed">{improvements.flatMap(({ effects }) => effects).join("\n")}</p>
        </div>
      ))}
    </details>
  );
}

function SinceApproval({ changes }: { changes: Schemas["Changes"] }): JSX.Element {
  const { since, groups, findings } = changes;
  if (!since)
    return (
      <p class="hint">
        {_("No earlier inspection is approved or imported, so there is nothing to compare with.")}
      </p>
    );
  const kinds = {
    worse: _("Worse"),
    new: _("New"),
    changed: _("Changed"),
    closed: _("Closed"),
    removed: _("Removed"),
    not_revisited: _("Not revisited"),
    unchanged: _("Unchanged"),
  };
  const others = {
    sheets: _("Rating sheets"),
    coverage: _("Coverage"),
    measures: _("Recommended measures"),
    groups: _("Damage groups"),
    attachments: _("Overview photos and documents"),
  };
  const title =
    since.id === page.inspection
      ? _("Changes since revision %(revision)s", { revision: since.revision })
      : since.closed
        ? _("Changes since the imported inspection of %(date)s", { date: formatDate(since.day) })
        : _("Changes since the approved inspection of %(date)s", { date: formatDate(since.day) });
  return (
    <Section title={title}>
      <p class="row">
        <strong class="grow">{_("Structure")}</strong>
        <RatingBadge value={since.rating} scale={page.schemes[since.scheme].scale} /> →
        <RatingBadge value={changes.rating} scale={scheme.value.scale} />
      </p>
      <ShowMore of={groups} first={8}>
        {(some) =>
          some.map(({ name, before, after }) => (
            <p key={name} class="row">
              <span class="grow">{name}</span>
              <PartRating value={before} /> → <PartRating value={after} />
            </p>
          ))
        }
      </ShowMore>
      {Object.entries(kinds).map(([kind, label], n) => {
        const rows = findings.filter(({ change }) => change === kind);
        return (
          rows.length > 0 && (
            <details key={kind} open={(n < 3 && rows.length <= 5) || undefined}>
              <summary>
                {label} <span class="count">{rows.length}</span>
              </summary>
              <ShowMore of={rows} first={20}>
                {(some) => some.map((row) => <ChangeRow key={row.id} row={row} />)}
              </ShowMore>
            </details>
          )
        );
      })}
      {changes.also_changed.length > 0 && (
        <p>
          {_("Also changed: %(parts)s", {
            parts: changes.also_changed.map((part) => others[part]).join(", "),
          })}
        </p>
      )}
    </Section>
  );
}

/** The rating of one of the scheme's parts, which not every scheme has a colour for. */
export function PartRating({ value }: { value: number | null }): JSX.Element {
  const { scale, damage_scale } = scheme.value;
  return scale.name === damage_scale?.name ? (
    <RatingBadge value={value} />
  ) : (
    <strong>{value === null ? "–" : formatNumber(value, 2)}</strong>
  );
}

function ChangeRow({ row }: { row: Omit<Row, "change"> }): JSX.Element {
  const finding = findingById.value.get(row.id);
  function open(): void {
    closeDialog();
    if (finding) openFinding(finding);
  }
  return (
    <button type="button" class="item" disabled={!finding} onClick={open}>
      <span class="number">{row.number}</span>
      <span class="grow">
        {finding ? titleOf(finding) : row.type_name}{" "}
        <span class="hint line">{finding && placeLabel(finding)}</span>
      </span>
      {row.rating_before !== null && row.rating_before !== row.rating && (
        <>
          <RatingBadge value={row.rating_before} /> →
        </>
      )}
      {(row.rating ?? row.rating_before) !== null && <RatingBadge value={row.rating} />}
    </button>
  );
}

export function Drivers(): JSX.Element | null {
  const { drivers = [], driving_groups = [] } = assessment.value ?? {};
  const numbers = new Set(drivers);
  if (!drivers.length && !driving_groups.length) return null;
  return (
    <Section title={_("What drives the rating")}>
      <p class="clamped">{driving_groups.join(", ")}</p>
      <div>
        <ShowMore of={byNumber.value.filter(({ number }) => numbers.has(number))} first={5}>
          {(some) =>
            some.map((finding) => (
              <ChangeRow
                key={finding.id}
                row={{ ...finding, rating_before: null, rating: ratingOfFinding(finding) }}
              />
            ))
          }
        </ShowMore>
      </div>
    </Section>
  );
}
