import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { findingLabel, placeLabel, titleOf } from "../../base/labels";
import { _, matcher } from "../../base/text";
import type { Values } from "../../record/common";
import type { Finding } from "../../record/types";
import { searchTextOf } from "../../state/finding-criteria";
import { byNumber } from "../../state/finding-filter";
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
  for (const finding of new Set([...exact, ...byNumber.value])) {
    if (options.length === 40) break;
    if (!chosen.includes(finding.id) && (allow?.(finding) ?? true) && found(searchTextOf(finding)))
      options.push(finding);
  }
  return (
    <div class="stack close">
      <Combobox
        label={label}
        placeholder={_("Search findings by number or words")}
        chosen=""
        search={search}
        options={options.map((finding) => ({
          key: String(finding.id),
          label: `${finding.number} ${titleOf(finding)}`,
          hint: placeLabel(finding),
          choose: () => onChange(single ? [finding.id] : [...chosen, finding.id]),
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
          choices={choices.map((choice) => {
            const numbered =
              typeof choice.value === "number" && String(choice.value) !== choice.label;
            return [
              String(choice.value),
              numbered ? `${choice.value} ${choice.label}` : choice.label,
            ];
          })}
          onChange={(text) => {
            const { [key]: _old, ...others } = value;
            const picked = choices.find((choice) => String(choice.value) === text);
            onChange(picked ? { ...value, [key]: picked.value } : others);
          }}
        />
      ))}
    </div>
  );
}
