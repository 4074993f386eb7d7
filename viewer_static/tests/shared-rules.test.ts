// The browser's side of the rules that the server has too. tests/shared_rules/ has the other side.
import "./support/language";
import assert from "node:assert/strict";
import { test } from "node:test";
import CASES from "../../tests/shared_rules/cases.json";
import * as labels from "../src/base/labels";
import { formatFigure, matches, parseAmount, parseNumber } from "../src/base/text";
import { purposeOf } from "../src/network/upload-purpose";
import { withEntryApplied } from "../src/offline/queue-entries";
import { type CoveredElement, type EnteredValue, statesOf } from "../src/record/coverage";
import { effectiveRating } from "../src/record/findings";
import * as limits from "../src/record/limits";
import { countedSize } from "../src/record/marked-sizes";
import { rank } from "../src/record/scales";
import { BANDS } from "../src/scene/stress";
import { changeLabel } from "../src/ui/analysis/wording";
import { quantityFacts } from "../src/ui/shapes/wording";
import { finding } from "./support/findings";
import { inLanguage } from "./support/language";

/** Makes a test of each case, which lists the inputs and then the result. */
function check(rule: keyof typeof CASES, result: (...inputs: never[]) => unknown): void {
  for (const row of CASES[rule]) {
    const inputs = row.slice(0, -1);
    test(`${rule}: ${JSON.stringify(inputs)}`, async () => {
      assert.deepEqual(await result(...inputs), row.at(-1));
    });
  }
}

/** As `check`, for cases whose first input is the language. */
function checkInLanguage(rule: keyof typeof CASES, result: (input: never) => unknown): void {
  check(rule, (language, input) => inLanguage(language, () => result(input)));
}

check("place", (fields) => labels.placeLabel(finding(fields)));
check("title", (fields) => labels.titleOf(finding(fields)));
check("counted_length", (fields) => countedSize(fields, "length_m")?.value ?? null);
check("group_label", labels.groupLabel);
check("effective_rating", (outcome, score, groupRating) =>
  effectiveRating(finding({ outcome, score }), groupRating ?? undefined),
);
check("severity", (values) => labels.severityText(values, CASES.severity_fields));
check("good_to_bad", (ratings) =>
  ratings.toSorted((a, b) => rank(a, CASES.classes) - rank(b, CASES.classes)),
);
check("search", matches);
check("change", changeLabel);
check("file_starts", (start) => purposeOf(new Blob([Buffer.from(start, "latin1")])));
check("outcome_after_change", (said) => {
  const carried = finding({ description: "Crack", outcome: "not_revisited" });
  return withEntryApplied(carried, { kind: "change", said, names: {} }).outcome;
});
checkInLanguage("position", labels.positionLabel);
checkInLanguage("badge", (value) => labels.badgeOf(value, CASES.scale));
checkInLanguage("measurements", (rows) => labels.measurementsText(rows, (word) => word));
checkInLanguage("quantities", (given) => quantityFacts(given).find(([, text]) => text)?.[1]);
checkInLanguage("significant", formatFigure);
const orRefused = (parse) => (text) => {
  try {
    return parse(text, "Width");
  } catch (error) {
    assert.match(error.message, /^Width: write a number like/);
    return "refused";
  }
};
checkInLanguage("typed_numbers", orRefused(parseNumber));
checkInLanguage("typed_amounts", orRefused(parseAmount));

test("the limits that a screen keeps to", () => {
  assert.deepEqual({ ...limits }, CASES.limits);
});

test("the colours of a structural check", () => {
  assert.deepEqual(BANDS, CASES.result_colours);
});

check(
  "coverage",
  (
    subjects: CoveredElement[],
    entered: Record<string, [EnteredValue["state"], string]>,
    findings: [string, boolean, number[] | null][],
  ) =>
    statesOf(
      subjects,
      new Map(Object.entries(entered).map(([id, [state, reason]]) => [id, { state, reason }])),
      findings.map(([element, seen, position]) => ({ element, seen, position })),
    ).map(({ state, reason }) => [state, reason]),
);
