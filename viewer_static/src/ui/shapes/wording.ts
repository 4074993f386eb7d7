// Shapes and their quantities in words.

import { _, formatFigure, formatMeasured, formatNumber } from "../../base/text";
import type { Quantities, Shape, ShapeKind } from "../../record/shapes";
import type { IconName } from "../common/icon";

export const KINDS: Record<ShapeKind, { icon: IconName; label: string; hint: string }> = {
  point: { icon: "circle-dot", label: _("Point"), hint: _("Click the spot on the model.") },
  line: {
    icon: "activity",
    label: _("Crack line"),
    hint: _("Click along the crack. The line follows the surface, also round corners."),
  },
  area: { icon: "pentagon", label: _("Area"), hint: _("Click round the area, corner by corner.") },
  spall: {
    icon: "mountain",
    label: _("Lost volume"),
    hint: _("Click round its outline, corner by corner, and give its depth."),
  },
  hole: { icon: "drill", label: _("Drilled hole"), hint: _("Click the centre of the hole.") },
  mesh: { icon: "box", label: _("Mesh"), hint: _("Click where the mesh's centre belongs.") },
};

export const lengthLabel = (m: number): string =>
  m < 0.9995 ? `${formatMeasured(m * 1000, 0)}\u00a0mm` : `${formatMeasured(m, 2)}\u00a0m`;
export const areaLabel = (m2: number): string =>
  m2 < 0.1 ? `${formatFigure(m2 * 1e4, 1)}\u00a0cm²` : `${formatFigure(m2, 3)}\u00a0m²`;
export const volumeLabel = (m3: number): string =>
  m3 < 1 ? `${formatFigure(m3 * 1000, 3)}\u00a0l` : `${formatFigure(m3, 2)}\u00a0m³`;
export const shareLabel = (share: number): string =>
  share > 0 && share < 1e-4
    ? `<\u00a0${formatNumber(0.01, 2)}%`
    : `${formatFigure(share * 100, 2)}%`;

function directionLabel({ slope_deg, bearing_deg }: Partial<Quantities>): string {
  if (slope_deg == null) return "";
  const slope = _("%(angle)s° from level", { angle: formatNumber(slope_deg) });
  if (bearing_deg == null) return slope;
  return `${slope}, ${_("bearing %(angle)s°", { angle: formatNumber(bearing_deg) })}`;
}

/** Label and value. The value is blank where the quantity does not apply. */
export function quantityFacts(of: Partial<Quantities>): [string, string][] {
  const labelled = (value: number | null | undefined, label: (value: number) => string): string =>
    value == null ? "" : label(value);
  const loss = of.section_loss;
  return [
    [_("Length"), labelled(of.length_m, lengthLabel)],
    [_("Direction"), directionLabel(of)],
    [_("Area"), labelled(of.area_m2, areaLabel)],
    [_("Share of surface"), labelled(of.surface_share, shareLabel)],
    [_("Depth"), labelled(of.depth_m, lengthLabel)],
    [_("Volume lost"), labelled(of.volume_m3, volumeLabel)],
    [
      _("Section lost"),
      loss
        ? _("%(area)s (%(share)s) at most, %(along)s along the element", {
            area: areaLabel(loss.area_m2),
            share: shareLabel(loss.share),
            along: lengthLabel(loss.along_m),
          })
        : "",
    ],
    [_("Exposed bars"), labelled(of.exposed_bars_m, lengthLabel)],
  ];
}

export function shapeLabel({ kind, diameter_m, depth_m }: Shape): string {
  const sizes = [
    diameter_m && `⌀\u00a0${lengthLabel(diameter_m)}`,
    depth_m && _("%(depth)s deep", { depth: lengthLabel(depth_m) }),
  ];
  return [KINDS[kind].label, ...sizes].filter(Boolean).join(", ");
}

export const drawingLabel = (shapes: Shape[], quantities: Quantities | null): string =>
  [
    [...new Set(shapes.map(shapeLabel))].join(" + "),
    ...quantityFacts(quantities ?? {}).flatMap(([name, value]) =>
      value ? `${name}: ${value}` : [],
    ),
  ]
    .filter(Boolean)
    .join("; ");
