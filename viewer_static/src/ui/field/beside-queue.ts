// What waits on this device beside the queue of findings: marks on photos, and coverage.
import { coverageIsStuck, unsentCoverageCount } from "../elements/unsent-coverage";
import { marksAreStuck, unsentMarkCount } from "../photo/unsent-marks";

/** Whether some of it waits for more than a moment. */
export const othersAreStuck = (): boolean => marksAreStuck() || coverageIsStuck();

/** Adds it to a list of counts, such as "2 findings", for one inspection or for all. */
export const withOtherCounts = (counts: string, inspection?: number): string =>
  [counts, unsentMarkCount(inspection), unsentCoverageCount(inspection)].filter(Boolean).join(", ");
