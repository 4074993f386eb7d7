// A finding's marks on drawings in words, for its history, its timeline and conflicts.
import { marksLabel } from "../../base/mark-labels";
import { _, formatNumber } from "../../base/text";
import { anchorOf, quantitiesOf } from "../../record/drawing-marks";
import type { DrawingMark } from "../../record/drawings";
import { markedSizes, type Sized, sizesByDrawing } from "../../record/marked-sizes";
import { drawingById } from "../../state/drawings";
import { drawingName, MARK_KINDS, quantityLabel } from "../drawings/wording";
import { areaLabel, lengthLabel, quantityFacts } from "./wording";

/** The start page knows no drawings. */
export function nameOfDrawing(id: number): string {
  const drawing = drawingById.value.get(id);
  return drawing ? drawingName(drawing) : _("A drawing");
}

export const markedDrawings = (...findings: Sized[]): number[] => [
  ...new Set(findings.flatMap(({ on_drawings = [] }) => on_drawings.map(({ drawing }) => drawing))),
];

export const ownMarks = ({ on_drawings = [] }: Sized, id: number): DrawingMark[] =>
  on_drawings.filter(({ drawing }) => drawing === id);

/** "2 lines, 3.20 m", by the sizes that the record has. */
export function markedLabel(finding: Sized, id: number): string {
  const labelled = (name: "length_m" | "area_m2", label: (value: number) => string): string[] =>
    sizesByDrawing(finding, name).flatMap((size) => (size.drawing === id ? label(size.value) : []));
  const sizes = [...labelled("length_m", lengthLabel), ...labelled("area_m2", areaLabel)];
  return [marksLabel(ownMarks(finding, id)), ...sizes].filter(Boolean).join(", ");
}

/** Words what the marks measure. With `onlyHere`, carried ones are left out. */
export const markedSizesLabel = (finding: Sized, onlyHere = false): string =>
  quantityFacts(markedSizes(finding, onlyHere))
    .flatMap(([name, value]) => (value ? `${name}: ${value}` : []))
    .join("; ");

/** Says for each drawing what has become of the marks on it. */
export function markChanges(before: Sized, after: Sized): string[] {
  const points = (finding: Sized, id: number): string =>
    JSON.stringify(ownMarks(finding, id).map((mark) => [mark.kind, mark.points]));
  return markedDrawings(before, after).flatMap((id) => {
    const [name, then, now] = [nameOfDrawing(id), markedLabel(before, id), markedLabel(after, id)];
    if (then !== now) return `${name}: ${then || "–"} → ${now || "–"}`;
    return points(before, id) === points(after, id) ? [] : _("%(name)s: moved", { name });
  });
}

/** Says where a mark is, since two of one kind would read the same. */
export function markInFull(mark: DrawingMark): string {
  const drawing = drawingById.value.get(mark.drawing);
  const [u, v] = anchorOf(mark);
  const turned = { 0: [u, v], 90: [1 - v, u], 180: [1 - u, 1 - v], 270: [v, 1 - u] };
  const [across, down] = turned[drawing?.rotation ?? 0].map((part) => formatNumber(100 * part, 1));
  return [
    MARK_KINDS[mark.kind].label,
    drawing && quantityLabel(quantitiesOf(mark, drawing)),
    _("%(across)s of 100 across, %(down)s down", { across, down }),
  ]
    .filter(Boolean)
    .join(", ");
}
