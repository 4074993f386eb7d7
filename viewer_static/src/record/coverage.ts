// How far each element was inspected. All is pure.
// The server has the same rule, and tests/shared_rules/cases.json holds both to it.
import type { Schemas } from "./common";
import type { Decisions, Question } from "./conflicts";

export type CoveredElement = Schemas["CoveredElement"];
export type CoverageState = CoveredElement["state"];
export type CoverageValue = Pick<CoveredElement, "state" | "reason">;
/** What a person can enter. `left_out` takes that back. */
export type EnteredValue = { state: Exclude<CoverageState, "with_findings">; reason: string };
type Subject = Pick<CoveredElement, "global_id" | "stands_for" | "between">;

export interface OpenFinding {
  element: string;
  /** False if it is only carried forward. */
  seen: boolean;
  position: number[] | null;
}

/** A change that waits on this device. Phones store it as it is, so no name may change. */
export interface UnsentCoverage {
  key: string;
  inspection: number;
  /** What it is about, in words. */
  label: string;
  elements: (EnteredValue & { element: string; seen: EnteredValue })[];
  /** The key of the change that it takes back. */
  undoes?: string;
  problem?: Question & { text: string };
  decisions?: Decisions;
}

export const LEFT_OUT: EnteredValue = { state: "left_out", reason: "" };
export const NO_DAMAGE: EnteredValue = { state: "no_damage", reason: "" };

/** Returns how far along its span's line the position lies beyond the nearer end. */
function detour([x, y]: number[], [x0, y0, x1, y1]: number[]): number {
  const length = Math.hypot(x1 - x0, y1 - y0) || 1;
  const along = ((x - x0) * (x1 - x0) + (y - y0) * (y1 - y0)) / length;
  return Math.max(-along, along - length, 0);
}

/** Where several spans share one element of the model, a placed finding counts for its own. */
function bearing({ position }: OpenFinding, holders: Subject[]): Subject[] {
  if (!position || holders.length < 2 || holders.some(({ between }) => !between)) return holders;
  const away = ({ between }: Subject): number => detour(position, between ?? []);
  return holders.toSorted((a, b) => away(a) - away(b)).slice(0, 1);
}

/** Returns the findings that count for each subject, by its GlobalId. */
export function findingsBySubject<F extends OpenFinding>(
  subjects: Subject[],
  findings: F[],
): Map<string, F[]> {
  const holders = new Map<string, Subject[]>();
  for (const subject of subjects)
    for (const id of [subject.global_id, ...subject.stands_for])
      holders.set(id, [...(holders.get(id) ?? []), subject]);
  const found = new Map<string, F[]>();
  for (const finding of findings)
    for (const { global_id } of bearing(finding, holders.get(finding.element) ?? []))
      if (!found.get(global_id)?.push(finding)) found.set(global_id, [finding]);
  return found;
}

/** Returns what was entered for it, or else for all that it stands for. */
function saidOf(subject: Subject, entered: Map<string, EnteredValue>): EnteredValue {
  const own = entered.get(subject.global_id);
  if (own) return own;
  const parts = subject.stands_for.map((id) => entered.get(id) ?? LEFT_OUT);
  const order = ["left_out", "not_accessible", "no_damage"];
  return parts.toSorted((a, b) => order.indexOf(a.state) - order.indexOf(b.state))[0] ?? LEFT_OUT;
}

/** Returns each subject's state. One with findings keeps the reason why a part was not seen. */
export function statesOf(
  subjects: Subject[],
  entered: Map<string, EnteredValue>,
  findings: OpenFinding[],
): CoverageValue[] {
  const bySubject = findingsBySubject(subjects, findings);
  return subjects.map((subject) => {
    const { state, reason } = saidOf(subject, entered);
    const own = bySubject.get(subject.global_id) ?? [];
    if (own.some(({ seen }) => seen)) return { state: "with_findings", reason };
    // Damage that nobody has looked at again still counts, so the element cannot be sound.
    return own.length && state === "no_damage" ? LEFT_OUT : { state, reason };
  });
}

/** One stop of the walk: a listed element, or a model's elements of one kind in one section. */
export interface Stop {
  key: string;
  section: string;
  name: string;
  elements: CoveredElement[];
}

export function stopsOf(elements: CoveredElement[]): Stop[] {
  const stops: Stop[] = [];
  for (const element of elements) {
    const { global_id, section, group, name } = element;
    const last = stops.at(-1);
    const [first] = last?.elements ?? [];
    if (last && group && first.group === group && first.section === section)
      last.elements.push(element);
    else stops.push({ key: global_id, section, name: group || name, elements: [element] });
  }
  return stops;
}

/** Divides rows into the runs that share a section. */
export function bySection<T extends { section: string }>(rows: T[]): T[][] {
  const runs: T[][] = [];
  for (const row of rows) {
    const last = runs.at(-1);
    if (last?.[0].section === row.section) last.push(row);
    else runs.push([row]);
  }
  return runs;
}
