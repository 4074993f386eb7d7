// What the damage means for the structure: indicators, vulnerable zones and structural checks.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { titleOf } from "../../base/labels";
import { inspectionId, page } from "../../base/page";
import { _, formatDate, formatNumber, ngettext } from "../../base/text";
import { request } from "../../network/api";
import { route } from "../../record/routes";
import type { Indicator, Indicators, Points, Zone } from "../../record/zones";
import { viewer } from "../../scene/active-viewer";
import { analyses } from "../../state/analyses";
import { cancelJob, isActive } from "../../state/jobs";
import { canRate, catchUp, findingById, inspection } from "../../state/record";
import { select } from "../../state/selection";
import { showError } from "../../state/toasts";
import { indicators, outdatedZones, zones } from "../../state/zones";
import { AnalysisRows, Outdated } from "../analysis/links";
import { outdatedZonesWarning, ZONE_KINDS } from "../analysis/wording";
import { Button } from "../common/button";
import { openDialog } from "../common/dialog";
import { Panel, Section } from "../common/panel";
import { Progress, useJob } from "../common/progress";
import { ShowMore } from "../common/show-more";
import { TableHead } from "../common/table-head";
import { basisOf, INDICATORS, NetworkDialog } from "./network-dialog";
import { AddZone, useZonesShown } from "./zone-scene";

const NAMES = Object.keys(INDICATORS) as Indicator[];

export function IndicatorsPanel(): JSX.Element {
  useZonesShown();
  const found = indicators.value;
  return (
    <Panel kind={_("What the damage means")} title={page.structure.name}>
      {outdatedZones.value.size > 0 && (
        <p class="notice warning">
          {outdatedZonesWarning(outdatedZones.value.size)} {_("The points below may be wrong.")}
        </p>
      )}
      {found?.now && <Figures found={found} now={found.now} />}
      <Zones />
      <Section title={_("Structural checks")}>
        <AnalysisRows of={analyses.value} />
        {!analyses.value.length && (
          <p class="muted">
            {canRate.value
              ? _("None yet. Click an element, and choose “Structural check”.")
              : _("This inspection has none.")}
          </p>
        )}
      </Section>
    </Panel>
  );
}

function PointsTable({
  head,
  rows,
}: {
  head: string;
  rows: [JSX.Element | string, Points, string?][];
}): JSX.Element {
  return (
    <table class="figures">
      <TableHead names={[head, ...Object.values(INDICATORS)]} />
      <tbody>
        {rows.map(([label, points, sign = ""], n) => (
          <tr key={n}>
            <th scope="row">{label}</th>
            {NAMES.map((name) => (
              <td key={name}>{sign + formatNumber(points[name], 1)}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Figures({ found, now }: { found: Indicators; now: Points }): JSX.Element {
  const { drivers, earlier, unplaced, undamaged, network } = found;
  const link = (id: number, number: number, unrated: boolean): JSX.Element => {
    const finding = findingById.value.get(id);
    return (
      <Button class="link wraps" onClick={() => select({ finding: id })}>
        {`${number} · ${finding ? titleOf(finding) : ""}${unrated ? ` (${_("not rated")})` : ""}`}
      </Button>
    );
  };
  return (
    <>
      <div class="columns">
        {NAMES.map((name) => (
          <label key={name} class="tile indicator">
            {INDICATORS[name]}
            <span class="block">
              <strong>{formatNumber(now[name])}</strong> <span class="hint">{_("of 100")}</span>
            </span>
            <progress max={100} value={now[name]} />
          </label>
        ))}
      </div>
      <p class="hint">
        {_(
          "Points from the damage in vulnerable zones. They are not a probability of failure, and change no rating.",
        )}{" "}
        <strong>{basisOf(network)}</strong>{" "}
        <Button class="link" onClick={() => openDialog(<NetworkDialog used={network} />)}>
          {_("See the probabilities")}
        </Button>
      </p>
      {unplaced.length > 0 && (
        <p class="notice warning">
          {_("Not counted, as they have no position: no. %(all)s.", {
            all: unplaced.slice(0, 40).join(", ") + (unplaced.length > 40 ? ", …" : ""),
          })}
        </p>
      )}
      <Section title={_("What each finding would cost alone")}>
        {drivers.length ? (
          <ShowMore of={drivers} first={10}>
            {(some) => (
              <PointsTable
                head={_("Finding")}
                rows={some.map((driver) => [
                  link(driver.finding, driver.number, !driver.severity),
                  driver,
                  "−",
                ])}
              />
            )}
          </ShowMore>
        ) : (
          <p class="muted">{_("No open finding lies in a zone.")}</p>
        )}
      </Section>
      <Section title={_("Over time, with these zones")}>
        <PointsTable
          head={_("Inspection")}
          rows={[
            [formatDate(inspection.value.day), now],
            ...earlier.map((past): [string, Points] => [formatDate(past.day), past]),
            [_("Without damage"), undamaged],
          ]}
        />
      </Section>
    </>
  );
}

function Zones(): JSX.Element {
  const asked = useSignal(0);
  const job = useJob(asked.value);
  const working = !!asked.value && (!job || isActive(job));
  useEffect(() => void (job?.status === "done" && catchUp().catch(showError)), [job?.status]);
  async function propose(): Promise<void> {
    asked.value = (
      await request("POST", route("inspections/{id}/propose-zones/", { id: inspectionId }))
    ).job;
  }
  const hasModel = inspection.value.models.length > 0;
  return (
    <Section title={_("Vulnerable zones")}>
      {!zones.value.length && (
        <p class="muted">
          {hasModel
            ? _(
                "These are boxes in which damage matters most. Findings in them are flagged, and give indicators of safety and serviceability.",
              )
            : _("Zones need a model.")}
        </p>
      )}
      {Object.entries(ZONE_KINDS).map(([kind, [label, colour]]) => (
        <OfKind
          key={kind}
          label={label}
          colour={colour}
          rows={zones.value.filter((zone) => zone.kind === kind)}
        />
      ))}
      {working && (
        <Progress
          label={_("Finding the supports and spans")}
          job={job}
          onCancel={() => cancelJob(asked.value)}
        />
      )}
      {job?.status === "failed" && (
        <p class="notice error" role="alert">
          {job.error}
        </p>
      )}
      {canRate.value && hasModel && !working && (
        <div class="row wrap snug">
          <Button class={zones.value.length ? "" : "primary"} icon="refresh-cw" onClick={propose}>
            {zones.value.length ? _("Propose again") : _("Propose zones")}
          </Button>
          {viewer.value && <AddZone view={viewer.value} />}
        </div>
      )}
      {zones.value.some(({ proposed }) => proposed) && (
        <p class="hint">
          {_("The extents of proposed zones are assumptions. Check them on the model.")}
        </p>
      )}
    </Section>
  );
}

function OfKind({
  label,
  colour,
  rows,
}: {
  label: string;
  colour: number;
  rows: Zone[];
}): JSX.Element | null {
  if (!rows.length) return null;
  const within = ({ id }: Zone): number =>
    indicators.value?.drivers.filter((driver) => driver.zones.includes(id)).length ?? 0;
  return (
    <details>
      <summary>
        <span class="swatch" style={{ background: `#${colour.toString(16).padStart(6, "0")}` }} />{" "}
        {label} <span class="count">{rows.length}</span>{" "}
        {rows.some(({ id }) => outdatedZones.value.has(id)) && <Outdated />}
      </summary>
      <ul class="list">
        {rows.map((zone) => (
          <li key={zone.id}>
            <button type="button" class="item" onClick={() => select({ zone: zone.id })}>
              <span class="grow">{zone.name}</span>
              {outdatedZones.value.has(zone.id) && <Outdated />}
              {within(zone) > 0 && (
                <span class="status in-zone">
                  {ngettext("%(count)s finding", "%(count)s findings", within(zone))}
                </span>
              )}
            </button>
          </li>
        ))}
      </ul>
    </details>
  );
}
