// A structure's ratings over time, on one scale. Better is higher.
import type { JSX } from "preact";
import { _ } from "../../base/text";
import type { PastRating } from "../../record/attachments";
import { dayOf } from "./standing";

/** In percent of the chart's width: how far apart two badges or two years must be. */
const BADGE_GAP = 10;
const YEAR_GAP = 13;

export const originLabel = (origin: PastRating["origin"]): string =>
  ({
    approved: _("Approved here"),
    history: _("Imported inspection"),
    inventory: _("From an inventory"),
  })[origin];

interface Point {
  rating: PastRating;
  x: number;
  y: number;
}

/** Returns those that have room, beginning with the latest. */
function spaced(points: Point[], gap: number): Point[] {
  const kept: Point[] = [];
  for (const point of points.toReversed())
    if (!kept.length || kept[0].x - point.x >= gap) kept.unshift(point);
  return kept;
}

function pointsOf(ratings: PastRating[]): Point[] {
  const times = ratings.map(({ date }) => Date.parse(date));
  const shares = ratings.map(({ share }) => share ?? 0);
  // At least half of the scale shows, so that a small step does not look like a fall.
  const spread = Math.max(...shares) - Math.min(...shares);
  const span = Math.max(spread, 0.5);
  const top = Math.min(...shares) - (span - spread) / 2;
  const duration = Math.max(...times) - times[0] || 1;
  return ratings.map((rating, n) => ({
    rating,
    x: (100 * (times[n] - times[0])) / duration,
    y: (100 * (shares[n] - top)) / span,
  }));
}

/** `ratings` go from the earliest to the latest. It takes two to make a course. */
export function RatingCourse({ ratings }: { ratings: PastRating[] }): JSX.Element {
  const points = pointsOf(ratings);
  const inWords = (rating: PastRating): string =>
    `${dayOf(rating)}: ${rating.text} ${rating.label}, ${originLabel(rating.origin)}`;
  const at = ({ x, y }: Point) => ({ left: `${x}%`, top: `${y}%` });
  const years = spaced(points, YEAR_GAP).filter(
    ({ rating }, n, all) => rating.date.slice(0, 4) !== all[n + 1]?.rating.date.slice(0, 4),
  );
  return (
    <figure class="rating-course">
      <div class="plot" role="img" aria-label={ratings.map(inWords).join(". ")}>
        <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
          <polyline points={points.map(({ x, y }) => `${x},${y}`).join(" ")} />
        </svg>
        {points.map((point) => (
          <span
            key={point.rating.id}
            class={`origin ${point.rating.origin}`}
            style={at(point)}
            title={inWords(point.rating)}
          />
        ))}
        {spaced(points, BADGE_GAP).map((point) => (
          <span key={point.rating.id} class={`rating r${point.rating.colour}`} style={at(point)}>
            {point.rating.text}
          </span>
        ))}
        {years.map(({ rating, x }) => (
          <span key={rating.id} class="year hint" style={{ left: `${x}%` }}>
            {rating.date.slice(0, 4)}
          </span>
        ))}
      </div>
      <figcaption class="row wrap hint">
        {[...new Set(ratings.map(({ origin }) => origin))].map((origin) => (
          <span key={origin} class="row snug">
            <span class={`origin ${origin}`} />
            {originLabel(origin)}
          </span>
        ))}
      </figcaption>
    </figure>
  );
}
