// Events in words, for the history.
import type { Finding, RecordEvent, Subjects } from "../../record/types";
import { findingById } from "../../state/record";
import { _, formatDate } from "../../text";
import { groupLabel, placeLabel, ratingLabel } from "../labels";

/** What happened, then details. */
export type Description = [string, ...(string | false)[]];

type Describe<T> = (verb: string, data: T, before: T | null) => Description;

const change = (name: string, before: string, after: string): string | false =>
  before !== after && `${name}: ${before || "–"} → ${after || "–"}`;

const numberOf = (id: number | null): string | number =>
  findingById.value.get(id ?? 0)?.number ?? _("(removed)");

function findingChanges(before: Finding, after: Finding): (string | false)[] {
  const at = ({ position }: Finding): string =>
    position?.map((n) => n.toFixed(2)).join(" / ") ?? "";
  return [
    change(_("Type"), before.type_name, after.type_name),
    change(_("Description"), before.description, after.description),
    change(_("Element"), placeLabel(before), placeLabel(after)),
    change(_("Position"), at(before), at(after)),
  ];
}

const describers: { [S in keyof Subjects]: Describe<Subjects[S]> } = {
  inspection(verb, data, before) {
    if (verb === "started") return [_("Started the inspection")];
    if (verb === "submitted") return [_("Submitted the inspection")];
    if (verb === "returned") return [_("Returned the inspection"), data.return_reason];
    if (verb === "approved") return [_("Approved the inspection"), ratingLabel(data.rating)];
    if (verb === "models_changed") return [_("Changed the models in use")];
    const date = formatDate(data.date);
    return [
      _("Changed the inspection"),
      change(_("Date"), before ? formatDate(before.date) : "", date),
    ];
  },
  finding(verb, data, before) {
    const values = { number: data.number };
    if (verb === "created") return [_("Recorded finding %(number)s", values), data.type_name];
    if (verb === "observed") return [_("Saw finding %(number)s again", values), data.type_name];
    if (verb === "removed") return [_("Removed finding %(number)s", values), data.type_name];
    if (verb === "restored") return [_("Restored finding %(number)s", values)];
    return [_("Changed finding %(number)s", values), ...findingChanges(before ?? data, data)];
  },
  photo(verb, data) {
    const values = { number: numberOf(data.finding) };
    if (verb === "removed")
      return [_("Removed a photo from finding %(number)s", values), data.file_name];
    if (verb === "restored")
      return [_("Restored a photo of finding %(number)s", values), data.file_name];
    return [_("Added a photo to finding %(number)s", values), data.file_name];
  },
  group(verb, data, before) {
    const values = { number: data.number };
    const members = (ids: number[]): string => ids.map(numberOf).join(", ");
    if (verb === "created") return [_("Formed damage group %(number)s", values), data.name];
    if (verb === "restored") return [_("Restored damage group %(number)s", values), data.name];
    if (verb === "removed") return [_("Dissolved damage group %(number)s", values), data.name];
    return [
      _("Changed damage group %(number)s", values),
      change(_("Name"), groupLabel(before ?? data), groupLabel(data)),
      change(_("Findings"), members((before ?? data).findings), members(data.findings)),
    ];
  },
  rating(verb, data, before) {
    const subject = {
      structure: _("the structure"),
      element: data.element_name || _("an element"),
      group: _("damage group %(number)s", { number: data.group_number ?? "" }),
    }[data.level];
    const value = ratingLabel(data.value);
    if (verb === "removed") return [_("Withdrew the rating of %(subject)s", { subject }), value];
    if (verb === "restored") return [_("Restored the rating of %(subject)s", { subject }), value];
    const step =
      before && before.value !== data.value ? `${ratingLabel(before.value)} → ${value}` : value;
    return [_("Rated %(subject)s", { subject }), step, data.reason];
  },
  comment(_verb, data) {
    if (!data.finding) return [_("Commented"), data.text];
    return [_("Commented on finding %(number)s", { number: numberOf(data.finding) }), data.text];
  },
  review(verb) {
    if (verb === "started") return [_("Started a review")];
    return [verb === "closed" ? _("Ended the review") : _("Took the lead in the review")];
  },
};

export function describe({ kind, data, before }: RecordEvent): Description {
  const [subject, verb] = kind.split(".");
  const describer = describers[subject as keyof Subjects] as Describe<unknown> | undefined;
  return describer?.(verb, data, before) ?? [kind];
}
