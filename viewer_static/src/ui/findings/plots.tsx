import type { JSX } from "preact";
import { page } from "../../base/page";
import { formatDate, typedNumber } from "../../base/text";
import { measuredOn } from "../../record/findings";
import type { Measurement, TimelineEntry } from "../../record/types";
import { measurementWord, seriesLabel } from "../../state/labels";

interface Point {
  day: string;
  one: Measurement;
}

const [WIDTH, HEIGHT, SIDE, TOP, BOTTOM] = [300, 110, 24, 18, 20];

/** One plot for each number that was measured more than once. */
export function Plots({ entries }: { entries: TimelineEntry[] }): JSX.Element {
  const series = new Map<string, Point[]>();
  for (const entry of entries.filter(({ state }) => state)) {
    const [day, measurements] = [entry.day, measuredOn(entry)];
    for (const measurement of measurements.filter(({ value }) => typeof value === "number")) {
      const key = `${seriesLabel(measurement).toLowerCase()} ${page.units[measurement.unit]?.[0] ?? measurement.unit}`;
      series.set(key, [...(series.get(key) ?? []), { day, one: measurement }]);
    }
  }
  const repeated = [...series].filter(
    ([, points]) => new Set(points.map(({ day }) => day)).size > 1,
  );
  return (
    <>
      {repeated.map(([key, points]) => (
        <Plot key={key} points={points} />
      ))}
    </>
  );
}

function Plot({ points }: { points: Point[] }): JSX.Element {
  const last = points[points.length - 1].one;
  const size = ({ unit }: Measurement): number => page.units[unit]?.[1] ?? 1;
  const values = points.map(
    ({ one: measurement }) =>
      +((Number(measurement.value) * size(measurement)) / size(last)).toPrecision(6),
  );
  const times = points.map(({ day }) => Date.parse(day));
  const [low, high] = [Math.min(0, ...values), Math.max(0, ...values)];
  const span = Math.max(...times) - times[0] || 1;
  const x = (n: number): number => SIDE + ((times[n] - times[0]) / span) * (WIDTH - 2 * SIDE);
  const y = (value: number): number =>
    HEIGHT - BOTTOM - ((value - low) / (high - low || 1)) * (HEIGHT - TOP - BOTTOM);
  const title = seriesLabel(last) + (last.unit && `, ${measurementWord(last.unit)}`);
  const spoken = points
    .map(({ day }, n) => `${formatDate(day)}: ${typedNumber(values[n])}`)
    .join("; ");
  const roomy = (n: number): boolean => n === points.length - 1 || x(n + 1) - x(n) > 30;
  return (
    <figure class="plot">
      <figcaption>{title}</figcaption>
      <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label={`${title}. ${spoken}`}>
        <line x1={0} x2={WIDTH} y1={y(0)} y2={y(0)} />
        <polyline points={values.map((value, n) => `${x(n)},${y(value)}`).join(" ")} />
        {points.map(({ day }, n) => (
          <g key={`${day} ${values[n]}`}>
            <circle cx={x(n)} cy={y(values[n])} r={3.5} />
            {roomy(n) && (
              <text x={x(n)} y={y(values[n]) - 8}>
                {typedNumber(values[n])}
              </text>
            )}
            {roomy(n) && (
              <text x={x(n)} y={HEIGHT - 5}>
                {day.slice(0, 4)}
              </text>
            )}
          </g>
        ))}
      </svg>
    </figure>
  );
}
