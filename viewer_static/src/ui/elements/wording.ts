// Coverage in words.
import { _, ngettext } from "../../base/text";
import { partsOf } from "../../record/apply-events";
import {
  bySection,
  type CoverageValue,
  type CoveredElement,
  type Stop,
  stopsOf,
} from "../../record/coverage";
import type { RecordEvent, Subjects } from "../../record/types";
import type { Description } from "../common/event-description";

const MOST_NAMED = 10;

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const elementCount = (count: number): string =>
  ngettext("%(count)s element", "%(count)s elements", count);

export function stateLabel({ state, reason }: CoverageValue): string {
  if (state === "no_damage") return _("No damage");
  if (state === "left_out") return _("Left out");
  if (state === "not_accessible") return _("Not accessible: %(reason)s", { reason });
  return reason
    ? _("With findings. In part not accessible: %(reason)s", { reason })
    : _("With findings");
}

/** Says how these stand, with a count for each state if they differ. */
export function statesLabel(elements: CoverageValue[]): string {
  const counts = new Map<string, number>();
  for (const label of elements.map(stateLabel)) counts.set(label, (counts.get(label) ?? 0) + 1);
  return [...counts]
    .map(([label, count]) => (counts.size > 1 ? `${label} (${count})` : label))
    .join(" · ");
}

/** A listed element's name says where it is, and a group's does not. */
export function stopLabel({ section, name, elements }: Stop): string {
  const words = elements[0].group ? `${capitalised(section)}: ${name}` : name;
  return elements.length > 1 ? `${words} (${elements.length})` : words;
}

/** Leaves out the section with which a listed element's name begins, under that heading. */
export function shortName(name: string, section: string): string {
  const start = `${section}, `.toLowerCase();
  return name.toLowerCase().startsWith(start) ? capitalised(name.slice(start.length)) : name;
}

/** Names some of all the elements, in one line for each section. */
export function linesOf(some: CoveredElement[], all: CoveredElement[]): string[] {
  const sizes = new Map<string, number>();
  for (const { section } of all) sizes.set(section, (sizes.get(section) ?? 0) + 1);
  return bySection(some).map((run) => {
    const [{ section }] = run;
    const names = stopsOf(run).map(({ name, elements }) =>
      elements.length > 1 ? `${name} (${elements.length})` : shortName(elements[0].name, section),
    );
    const isWhole = run.length === sizes.get(section) && run.length > 1;
    const words = isWhole ? _("all %(count)s elements", { count: run.length }) : names.join("; ");
    return `${capitalised(section)}: ${words}`;
  });
}

/** Null for an event that is about neither coverage nor the list of elements. */
export function describeCoverage(event: RecordEvent): Description | null {
  if (event.kind === "inspection.elements_changed")
    return [_("Changed the list of elements, or its matches")];
  if (!event.kind.startsWith("coverages.")) return null;
  const { verb, rows } = partsOf(event);
  const entries = rows as Subjects["coverage"][];
  const values = { elements: elementCount(entries.length) };
  const titles: Record<string, string> = {
    removed: _("Took back the coverage of %(elements)s", values),
    imported: _("Imported the coverage of %(elements)s", values),
    updated: _("Renamed %(elements)s", values),
  };
  const names = entries
    .slice(0, MOST_NAMED)
    .map((row) => (verb === "set" ? `${row.element_name}: ${stateLabel(row)}` : row.element_name));
  const title = titles[verb] ?? _("Entered the coverage of %(elements)s", values);
  return [title, ...names, entries.length > MOST_NAMED && "…"];
}
