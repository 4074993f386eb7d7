// Which findings count, and with what rating.
import type { Finding } from "./types";

/** An open finding counts for the rating, and the next inspection carries it forward. */
export const isOpen = ({ outcome }: Finding): boolean =>
  !["repaired", "not_found", "merged"].includes(outcome);

export const isPlaced = ({ position, on_drawings }: Finding): boolean =>
  !!position || !!on_drawings?.length;

/** Returns the rating of the finding's damage group, else its own score. A closed one has none. */
export function effectiveRating(finding: Finding, groupRating: number | undefined): number | null {
  return isOpen(finding) ? (groupRating ?? finding.score) : null;
}

type Measured = Pick<Finding, "measurements" | "measured_on" | "carried_from">;

export interface DatedMeasurement {
  /** As `inspections/merging.py` spells it. */
  key: string;
  measurement: Finding["measurements"][number];
  /** Blank if it was taken in this inspection. */
  day: string;
}

/** Tells of each measurement from which inspection it dates. */
export function datedMeasurements(finding: Measured): DatedMeasurement[] {
  const taken = new Set<string>();
  return finding.measurements.map((measurement) => {
    const name = `measurements.${[measurement.set, measurement.name].filter(Boolean).join(": ")}`;
    let key = name;
    for (let repeat = 2; taken.has(key); repeat++) key = `${name} #${repeat}`;
    taken.add(key);
    return { key, measurement, day: finding.carried_from?.[key] ?? finding.measured_on };
  });
}

/** Returns the measurements of one day, by default those of this inspection. */
export const measuredOn = (finding: Measured, day = ""): Finding["measurements"] =>
  datedMeasurements(finding)
    .filter((dated) => dated.day === day)
    .map(({ measurement }) => measurement);

/** Lists the values of the severity that were not entered in this inspection, by their day. */
export function carriedSeverity(
  finding: Pick<Finding, "severity" | "carried_from">,
): [day: string, values: Finding["severity"]][] {
  const byDay = new Map<string, Finding["severity"]>();
  for (const [key, value] of Object.entries(finding.severity)) {
    const day = finding.carried_from?.[`severity.${key}`];
    if (day) byDay.set(day, { ...byDay.get(day), [key]: value });
  }
  return [...byDay].sort(([a], [b]) => a.localeCompare(b));
}
