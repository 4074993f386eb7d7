// An element's cross-sections, which also say where its own axes lie.
import { useSignal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { Vector3 } from "three";
import { inspectionId } from "../../base/page";
import { get, messageOf } from "../../network/api";
import type { CrossSections } from "../../record/analyses";
import type { Vector } from "../../record/common";
import { route } from "../../record/routes";
import { viewer } from "../../scene/active-viewer";
import type { Stroke } from "../../scene/surface";
import { recordSeq } from "../../state/record";

/** Null while they are on their way, and a text if there are none. */
export function useSections(element: string, crosswise: boolean): CrossSections | string | null {
  const path = route("inspections/{id}/sections/", { id: inspectionId, element, crosswise });
  const answer = useSignal<[string, CrossSections | string] | null>(null);
  useEffect(() => {
    let wanted = true;
    get(path)
      .catch(messageOf)
      .then((found) => {
        if (wanted) answer.value = [path, found];
      });
    return () => {
      wanted = false;
    };
  }, [path, recordSeq.value]);
  return answer.value?.[0] === path ? answer.value[1] : null;
}

/** A point in the model, from its coordinates along some axes. */
export const placed = (origin: Vector, axes: Vector[], local: number[]): Vector =>
  local
    .reduce(
      (sum, value, n) => sum.addScaledVector(new Vector3(...axes[n]), value),
      new Vector3(...origin),
    )
    .toArray();

/** Draw these lines over the model for as long as the caller shows. */
export function useGuides(strokes: Stroke[]): void {
  const view = viewer.value;
  useEffect(() => {
    view?.guides.draw(strokes);
    return () => view?.guides.draw([]);
  }, [view, JSON.stringify(strokes)]);
}
