// One section of an element: its design, the scan's points, and the outline fitted to them.
import type { JSX } from "preact";
import { _, formatNumber } from "../../base/text";
import type { Ring, Slice } from "../../record/scans";

const [WIDTH, HEIGHT, MARGIN] = [480, 360, 36];

export const signedMm = (metres: number): string => {
  const mm = Math.round(metres * 1000);
  return `${mm > 0 ? "+" : mm < 0 ? "−" : ""}${formatNumber(Math.abs(mm))}`;
};

export function SliceDrawing({ slice }: { slice: Slice }): JSX.Element {
  const corners = [...slice.design, ...slice.fitted].flat();
  const [xs, ys] = [0, 1].map((axis) => corners.map((corner) => corner[axis]));
  const [left, right, bottom, top] = [xs, ys].flatMap((all) => [
    Math.min(...all),
    Math.max(...all),
  ]);
  const scale = Math.min(
    (WIDTH - 2 * MARGIN) / (right - left),
    (HEIGHT - 2 * MARGIN) / (top - bottom),
  );
  const at = ([x, y]: Ring[0]): Ring[0] => [
    WIDTH / 2 + (x - (left + right) / 2) * scale,
    HEIGHT / 2 - (y - (bottom + top) / 2) * scale,
  ];
  const edges = slice.fitted
    .flatMap((ring) => ring.map((from, n) => [at(from), at(ring[(n + 1) % ring.length])]))
    .map(([from, to], n) => ({ from, to, offset: slice.offsets_m[n] }));
  const lines = (seen: boolean): string =>
    edges
      .filter(({ offset }) => (offset !== null) === seen)
      .map(({ from, to }) => `M${from}L${to}`)
      .join("");
  return (
    <figure class="slice">
      <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label={_("The section")}>
        <path
          class="design"
          d={slice.design.map((ring) => `M${ring.map(at).join("L")}Z`).join("")}
        />
        <path class="points" d={slice.points.map((point) => `M${at(point)}h0`).join("")} />
        <path class="fitted" d={lines(true)} />
        <path class="not-seen" d={lines(false)} />
        {edges.map(({ from: [x1, y1], to: [x2, y2], offset }, n) => {
          const length = Math.hypot(x2 - x1, y2 - y1);
          if (offset === null || length < 30) return null;
          const [x, y] = [
            (x1 + x2) / 2 - (20 * (y2 - y1)) / length,
            (y1 + y2) / 2 + (14 * (x2 - x1)) / length,
          ];
          return (
            <text key={n} x={x} y={y}>
              {signedMm(offset)}
            </text>
          );
        })}
      </svg>
      <figcaption class="row wrap hint">
        {Object.entries({
          design: _("Design"),
          points: _("Scan"),
          fitted: _("Fitted, with its offset in mm"),
          "not-seen": _("Not seen"),
        }).map(([kind, label]) => (
          <span key={kind} class="row snug">
            <svg width="22" height="8" aria-hidden="true">
              <path class={kind} d={kind === "points" ? "M3 4h0M11 4h0M19 4h0" : "M0 4h22"} />
            </svg>
            {label}
          </span>
        ))}
      </figcaption>
    </figure>
  );
}
