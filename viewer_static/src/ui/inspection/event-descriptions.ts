// Events in words, for the history.

import { groupLabel, placeLabel } from "../../base/labels";
import { page } from "../../base/page";
import { _, formatDate, ngettext, typedFixed, typedNumber } from "../../base/text";
import { partsOf } from "../../record/apply-events";
import type { Finding, Inspection, RecordEvent, Sheet, Subjects } from "../../record/types";
import { measurementsLabel, ratingLabel, severityLabel } from "../../state/labels";
import { findingById, scheme } from "../../state/record";
import { describeAnalysisEvent } from "../analysis/wording";
import { describeAttachments } from "../attachments/event-descriptions";
import type { Description } from "../common/event-description";
import { describeDrawings } from "../drawings/manage-events";
import { describeCoverage } from "../elements/wording";
import { describeFiles } from "../inbox/event-descriptions";
import { describeLayers } from "../photo/event-descriptions";
import { measureFacts } from "../rating/measures";
import { action, comment, item, review } from "../review/event-descriptions";
import { describeScans } from "../scans/wording";
import { markChanges } from "../shapes/marked-wording";
import { drawingLabel } from "../shapes/wording";

type Describe<T> = (verb: string, data: T, before: T | null) => Description;

const change = (name: string, before: string, after: string): string | false =>
  before !== after && `${name}: ${before || "–"} → ${after || "–"}`;

const numberOf = (id: number | null): string | number =>
  findingById.value.get(id ?? 0)?.number ?? _("(removed)");

function findingChanges(before: Finding, after: Finding): (string | false)[] {
  const at = ({ position }: Finding): string =>
    position?.map((n) => typedFixed(n, 2)).join(" / ") ?? "";
  return [
    change(_("Type"), before.type_name, after.type_name),
    change(_("Description"), before.description, after.description),
    change(_("Place"), placeLabel(before), placeLabel(after)),
    change(_("Position"), at(before), at(after)),
    change(_("Outcome"), page.outcomes[before.outcome], page.outcomes[after.outcome]),
    change(_("Severity"), severityLabel(before.severity), severityLabel(after.severity)),
    change(
      _("Measurements"),
      measurementsLabel(before.measurements),
      measurementsLabel(after.measurements),
    ),
    change(
      _("Shapes"),
      drawingLabel(before.shapes, before.quantities),
      drawingLabel(after.shapes, after.quantities),
    ),
    ...markChanges(before, after),
    change(_("Merged into"), numbers([before.merged_into]), numbers([after.merged_into])),
    change(_("Part of"), numbers([before.part_of]), numbers([after.part_of])),
    change(_("Caused by"), numbers(before.causes), numbers(after.causes)),
  ];
}

const numbers = (ids: (number | null)[]): string => ids.filter(Boolean).map(numberOf).join(", ");

const visitChanges = (before: Inspection, after: Inspection): (string | false)[] => [
  change(_("Date"), formatDate(before.day), formatDate(after.day)),
  change(_("Type"), before.type_name ?? "", after.type_name ?? ""),
  change(_("Team"), before.team, after.team),
  change(_("Equipment"), before.equipment, after.equipment),
  change(_("Weather"), before.weather, after.weather),
  change(_("Rating scheme"), page.schemes[before.scheme].name, page.schemes[after.scheme].name),
  before.campaign !== after.campaign && _("Campaign"),
];

function rowChanges(before: Sheet, after: Sheet): (string | false)[] {
  const text = ({ rows }: Sheet, n: number): string => Object.values(rows[n] ?? {}).join(", ");
  const length = Math.max(before.rows.length, after.rows.length);
  return Array.from({ length }, (_unused, n) =>
    change(_("Row %(row)s", { row: n + 1 }), text(before, n), text(after, n)),
  );
}

type Described = Exclude<
  keyof Subjects,
  | "attachment"
  | "upload"
  | "topic"
  | "scan"
  | "candidate"
  | "zone"
  | "analysis"
  | "drawing"
  | "coverage"
>;

const describers: { [S in Described]: Describe<Subjects[S]> } = {
  inspection(verb, data, before) {
    if (verb === "started") return [_("Started the inspection")];
    if (verb === "submitted") return [_("Submitted the inspection")];
    if (verb === "returned") return [_("Returned the inspection"), data.return_reason];
    if (verb === "approved")
      return [_("Approved the inspection"), ratingLabel(data.rating, scheme.value.scale)];
    if (verb === "closed") return [_("Closed the inspection as imported history")];
    if (verb === "unlocked") return [_("Reopened the closed record")];
    if (verb === "models_changed") return [_("Changed the models in use")];
    if (verb === "binned") return [_("Moved the inspection to the bin")];
    if (verb === "restored") return [_("Restored the inspection from the bin")];
    if (verb === "reopened") return [_("Began a correction"), data.correction_reason];
    return [_("Changed the inspection"), ...visitChanges(before ?? data, data)];
  },
  finding(verb, data, before) {
    const values = { number: data.number };
    if (verb === "created") return [_("Recorded finding %(number)s", values), data.type_name];
    if (verb === "observed")
      return [_("Saw finding %(number)s again", values), ...findingChanges(before ?? data, data)];
    if (verb === "removed") return [_("Removed finding %(number)s", values), data.type_name];
    if (verb === "restored") return [_("Restored finding %(number)s", values)];
    return [_("Changed finding %(number)s", values), ...findingChanges(before ?? data, data)];
  },
  photo(verb, data, before) {
    const values = { number: numberOf(data.finding) };
    if (verb === "updated") return describeLayers(before ?? data, data, values.number);
    if (verb === "removed")
      return [_("Removed a photo from finding %(number)s", values), data.file_name];
    if (verb === "restored")
      return [_("Restored a photo of finding %(number)s", values), data.file_name];
    return [_("Added a photo to finding %(number)s", values), data.file_name];
  },
  group(verb, data, before) {
    const values = { number: data.number };
    const old = before ?? data;
    if (verb === "created") return [_("Formed damage group %(number)s", values), data.name];
    if (verb === "restored") return [_("Restored damage group %(number)s", values), data.name];
    if (verb === "removed") return [_("Dissolved damage group %(number)s", values), data.name];
    return [
      _("Changed damage group %(number)s", values),
      change(_("Name"), groupLabel(old), groupLabel(data)),
      change(_("Findings"), numbers(old.findings), numbers(data.findings)),
      change(_("Damage process"), old.process_name ?? "", data.process_name ?? ""),
      change(_("Segment"), old.segment_name ?? "", data.segment_name ?? ""),
      change(
        _("Impact"),
        `${typedNumber(old.impact)}${old.impact_unit}`,
        `${typedNumber(data.impact)}${data.impact_unit}`,
      ),
    ];
  },
  rating(verb, data, before) {
    const subject = {
      structure: _("the structure"),
      element: data.element_name || _("an element"),
      group: _("damage group %(number)s", { number: data.group_number ?? "" }),
    }[data.level];
    const value = ratingLabel(data.value, scheme.value.scale);
    if (verb === "removed") return [_("Withdrew the rating of %(subject)s", { subject }), value];
    if (verb === "restored") return [_("Restored the rating of %(subject)s", { subject }), value];
    const step =
      before && before.value !== data.value
        ? `${ratingLabel(before.value, scheme.value.scale)} → ${value}`
        : value;
    return [_("Rated %(subject)s", { subject }), step, data.reason];
  },
  document(verb, data) {
    const values = { number: numberOf(data.finding) };
    if (verb === "removed")
      return [_("Removed a document from finding %(number)s", values), data.file_name];
    return [_("Added a document to finding %(number)s", values), data.file_name];
  },
  sheet(verb, data, before) {
    const values = { name: scheme.value.sheets[data.name]?.label ?? data.name };
    if (verb === "carried") return [_("Carried “%(name)s” forward", values)];
    return [_("Filled in “%(name)s”", values), ...rowChanges(before ?? data, data)];
  },
  measure(verb, data, before) {
    const [now, then] = [data, before ?? data].map(
      (measure) => `${measure.description} (${measureFacts(measure)})`,
    );
    if (verb === "updated") return [_("Changed a measure"), change(_("Measure"), then, now)];
    return [verb === "removed" ? _("Removed a measure") : _("Recommended a measure"), now];
  },
  repair: (verb, { description }) => [
    verb === "removed" ? _("A repair no longer needs checking") : _("Marked a repair for checking"),
    description,
  ],
  question(verb, data) {
    if (verb === "asked") return [_("Questioned a rating"), data.label, data.text];
    return [_("Answered a question"), data.label, data.answer];
  },
  comment,
  review,
  item,
  action,
};

const MOST_DETAILED = 5;

export function describe(event: RecordEvent): Description {
  const files =
    describeFiles(event) ??
    describeAttachments(event) ??
    describeScans(event) ??
    describeAnalysisEvent(event);
  if (files) return files;
  const coverage = describeCoverage(event);
  if (coverage) return coverage;
  const drawings = describeDrawings(event);
  if (drawings) return drawings;
  const { subject, verb, rows, before } = partsOf(event);
  if (event.kind === "topics.imported")
    return [ngettext("Read %(count)s BCF topic", "Read %(count)s BCF topics", rows.length)];
  if (event.kind === "comments.imported")
    return [ngettext("Imported %(count)s comment", "Imported %(count)s comments", rows.length)];
  const describer = describers[subject as Described] as Describe<unknown> | undefined;
  if (!describer) return [event.kind];
  if (rows[0] === event.data) return describer(verb, event.data, event.before);
  const many = rows as { id: number; number?: number; group_number?: number }[];
  const values = {
    what:
      { finding: _("findings"), group: _("damage groups") }[subject as string] ??
      _("ratings of damage groups"),
  };
  const title = {
    carried: _("Carried %(what)s forward", values),
    located: _("Worded the places of %(what)s from the roles", values),
    marks_moved: _("Moved marks to another revision of their drawing"),
    remeasured: _("Measured marks anew by their drawing's scale"),
    imported: _("Imported %(what)s", values),
    removed: _("Removed %(what)s", values),
    restored: _("Restored %(what)s", values),
  }[verb];
  const earlier = new Map((before as typeof many).map((row) => [row.id, row]));
  const altered = many.filter(({ id }) => earlier.has(id)).slice(0, MOST_DETAILED);
  const details = altered.map((row) =>
    describer("updated", row, earlier.get(row.id)).filter(Boolean).join(" · "),
  );
  const listed = many.map((row) => row.number ?? row.group_number).join(", ");
  return [
    title ?? _("Changed %(what)s", values),
    _("no. %(numbers)s", { numbers: listed }),
    ...details,
  ];
}
