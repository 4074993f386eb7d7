// Translation through Django's JavaScript catalog, and the formats of dates and numbers.
import {
  decimalMark,
  editable,
  exact,
  localised,
  measured,
  readAmount,
  readNumber,
  significant,
} from "./numbers";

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

export const ngettext = (singular: string, many: string, count: number, more?: Values): string =>
  fill(django.ngettext(singular, many, count), { count: formatNumber(count), ...more });

const locale = (): string => document.documentElement.lang;

/** Returns a function that formats dates. Its format is made on first use, and then kept. */
function dateFormat(options: Intl.DateTimeFormatOptions): (date: Date) => string {
  let format: Intl.DateTimeFormat | undefined;
  return (date) => {
    format ??= new Intl.DateTimeFormat(locale(), options);
    return format.format(date);
  };
}

const day = dateFormat({ dateStyle: "medium" });
const month = dateFormat({ year: "numeric", month: "short" });
const moment = dateFormat({ dateStyle: "medium", timeStyle: "short" });

/** Formats a year, or a calendar date, which no time zone may shift. */
export const formatDate = (iso: string): string =>
  iso.length > 4 ? day(new Date(`${iso}T12:00`)) : iso;
export const formatMonth = (iso: string): string => month(new Date(`${iso}T12:00`));
export const formatMoment = (iso: string): string => moment(new Date(iso));

export const formatNumber = (value: number, digits = 0): string =>
  localised(locale(), value, digits);

/** Formats a measured value as the report does: with this many decimals, or with all that it has. */
export const formatMeasured = (value: number, digits?: number): string =>
  digits === undefined ? exact(locale(), value) : measured(locale(), value, digits);

/** Formats a measured value with three significant digits, or all that are before the point. */
export const formatFigure = (value: number, mostDecimals = 9): string =>
  significant(locale(), value, mostDecimals);

/** Formats a number as an input shows it, so that `parseNumber` reads it back. */
export const typedNumber = (value: number | null | undefined): string =>
  value === null || value === undefined ? "" : editable(locale(), value);

/** Formats a value that is a number until someone types over it. */
export const typed = (value: unknown): string =>
  typeof value === "number" ? typedNumber(value) : String(value ?? "");

/** Takes either mark as the decimal one, for a number below a thousand such as a latitude. */
export const withMark = (text: string): string => text.replace(/[.,]/, decimalMark(locale()));

export const typedFixed = (value: number, digits: number): string =>
  withMark(value.toFixed(digits));

/** Joins numbers with commas, or with semicolons where the numbers have commas. */
export const series = (figures: string[]): string =>
  figures.join(decimalMark(locale()) === "," ? "; " : ", ");

/** Reads a typed number. Returns null for a blank, and throws a message for the user otherwise. */
export const parseNumber = (text: string, label: string): number | null =>
  text.trim() ? parseRequiredNumber(text, label) : null;

export const parseRequiredNumber = (text: string, label: string): number =>
  readNumber(locale(), text) ?? refuse(text, label);

/** Reads a typed amount of money, as `parseNumber` reads other numbers. */
export const parseAmount = (text: string, label: string): number | null =>
  text.trim() ? (readAmount(locale(), text) ?? refuse(text, label)) : null;

function refuse(text: string, label: string): never {
  throw new Error(
    _("%(label)s: write a number like 1250 or 0.5, not “%(text)s”.", { label, text }),
  );
}

export function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

const PLAIN_LETTERS: Record<string, string> = { ẞ: "SS", Æ: "AE", Œ: "OE", Ø: "O", Đ: "D", Ł: "L" };

/** The text in capitals and without accents. */
export const searchForm = (text: string): string =>
  text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .toUpperCase()
    .replace(/[ẞÆŒØĐŁ]/g, (letter) => PLAIN_LETTERS[letter]);

/** The word, and the same with its umlauts spelled the other way, as the server has them. */
function spellingsOf(word: string): string[] {
  const joined = word.length > 3 ? word.replace(/(?<![aeiouq])([aou])e/gi, "$1") : word;
  return [word, word.replace(/[äöü]/gi, "$&e"), joined].map(searchForm);
}

/** A test for texts that have every word of the search, whatever the case and accents. */
export function matcher(search: string): (text: string) => boolean {
  const words = search.normalize("NFC").split(/\s+/).map(spellingsOf);
  return (text) => {
    const haystack = searchForm(text);
    return words.every((spellings) => spellings.some((word) => haystack.includes(word)));
  };
}

export const matches = (text: string, search: string): boolean => matcher(search)(text);
