import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { _, matcher } from "../../base/text";
import type { Values } from "../../record/common";
import type { Finding } from "../../record/types";
import { byNumber, textOf } from "../../state/finding-filter";
import { findingLabel, placeLabel, titleOf } from "../../state/labels";
import { findingById, scheme } from "../../state/record";
import { Button } from "../common/button";
import { Combobox } from "../common/combobox";
import { Select } from "../common/inputs";

interface Props {
  label: string;
  chosen: number[];
  /** Choosing replaces the one that is chosen. */
  single?: boolean;
  allow?(finding: Finding): boolean;
  onChange(ids: number[]): void;
}

export function FindingPicker({ label, chosen, single, allow, onChange }: Props): JSX.Element {
  const search = useSignal("");
  const found = matcher(search.value);
  const exact = byNumber.value.filter(({ number }) => String(number) === search.value.trim());
  const options: Finding[] = [];
  for (const one of new Set([...exact, ...byNumber.value])) {
    if (options.length === 40) break;
    if (!chosen.includes(one.id) && (allow?.(one) ?? true) && found(textOf(one))) options.push(one);
  }
  return (
    <div class="stack close">
      <Combobox
        label={label}
        placeholder={_("Search findings by number or words")}
        chosen=""
        search={search}
        options={options.map((one) => ({
          key: String(one.id),
          label: `${one.number} ${titleOf(one)}`,
          hint: placeLabel(one),
          choose: () => onChange(single ? [one.id] : [...chosen, one.id]),
        }))}
        empty={_("No other finding matches.")}
      />
      <div class="row wrap" hidden={!chosen.length}>
        {chosen.map((id) => {
          const finding = findingById.value.get(id);
          const name = finding ? findingLabel(finding) : _("A closed finding");
          return (
            <span key={id} class="chip shrinks">
              {name}
              <Button
                class="quiet"
                icon="x"
                label={_("Leave out %(name)s", { name })}
                onClick={() => onChange(chosen.filter((other) => other !== id))}
              />
            </span>
          );
        })}
      </div>
    </div>
  );
}

interface SeverityProps {
  value: Values;
  blank?: string;
  onChange(value: Values): void;
}

/** What the scheme asks of each finding. */
export function SeverityFields({ value, blank = "–", onChange }: SeverityProps): JSX.Element {
  return (
    <div class="columns" hidden={!scheme.value.severity.length}>
      {scheme.value.severity.map(({ key, label, choices }) => (
        <Select
          key={key}
          label={label}
          blank={blank}
          value={String(value[key] ?? "")}
          choices={choices.map((one) => {
            const numbered = typeof one.value === "number" && String(one.value) !== one.label;
            return [String(one.value), numbered ? `${one.value} ${one.label}` : one.label];
          })}
          onChange={(text) => {
            const { [key]: _old, ...others } = value;
            const picked = choices.find((one) => String(one.value) === text);
            onChange(picked ? { ...value, [key]: picked.value } : others);
          }}
        />
      ))}
    </div>
  );
}
