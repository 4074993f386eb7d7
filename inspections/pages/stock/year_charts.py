"""Lay out curves over the years, in percent of the plot, for planning/chart.html."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from django.template.defaultfilters import floatformat

_MOST_YEAR_LABELS = 7


@dataclass
class Chart:
    title: str
    years: range
    #: The values at the plot's edges.
    top: float
    bottom: float
    #: Each with its place in percent.
    ticks: list[tuple[str, str]] = field(default_factory=list)
    #: Each with its class of style, its name in the legend and its points.
    areas: list[tuple[str, str, str]] = field(default_factory=list)
    lines: list[tuple[str, str, str]] = field(default_factory=list)

    @property
    def year_labels(self) -> list[tuple[str, str]]:
        every = next(n for n in (1, 2, 5, 10, 20) if len(self.years) <= n * _MOST_YEAR_LABELS)
        return [
            (f"{self._across(place):.2f}", str(year))
            for place, year in enumerate(self.years)
            if year % every == 0
        ]

    def mark(self, values: Iterable[float], digits: int = 0) -> None:
        self.ticks = [(f"{self._down(one):.2f}", floatformat(one, digits)) for one in values]

    def line(self, style: str, name: str, values: Sequence[float]) -> None:
        self.lines.append((style, name, " ".join(self._points(values))))

    def area(self, style: str, name: str, ranges: Iterable[Sequence[float]]) -> None:
        low, high = zip(*ranges, strict=True)
        self.areas.append((style, name, " ".join(self._points(low) + self._points(high)[::-1])))

    def _points(self, values: Sequence[float]) -> list[str]:
        # A single year is drawn across the whole width.
        places = [*map(self._across, range(len(values)))] if len(values) > 1 else [0, 100]
        heights = values if len(values) > 1 else [*values, *values]
        return [f"{x:.2f},{self._down(y):.2f}" for x, y in zip(places, heights, strict=True)]

    def _across(self, place: int) -> float:
        return 100 * place / (len(self.years) - 1) if len(self.years) > 1 else 50

    def _down(self, value: float) -> float:
        return 100 * (value - self.top) / (self.bottom - self.top)
