// The ways into sections, structural checks and zones, from other panels and lists.
import type { JSX } from "preact";
import { page } from "../../base/page";
import { _, formatMoment } from "../../base/text";
import type { Analysis } from "../../record/analyses";
import type { Finding } from "../../record/types";
import type { Zone } from "../../record/zones";
import { analyses, outdatedAnalyses } from "../../state/analyses";
import { startSetup } from "../../state/analysis-setup";
import { change } from "../../state/display";
import { canRate } from "../../state/record";
import { select } from "../../state/selection";
import { outdatedZones, zonesOf } from "../../state/zones";
import { Button } from "../common/button";
import { Section } from "../common/panel";
import { HandOverButton } from "./hand-over";
import { analysisLabel, changeLabel, PRESETS, withUnit } from "./wording";

function summary({ result, problem, created_at }: Analysis): string {
  if (!result) return `${_("No result")} · ${formatMoment(created_at)}`;
  const [before, after] = [result.intact.deflection_mm, result.damaged.deflection_mm];
  const rise = result.is_damaged ? ` (${changeLabel(before, after)})` : "";
  return `${withUnit(after, "mm")}${rise} · ${PRESETS[problem.preset]}`;
}

export const Outdated = (): JSX.Element => <span class="status warning">{_("Outdated")}</span>;

export function AnalysisRows({ of }: { of: Analysis[] }): JSX.Element {
  return (
    <ul class="list" hidden={!of.length}>
      {of.map((analysis) => (
        <li key={analysis.id}>
          <button type="button" class="item" onClick={() => select({ analysis: analysis.id })}>
            <span class="grow">
              {analysisLabel(analysis)} <span class="hint line">{summary(analysis)}</span>
            </span>
            {outdatedAnalyses.value.has(analysis.id) && <Outdated />}
          </button>
        </li>
      ))}
    </ul>
  );
}

export function ElementAnalyses({ element }: { element: string }): JSX.Element {
  function openSections(): void {
    select({ sections: element });
    change({ station_m: null });
  }
  return (
    <Section title={_("What the damage means")}>
      <AnalysisRows of={analyses.value.filter((analysis) => analysis.element === element)} />
      <div class="row wrap snug">
        <Button icon="ruler" onClick={openSections}>
          {_("Cross-sections")}
        </Button>
        {canRate.value && (
          <Button
            icon="activity"
            disabled={!!page.mesherAbsence}
            onClick={() => startSetup(element)}
          >
            {_("Structural check")}
          </Button>
        )}
        <HandOverButton element={element} />
      </div>
      {canRate.value && !!page.mesherAbsence && <p class="hint">{page.mesherAbsence}</p>}
    </Section>
  );
}

/** For a finding that takes material away. */
export function FindingAnalyses({ finding }: { finding: Finding }): JSX.Element | null {
  const { element, quantities } = finding;
  return element && quantities?.section_loss ? <ElementAnalyses element={element} /> : null;
}

const zoneLabel = ({ id, name }: Zone): string =>
  outdatedZones.value.has(id) ? _("%(name)s (outdated)", { name }) : name;

export function ZoneFlag({ findings }: { findings: Finding[] }): JSX.Element | null {
  const around = findings.flatMap(({ id }) => zonesOf(id));
  const names = around.map(zoneLabel);
  const allOutdated = around.every(({ id }) => outdatedZones.value.has(id));
  return names.length ? (
    <span class="status in-zone" title={[...new Set(names)].join("\n")}>
      {allOutdated
        ? _("%(name)s (outdated)", { name: _("Vulnerable zone") })
        : _("Vulnerable zone")}
    </span>
  ) : null;
}

export function zoneLinks({ id }: Finding): JSX.Element[] | null {
  const links = zonesOf(id).map((zone) => (
    <Button key={zone.id} class="link wraps block" onClick={() => select({ zone: zone.id })}>
      {zoneLabel(zone)}
    </Button>
  ));
  return links.length ? links : null;
}
