// What a finding's shapes measure.
import type { JSX } from "preact";
import { inspectionId } from "../../base/page";
import { _, formatDate } from "../../base/text";
import { route } from "../../record/routes";
import type { Quantities } from "../../record/shapes";
import type { Finding, Measurement } from "../../record/types";
import { takeControl } from "../../scene/active-viewer";
import { canEdit, findings, inspection } from "../../state/record";
import { Button } from "../common/button";
import { Facts, Section } from "../common/panel";
import { useFetch } from "../common/use-fetch";
import { change } from "../findings/outcome";
import { quantityFacts, shapeLabel } from "./wording";

export function QuantityFacts({ of }: { of: Partial<Quantities> }): JSX.Element {
  const loss = of.section_loss;
  return (
    <>
      <Facts of={quantityFacts(of)} />
      {loss && (
        <p>
          <Button
            class="link"
            onClick={() =>
              takeControl()?.lookAtSpots([{ position: loss.position, normal: null }], true)
            }
          >
            {_("Show the weakest section")}
          </Button>
        </p>
      )}
      {of.notes?.map((note) => (
        <p key={note} class="notice warning">
          {note}
        </p>
      ))}
    </>
  );
}

/** Named as the measurements that ratings are proposed from. */
function asMeasurements(sizes: Partial<Quantities>, set: string): Measurement[] {
  const { length_m, area_m2, depth_m, volume_m3 } = sizes;
  const all: [string, number | null | undefined, string][] = [
    ["Length", length_m, "m"],
    ["Area", area_m2, "m²"],
    ["Depth", depth_m && depth_m * 1000, "mm"],
    ["Volume", volume_m3 && volume_m3 * 1000, "l"],
  ];
  return all.flatMap(([name, value, unit]) =>
    value ? { name, value: Number(value.toPrecision(3)), unit, set } : [],
  );
}

/** The server rounds a last 5 another way, so the third digit may differ. */
const agree = (drawn: Measurement["value"], stored: Measurement["value"]): boolean =>
  Math.abs(Number(stored) / Number(drawn) - 1) <= 0.011;

async function adopt(finding: Finding, drawn: Measurement[]): Promise<void> {
  const { measurements } = finding;
  const others = measurements.filter(({ set }) => set !== drawn[0].set);
  await change(finding, { measurements: [...others, ...drawn] }, _("Added to the measurements."));
}

/** Offers to take sizes over as a set of measurements, and warns if that set no longer agrees. */
export function AsMeasurements(props: {
  finding: Finding;
  sizes: Partial<Quantities>;
  set: string;
  mayAdd: boolean;
  differ: string;
}): JSX.Element {
  const { measurements } = props.finding;
  const drawn = asMeasurements(props.sizes, props.set);
  const adopted = drawn.every((measurement) =>
    measurements.some(
      ({ name, value }) => name === measurement.name && agree(measurement.value, value),
    ),
  );
  const areOutdated = measurements.some(
    ({ set, name, value, unit }) =>
      set === props.set &&
      drawn.some((now) => now.name === name && now.unit === unit && !agree(now.value, value)),
  );
  return (
    <>
      {areOutdated && <p class="notice warning">{props.differ}</p>}
      {canEdit.value && !adopted && props.mayAdd && (
        <Button icon="ruler" onClick={() => adopt(props.finding, drawn)}>
          {_("Add to the measurements")}
        </Button>
      )}
    </>
  );
}

export function DrawnShapes({ finding }: { finding: Finding }): JSX.Element | null {
  const { shapes, quantities, drawn_on } = finding;
  if (!shapes.length) return null;
  return (
    <Section
      title={drawn_on ? _("Shapes of %(date)s", { date: formatDate(drawn_on) }) : _("Shapes")}
    >
      <p>{shapes.map(shapeLabel).join(" · ")}</p>
      {quantities && <QuantityFacts of={quantities} />}
      <AsMeasurements
        finding={finding}
        sizes={quantities ?? {}}
        set="Drawn"
        mayAdd={!drawn_on}
        differ={_("The measurements marked “Drawn” differ from these shapes.")}
      />
    </Section>
  );
}

function Totals({ element, version }: { element: string; version: string }): JSX.Element {
  const path = route("inspections/{id}/quantities/", { id: inspectionId });
  const all = useFetch(path, version).value;
  const own = all?.elements.find((elementTotals) => elementTotals.element === element);
  if (!own) return <p class="muted">{all ? _("Nothing to measure.") : _("Measuring…")}</p>;
  return (
    <>
      <QuantityFacts of={own} />
      <p class="muted">{_("Where findings overlap, they count once.")}</p>
    </>
  );
}

export function ElementDamage({ element }: { element: string }): JSX.Element | null {
  const drawn = findings.value.filter(({ shapes }) =>
    shapes.some(({ kind, elements }) => kind !== "point" && elements?.includes(element)),
  );
  if (!drawn.length) return null;
  const version = `${inspection.value.models} ${drawn.map((finding) => `${finding.id}.${finding.revision}`)}`;
  return (
    <Section title={_("Drawn damage in all")}>
      <Totals element={element} version={version} />
    </Section>
  );
}
