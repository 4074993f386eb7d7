// What the server may ask before it takes a write, and what the user has answered.
import type { Schemas } from "./common";

/** A value that the user and someone else have both changed. */
export type Conflict = Schemas["Conflict"];
export type Side = "mine" | "theirs";

/** Why the server has held a write back. It fills one of the lists. */
export interface Question {
  conflicts?: Conflict[];
  /** How the write would improve a rating or close findings, in sentences. */
  effects?: string[];
}

export interface Decisions {
  /** The write may improve a rating or close findings. */
  goAhead?: boolean;
  /** The side that the user chose, with the conflicts that they had before them. */
  choice?: { side: Side; conflicts: Conflict[] };
}

export const isQuestion = ({ conflicts, effects }: Question): boolean =>
  !!(conflicts?.length || effects?.length);

/** Returns the chosen side, unless someone has changed a value since the user chose. */
export function chosenSide({ choice }: Decisions, conflicts: Conflict[] = []): Side | null {
  const identify = ({ id, key, theirs }: Conflict): string => JSON.stringify([id, key, theirs]);
  const shown = new Set(choice?.conflicts.map(identify));
  const allWereShown = conflicts.every((conflict) => shown.has(identify(conflict)));
  return choice && conflicts.length > 0 && allWereShown ? choice.side : null;
}
