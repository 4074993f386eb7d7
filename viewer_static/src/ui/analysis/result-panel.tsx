// A structural check: its progress, its figures and its inputs.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { _, formatMoment, formatNumber, typedNumber } from "../../base/text";
import type { Analysis, BothStates, Nominal, Result, Station } from "../../record/analyses";
import { route } from "../../record/routes";
import { isFollowingPresenter } from "../../review/view-sharing";
import { viewer } from "../../scene/active-viewer";
import {
  hideResult,
  outdatedAnalyses,
  removeAnalysis,
  shownAnalysis,
  showResult,
} from "../../state/analyses";
import { setUpAgain } from "../../state/analysis-setup";
import { cancelJob, isActive } from "../../state/jobs";
import { canRate } from "../../state/record";
import { select } from "../../state/selection";
import { Button } from "../common/button";
import { bind, Select } from "../common/inputs";
import { Facts, Panel, Section } from "../common/panel";
import { Progress, useJob } from "../common/progress";
import { useFetch } from "../common/use-fetch";
import { Chart } from "./chart";
import { ComparisonTable, type Row } from "./comparison-table";
import { framing } from "./overlay";
import {
  alongLabel,
  analysisLabel,
  CAVEAT,
  loadLabel,
  PRESETS,
  SUPPORTS,
  withUnit,
} from "./wording";

export function ResultPanel({ analysis }: { analysis: Analysis }): JSX.Element {
  const { id, result, element } = analysis;
  const job = useJob(result ? 0 : analysis.job);
  const failed = !result && job && !isActive(job) && job.status !== "done";
  useEffect(() => {
    if (!result) return;
    if (!isFollowingPresenter.peek()) {
      showResult(id);
      framing.value = true;
    }
    return () => void (isFollowingPresenter.peek() || hideResult());
  }, [id, !result]);
  return (
    <Panel
      kind={_("Structural check")}
      title={analysisLabel(analysis)}
      onClose={() => select({ element })}
    >
      <p class="notice warning">{CAVEAT}</p>
      {!result && !failed && (
        <Progress
          label={
            job?.status === "queued"
              ? _("Waiting for its turn")
              : (job?.progress ?? 0) < 0.4
                ? _("Meshing")
                : _("Solving")
          }
          job={job}
          fraction={job?.progress || undefined}
          onCancel={canRate.value && (() => cancelJob(analysis.job))}
        />
      )}
      {failed && (
        <p class="notice error" role="alert">
          {job.error}
        </p>
      )}
      {result && <Figures analysis={analysis} result={result} />}
      <div class="row wrap snug">
        {result && viewer.value && shownAnalysis.value?.id !== id && (
          <Button icon="eye" onClick={() => showResult(id)}>
            {_("Show")}
          </Button>
        )}
        {canRate.value && (result || failed) && (
          <>
            <Button
              class={failed ? "primary" : ""}
              icon="refresh-cw"
              onClick={() => setUpAgain(analysis)}
            >
              {_("Change and solve again")}
            </Button>
            <Button
              class="quiet push"
              icon="trash-2"
              label={_("Remove the check")}
              onClick={() => removeAnalysis(analysis)}
            />
          </>
        )}
      </div>
      {result && <AlongIt id={id} />}
      <Inputs of={analysis} />
    </Panel>
  );
}

const stresses = ({ intact, damaged }: BothStates<Nominal>): Row[] => [
  [_("Tension"), "MPa", intact.tension_mpa, damaged.tension_mpa],
  [_("Compression"), "MPa", intact.compression_mpa, damaged.compression_mpa],
];

function Figures({ analysis, result }: { analysis: Analysis; result: Result }): JSX.Element {
  const { intact, damaged, at_damage: at, is_damaged } = result;
  const outdated = outdatedAnalyses.value.has(analysis.id);
  return (
    <>
      {outdated && (
        <p class="notice error">
          {_("The element's damage, or the model, has changed since this check.")}
        </p>
      )}
      {!is_damaged && <p class="notice">{_("No finding took material from this element.")}</p>}
      {result.notes.map((note) => (
        <p key={note} class="notice warning">
          {note}
        </p>
      ))}
      <Section title={_("Largest in the element")}>
        <ComparisonTable
          damaged={is_damaged}
          rows={[
            [_("Deflection"), "mm", intact.deflection_mm, damaged.deflection_mm],
            ...stresses(result),
          ]}
        />
      </Section>
      {at && (
        <Section
          title={_("At the damage, %(along)s from the start", { along: alongLabel(at.along_m) })}
        >
          <ComparisonTable
            damaged
            rows={[[_("Area"), "m²", at.intact.area_m2, at.damaged.area_m2], ...stresses(at)]}
          />
        </Section>
      )}
      <p class="hint">
        {_(
          "These stresses are nominal: from the section forces and the section that is left. Peaks at notches and supports depend on the mesh, and show only in the colours.",
        )}
      </p>
    </>
  );
}

const ALONG: Record<string, [name: string, unit: string]> = {
  tension_mpa: [_("Nominal tension"), "MPa"],
  compression_mpa: [_("Nominal compression"), "MPa"],
  moment_knm: [_("Bending moment"), "kNm"],
};

function AlongIt({ id }: { id: number }): JSX.Element | null {
  const [stations, shown] = [
    useFetch(route("analyses/{id}/stations/", { id })).value,
    useSignal("tension_mpa"),
  ];
  if (!stations?.length) return null;
  const key = shown.value as keyof Station["intact"];
  return (
    <div class="section stack">
      <Select
        label={_("Show along the element")}
        choices={Object.entries(ALONG).map(([name, [label]]) => [name, label])}
        {...bind(shown)}
      />
      <Chart
        title={ALONG[key][1]}
        points={stations.map(({ along_m, intact, damaged }) => ({
          along_m,
          intact: intact[key],
          damaged: damaged[key],
        }))}
      />
    </div>
  );
}

function Inputs({
  of: { problem, result, findings, created_by, created_at },
}: {
  of: Analysis;
}): JSX.Element {
  const { material, loads, self_weight, preset } = problem;
  const lines = (texts: (string | false)[]): JSX.Element => (
    <span class="typed">{texts.filter(Boolean).join("\n")}</span>
  );
  const force = (vector: number[]): string => withUnit(Math.hypot(...vector), "kN");
  const properties = `E\u00a0${withUnit(material.modulus_gpa, "GPa")}, ν\u00a0${typedNumber(material.poisson)}, ${withUnit(material.weight_kn_m3, "kN/m³")}`;
  const solved = result?.damaged;
  return (
    <Section title={_("Inputs")}>
      <Facts
        of={[
          [_("Supports"), PRESETS[preset]],
          [
            _("Loads"),
            lines([
              self_weight && _("Self-weight"),
              ...loads.map((load) => loadLabel(load, result?.length_m ?? 0)),
            ]),
          ],
          [_("All loads"), solved && force(solved.load_kn)],
          [
            _("Reactions"),
            solved &&
              lines(
                solved.supports.map(
                  (support) => `${SUPPORTS[support.kind]}: ${force(support.force_kn)}`,
                ),
              ),
          ],
          [_("Material"), lines([material.name, properties])],
          [_("Findings cut out"), findings.join(", ")],
          [
            _("Mesh"),
            solved &&
              _("%(count)s quadratic tetrahedra", { count: formatNumber(solved.tetrahedra) }),
          ],
          [_("Run by"), `${created_by.name}, ${formatMoment(created_at)}`],
        ]}
      />
    </Section>
  );
}
