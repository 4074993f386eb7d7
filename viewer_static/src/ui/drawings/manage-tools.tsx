// Crop a drawing and give it a scale: what lies on the page, and the fields beside it.
import type { Signal } from "@preact/signals";
import type { JSX } from "preact";
import { _, ngettext } from "../../base/text";
import type { Outline } from "../../record/drawing-marks";
import { boxOf, cropOf, type Drawing, isInside, type UV } from "../../record/drawings";
import { drawingById } from "../../state/drawings";
import { Button } from "../common/button";
import { Input, Select } from "../common/inputs";
import { lengthLabel } from "../shapes/wording";
import { useDrawingPane } from "./drawing-view";
import {
  cropBetween,
  METRES,
  NO_SCALE,
  pixelsBetween,
  scaleOf,
  type TypedScale,
  typedScale,
  type Unit,
} from "./manage-values";
import { Handle, Outlines } from "./overlays";

/** Below this, being two pixels out costs more than one per cent. */
const SHORT_PIXELS = 200;

/** Returns the points, with the pointer standing in for a second that is not set yet. */
function useBothEnds(points: UV[]): UV[] {
  const { hover } = useDrawingPane();
  return points.length === 1 && hover.value ? [points[0], hover.value] : points;
}

export function CropOverlay({ corners }: { corners: Signal<UV[]> }): JSX.Element {
  const { toScreen, size } = useDrawingPane();
  const [set, shown] = [corners.value, useBothEnds(corners.value)];
  const [left, top, right, bottom] = boxOf(shown.map(toScreen));
  // Which of the two corners gives each handle its u, and which its v.
  const handles = set.length === 2 ? ["00", "10", "11", "01"] : set.map(() => "00");
  function move(ofU: number, ofV: number, [u, v]: UV): void {
    corners.value = set.map((old, n) => [n === ofU ? u : old[0], n === ofV ? v : old[1]]);
  }
  return (
    <>
      {shown.length === 2 && (
        <svg class="outlines crop" aria-hidden="true">
          <path
            d={`M-9,-9H${size[0] + 9}V${size[1] + 9}H-9ZM${left},${top}H${right}V${bottom}H${left}Z`}
          />
        </svg>
      )}
      {handles.map((key, n) => {
        const [ofU, ofV] = [...key].map(Number);
        return (
          <Handle
            key={key}
            at={[set[ofU][0], set[ofV][1]]}
            label={_("Corner %(number)s of the crop", { number: n + 1 })}
            onMove={(to) => move(ofU, ofV, to)}
          />
        );
      })}
    </>
  );
}

export function CropFields(props: { corners: Signal<UV[]>; marked: Outline[][] }): JSX.Element {
  const { corners } = props;
  const crop = cropBetween(corners.value) ?? [0, 0, 1, 1];
  const isCut = ({ points }: Outline): boolean => points.some((uv) => !isInside(crop, uv));
  const hidden = props.marked.filter((marks) => marks.some(isCut)).length;
  const clear = (): void => {
    corners.value = [];
  };
  return (
    <>
      <p>
        {corners.value.length < 2
          ? _("Click two opposite corners of the part to show.")
          : _("Drag the corners. No mark moves, and the whole page is kept.")}
      </p>
      {hidden > 0 && (
        <p class="notice warning">
          {ngettext(
            "The marks of %(count)s finding reach outside this crop, where they would not show.",
            "The marks of %(count)s findings reach outside this crop, where they would not show.",
            hidden,
          )}
        </p>
      )}
      {corners.value.length > 0 && <Button onClick={clear}>{_("Show the whole page")}</Button>}
    </>
  );
}

export function ScaleOverlay({ scale }: { scale: Signal<TypedScale> }): JSX.Element {
  const { points } = scale.value;
  const shown = useBothEnds(points);
  return (
    <>
      <Outlines
        marks={shown.length === 2 ? [{ kind: "line", points: shown }] : []}
        class="edited chosen"
      />
      {points.map((point, n) => (
        <Handle
          key={n}
          at={point}
          class="sight"
          label={_("End %(number)s of the length", { number: n + 1 })}
          onMove={(to) => {
            scale.value = { ...scale.value, points: points.with(n, to) };
          }}
        />
      ))}
    </>
  );
}

/** Returns how many metres a pixel is, as far as the form says so yet. */
export function metresPerPixel(drawing: Drawing, typed: TypedScale): number | null {
  try {
    const scale = scaleOf(typed);
    return scale && scale.length_m / (pixelsBetween(drawing, scale.points) || Number.NaN);
  } catch {
    return null;
  }
}

export function ScaleFields(props: { drawing: Drawing; scale: Signal<TypedScale> }): JSX.Element {
  const { drawing, scale } = props;
  const { points, length, unit, inches } = scale.value;
  const change = (changes: Partial<TypedScale>): void => {
    scale.value = { ...scale.value, ...changes };
  };
  const earlier = drawingById.value.get(drawing.replaces ?? 0)?.scale;
  const [u0, v0, u1, v1] = cropOf(drawing);
  const across = drawing.rotation % 180 ? (v1 - v0) * drawing.height : (u1 - u0) * drawing.width;
  const perPixel = metresPerPixel(drawing, scale.value);
  return (
    <>
      <p>
        {points.length < 2
          ? _("Click both ends of a long dimension, and type its length.")
          : _("Zoom in, and drag each end exactly onto its line.")}
      </p>
      {earlier && !points.length && (
        <Button onClick={() => change(typedScale(earlier))}>
          {_("Start from the earlier revision's scale")}
        </Button>
      )}
      <div class="row scale-length">
        <Input
          label={_("Length")}
          kind="unsigned"
          value={length}
          onChange={(length) => change({ length })}
        />
        <Select
          label={_("Unit")}
          value={unit}
          choices={Object.keys(METRES).map((name) => [name, name])}
          onChange={(unit) => change({ unit: unit as Unit })}
        />
        {unit === "ft" && (
          <Input
            label={_("Inches")}
            kind="unsigned"
            value={inches}
            onChange={(inches) => change({ inches })}
          />
        )}
      </div>
      {!!perPixel && (
        <p class="hint" role="status">
          {_("The drawing is then %(width)s wide.", { width: lengthLabel(across * perPixel) })}{" "}
          {_("A view at another scale needs a further crop.")}
        </p>
      )}
      {points.length === 2 && pixelsBetween(drawing, points) < SHORT_PIXELS && (
        <p class="notice warning">
          {_("So short a length can be out by more than 1%. Choose a longer one if you can.")}
        </p>
      )}
      {points.length > 0 && (
        <Button onClick={() => change(NO_SCALE)}>{_("Clear the scale")}</Button>
      )}
    </>
  );
}
