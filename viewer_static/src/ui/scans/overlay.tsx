// What lies over the 3D view while a scan shows: its legend, notices and picked points.
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { Vector3 } from "three";
import { _, formatDate, formatNumber } from "../../base/text";
import { ApiError, messageOf } from "../../network/api";
import type { Vector } from "../../record/common";
import { HEAT, NO_VALUE, UNSEEN } from "../../scene/cloud-materials";
import { snap } from "../../scene/snap";
import type { Viewer } from "../../scene/viewer";
import { takeTap, tool } from "../../state/display";
import { openPair, pairs, picking, pickPoint, pointOf } from "../../state/scan-pairs";
import { chosenCandidate, hideScan, scanDisplay, shownScan } from "../../state/scans";
import { Button } from "../common/button";
import { Pin } from "../viewer/pin";
import { followScan, scanAttempts, scanAwaited, scanFailure } from "./scan-scene";
import { candidateLabel, sizesLabel } from "./wording";

const css = (colour: number): string => `#${colour.toString(16).padStart(6, "0")}`;

export function ScanOverlay({ view }: { view: Viewer }): JSX.Element {
  useEffect(() => followScan(view), [view]);
  return (
    <>
      {picking.value && <PairPins view={view} />}
      <ScanLegend view={view} />
    </>
  );
}

function ScanLegend({ view: { cloud } }: { view: Viewer }): JSX.Element | null {
  const [scan, look, candidate] = [shownScan.value, scanDisplay.value, chosenCandidate.value];
  if (!scan || !look) return null;
  const range = formatNumber(look.range_mm);
  const key = (colour: number, text: string): JSX.Element => (
    <p class="row">
      <span class="swatch" style={{ background: css(colour) }} /> {text}
    </p>
  );
  return (
    <section
      class="legend scan-legend"
      aria-label={_("Legend of the scan")}
      aria-busy={cloud.streaming.value || scanAwaited.value > 0}
      data-points={cloud.drawnPoints.value}
      hidden={picking.value}
    >
      <div class="row">
        <strong class="grow line">{scan.file_name}</strong>
        <Button class="quiet" icon="x" label={_("Hide the scan")} onClick={hideScan} />
      </div>
      {look.show !== "colour" && (
        <>
          <p>
            {look.show === "change"
              ? _("Change since %(date)s", { date: formatDate(scan.earlier_day ?? "") })
              : _("Deviation from the model")}
          </p>
          <div class="heat" style={{ background: `linear-gradient(90deg, ${HEAT.map(css)})` }} />
          <p class="heading">
            <span>{`−${range}\u00a0mm`}</span> <span>0</span> <span>{`+${range}\u00a0mm`}</span>
          </p>
          <p class="heading hint">
            <span>{look.show === "change" ? _("lost") : _("inward")}</span>
            <span>{look.show === "change" ? _("added") : _("outward")}</span>
          </p>
          {key(NO_VALUE, _("Not compared"))}
        </>
      )}
      {look.unseen && key(UNSEEN, _("Not seen by the scan"))}
      {candidate && (
        <p class="chosen">
          <strong class="block">{candidateLabel(candidate)}</strong> {sizesLabel(candidate)}
        </p>
      )}
    </section>
  );
}

export function ScanNotices({ view }: { view: Viewer }): JSX.Element {
  const failure = scanFailure.value ?? view.cloud.failure.value;
  const gone = failure instanceof ApiError && failure.status === 404;
  const { scan, model } = pairs.value[openPair.value] ?? {};
  const values = { number: openPair.value + 1 };
  const fit = shownScan.value?.result?.fit ?? "good";
  return (
    <>
      {!!failure && (
        <p class="notice error row">
          <span class="grow">
            {gone
              ? _("The scan of this view was removed, or you may not see it.")
              : `${_("Not all of the scan is drawn.")} ${messageOf(failure)}`}
          </span>
          {gone ? (
            <Button onClick={hideScan}>{_("Close")}</Button>
          ) : (
            <Button onClick={() => scanAttempts.value++}>{_("Try again")}</Button>
          )}
        </p>
      )}
      {!failure && shownScan.value && !view.cloud.placement.value && (
        <p class="notice">{_("Loading the scan …")}</p>
      )}
      {fit !== "good" && !picking.value && (
        <p class="notice warning">{_("This scan does not fit the model reliably.")}</p>
      )}
      {picking.value && (
        <p class="notice pair-hint">
          {scan
            ? _("Pair %(number)s: click the same point on the model.", values)
            : model
              ? _("Pair %(number)s: click the same point on the scan.", values)
              : _("Pair %(number)s: click a corner on the scan.", values)}
        </p>
      )}
    </>
  );
}

/** The click goes to whichever is in front there. */
function pick(view: Viewer, x: number, y: number): void {
  const { origin } = view.camera.rayAt(x, y);
  const [onScan, onModel] = [view.cloud.pointAt(view.camera, x, y), snap(view, x, y)?.point];
  const back = view.cloud.toScene?.invert();
  if (onScan && back && !(onModel && onModel.distanceTo(origin) < onScan.distanceTo(origin)))
    pickPoint("scan", onScan.applyMatrix4(back).toArray());
  else if (onModel) pickPoint("model", onModel.toArray());
}

function PairPins({ view }: { view: Viewer }): JSX.Element {
  useEffect(() => {
    tool.value = "pick";
    takeTap.value = (x, y) => pick(view, x, y);
    return () => {
      takeTap.value = null;
    };
  }, [view]);
  const { toScene } = view.cloud;
  const pins = pairs.value.flatMap((pair, n) => {
    const [scan, model] = [pointOf(pair.scan), pointOf(pair.model)];
    const moved = scan && toScene && new Vector3(...scan).applyMatrix4(toScene).toArray();
    return Object.entries({ scan: moved, model }).map(
      ([side, at]) =>
        at && (
          <Pin key={`${side}${n}`} at={at as Vector} solid>
            <span class={`pair-pin on-${side}`}>{n + 1}</span>
          </Pin>
        ),
    );
  });
  return <div class="pins placing">{pins}</div>;
}
