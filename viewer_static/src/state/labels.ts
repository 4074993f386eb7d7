// The words that depend on the open inspection's scheme, or on the page's language.
import {
  type Badge,
  badgeOf,
  measurementsText,
  readingText,
  seriesText,
  severityText,
} from "../base/labels";
import { page } from "../base/page";
import type { Values } from "../record/common";
import type { Scale } from "../record/schemes";
import type { Measurement } from "../record/types";
import { scheme } from "./record";

/** Says how a rating is shown. Unless told, it is on the scale of findings, groups and elements. */
export const bandOf = (
  value: number | null,
  scale: Scale | null = scheme.value.damage_scale,
): Badge => badgeOf(value, scale);

export function ratingLabel(value: number | null, scale?: Scale | null): string {
  const { text, label } = bandOf(value, scale);
  return value === null ? label : `${text} ${label}`;
}

/** Words a condition class. The start page has no inspection, and so no scheme of its own. */
export const classInWords = (value: number | null): string =>
  ratingLabel(value, Object.values(page.schemes).find(({ rates_groups }) => rates_groups)?.scale);

export const severityLabel = (severity: Values, fields = scheme.value.severity): string =>
  severityText(severity, fields);

const words = new Map(Object.entries(page.measurementWords));

/** Offered names are stored in English, which the rating rules read. */
export const measurementWord = (stored: string): string => words.get(stored) ?? stored;
export const storedWord = (shown: string): string =>
  [...words].find(([, word]) => word === shown)?.[0] ?? shown;

export const seriesLabel = (row: Measurement): string => seriesText(row, measurementWord);
export const readingLabel = (row: Measurement): string => readingText(row, measurementWord);
export const measurementsLabel = (rows: Measurement[]): string =>
  measurementsText(rows, measurementWord);
