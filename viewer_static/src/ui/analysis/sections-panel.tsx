// An element's cross-sections: a chart along it, and the chosen one drawn and marked in 3D.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { Vector3 } from "three";
import { elementLabel } from "../../base/labels";
import { _ } from "../../base/text";
import type { CrossSection, CrossSections, Property } from "../../record/analyses";
import type { Ring } from "../../record/scans";
import { takeControl, viewer } from "../../scene/active-viewer";
import { change, display, takeSpot } from "../../state/display";
import { following, select } from "../../state/selection";
import { Button } from "../common/button";
import { Check } from "../common/form";
import { bind, Select } from "../common/inputs";
import { Panel } from "../common/panel";
import { Progress } from "../common/progress";
import { useFacts } from "../viewer/element-facts";
import { Chart, nearest } from "./chart";
import { ComparisonTable, type Row } from "./comparison-table";
import { placed, useGuides, useSections } from "./use-sections";
import { alongLabel } from "./wording";

const PROPERTIES: Record<Property, [name: string, unit: string]> = {
  area_m2: [_("Area"), "m²"],
  iy_m4: [_("Second moment Iy"), "m⁴"],
  wy_bottom_m3: [_("Section modulus, bottom"), "m³"],
  wy_top_m3: [_("Section modulus, top"), "m³"],
  iz_m4: [_("Second moment Iz"), "m⁴"],
  wz_m3: [_("Section modulus, sideways"), "m³"],
};
const [MARK, WIDTH, HEIGHT] = [0x0b63c4, 320, 150];

export function SectionsPanel({ element }: { element: string }): JSX.Element {
  const crosswise = useSignal(false);
  const [found, facts] = [useSections(element, crosswise.value), useFacts(element).value];
  const wide =
    found && typeof found !== "string" && !found.upright && found.size_m[1] > 4 * found.size_m[2];
  return (
    <Panel
      kind={_("Cross-sections")}
      title={(facts.element && elementLabel(facts.element)) || _("Element")}
      onClose={() => select({ element })}
    >
      {!found && <Progress label={_("Slicing the element")} />}
      {typeof found === "string" ? (
        <p class="notice error" role="alert">
          {found}
        </p>
      ) : (
        found && <Along element={element} of={found} />
      )}
      {(wide || crosswise.value) && (
        <Check
          label={_("It spans the shorter way")}
          checked={crosswise.value}
          onChange={(checked) => {
            crosswise.value = checked;
          }}
        />
      )}
    </Panel>
  );
}

function weakest({ stations, is_damaged }: CrossSections): number {
  const shares = stations.map(({ intact, damaged }) => damaged.area_m2 / intact.area_m2);
  return is_damaged ? shares.indexOf(Math.min(...shares)) : Math.floor(stations.length / 2);
}

function moveTo(station_m: number): void {
  following.value = false;
  change({ station_m });
}

function Along({ element, of }: { element: string; of: CrossSections }): JSX.Element {
  const property = useSignal<string>("area_m2");
  const { stations, origin, axes, is_damaged } = of;
  const { station_m, sections } = display.value;
  const index = typeof station_m === "number" ? nearest(stations, station_m) : weakest(of);
  const station = stations[index];
  useGuides(
    station.intact.outline.map((ring) => ({
      path: [...ring, ring[0]].map((point) => placed(station.position, station.axes, point)),
      colour: MARK,
      width: 4,
    })),
  );
  useEffect(() => {
    takeSpot.value = (spot) => {
      const arm = new Vector3(...spot.position).sub(new Vector3(...origin));
      if (spot.element.global_id === element) moveTo(Math.max(0, arm.dot(new Vector3(...axes[0]))));
    };
    return () => {
      takeSpot.value = null;
    };
  }, [element, origin, axes]);
  function cut(): void {
    const [, , normal] = station.axes;
    const distance = 2.5 * Math.max(of.size_m[1], of.size_m[2]);
    const position = placed(station.position, station.axes, [
      -0.5 * distance,
      -0.15 * distance,
      distance,
    ]);
    takeControl()?.camera.moveTo({ position, target: station.position });
    change({ sections: [{ point: station.position, normal }] });
  }
  const key = property.value as Property;
  const rows = Object.entries(PROPERTIES).map(([name, [label, unit]]): Row => {
    const [intact, damaged] = [station.intact, station.damaged].map(
      (properties) => properties[name as Property],
    );
    return [label, unit, intact, damaged];
  });
  return (
    <>
      {!is_damaged && (
        <p class="notice">{_("No open finding takes material from this element.")}</p>
      )}
      <Select
        label={_("Show along the element")}
        choices={Object.entries(PROPERTIES).map(([name, [label]]) => [name, label])}
        {...bind(property)}
      />
      <Chart
        close
        title={PROPERTIES[key][1]}
        points={stations.map(({ along_m, intact, damaged }) => ({
          along_m,
          intact: intact[key],
          damaged: damaged[key],
        }))}
        chosen={index}
        onChoose={(n) => moveTo(stations[n].along_m)}
      />
      <div class="heading">
        <h3>{_("At %(along)s", { along: alongLabel(station.along_m) })}</h3>
        {viewer.value && (
          <Button icon="scissors" onClick={sections.length ? () => change({ sections: [] }) : cut}>
            {sections.length ? _("Close the cut") : _("Cut the model here")}
          </Button>
        )}
      </div>
      <Outline of={station} />
      <ComparisonTable rows={rows} damaged={is_damaged} />
      <p class="hint">
        {_(
          "Of the gross section, without reinforcement. Click the element or the chart to move along it.",
        )}
      </p>
    </>
  );
}

function Outline({ of: { intact, damaged } }: { of: CrossSection }): JSX.Element {
  const [ys, zs] = [0, 1].map((axis) => intact.outline.flat().map((point) => point[axis]));
  const [left, right, bottom, top] = [ys, zs].flatMap((all) => [
    Math.min(...all),
    Math.max(...all),
  ]);
  const scale = Math.min((WIDTH - 8) / (right - left), (HEIGHT - 8) / (top - bottom));
  const path = (rings: Ring[]): string =>
    rings
      .map((ring) =>
        ring.map(([y, z]) => [
          WIDTH / 2 + (y - (left + right) / 2) * scale,
          HEIGHT / 2 - (z - (bottom + top) / 2) * scale,
        ]),
      )
      .map((ring) => `M${ring.join("L")}Z`)
      .join("");
  return (
    <svg
      class="outline"
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      role="img"
      aria-label={_("The section, with what is lost in colour")}
    >
      <path class="lost" d={path(intact.outline)} />
      <path class="left" d={path(damaged.outline)} />
    </svg>
  );
}
