// Zones in the 3D view, and the handles that move the faces of the one that is being edited.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { MathUtils, Vector3 } from "three";
import { inspectionId } from "../../base/page";
import { _ } from "../../base/text";
import type { Zone } from "../../record/zones";
import { isFollowingPresenter } from "../../review/view-sharing";
import { rounded } from "../../scene/camera";
import type { Viewer } from "../../scene/viewer";
import { axesOf } from "../../scene/zone-boxes";
import { followOutdatedAnalyses, shownAnalysis } from "../../state/analyses";
import { change, display, takeSpot, tool } from "../../state/display";
import { selection } from "../../state/selection";
import { followIndicators, zoneDraft, zones } from "../../state/zones";
import { ZONE_KINDS } from "../analysis/wording";
import { Button } from "../common/button";
import { Pin } from "../viewer/pin";

const [LEAST_M, KEY_STEP_M] = [0.05, 0.1];
const SIDES = [
  [_("Start of the zone"), _("End of the zone")],
  [_("Right side of the zone"), _("Left side of the zone")],
  [_("Bottom of the zone"), _("Top of the zone")],
];

/** For as long as the caller shows. A follower sees what the presenter does. */
export function useZonesShown(): void {
  useEffect(() => {
    if (!isFollowingPresenter.peek()) change({ zones: true });
    return () => void (isFollowingPresenter.peek() || change({ zones: false }));
  }, []);
}

export function ZonesOverlay({ view }: { view: Viewer | null }): JSX.Element | null {
  useEffect(followIndicators, []);
  useEffect(followOutdatedAnalyses, []);
  const [edited, chosen] = [zoneDraft.value, selection.value.zone];
  const others = display.value.zones && !shownAnalysis.value ? zones.value : null;
  useEffect(() => {
    const shown = [
      ...(others ?? []).filter(({ id }) => id !== edited?.id),
      ...(edited ? [edited] : []),
    ];
    view?.zones.show(
      shown.map((zone) => ({
        ...zone,
        colour: ZONE_KINDS[zone.kind][1],
        chosen: zone === edited || zone.id === chosen,
      })),
    );
  }, [view, others, edited, chosen]);
  return view && edited && <Handles view={view} zone={edited} />;
}

/** With one face further out, and the others where they are. */
function pushed(zone: Zone, axis: number, sign: number, metres: number): Zone {
  const size_m = [...zone.size_m] as Zone["size_m"];
  size_m[axis] = Math.max(LEAST_M, Math.round(100 * (size_m[axis] + metres)) / 100);
  const shift = (sign * (size_m[axis] - zone.size_m[axis])) / 2;
  const centre = new Vector3(...zone.centre).addScaledVector(axesOf(zone)[axis], shift);
  return { ...zone, size_m, centre: rounded(centre) };
}

function drag(
  view: Viewer,
  down: PointerEvent,
  at: Vector3,
  way: Vector3,
  moved: (metres: number) => void,
): void {
  const stop = new AbortController();
  const ends = [-1e4, 1e4].map((far) => at.clone().addScaledVector(way, far));
  const reach = ({ clientX, clientY }: PointerEvent): number => {
    const [{ left, top }, nearest] = [view.canvas.getBoundingClientRect(), new Vector3()];
    view.camera
      .rayAt(clientX - left, clientY - top)
      .distanceSqToSegment(ends[0], ends[1], undefined, nearest);
    return nearest.sub(at).dot(way);
  };
  const start = reach(down);
  addEventListener("pointermove", (event) => moved(reach(event) - start), { signal: stop.signal });
  for (const name of ["pointerup", "pointercancel"])
    addEventListener(name, () => stop.abort(), { signal: stop.signal });
}

function Handles({ view, zone }: { view: Viewer; zone: Zone }): JSX.Element {
  const handles = axesOf(zone).flatMap((axis, n) =>
    [-1, 1].map((sign, side) => {
      const way = axis.clone().multiplyScalar(sign);
      const at = new Vector3(...zone.centre).addScaledVector(way, zone.size_m[n] / 2);
      const push = (metres: number): void => {
        zoneDraft.value = pushed(zone, n, sign, metres);
      };
      function press(event: KeyboardEvent): void {
        const step = { ArrowUp: 1, ArrowRight: 1, ArrowDown: -1, ArrowLeft: -1 }[event.key];
        if (!step) return;
        event.preventDefault();
        push(step * KEY_STEP_M);
      }
      return (
        <Pin key={SIDES[n][side]} at={at.toArray()} solid>
          <button
            type="button"
            class="handle"
            aria-label={SIDES[n][side]}
            title={_("Drag this face, or move it with the arrow keys.")}
            onPointerDown={(event) => drag(view, event, at, way, push)}
            onKeyDown={press}
          />
        </Pin>
      );
    }),
  );
  return <div class="pins handles">{handles}</div>;
}

export function AddZone({ view }: { view: Viewer }): JSX.Element {
  const waiting = useSignal(false);
  useEffect(() => {
    if (!waiting.value) return;
    tool.value = "pick";
    takeSpot.value = ({ position, element }) => {
      const { x, y } = view.layout.along;
      zoneDraft.value = {
        ...{ id: 0, revision: 0, proposed: false, kind: "sagging", name: "" },
        inspection: inspectionId,
        element: element.global_id,
        centre: position,
        size_m: [2, 1, 1],
        turn_deg: Math.round(10 * MathUtils.radToDeg(Math.atan2(y, x))) / 10,
      };
    };
    return () => {
      takeSpot.value = null;
    };
  }, [waiting.value, view]);
  const toggle = (): void => {
    waiting.value = !waiting.value;
  };
  return (
    <Button icon="plus" pressed={waiting.value} onClick={toggle}>
      {waiting.value ? _("Click its place on the model") : _("Add a zone")}
    </Button>
  );
}
