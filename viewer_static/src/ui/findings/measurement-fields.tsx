import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { page } from "../../base/page";
import { _, typed } from "../../base/text";
import type { Measurement } from "../../record/types";
import { type Draft, edit } from "../../state/finding-draft";
import { catalog } from "../../state/inspection-context";
import { measurementWord, storedWord } from "../../state/labels";
import { Button } from "../common/button";
import { type Choice, Input, Select } from "../common/inputs";

type Offer = (typeof page.offers)[string][number];

/** The draft's measurements, and one button for each that its type offers. */
export function MeasurementFields({
  value: { type, measurements },
}: {
  value: Draft;
}): JSX.Element {
  const kind = catalog.value.find(({ code }) => code === type)?.measurements;
  const offers = page.offers[kind ?? ""] ?? [];
  function add({ name, unit, choices }: Offer): void {
    const value = unit || !name ? "" : (choices[0] ?? true);
    edit({ measurements: [...measurements, { name, value, unit, set: "" }] });
    requestAnimationFrame(() =>
      [...document.querySelectorAll<HTMLElement>(".measurement")]
        .at(-1)
        ?.querySelector<HTMLElement>("input, select")
        ?.focus(),
    );
  }
  const unused = offers.filter((offer) => measurements.every(({ name }) => name !== offer.name));
  return (
    <fieldset class="stack close">
      <legend>{_("Measurements")}</legend>
      {measurements.map((measurement, n) => (
        <Row
          key={`${n} of ${measurements.length}`}
          measurement={measurement}
          offer={
            measurements.findIndex(({ name }) => name === measurement.name) === n &&
            !measurement.set
              ? offers.find(({ name }) => name === measurement.name)
              : undefined
          }
          onChange={(changed) =>
            edit({
              measurements: measurements.flatMap((other, m) => (m === n ? (changed ?? []) : other)),
            })
          }
        />
      ))}
      <div class="row wrap offers">
        {unused.map((offer) => (
          <Button key={offer.name} icon="plus" onClick={() => add(offer)}>
            {measurementWord(offer.name)}
          </Button>
        ))}
        <Button icon="plus" onClick={() => add({ name: "", unit: "", choices: [] })}>
          {_("Other measurement")}
        </Button>
      </div>
    </fieldset>
  );
}

interface RowProps {
  measurement: Measurement;
  offer: Offer | undefined;
  onChange(changed: Measurement | null): void;
}

function Row({ measurement, offer, onChange }: RowProps): JSX.Element {
  const set =
    (key: keyof Measurement) =>
    (text: string): void =>
      onChange({ ...measurement, [key]: text });
  // A name that is being typed must not turn into a fixed label under the cursor.
  const [own] = useState(!offer);
  const label = own ? _("Value") : measurementWord(measurement.name);
  const yesNo: Choice[] = [
    ["true", _("Yes")],
    ["false", _("No")],
  ];
  const quantity = page.units[measurement.unit]?.[0];
  // An offered width or area is never negative. An angle may be, as may a settlement of one's own.
  const isSize = !own && quantity !== undefined && quantity !== "angle";
  const units = Object.keys(page.units).filter((unit) => own || page.units[unit][0] === quantity);
  return (
    <div class={`measurement row wrap ${own ? "tile" : ""}`}>
      {own && (
        <div class="columns whole">
          <Input
            label={_("Name")}
            maxLength={80}
            value={measurementWord(measurement.name)}
            onChange={(text) => set("name")(storedWord(text))}
          />
          <Input
            label={_("Set (optional)")}
            maxLength={60}
            value={measurementWord(measurement.set)}
            onChange={(text) => set("set")(storedWord(text))}
          />
        </div>
      )}
      {typeof measurement.value === "boolean" ? (
        <Select
          label={label}
          choices={yesNo}
          value={String(measurement.value)}
          onChange={(text) => onChange({ ...measurement, value: text === "true" })}
        />
      ) : offer?.choices.includes(String(measurement.value)) ? (
        <Select
          label={label}
          choices={offer.choices.map((name) => [name, measurementWord(name)])}
          value={String(measurement.value)}
          onChange={set("value")}
        />
      ) : (
        <>
          <Input
            label={label}
            kind={isSize ? "unsigned" : "signed"}
            value={typed(measurement.value)}
            onChange={set("value")}
          />
          <Select
            label={_("Unit")}
            blank={own || !measurement.unit ? "–" : undefined}
            choices={[...new Set([...units, measurement.unit])]
              .filter(Boolean)
              .map((unit) => [unit, measurementWord(unit)])}
            value={measurement.unit}
            onChange={set("unit")}
          />
        </>
      )}
      <Button
        class="quiet"
        icon="x"
        label={_("Leave out %(name)s", { name: measurementWord(measurement.name) })}
        onClick={() => onChange(null)}
      />
    </div>
  );
}
