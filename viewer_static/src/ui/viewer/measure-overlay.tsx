import type { JSX } from "preact";
import type { Vector3 } from "three";
import { _, formatNumber } from "../../base/text";
import { hovered } from "../../scene/tools/measure";
import { measures } from "../../scene/tools/measure-state";
import type { Viewer } from "../../scene/viewer";

const length = (metres: number): string =>
  metres < 0.9995 ? `${formatNumber(metres * 1000)} mm` : `${formatNumber(metres, 3)} m`;

export function MeasureOverlay({ view }: { view: Viewer }): JSX.Element {
  const pointer = hovered.value;
  const at = (point: Vector3): [number, number] => view.camera.project(point);
  const lines = measures.value
    .map(({ from, to }) => ({ from, to: to ?? pointer?.point ?? from }))
    .filter(({ from, to }) => Number.isFinite(at(from)[0] + at(to)[0]));
  const [x, y] = pointer ? at(pointer.point) : [Number.NaN, 0];
  return (
    <div class="measures" data-frame={view.frame.value} role="log">
      <svg aria-hidden="true">
        {lines.map(({ from, to }) => (
          <g key={from}>
            <path d={`M${at(from)}L${at(to)}`} />
            {[from, to].map((end, n) => (
              <circle key={n} cx={at(end)[0]} cy={at(end)[1]} r={4} />
            ))}
          </g>
        ))}
        {Number.isFinite(x) && (
          <rect class={pointer?.to} x={x - 6} y={y - 6} width={12} height={12} />
        )}
      </svg>
      {lines
        .filter(({ from, to }) => from !== to)
        .map(({ from, to }) => {
          const [[x1, y1], [x2, y2]] = [at(from), at(to)];
          const [level, rise] = [Math.hypot(to.x - from.x, to.y - from.y), Math.abs(to.z - from.z)];
          return (
            <p
              key={from}
              class="distance"
              style={{ left: `${(x1 + x2) / 2}px`, top: `${(y1 + y2) / 2}px` }}
            >
              <strong>{length(from.distanceTo(to))}</strong>
              {Math.min(level, rise) >= 0.0005 && (
                <span class="hint block">
                  {_("%(level)s level, %(rise)s rise", {
                    level: length(level),
                    rise: length(rise),
                  })}
                </span>
              )}
            </p>
          );
        })}
    </div>
  );
}
