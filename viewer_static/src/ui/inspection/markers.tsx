import { computed, type ReadonlySignal, useComputed, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { Box3, Vector3 } from "three";
import { page } from "../../base/page";
import type { Vector } from "../../record/common";
import { rank } from "../../record/scales";
import type { Finding } from "../../record/types";
import { takeControl, viewer } from "../../scene/active-viewer";
import { takeSpot } from "../../state/display";
import { draft } from "../../state/finding-draft";
import { findingById } from "../../state/record";
import { clicked, select, selection } from "../../state/selection";
import { shownInspection, showsOtherInspection } from "../../state/shown-inspection";
import { ringInView, rings } from "../../state/tunnel";
import { openDialog } from "../common/dialog";
import { Pin } from "../viewer/pin";
import {
  ClusterButton,
  ClusterDialog,
  MarkerButton,
  type MarkerLook,
  markerLook,
} from "./marker-buttons";
import { clusterMarkers, MOST_MARKERS } from "./marker-clusters";

type Placed = Finding & { position: Vector };

const REST_MS = 120;
/** Findings that are nearer to each other do not come apart by flying closer. */
const ONE_SPOT_M = 0.05;

const isPlaced = (finding: Finding): finding is Placed => !!finding.position;
const ratingOf = (finding: Finding): number | null =>
  shownInspection.value?.ratingOf(finding) ?? null;

export const listedWorstFirst = computed(() => {
  const scale = page.schemes[shownInspection.value?.inspection.scheme ?? ""]?.damage_scale ?? null;
  const badness = (finding: Finding): number => rank(ratingOf(finding), scale);
  return (shownInspection.value?.listed ?? []).toSorted((a, b) => badness(b) - badness(a));
});

const worstFirst = computed(() => {
  const ring = rings.value[ringInView.value];
  const shown = (finding: Finding): boolean =>
    !ring || ring.elements.includes(finding.element ?? "");
  return listedWorstFirst.value.filter(isPlaced).filter(shown);
});

/** One that only another inspection has opens there. */
export function openOnModel(finding: number): void {
  if (page.inspection && findingById.value.has(finding)) select({ finding });
  else location.assign(`/inspections/${shownInspection.value?.inspection.id}/?finding=${finding}`);
}

export function Markers({ chosen }: { chosen: ReadonlySignal<Finding[]> }): JSX.Element {
  const view = viewer.value;
  // They are gathered anew only when the view rests. Meanwhile each follows its own point.
  const rests = useSignal(0);
  useEffect(() => {
    let timer = 0;
    return view?.frame.subscribe(() => {
      clearTimeout(timer);
      timer = window.setTimeout(() => rests.value++, REST_MS);
    });
  }, [view, rests]);
  const own = useComputed(() => {
    const ids = new Set(chosen.value.map(({ id }) => id));
    const shown = showsOtherInspection.value
      ? worstFirst.value.filter(({ id }) => ids.has(id))
      : chosen.value;
    return shown.filter(isPlaced).slice(0, MOST_MARKERS);
  });
  const clusters = useComputed(() => {
    const [camera, apart] = [viewer.value?.camera, new Set(own.value)];
    const others = worstFirst.value.filter((placed) => !apart.has(placed));
    return rests.value >= 0 && camera?.aimed ? clusterMarkers(camera, others) : [];
  }).value;
  const single = [...clusters.filter((cluster) => cluster.length === 1).flat(), ...own.value];
  const onElement = clicked.value?.element.global_id === selection.value.element;
  const spot = draft.value ? draft.value.position : onElement && clicked.value?.position;
  return (
    <div class={`pins ${draft.value || takeSpot.value ? "placing" : ""}`}>
      {clusters.map(
        (cluster) =>
          cluster.length > 1 && <Cluster key={`cluster ${cluster[0].id}`} cluster={cluster} />,
      )}
      {single.map(
        (placed) =>
          placed.id !== draft.value?.base?.id && (
            <Marker key={placed.id} finding={placed} chosen={own.value.includes(placed)} />
          ),
      )}
      {spot && (
        <Pin at={spot}>
          <span class="spot" />
        </Pin>
      )}
    </div>
  );
}

export const lookOf = (finding: Finding): MarkerLook =>
  markerLook(ratingOf(finding), shownInspection.value?.scale);

function Marker({ finding, chosen }: { finding: Placed; chosen: boolean }): JSX.Element {
  const lifted = finding.shapes.length > 0 || finding.photos.some(({ placement }) => placement);
  return (
    <Pin at={finding.position}>
      <MarkerButton
        finding={finding}
        look={lookOf(finding)}
        chosen={chosen}
        lifted={lifted}
        onClick={() => openOnModel(finding.id)}
      />
    </Pin>
  );
}

function openCluster(cluster: Placed[]): void {
  const box = new Box3().setFromPoints(cluster.map(({ position }) => new Vector3(...position)));
  const camera = takeControl()?.camera;
  const target = cluster[0].position;
  const from = camera?.pose().position ?? target;
  const near = new Vector3(...from).distanceTo(new Vector3(...target)) < 2;
  if (near || box.min.distanceTo(box.max) < ONE_SPOT_M)
    openDialog(
      <ClusterDialog findings={cluster} lookOf={lookOf} onOpen={({ id }) => openOnModel(id)} />,
    );
  else {
    const position = from.map((value, n) => target[n] + (value - target[n]) / 3) as Vector;
    camera?.moveTo({ position, target });
  }
}

function Cluster({ cluster }: { cluster: Placed[] }): JSX.Element {
  return (
    <Pin at={cluster[0].position} solid={worstFirst.value.length > MOST_MARKERS}>
      <ClusterButton
        count={cluster.length}
        look={lookOf(cluster[0])}
        onClick={() => openCluster(cluster)}
      />
    </Pin>
  );
}
