import assert from "node:assert/strict";
import { test } from "node:test";
import { _, formatDate, matches, ngettext, series, withMark } from "../../src/base/text";
import { inLanguage } from "../support/language";

test("a value is filled into a text once, with the language's decimal mark", () => {
  const values = { name: "%(width)s", width: 0.5 };
  const text = inLanguage("de", () => _("%(name)s: %(width)s mm", values));
  assert.equal(text, "%(width)s: 0,5 mm");
});

test("a count chooses the form of its text", () => {
  const photos = (count: number) => ngettext("%(count)s photo", "%(count)s photos", count);
  assert.deepEqual([1, 1200].map(photos), ["1 photo", "1,200 photos"]);
});

test("a date is the day that was entered, and a year stays a year", () => {
  assert.deepEqual(["2026-01-01", "1987"].map(formatDate), ["1 Jan 2026", "1987"]);
});

test("German numbers have commas, so semicolons part them", () => {
  const text = inLanguage("de", () => series(["47.376", "8,541"].map(withMark)));
  assert.equal(text, "47,376; 8,541");
});

test("a search needs each of its words, in any order, case or accent", () => {
  assert.ok(matches("Träger 3, côté nord", "NORD trager cote"));
  assert.ok(!matches("Träger 3, côté nord", "träger sud"));
});
