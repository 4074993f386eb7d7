// Say a rating as the scheme wants it: a class, a number, or a finding's severity.
import type { JSX } from "preact";
import { _, parseNumber, typedNumber } from "../../base/text";
import type { Values } from "../../record/common";
import type { Item, Opinion } from "../../record/reviews";
import { findingsOf } from "../../review/review";
import { scheme } from "../../state/record";
import { bind, Input } from "../common/inputs";
import { RatingChoice } from "../common/rating";
import type { Draft } from "../common/use-draft";
import { SeverityFields } from "../findings/pickers";

/** What a form holds of an opinion. The scheme and the item decide which part is used. */
export interface TypedOpinion {
  value: number | null;
  typed: string;
  severity: Values;
}

export function typedOpinion(item: Item, start?: Opinion): TypedOpinion {
  // Which part of the bridge it is on is a fact. The rest is left blank, so that it sways nobody.
  const facts = Object.entries(findingsOf(item)[0]?.severity ?? {}).filter(([key]) =>
    scheme.value.severity_by_role.includes(key),
  );
  return {
    value: start?.value ?? null,
    typed: typedNumber(start?.value),
    severity: start?.severity ?? Object.fromEntries(facts),
  };
}

/** The fields, and a function that gives what they say or throws what they lack. */
export function opinionFields(
  item: Item,
  { value, typed, severity }: Draft<TypedOpinion>["fields"],
): [JSX.Element, () => Partial<Opinion>] {
  const { rates_groups, scale, severity: fields } = scheme.value;
  const lacking = (text: string): never => {
    throw new Error(text);
  };
  if (rates_groups) {
    const readOpinion = () => ({ value: value.value ?? lacking(_("Choose a condition class.")) });
    return [<RatingChoice key="class" value={value} />, readOpinion];
  }
  if (item.kind === "structure") {
    const readOpinion = () => ({ value: parseNumber(typed.value, scale.name) ?? undefined });
    return [
      <Input key="number" label={scale.name} kind="unsigned" required {...bind(typed)} />,
      readOpinion,
    ];
  }
  function onChange(values: Values): void {
    severity.value = values;
  }
  function readOpinion(): Partial<Opinion> {
    const blank = fields.filter(({ key, required }) => required && !(key in severity.value));
    if (blank.length)
      lacking(_("Choose: %(all)s.", { all: blank.map(({ label }) => label).join(", ") }));
    return {
      severity: { ...Object.fromEntries(fields.map(({ key }) => [key, ""])), ...severity.value },
    };
  }
  return [
    <SeverityFields key="severity" value={severity.value} onChange={onChange} />,
    readOpinion,
  ];
}
