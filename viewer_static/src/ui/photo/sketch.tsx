// Marks over a picture or a view. It knows nothing of photos: `toScreen` says where a point is.
import type { JSX } from "preact";
import type { Mark, Point } from "../../record/photo-layers";
import { distance } from "./frames";
import { captionOf } from "./wording";

const HEAD_PIXELS = 18;
const TICK_PIXELS = 7;
const OUTLINED_PIXELS = 10;

function pathOf(kind: Mark["kind"], points: Point[]): string {
  const [a, b = a] = points;
  const line = `M${points.join("L")}`;
  const angle = Math.atan2(b[1] - a[1], b[0] - a[0]);
  const from = ([x, y]: Point, turn: number, far: number): Point => [
    x + far * Math.cos(angle + turn),
    y + far * Math.sin(angle + turn),
  ];
  const tick = (at: Point): string =>
    `M${from(at, Math.PI / 2, TICK_PIXELS)}L${from(at, Math.PI / 2, -TICK_PIXELS)}`;
  if (kind === "box") return `M${a}H${b[0]}V${b[1]}H${a[0]}Z`;
  if (kind === "arrow")
    return `${line}M${from(b, 2.7, HEAD_PIXELS)}L${b}L${from(b, -2.7, HEAD_PIXELS)}`;
  if (kind === "measure") return line + tick(a) + tick(b);
  if (kind !== "ellipse") return line;
  const [radii, y] = [a.map((value, axis) => Math.abs(value - b[axis]) / 2), (a[1] + b[1]) / 2];
  return `M${a[0]},${y}A${radii} 0 0 0 ${b[0]},${y}A${radii} 0 0 0 ${a[0]},${y}`;
}

/** Seen closely, a crack is outlined as it was measured, so that its width can be checked. */
function edgesOf({ points, seen, widths_px }: Mark, toScreen: Props["toScreen"]): string | null {
  if (!widths_px || (seen !== "open" && seen !== "partly")) return null;
  const widths = widths_px.toSorted((a, b) => a - b);
  const [x, y] = points[0];
  const wide = widths[Math.floor(0.9 * widths.length)];
  if (distance(toScreen([x, y]), toScreen([x + wide, y])) < OUTLINED_PIXELS) return null;
  const edge = (side: number): Point[] =>
    points.map((point, n) => {
      const [before, after] = [points[n - 1] ?? point, points[n + 1] ?? point];
      const share = (side * widths_px[n]) / (2 * distance(before, after) || 1);
      const [dx, dy] = [after[0] - before[0], after[1] - before[1]];
      return toScreen([point[0] - share * dy, point[1] + share * dx]);
    });
  return [-1, 1].map((side) => `M${edge(side).join("L")}`).join("");
}

interface Props {
  marks: Mark[];
  /** It stands out. */
  chosen?: Mark;
  toScreen(point: Point): Point;
}

export function Sketch({ marks, chosen, toScreen }: Props): JSX.Element {
  return (
    <svg class="sketch" aria-hidden="true">
      {marks.map((mark, index) => {
        const { kind, colour = "red" } = mark;
        const points = mark.points.map(toScreen);
        const [a, b] = [Math.floor, Math.ceil].map((to) => points[to((points.length - 1) / 2)]);
        const d = kind !== "text" && (edgesOf(mark, toScreen) ?? pathOf(kind, points));
        return (
          <g key={index} data-kind={kind} data-colour={colour} data-chosen={mark === chosen}>
            {d && [<path key="rim" class="rim" d={d} />, <path key="ink" d={d} />]}
            <text x={(a[0] + b[0]) / 2} y={(a[1] + b[1]) / 2 + (d ? -14 : 6)}>
              {captionOf(mark)}
            </text>
          </g>
        );
      })}
    </svg>
  );
}
