// A finding's length and area from its marks, with the damage counted once. The server has the
// same rule in ratings/marked.py.
import type { Finding } from "./types";

export type SizeName = "length_m" | "area_m2";
export type Sized = Pick<Finding, "on_drawings" | "drawing_quantities" | "carried_from"> &
  Partial<Pick<Finding, "quantities" | "drawn_on">>;

export interface Size {
  value: number;
  /** The drawing that it was read from, or null for the model. */
  drawing: number | null;
  /** Blank unless it is carried from an earlier inspection. */
  day: string;
}

/** Returns the day from which the marks on a drawing are carried, or a blank. */
export const markedOn = (finding: Sized, drawing: number): string =>
  finding.carried_from?.[`on_drawings.${drawing}`] ?? "";

/** Adds up one quantity on each drawing, where several marks are parts of one damage. */
export function sizesByDrawing(finding: Sized, name: SizeName): Size[] {
  const sums = new Map<number, number>();
  for (const [index, { drawing }] of (finding.on_drawings ?? []).entries()) {
    const value = finding.drawing_quantities?.[index]?.[name];
    if (value) sums.set(drawing, (sums.get(drawing) ?? 0) + value);
  }
  return [...sums].map(([drawing, value]) => ({ value, drawing, day: markedOn(finding, drawing) }));
}

/** Chooses among views of the same damage: the latest, then the model's, then the largest. */
export function countedSize(finding: Sized, name: SizeName, withModel = true): Size | null {
  const sizes = sizesByDrawing(finding, name);
  const onModel = withModel && finding.quantities?.[name];
  if (onModel) sizes.push({ value: onModel, drawing: null, day: finding.drawn_on ?? "" });
  const dayOf = ({ day }: Size): string => day || "9999";
  const byRank = (a: Size, b: Size): number =>
    dayOf(b).localeCompare(dayOf(a)) ||
    Number(b.drawing === null) - Number(a.drawing === null) ||
    b.value - a.value;
  return sizes.sort(byRank)[0] ?? null;
}

/** Returns what the marks alone measure. With `onlyHere`, carried ones give nothing. */
export function markedSizes(finding: Sized, onlyHere = false): Record<SizeName, number | null> {
  const value = (name: SizeName): number | null => {
    const size = countedSize(finding, name, false);
    return size && !(onlyHere && size.day) ? size.value : null;
  };
  return { length_m: value("length_m"), area_m2: value("area_m2") };
}
