// Translation through Django's JavaScript catalog, and the formats of dates and numbers.
type Values = Record<string, string | number>;

declare const django: {
  gettext(text: string): string;
  pgettext(context: string, text: string): string;
  ngettext(singular: string, many: string, count: number): string;
};

const fill = (text: string, values: Values): string =>
  text.replace(/%\((\w+)\)s/g, (_match, name: string) => typed(values[name]));

export const _ = (text: string, values: Values = {}): string => fill(django.gettext(text), values);

/** For an English word that has more than one sense. */
export const pgettext = (context: string, text: string): string => django.pgettext(context, text);

export const ngettext = (singular: string, many: string, count: number): string =>
  fill(django.ngettext(singular, many, count), { count: formatNumber(count) });

const locale = document.documentElement.lang;
const day = new Intl.DateTimeFormat(locale, { dateStyle: "medium" });
const moment = new Intl.DateTimeFormat(locale, { dateStyle: "medium", timeStyle: "short" });

/** A year, or a calendar date, which no time zone may shift. */
export const formatDate = (iso: string): string =>
  iso.length > 4 ? day.format(new Date(`${iso}T12:00`)) : iso;
const month = new Intl.DateTimeFormat(locale, { year: "numeric", month: "short" });
export const formatMonth = (iso: string): string => month.format(new Date(`${iso}T12:00`));
export const formatMoment = (iso: string): string => moment.format(new Date(iso));

const numberFormats: Intl.NumberFormat[] = [];

export function formatNumber(value: number, digits = 0): string {
  const options = { minimumFractionDigits: digits, maximumFractionDigits: digits };
  numberFormats[digits] ??= new Intl.NumberFormat(locale, options);
  return numberFormats[digits].format(value);
}

/** With three significant digits, or all that are before the point. */
export function formatFigure(value: number): string {
  const digits = value ? 2 - Math.floor(Math.log10(Math.abs(value))) : 0;
  return formatNumber(value, Math.max(0, Math.min(digits, 9)));
}

const ungrouped = new Intl.NumberFormat(locale, {
  useGrouping: false,
  maximumSignificantDigits: 15,
});
const MARK = ungrouped.format(0.5)[1];

/** As an input shows it, so that `parseNumber` reads it back. */
export const typedNumber = (value: number | null | undefined): string =>
  value === null || value === undefined
    ? ""
    : ungrouped.format(Number.isInteger(value) ? value || 0 : Number(value.toPrecision(12)));

/** For a value that is a number until someone types over it. */
export const typed = (value: unknown): string =>
  typeof value === "number" ? typedNumber(value) : String(value ?? "");

/** For a number that cannot reach a thousand, such as a latitude: either mark is the decimal one. */
export const withMark = (text: string): string => text.replace(/[.,]/, MARK);

export const typedFixed = (value: number, digits: number): string =>
  withMark(value.toFixed(digits));

/** Commas cannot part numbers that have them. */
export const series = (figures: string[]): string => figures.join(MARK === "," ? "; " : ", ");

export const isNumber = (text: string): boolean => /^-?(\d+[.,]?\d*|[.,]\d+)$/.test(text.trim());

/** The other language's decimal mark will do, unless it could mark a thousand. Blank is null. */
export function parseNumber(text: string, label: string): number | null {
  if (!text.trim()) return null;
  const mayBeGrouped = /^-?[1-9]\d{0,2}[.,]\d{3}$/.test(text.trim()) && !text.includes(MARK);
  if (!isNumber(text) || mayBeGrouped) {
    throw new Error(
      _("%(label)s: write a number like 1250 or 0.5, not “%(text)s”.", { label, text }),
    );
  }
  return Number(text.replace(",", "."));
}

export function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

const plain = (text: string): string => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** A test for texts that have every word of the search, whatever the case and accents. */
export function matcher(search: string): (text: string) => boolean {
  const words = plain(search).split(/\s+/);
  return (text) => {
    const haystack = plain(text);
    return words.every((word) => haystack.includes(word));
  };
}

export const matches = (text: string, search: string): boolean => matcher(search)(text);
