// Put the scan that the display names into the 3D view.
import { computed, effect, signal, untracked } from "@preact/signals";
import { Vector3 } from "three";
import { get, getBytes } from "../../network/api";
import type { Vector } from "../../record/common";
import { route } from "../../record/routes";
import type { Candidate } from "../../record/scans";
import { takeControl } from "../../scene/active-viewer";
import type { Viewer } from "../../scene/viewer";
import {
  awaitedScans,
  chosenCandidate,
  foreignScan,
  framing,
  scanDisplay,
  scans,
  shownScan,
  showScan,
  wantedScan,
} from "../../state/scans";

export const scanFailure = signal<unknown>(null);
export const scanAttempts = signal(0);
export const scanAwaited = signal(0);

const isOwn = computed(() => scans.value.some(({ id }) => id === wantedScan.value));
/** It changes whenever the points do. */
const key = computed(() => {
  const scan = shownScan.value;
  return scan && `${scan.id} ${scan.version} ${scan.facts?.reader}`;
});
const unseen = computed(() => !!scanDisplay.value?.unseen);
const hollow = computed(() => chosenCandidate.value?.id);

/** Returns the function that gives it up. */
function loading<T>(work: Promise<T>, done: (value: T) => void): () => void {
  let wanted = true;
  [scanAwaited.value, scanFailure.value] = [scanAwaited.peek() + 1, null];
  work
    .then((value) => wanted && done(value))
    .catch((error) => {
      if (wanted) scanFailure.value = error;
    })
    .finally(() => scanAwaited.value--);
  return () => {
    wanted = false;
  };
}

function stream({ cloud }: Viewer): (() => void) | undefined {
  const scan = key.value && scanAttempts.value >= 0 ? shownScan.peek() : undefined;
  cloud.show(null);
  if (!scan?.facts) return undefined;
  const { id, version, facts, result } = scan;
  return loading(get(route("scans/{id}/nodes/", { id })), (nodes) =>
    cloud.show({
      ...facts,
      nodes,
      transform: result?.transform ?? null,
      load: (node, stop) =>
        getBytes(route("scans/{id}/points/{node}/", { id, node, v: version }), stop),
    }),
  );
}

/** Whoever asked for a comparison sees its result, if they are still looking at that scan. */
function showResult(): void {
  const scan = shownScan.value;
  const before = scan && awaitedScans.value.get(scan.id);
  if (!scan || before === undefined || before === scan.version) return;
  awaitedScans.value.delete(scan.id);
  untracked(() => {
    if (chosenCandidate.value) return;
    const show = scanDisplay.value?.show === "change" ? "change" : "deviation";
    showScan(scan.id, { show, beside: false, candidate: null });
    framing.value = true;
  });
}

export function lookAtScan(view: Viewer, withModel: boolean): void {
  const { boxes = [] } = view.cloud.placement.peek() ?? {};
  if (!withModel || !boxes.length) {
    view.lookAtBoxes(boxes);
    return;
  }
  // From higher than usual, since the scan lies above the model, and its top should show too.
  const { x, y } = view.layout.along;
  const from = new Vector3(0.4 * x + y, 0.4 * y - x, 0.6);
  view.camera.moveTo(view.camera.framing([...boxes, ...view.layout.boxes], from));
}

/** Returns the function that stops this. */
export function followScan(view: Viewer): () => void {
  const { cloud } = view;
  const stops = [
    effect(() => {
      scanFailure.value = null;
      if (!wantedScan.value || isOwn.value || scanAttempts.value < 0) return undefined;
      return loading(get(route("scans/{id}/", { id: wantedScan.value })), (scan) => {
        foreignScan.value = scan;
      });
    }),
    effect(() => stream(view)),
    effect(() => void (scanDisplay.value && cloud.style(scanDisplay.value))),
    effect(() => {
      cloud.showUnseen(null);
      const scan = shownScan.peek();
      if (!unseen.value || !key.value || scanAttempts.value < 0 || !scan) return undefined;
      const path = route("scans/{id}/unseen/", { id: scan.id, v: scan.version });
      return loading(getBytes(path), (bytes) => cloud.showUnseen(bytes));
    }),
    effect(() => {
      cloud.showHollow("");
      if (!hollow.value || scanAttempts.value < 0) return undefined;
      return loading(getBytes(route("candidates/{id}/mesh/", { id: hollow.value })), (bytes) =>
        cloud.showHollow(new TextDecoder().decode(bytes)),
      );
    }),
    effect(showResult),
    // After a frame, since only that places the scan anew.
    view.frame.subscribe(() => {
      if (!framing.peek() || !cloud.placement.peek() || view.loading.peek().waiting) return;
      framing.value = false;
      lookAtScan(view, !!scanDisplay.peek()?.beside);
    }),
  ];
  return () => {
    for (const stop of stops) stop();
    cloud.show(null);
  };
}

const STEPS = [-1, 0, 1];
const AROUND = STEPS.flatMap((x) => STEPS.flatMap((y) => STEPS.map((z) => new Vector3(x, y, z))));

/** Show its mesh, from the side to which it is open. */
export function chooseCandidate({ id, scan, centre, bounds, depth_m }: Candidate): void {
  showScan(scan, { candidate: id, beside: false });
  framing.value = false;
  const [view, middle, normal] = [takeControl(), new Vector3(...centre), new Vector3()];
  for (const step of AROUND.filter((step) => step.lengthSq())) {
    const from = step.clone().setLength(2).add(middle);
    if (!view?.blocked(from, middle, depth_m + 0.03)) normal.add(step.clone().normalize());
  }
  const facing = normal.lengthSq() > 0.01 ? (normal.normalize().toArray() as Vector) : null;
  const places = [centre, bounds.slice(0, 3), bounds.slice(3)] as Vector[];
  view?.lookAtSpots(
    places.map((position) => ({ position, normal: facing })),
    true,
  );
}
