import { computed, type ReadonlySignal, useComputed, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { Vector3 } from "three";
import type { Finding, Vector } from "../../record/types";
import type { Viewer } from "../../scene/viewer";
import { draft } from "../../state/draft";
import { shownFindings } from "../../state/filter";
import { badness, isOpen, ratingOfFinding } from "../../state/record";
import { clicked, select, selection } from "../../state/selection";
import { steered, viewer } from "../../state/view";
import { _ } from "../../text";
import { bandOf, findingLabel, ratingLabel } from "../labels";
import { Pin } from "../viewer/pin";

type Placed = Finding & { position: Vector };

/** With more findings than this in view, those in one square of the screen share a marker. */
const MOST_MARKERS = 100;
const SQUARE_PX = 72;
const REST_MS = 120;

const worstFirst = computed(() =>
  shownFindings.value
    .filter((one): one is Placed => !!one.position && isOpen(one))
    .sort((a, b) => badness(b) - badness(a)),
);

function gather(view: Viewer | null, all: Placed[]): Placed[][] {
  if (all.length <= MOST_MARKERS) return all.map((one) => [one]);
  if (!view?.camera.aimed) return [];
  const [squares, point] = [new Map<number, Placed[]>(), new Vector3()];
  const { width, height } = view.camera.size;
  for (const one of all) {
    const [x, y] = view.camera.project(point.fromArray(one.position));
    if (!(x >= 0 && y >= 0 && x <= width && y <= height)) continue;
    const square = Math.floor(x / SQUARE_PX) * 1000 + Math.floor(y / SQUARE_PX);
    if (!squares.get(square)?.push(one)) squares.set(square, [one]);
  }
  const inView = [...squares.values()].flat();
  return inView.length <= MOST_MARKERS ? inView.map((one) => [one]) : [...squares.values()];
}

export function Markers({ chosen }: { chosen: ReadonlySignal<Finding[]> }): JSX.Element {
  const view = viewer.value;
  // They are gathered anew only when the view rests. Meanwhile each follows its own point.
  const rests = useSignal(0);
  useEffect(() => {
    let timer = 0;
    return view?.frame.subscribe(() => {
      clearTimeout(timer);
      if (worstFirst.peek().length > MOST_MARKERS)
        timer = window.setTimeout(() => rests.value++, REST_MS);
    });
  }, [view, rests]);
  const heaps = useComputed(() =>
    rests.value >= 0 ? gather(viewer.value, worstFirst.value) : [],
  ).value;
  const own = chosen.value.filter((one): one is Placed => !!one.position).slice(0, MOST_MARKERS);
  const single = new Set([...heaps.filter((heap) => heap.length === 1).flat(), ...own]);
  const onElement = clicked.value?.element.global_id === selection.value.element;
  const spot = draft.value ? draft.value.position : onElement && clicked.value?.position;
  return (
    <div class={`pins ${draft.value ? "placing" : ""}`}>
      {heaps.map((heap) => heap.length > 1 && <Heap key={heap[0].id} heap={heap} />)}
      {[...single].map(
        (one) =>
          one.id !== draft.value?.base?.id && (
            <Marker key={one.id} finding={one} chosen={own.includes(one)} />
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

// The list reaches every finding by keyboard, in a useful order, so markers take no focus.
function Marker({ finding, chosen }: { finding: Placed; chosen: boolean }): JSX.Element {
  const rating = ratingOfFinding(finding);
  const [{ text, colour }, label] = [
    bandOf(rating),
    `${findingLabel(finding)} · ${ratingLabel(rating)}`,
  ];
  return (
    <Pin at={finding.position}>
      <button
        type="button"
        class={`marker r${colour}`}
        tabIndex={-1}
        data-rating={rating === null ? undefined : text}
        title={label}
        aria-label={label}
        aria-current={chosen}
        onClick={() => select({ finding: finding.id })}
      >
        {finding.number}
      </button>
    </Pin>
  );
}

function approach(target: Vector): void {
  const camera = steered()?.camera;
  const position = camera?.pose().position.map((value, n) => target[n] + (value - target[n]) / 3);
  camera?.moveTo({ position: position as Vector, target });
}

function Heap({ heap }: { heap: Placed[] }): JSX.Element {
  const rating = ratingOfFinding(heap[0]);
  const label = _("%(count)s findings. The worst: %(rating)s", {
    count: heap.length,
    rating: ratingLabel(rating),
  });
  return (
    <Pin at={heap[0].position} solid>
      <button
        type="button"
        class={`marker heap r${bandOf(rating).colour}`}
        tabIndex={-1}
        data-rating={rating === null ? undefined : bandOf(rating).text}
        title={label}
        aria-label={label}
        onClick={() => approach(heap[0].position)}
      >
        {`×${heap.length}`}
      </button>
    </Pin>
  );
}
