import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { editable, exact, localised, readNumber, significant } from "../../src/base/numbers";
import { holds } from "../support/properties";

const locales = fc.constantFrom("en-gb", "de", "fr", "it");
/** Numbers as people type them: up to nine digits, of which up to six are decimals. */
const typedValues = fc
  .tuple(fc.integer({ min: -999_999_999, max: 999_999_999 }), fc.nat(6))
  .map(([digits, decimals]) => Number(`${digits}e-${decimals}`));

test("what an input shows is read back as the same number", () => {
  holds(
    fc.property(locales, typedValues, (locale, value) => {
      assert.equal(readNumber(locale, editable(locale, value)), value);
    }),
  );
});

test("a number with marks between its thousands is never read as another number", () => {
  holds(
    fc.property(locales, fc.integer({ min: 1000, max: 1e9 }), (locale, value) => {
      assert.ok([null, value].includes(readNumber(locale, localised(locale, value, 0))));
    }),
  );
});

test("three significant digits are within half a per cent of the value", () => {
  holds(
    fc.property(typedValues, (value) => {
      const shown = Number(significant("en-gb", value, 9).replaceAll("\u202f", ""));
      assert.ok(Math.abs(shown - value) <= 0.00501 * Math.abs(value));
    }),
  );
});

test("an input shows neither binary noise, nor an exponent, nor a negative zero", () => {
  const shown = [0.1 + 0.2, 1e-7, 1e9, -0].map((value) => editable("de", value));
  assert.deepEqual(shown, ["0,3", "0,0000001", "1000000000", "0"]);
});

test("a measured value keeps all its decimals, and a count the language's own marks", () => {
  assert.equal(exact("de", 12345.678), "12\u202f345,678");
  assert.equal(localised("de", 12345.678, 1), "12.345,7");
});
