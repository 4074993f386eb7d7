// A bridge's spans, typed as "18 + 24.5 + 18".
import type { JSX } from "preact";
import { _, parseNumber, typedNumber } from "../../base/text";
import { Input } from "../common/inputs";

export const typedSpans = (spans: number[]): string => spans.map(typedNumber).join(" + ");

export const spansIn = (text: string): number[] =>
  text.split(/[+;\s]|,\s/).flatMap((span) => parseNumber(span, _("Spans")) ?? []);

interface Props {
  value: string;
  onChange(value: string): void;
  required?: boolean;
}

export function SpansInput(props: Props): JSX.Element {
  const example = typedSpans([18, 24.5, 18]);
  return <Input label={_("Spans in metres")} placeholder={example} maxLength={50_000} {...props} />;
}
