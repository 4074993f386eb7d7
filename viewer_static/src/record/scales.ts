// What follows from a scale's bands. No scheme's own values are known here.
import type { Scale } from "./schemes";

/** The colour of a band that says that nothing could be seen. It is neither good nor bad. */
export const NOT_INSPECTABLE_COLOUR = 9;

/** Tell whether the value takes part in a worst or a spread. */
export function counts(value: number, scale: Scale | null): boolean {
  const notInspectable = scale?.bands.find(({ colour }) => colour === NOT_INSPECTABLE_COLOUR);
  return value !== notInspectable?.up_to;
}

/** Return a key that sorts damages from good to bad, with those that do not count first. */
export function rank(value: number | null, scale: Scale | null): number {
  return value !== null && counts(value, scale) ? value : 0;
}

/** Return a key that sorts the bands' colours in the same way. */
export function colourRank(colour: number): number {
  return colour === NOT_INSPECTABLE_COLOUR ? 0 : colour;
}

/** Return the values of the classes that count, on a scale where each band is one class. */
export function classesOf(scale: Scale | null): number[] {
  return (scale?.bands ?? []).map(({ up_to }) => up_to).filter((value) => counts(value, scale));
}
