// The inspection's scans: upload them, and see how each fits the model.
import type { JSX } from "preact";
import { page } from "../../base/page";
import { _, formatNumber } from "../../base/text";
import type { Fit, Scan } from "../../record/scans";
import { cancelJob, isActive } from "../../state/jobs";
import { canEdit, inspection } from "../../state/record";
import { registering, startRegistering } from "../../state/scan-pairs";
import {
  compareScan,
  hideScan,
  refusedScans,
  removeScan,
  scanDisplay,
  scans,
  sendingScan,
  showScan,
  uploadScans,
} from "../../state/scans";
import { Button } from "../common/button";
import { FileButton } from "../common/form";
import { Icon } from "../common/icon";
import { Facts, Section } from "../common/panel";
import { Progress, useJob } from "../common/progress";
import { showTab } from "../common/side-tabs";
import { Candidates } from "./candidates";
import { DisplayControls } from "./display-controls";
import { Registration } from "./registration";
import { fitLabel, percent, pointsLabel, residualLabel } from "./wording";

/** The accuracy was measured on scans at least this dense. */
const DENSE_PER_M2 = 3000;

export const scansInView = (): boolean => !!document.querySelector(".scans");

export function sendScans(files: File[]): void {
  registering.value = null;
  showTab(_("Scans"));
  uploadScans(files);
}

export function ScansTab(): JSX.Element {
  const upload = sendingScan.value;
  const registered = canEdit.value && scans.value.find(({ id }) => id === registering.value);
  if (registered) return <Registration key={registered.id} scan={registered} />;
  return (
    <div class="scroll stack scans">
      {!scans.value.length && !upload && (
        <p class="empty">
          {canEdit.value
            ? _(
                "Upload a point cloud or a mesh, or drop it here, to find and measure missing material. It may be LAS, LAZ, E57, PLY, PTS, PTX, XYZ, OBJ or GLB, zipped or not.",
              )
            : _("This inspection has no scans.")}
        </p>
      )}
      {scans.value.map((scan) => (
        <ScanCard key={scan.id} scan={scan} />
      ))}
      {upload && (
        <div class="tile stack">
          <strong>{upload.name}</strong>
          <Progress label={_("Uploading")} fraction={upload.fraction} onCancel={upload.cancel} />
        </div>
      )}
      {refusedScans.value.map(({ name, reason }) => (
        <p key={name} class="notice error" role="alert">
          <strong>{name}</strong>: {reason}
        </p>
      ))}
      {canEdit.value && (
        <FileButton
          class={scans.value.length ? "" : "primary"}
          icon="upload"
          label={_("Upload a scan")}
          onFiles={uploadScans}
        />
      )}
    </div>
  );
}

function ScanCard({ scan }: { scan: Scan }): JSX.Element {
  const { id, facts, result } = scan;
  const job = useJob(scan.job);
  const look = scanDisplay.value?.id === id ? scanDisplay.value : null;
  const [working, models] = [isActive(job), inspection.value.models];
  const stopped = job?.status === "cancelled" ? _("The work on it was cancelled.") : job?.error;
  const problem = !working && (scan.problem || stopped);
  const outdated = result && result.models.join() !== [...models].sort((a, b) => a - b).join();
  const editable = canEdit.value && !working && models.length > 0;
  return (
    <section class="stack" aria-label={scan.file_name}>
      <div class="tile stack">
        <div class="row tight">
          <div class="grow">
            <strong>{scan.file_name}</strong>
            <p class="hint">
              {[facts && pointsLabel(facts.points), result && fitLabel(result)]
                .filter(Boolean)
                .join(" · ")}
            </p>
          </div>
          {!page.guest && (
            <a
              class="button quiet square"
              href={scan.original_url}
              aria-label={_("Download the original")}
              title={_("Download the original")}
            >
              <Icon name="download" />
            </a>
          )}
          {canEdit.value && (
            <Button
              class="quiet"
              icon="trash-2"
              label={_("Remove the scan")}
              onClick={() => removeScan(scan)}
            />
          )}
        </div>
        {working && (
          <Progress
            label={
              job?.status === "queued"
                ? _("Waiting for its turn")
                : facts
                  ? _("Step 2 of 2: comparing with the model")
                  : _("Step 1 of 2: reading the file")
            }
            job={job}
            onCancel={canEdit.value && (() => cancelJob(scan.job))}
          />
        )}
        {problem && (
          <p class={`notice ${facts ? "warning" : "error"}`} role="alert">
            {problem}
          </p>
        )}
        {result && !working && result.fit !== "good" && (
          <p class="notice error" role="alert">
            {result.message} {_("No damage was looked for.")}
          </p>
        )}
        {result?.message && !working && result.fit === "good" && (
          <p class="notice warning" role="alert">
            {result.message}
          </p>
        )}
        {outdated && !working && (
          <p class="notice warning">{_("The model has changed since this comparison.")}</p>
        )}
        {result && look && <FitFacts fit={result} />}
        <div class="row wrap snug">
          {facts && (
            <Button
              icon={look ? "eye-off" : "eye"}
              onClick={() => (look ? hideScan() : showScan(id))}
            >
              {look ? _("Hide") : _("Show")}
            </Button>
          )}
          {facts && editable && (
            <Button
              class={result?.fit === "good" ? "" : "primary"}
              icon="crosshair"
              onClick={() => startRegistering(scan)}
            >
              {result ? _("Align again") : _("Align with the model")}
            </Button>
          )}
          {editable && (outdated || (stopped && !scan.problem)) && (
            <Button icon="refresh-cw" onClick={() => compareScan(scan)}>
              {result ? _("Compare again") : _("Try again")}
            </Button>
          )}
        </div>
      </div>
      {look && result && <DisplayControls scan={scan} look={look} editable={editable} />}
      {result && <Candidates scan={scan} />}
      {look && result?.fit === "good" && !page.guest && (
        <Section title={_("As built")}>
          <p class="hint">
            {_("Click an element in the 3D view, and choose “Compare sections” to measure it.")}
          </p>
        </Section>
      )}
    </section>
  );
}

function FitFacts({ fit }: { fit: Fit }): JSX.Element {
  const [, decimals = ""] = String(Number(fit.scale.toPrecision(5))).split(".");
  const density = Number(fit.points_per_m2.toPrecision(2)); // It is an estimate.
  return (
    <>
      <Facts
        of={[
          [_("Residual"), _("%(length)s RMS", { length: residualLabel(fit) })],
          [_("On the model"), _("%(share)s of the points", { share: percent(fit.agreeing) })],
          [_("Coverage"), _("%(share)s of the surface", { share: percent(fit.coverage) })],
          [_("Density"), _("%(count)s points per m²", { count: formatNumber(density) })],
          [
            _("Scale"),
            _("1 unit = %(size)s m", {
              size: formatNumber(fit.scale, Math.min(decimals.length, 12)),
            }),
          ],
        ]}
      />
      {fit.fit === "good" && density < DENSE_PER_M2 && (
        <p class="notice warning">
          {_(
            "With under %(count)s points per m², small damage may be missed, and volumes are less certain.",
            { count: formatNumber(DENSE_PER_M2) },
          )}
        </p>
      )}
    </>
  );
}
