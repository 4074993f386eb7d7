// Offers what a measure's findings measure together as its quantity.
import type { JSX } from "preact";
import { _, typedNumber } from "../../base/text";
import { countedSize, type SizeName } from "../../record/marked-sizes";
import { findingById } from "../../state/record";
import { Button } from "../common/button";

const UNITS: [SizeName, string][] = [
  ["length_m", "m"],
  ["area_m2", "m²"],
];

export function DrawnQuantities(props: {
  findings: number[];
  onChoose(quantity: string, unit: string): void;
}): JSX.Element | null {
  const findings = props.findings.flatMap((id) => findingById.value.get(id) ?? []);
  const offers = UNITS.flatMap(([name, unit]) => {
    const sizes = findings.flatMap((finding) => countedSize(finding, name)?.value ?? []);
    const total = Number(sizes.reduce((sum, size) => sum + size, 0).toPrecision(3));
    return total ? { quantity: typedNumber(total), unit, count: sizes.length } : [];
  });
  if (!offers.length) return null;
  return (
    <div class="row wrap">
      {offers.map(({ quantity, unit, count }) => {
        const values = { quantity, unit, count, all: findings.length };
        return (
          <Button key={unit} icon="ruler" onClick={() => props.onChoose(quantity, unit)}>
            {count < findings.length
              ? _("Use %(quantity)s %(unit)s, as drawn for %(count)s of %(all)s", values)
              : _("Use %(quantity)s %(unit)s, as drawn", values)}
          </Button>
        );
      })}
    </div>
  );
}
