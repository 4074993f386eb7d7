// The words for what is in the queue.

import { page } from "../../base/page";
import { _, formatNumber, ngettext } from "../../base/text";
import { reachable } from "../../network/connectivity";
import { progress, signedOut } from "../../offline/queue";
import { differences, type Entry, isWords, type Words } from "../../offline/queue-entries";
import type { Finding } from "../../record/types";
import {
  elementLabel,
  elementOf,
  measurementsLabel,
  severityLabel,
  titleOf,
} from "../../state/labels";

/** "2 findings, 1 change, 5 photos" */
export function countsOf(entries: Entry[]): string {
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

export const mineOf = ({ base, said, names }: Words): Finding => ({ ...base, ...said, ...names });

export function entryLabel(entry: Entry): string {
  if (!isWords(entry)) {
    const { name, number } = entry;
    return number ? _("%(name)s, for finding %(number)s", { name, number }) : name;
  }
  const values = { number: entry.base.number, type: titleOf(mineOf(entry)) };
  if (entry.kind === "create") return _("New finding: %(type)s", values);
  return values.number
    ? _("Change to finding %(number)s: %(type)s", values)
    : _("Change to a new finding: %(type)s", values);
}

export function problemLabel(entry: Entry): string {
  const reason = entry.problem?.text ?? "";
  if (isWords(entry))
    return _("Not sent. %(what)s. %(reason)s", { what: entryLabel(entry), reason });
  const values = { name: entry.name, number: entry.number, reason };
  return entry.number
    ? _("%(name)s was not added to finding %(number)s. %(reason)s", values)
    : _("%(name)s was not added. %(reason)s", values);
}

/** The state of these entries, which belong together. */
export function stateOf(entries: Entry[]): string {
  if (entries.some(({ problem }) => problem)) return _("Needs your decision");
  if (signedOut.value) return _("Waits for you to sign in");
  if (!reachable.value) return _("Waits for a signal");
  return entries.some(({ key }) => key in progress.value) ? _("Sending") : _("Waits its turn");
}

/** The share of the bytes under way that has been sent. */
export function shareSent(entries: Entry[]): number | undefined {
  const photo = entries.find(({ kind, key }) => kind === "photo" && key in progress.value);
  return photo && progress.value[photo.key];
}

function readers(scheme: string): [keyof Finding, string, (finding: Finding) => string][] {
  const links = (ids: (number | null)[]): string =>
    ids.some(Boolean) ? ngettext("%(count)s finding", "%(count)s findings", ids.length) : "";
  const element = (finding: Finding): string => {
    const named = elementOf(finding);
    return named ? elementLabel(named) : "";
  };
  return [
    ["outcome", _("Outcome"), (one) => page.outcomes[one.outcome]],
    ["type", _("Type"), (one) => one.type_name],
    ["description", _("Description"), (one) => one.description],
    ["part", _("Part"), (one) => one.part],
    ["element", _("Element"), element],
    [
      "position",
      _("Position"),
      (one) => one.position?.map((m) => formatNumber(m, 2)).join("; ") ?? "",
    ],
    ["severity", _("Rating"), (one) => severityLabel(one.severity, page.schemes[scheme].severity)],
    ["measurements", _("Measurements"), (one) => measurementsLabel(one.measurements)],
    ["merged_into", _("Merged into"), (one) => links([one.merged_into])],
    ["part_of", _("Part of"), (one) => links([one.part_of])],
    ["causes", _("Caused by"), (one) => links(one.causes)],
  ];
}

/** What the user has said, as label and value. */
export function factsOf(entry: Words): [string, string][] {
  const said = differences(entry.said, entry.base);
  return readers(entry.scheme).flatMap(([name, label, read]) =>
    said.includes(name) ? [[label, read(mineOf(entry)) || "–"]] : [],
  );
}

export interface Comparison {
  label: string;
  /** Null where the user has changed nothing, so that theirs stays either way. */
  mine: string | null;
  theirs: string;
}

/** Each field that one of the two has changed. */
export function compare(entry: Words, theirs: Finding): Comparison[] {
  const [said, changed] = [differences(entry.said, theirs), differences(theirs, entry.base)];
  return readers(entry.scheme)
    .filter(([name]) => said.includes(name) || changed.includes(name))
    .map(([name, label, read]) => ({
      label,
      mine: name in entry.said ? read(mineOf(entry)) || "–" : null,
      theirs: read(theirs) || "–",
    }));
}
