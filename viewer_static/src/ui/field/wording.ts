// The words for what is in the queue.

import { elementLabel, elementOf, titleOf } from "../../base/labels";
import { marksLabel } from "../../base/mark-labels";
import { page } from "../../base/page";
import { _, formatNumber, ngettext } from "../../base/text";
import { reachable } from "../../network/connectivity";
import { paused, progress, signedOut } from "../../offline/queue";
import {
  differingFields,
  type FindingEntry,
  isFindingEntry,
  type QueueEntry,
} from "../../offline/queue-entries";
import type { ENTERED_FIELDS } from "../../record/observation-fields";
import type { Finding } from "../../record/types";
import { classInWords, measurementsLabel, severityLabel } from "../../state/labels";

/** "2 findings, 1 change, 5 photos" */
export function countsOf(entries: QueueEntry[]): string {
  const [created, changed, photos] = ["create", "change", "photo"].map(
    (wanted) => entries.filter(({ kind }) => kind === wanted).length,
  );
  return [
    created && ngettext("%(count)s finding", "%(count)s findings", created),
    changed && ngettext("%(count)s change", "%(count)s changes", changed),
    photos && ngettext("%(count)s photo", "%(count)s photos", photos),
  ]
    .flatMap((text) => (text ? text.replace(" ", "\u00a0") : []))
    .join(", ");
}

export const mineOf = ({ base, said, names }: FindingEntry): Finding => ({
  ...base,
  ...said,
  ...names,
});

export function entryLabel(entry: QueueEntry): string {
  if (!isFindingEntry(entry)) {
    const { name, number } = entry;
    return number ? _("%(name)s, for finding %(number)s", { name, number }) : name;
  }
  const values = { number: entry.base.number, type: titleOf(mineOf(entry)) };
  if (entry.kind === "create") return _("New finding: %(type)s", values);
  return values.number
    ? _("Change to finding %(number)s: %(type)s", values)
    : _("Change to a new finding: %(type)s", values);
}

export function problemLabel(entry: QueueEntry): string {
  const reason = entry.problem?.text ?? "";
  if (isFindingEntry(entry))
    return _("Not sent. %(what)s. %(reason)s", { what: entryLabel(entry), reason });
  const values = { name: entry.name, number: entry.number, reason };
  return entry.number
    ? _("%(name)s was not added to finding %(number)s. %(reason)s", values)
    : _("%(name)s was not added. %(reason)s", values);
}

/** The state of these entries, which belong together. */
export function stateOf(entries: QueueEntry[]): string {
  if (entries.some(({ problem }) => problem)) return _("Needs your decision");
  if (signedOut.value) return _("Waits for you to sign in");
  if (entries.some(({ inspection }) => paused.value.has(inspection)))
    return _("Waits for two-factor sign-in");
  if (!reachable.value) return _("Waits for a signal");
  return entries.some(({ key }) => key in progress.value) ? _("Sending") : _("Waits its turn");
}

/** The share of the bytes under way that has been sent. */
export function shareSent(entries: QueueEntry[]): number | undefined {
  const photo = entries.find(({ kind, key }) => kind === "photo" && key in progress.value);
  return photo && progress.value[photo.key];
}

type Reader = [label: string, read: (finding: Finding) => string];

/** Returns each entered field's name, label and value in words. */
function readers(scheme: string): [keyof Finding, ...Reader][] {
  const links = (ids: (number | null)[]): string =>
    ids.some(Boolean) ? ngettext("%(count)s finding", "%(count)s findings", ids.length) : "";
  const element = (finding: Finding): string => {
    const named = elementOf(finding);
    return named ? elementLabel(named) : "";
  };
  // The normal is set with the position, and means nothing to a reader.
  const byField: Record<Exclude<(typeof ENTERED_FIELDS)[number], "normal">, Reader> = {
    outcome: [_("Outcome"), (finding) => page.outcomes[finding.outcome]],
    type: [_("Type"), (finding) => finding.type_name],
    description: [_("Description"), (finding) => finding.description],
    part: [_("Part"), (finding) => finding.part],
    element: [_("Element"), element],
    position: [
      _("Position"),
      (finding) => finding.position?.map((m) => formatNumber(m, 2)).join("; ") ?? "",
    ],
    on_drawings: [_("Marks on drawings"), (finding) => marksLabel(finding.on_drawings ?? [])],
    severity: [
      _("Rating"),
      (finding) => severityLabel(finding.severity, page.schemes[scheme].severity),
    ],
    measurements: [_("Measurements"), (finding) => measurementsLabel(finding.measurements)],
    merged_into: [_("Merged into"), (finding) => links([finding.merged_into])],
    part_of: [_("Part of"), (finding) => links([finding.part_of])],
    causes: [_("Caused by"), (finding) => links(finding.causes)],
  };
  return Object.entries(byField).map(([name, reader]) => [name as keyof Finding, ...reader]);
}

/** Returns these fields of a finding, each as its label and its value. */
export function fieldsInWords(
  finding: Finding,
  names: string[],
  scheme: string,
): [string, string][] {
  return readers(scheme).flatMap(([name, label, read]) =>
    names.includes(name) ? [[label, read(finding) || "–"]] : [],
  );
}

/** What the user has said, as label and value. */
export function factsOf(entry: FindingEntry): [string, string][] {
  const facts = fieldsInWords(mineOf(entry), differingFields(entry.said, entry.base), entry.scheme);
  if (entry.rating) facts.push([_("Condition class"), classInWords(entry.rating.value)]);
  return facts;
}
