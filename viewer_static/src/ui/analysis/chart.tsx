// One quantity along a member, intact against damaged.
import type { JSX } from "preact";
import { _, formatFigure, formatNumber } from "../../base/text";
import type { BothStates } from "../../record/analyses";
import { alongLabel, STATES } from "./wording";

export interface Point extends BothStates<number> {
  along_m: number;
}

interface Props {
  title: string;
  points: Point[];
  /** The place of the point that is marked. */
  chosen?: number;
  onChoose?(index: number): void;
  /** The axis starts at the least value, so that a small loss can be seen. */
  close?: boolean;
}

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [320, 150, 50, 10, 8, 20];

/** Round numbers that cover the range. */
function ticks(low: number, high: number): number[] {
  const rough = (high - low || Math.abs(high) || 1) / 3;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((n) => n * power >= rough) ?? 10);
  const [first, last] = [Math.floor(low / step + 1e-6), Math.ceil(high / step - 1e-6)];
  return Array.from({ length: Math.max(2, last - first + 1) }, (_unused, n) => (first + n) * step);
}

export const nearest = (points: { along_m: number }[], along: number): number =>
  points.reduce(
    (best, point, n) =>
      Math.abs(point.along_m - along) < Math.abs(points[best].along_m - along) ? n : best,
    0,
  );

export function Chart({ title, points, chosen, onChoose, close }: Props): JSX.Element {
  const values = points.flatMap(({ intact, damaged }) => [intact, damaged]);
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const levels = ticks(close ? Math.min(least, 0.9 * most) : Math.min(0, least), Math.max(0, most));
  const [low, high] = [levels[0], levels[levels.length - 1]];
  const length = points[points.length - 1].along_m + points[0].along_m || 1;
  const x = (along: number): number => LEFT + (along / length) * (WIDTH - LEFT - RIGHT);
  const y = (value: number): number =>
    HEIGHT - BOTTOM - ((value - low) / (high - low)) * (HEIGHT - TOP - BOTTOM);
  const decimals = (all: number[]): number =>
    Math.max(0, Math.min(12, -Math.floor(Math.log10(all[1] - all[0]) + 1e-6)));
  const places = ticks(0, length);
  const marked = points[chosen ?? -1];
  function point({ buttons, clientX, currentTarget }: PointerEvent): void {
    const { left, width } = (currentTarget as Element).getBoundingClientRect();
    const share = (((clientX - left) / width) * WIDTH - LEFT) / (WIDTH - LEFT - RIGHT);
    if (buttons) onChoose?.(nearest(points, share * length));
  }
  const spoken = _("%(title)s, from %(least)s to %(most)s", {
    title,
    least: formatFigure(least),
    most: formatFigure(most),
  });
  return (
    <figure class={`along ${onChoose ? "chooses" : ""}`}>
      <figcaption class="row wrap hint">
        <span class="grow">{title}</span>
        {Object.entries(STATES).map(([state, label]) => (
          <span key={state} class="row snug">
            <svg width="18" height="8" aria-hidden="true">
              <path class={state} d="M0 4h18" />
            </svg>
            {label}
          </span>
        ))}
      </figcaption>
      <svg
        viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
        role="img"
        aria-label={spoken}
        onPointerDown={point}
        onPointerMove={point}
      >
        {levels.map((level) => (
          <g key={level}>
            <line x1={LEFT} x2={WIDTH - RIGHT} y1={y(level)} y2={y(level)} />
            <text x={LEFT - 5} y={y(level) + 3} text-anchor="end">
              {formatNumber(level, decimals(levels))}
            </text>
          </g>
        ))}
        {places
          .filter((along) => along <= length * 0.97)
          .map((along) => (
            <text key={along} x={x(along)} y={HEIGHT - 5} text-anchor="middle">
              {`${formatNumber(along, decimals(places))} m`}
            </text>
          ))}
        {(["damaged", "intact"] as const).map((state) => (
          <path
            key={state}
            class={state}
            d={`M${points.map((point) => [x(point.along_m), y(point[state])]).join("L")}`}
          />
        ))}
        {marked && <path class="marked" d={`M${x(marked.along_m)},${TOP}V${HEIGHT - BOTTOM}`} />}
      </svg>
      {onChoose && marked && (
        <input
          type="range"
          aria-label={_("Place along the element")}
          aria-valuetext={alongLabel(marked.along_m)}
          max={points.length - 1}
          value={chosen}
          onInput={({ currentTarget }) => onChoose(currentTarget.valueAsNumber)}
        />
      )}
    </figure>
  );
}
