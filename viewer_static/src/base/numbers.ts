// Writes and reads numbers in a given language. All is pure; text.ts binds it to the page's language.
const THOUSANDS = "\u202f";

const formats = new Map<string, Intl.NumberFormat>();

/** Returns a format from the cache, since making one takes far longer than using it. */
function formatOf(locale: string, digits: number | "all"): Intl.NumberFormat {
  const key = `${locale} ${digits}`;
  const format =
    formats.get(key) ??
    new Intl.NumberFormat(
      locale,
      digits === "all"
        ? { useGrouping: false, maximumSignificantDigits: 15 }
        : { minimumFractionDigits: digits, maximumFractionDigits: digits },
    );
  formats.set(key, format);
  return format;
}

export const decimalMark = (locale: string): string => formatOf(locale, "all").format(0.5)[1];

/** Writes a number with this many decimals, and the language's mark between the thousands. */
export const localised = (locale: string, value: number, digits: number): string =>
  formatOf(locale, digits).format(value);

/**
 * Writes a measured value with this many decimals. As in the report, a narrow space parts the
 * thousands, which no reader takes for a decimal mark.
 */
export const measured = (locale: string, value: number, digits: number): string =>
  formatOf(locale, digits)
    .formatToParts(value)
    .map((part) => (part.type === "group" ? THOUSANDS : part.value))
    .join("");

/** Writes three significant digits, or all before the point, with at most this many decimals. */
export function significant(locale: string, value: number, mostDecimals: number): string {
  const wanted = value ? 2 - Math.floor(Math.log10(Math.abs(value))) : 0;
  return measured(locale, value, Math.max(0, Math.min(wanted, mostDecimals)));
}

/** Writes a number as an input shows it, so that `readNumber` reads it back. */
export function editable(locale: string, value: number): string {
  // Twelve digits hide what binary fractions add, as in 0.1 + 0.2. `|| 0` drops the sign of -0.
  const tidy = Number.isInteger(value) ? value || 0 : Number(value.toPrecision(12));
  return formatOf(locale, "all").format(tidy);
}

/** Writes a measured value with all the decimals that it has. */
export function exact(locale: string, value: number): string {
  const [, decimals = ""] = editable(locale, value).split(decimalMark(locale));
  return measured(locale, value, Math.min(decimals.length, 20));
}

export const isNumber = (text: string): boolean => /^-?(\d+[.,]?\d*|[.,]\d+)$/.test(text.trim());

/** Either a decimal or a thousand. */
const TWO_WAYS = /^-?[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = /^-?[1-9]\d{0,2}([., '])\d{3}(\1\d{3})*((?!\1)[.,]\d+)?$/;

/** Undoes what word processors and phones put for a minus, an apostrophe and a space. */
const plainFigure = (text: string): string =>
  text
    .replace(/\u2212/g, "-")
    .replace(/[\u2019\u2018\xb4]/g, "'")
    .replace(/[\xa0\u202f\u2009]/g, " ")
    .trim();

function withoutThousands(figure: string): number | null {
  const mark = GROUPED.exec(figure)?.[1];
  const digits = mark ? figure.replaceAll(mark, "") : figure;
  return isNumber(digits) ? Number(digits.replace(",", ".")) : null;
}

/**
 * Reads a typed number, or returns null if it is none. The other language's marks will do, unless
 * they could mean two things, as in an English "1,250".
 */
export function readNumber(locale: string, text: string): number | null {
  const figure = plainFigure(text);
  if (!TWO_WAYS.test(figure)) return withoutThousands(figure);
  return figure.includes(decimalMark(locale)) ? Number(figure.replace(",", ".")) : null;
}

/**
 * Reads a typed amount of money, or returns null if it is none. Money has no third decimal, so
 * "100,000" is a hundred thousand, unless the language's own decimal mark speaks against that.
 */
export function readAmount(locale: string, text: string): number | null {
  const figure = plainFigure(text).replace(/(\d)[.,][-\u2013\u2014]{1,2}$/, "$1");
  const isDoubtful = TWO_WAYS.test(figure) && figure.includes(decimalMark(locale));
  return isDoubtful ? null : withoutThousands(figure);
}
