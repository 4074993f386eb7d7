// Stands in for the two things that base/text.ts takes from a page. Texts stay English.
const documentElement = { lang: "en-gb" };

Object.assign(globalThis, {
  document: { documentElement },
  django: {
    gettext: (text: string) => text,
    pgettext: (_context: string, text: string) => text,
    ngettext: (singular: string, plural: string, count: number) =>
      count === 1 ? singular : plural,
  },
});

/** Runs `work` with numbers and dates in this language. */
export function inLanguage<T>(language: string, work: () => T): T {
  documentElement.lang = language;
  try {
    return work();
  } finally {
    documentElement.lang = "en-gb";
  }
}
