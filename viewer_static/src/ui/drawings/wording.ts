// Drawings and their marks in words.
import { _ } from "../../base/text";
import type { MarkQuantities } from "../../record/drawing-marks";
import type { Drawing, MarkKind } from "../../record/drawings";
import type { IconName } from "../common/icon";
import { areaLabel, lengthLabel } from "../shapes/wording";

export const MARK_KINDS: Record<MarkKind, { icon: IconName; label: string }> = {
  point: { icon: "circle-dot", label: _("Point") },
  line: { icon: "activity", label: _("Line") },
  area: { icon: "pentagon", label: _("Area") },
};

export const drawingName = ({ name, current, revision }: Drawing): string =>
  current ? name : _("%(name)s (older revision %(revision)s)", { name, revision });

/** Returns a mark's length or area, or a blank if it has neither. */
export function quantityLabel({ length_m, area_m2 }: MarkQuantities): string {
  if (area_m2 !== null) return areaLabel(area_m2);
  return length_m === null ? "" : lengthLabel(length_m);
}
