"""Help to sort photos by time and place: series, and the findings that they may show."""

import heapq
import math
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from inspections.messages import Message, gettext_noop

#: A longer pause, or a longer way, starts a new series.
SERIES_GAP_S = 120
SERIES_GAP_M = 25
#: Beyond these, a clue says nothing.
NEAR_PHOTO_S = 180
NEAR_RECORDING_S = 600
NEAR_M = 15
MOST_SUGGESTED = 3
#: A fix that is worse than this is not used.
WORST_ACCURACY_M = 30

_METRES_A_DEGREE = 111_195


@dataclass(frozen=True)
class Shot:
    #: Since 1970, in UTC.
    seconds: float | None = None
    #: Latitude and longitude.
    place: tuple[float, float] | None = None
    #: A drone's height. That from GPS is too poor to tell the top of a pier from its foot.
    above_start_m: float | None = None


@dataclass(frozen=True)
class Clue:
    """A photo that is on a finding or, with no name, the moment at which that was recorded."""

    finding: int
    shot: Shot
    name: str = ""
    #: Of the photo's inspection, if that is another one.
    day: str = ""


@dataclass(frozen=True)
class Suggestion:
    finding: int
    score: float
    reasons: list[Message]


def distance_m(one: Shot, other: Shot) -> float | None:
    if one.place is None or other.place is None:
        return None
    north, east = one.place[0] - other.place[0], one.place[1] - other.place[1]
    east = ((east + 180) % 360 - 180) * math.cos(math.radians(one.place[0]))
    up = 0.0
    if one.above_start_m is not None and other.above_start_m is not None:
        up = one.above_start_m - other.above_start_m
    return math.hypot(north * _METRES_A_DEGREE, east * _METRES_A_DEGREE, up)


def series_of(shots: Sequence[Shot]) -> dict[int, int | None]:
    """Each shot's index with its series, in the order of time. Those with no time come last."""
    timed = sorted((shot.seconds, n) for n, shot in enumerate(shots) if shot.seconds is not None)
    series: dict[int, int | None] = {}
    number, last_seconds, first_placed = 0, -math.inf, Shot()
    for seconds, n in timed:
        # Measured from the start of the series, or a steady flight would never be divided.
        moved_m = distance_m(shots[n], first_placed) or 0
        if seconds - last_seconds > SERIES_GAP_S or moved_m > SERIES_GAP_M:
            number, first_placed = number + 1, Shot()
        first_placed = first_placed if first_placed.place else shots[n]
        series[n], last_seconds = number, seconds
    return series | {n: None for n in range(len(shots)) if n not in series}


class Clues:
    """Indexed, so that a shot is compared only with the clues that are near it."""

    def __init__(self, clues: Sequence[Clue]) -> None:
        self._by_time = sorted((c for c in clues if c.shot.seconds is not None), key=_seconds)
        self._by_latitude = sorted((c for c in clues if c.shot.place), key=_latitude)

    def suggest(self, shot: Shot) -> list[Suggestion]:
        """The best clue of each sort counts, so a finding gains nothing by having many photos."""
        best: dict[int, dict[str, tuple[float, Clue, float]]] = {}
        for sort, score, clue, amount in self._near(shot):
            own = best.setdefault(clue.finding, {})
            if sort not in own or score > own[sort][0]:
                own[sort] = score, clue, amount
        scores = {finding: sum(one[0] for one in own.values()) for finding, own in best.items()}
        return [
            Suggestion(
                finding,
                round(scores[finding], 3),
                [_reason(sort, *found[1:]) for sort, found in best[finding].items()],
            )
            for finding in heapq.nlargest(MOST_SUGGESTED, scores, key=scores.__getitem__)
        ]

    def _near(self, shot: Shot) -> Iterator[tuple[str, float, Clue, float]]:
        if shot.seconds is not None:
            for clue in _within(self._by_time, _seconds, shot.seconds, NEAR_RECORDING_S):
                later_s = shot.seconds - _seconds(clue)
                if not clue.name:
                    yield "recording", 0.8 * math.exp(-abs(later_s) / 180), clue, later_s
                # Two people may be at work at once, at either end of the bridge.
                elif abs(later_s) <= NEAR_PHOTO_S and (distance_m(shot, clue.shot) or 0) < 50:
                    yield "time", math.exp(-abs(later_s) / 60), clue, later_s
        if shot.place:
            reach = NEAR_M / _METRES_A_DEGREE
            for clue in _within(self._by_latitude, _latitude, shot.place[0], reach):
                away_m = distance_m(shot, clue.shot) or 0
                if away_m <= NEAR_M:
                    yield "place", 0.7 * math.exp(-away_m / 5), clue, away_m


def _seconds(clue: Clue) -> float:
    return clue.shot.seconds or 0


def _latitude(clue: Clue) -> float:
    return clue.shot.place[0] if clue.shot.place else 0


def _within(
    clues: list[Clue], key: Callable[[Clue], float], middle: float, reach: float
) -> list[Clue]:
    return clues[
        bisect_left(clues, middle - reach, key=key) : bisect_right(clues, middle + reach, key=key)
    ]


def _reason(sort: str, clue: Clue, amount: float) -> Message:
    if sort == "place":
        values = {"metres": max(1, math.ceil(amount)), "name": clue.name, "day": clue.day}
        if clue.day:
            text = gettext_noop("By GPS within %(metres)d m of its photo %(name)s of %(day)s.")
        else:
            text = gettext_noop("By GPS within %(metres)d m of its photo %(name)s.")
        return Message(text, values)
    if abs(amount) < 90:
        span = Message(gettext_noop("%(count)d s"), {"count": round(abs(amount))})
    else:
        span = Message(gettext_noop("%(count)d min"), {"count": round(abs(amount) / 60)})
    texts = {
        ("time", True): gettext_noop("Taken %(span)s after its photo %(name)s."),
        ("time", False): gettext_noop("Taken %(span)s before its photo %(name)s."),
        ("recording", True): gettext_noop("Taken %(span)s after it was recorded."),
        ("recording", False): gettext_noop("Taken %(span)s before it was recorded."),
    }
    return Message(texts[sort, amount >= 0], {"span": span, "name": clue.name})
