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

/**
 * Reads a typed number, or returns null if it is none. The other language's decimal mark will do,
 * unless it could part a thousand, as in an English "1,250".
 */
export function readNumber(locale: string, text: string): number | null {
  const hasForeignMark = !text.includes(decimalMark(locale));
  const mayBeGrouped = hasForeignMark && /^-?[1-9]\d{0,2}[.,]\d{3}$/.test(text.trim());
  return isNumber(text) && !mayBeGrouped ? Number(text.replace(",", ".")) : null;
}
