"""Trace a crack between clicked points.

The cheapest way over a map of thin lines finds its course, at a coarse level if it is long.
Profiles across that course, in the original's own pixels, then give its middle and its width.
"""

import itertools
import math
from dataclasses import dataclass
from typing import Literal

import numpy as np

from inspections.geometry.meshes import Floats, Indices
from inspections.messages import BadInput, gettext_noop

from .surfaces import unit
from .tiles import Pyramid

Seen = Literal["open", "partly", "fine", "light", "faint"]

MOST_POINTS = 400
#: A narrower line shows the blur of lens and sensor rather than its own width.
RESOLVED_PX = 3.5
_SEARCH_PIXELS = 500_000
_LINE_SIGMAS_PX = (1, 2, 4)
_PROFILE_STEP_PX = 0.5
_PROFILES_AT_ONCE = 200
#: A line is clear if its depth is this many times the grain of the surface beside it.
_CLEAR = 3
#: A course weaker than the first could be found in any concrete. Past the second it is plain.
_FAINT, _PLAIN = 3, 8
#: A lens blurs light, of which a photo's values are about this root. Halfway between the values
#: themselves, a crack would measure a pixel too narrow.
_GAMMA = 2.2
_MOST_BLUR_PX = 1


@dataclass(frozen=True)
class Trace:
    #: (n, 2), evenly spaced.
    points: Floats
    #: The line's width at half its depth, at each point. Zero where none stands out.
    widths_px: Floats
    #: An open crack has those widths, one that is partly open has the greatest of them, and a fine
    #: one is narrower. A light line, as where deposits fill a crack, has theirs. A faint one may be
    #: no crack at all.
    seen: Seen


@dataclass(frozen=True)
class _Course:
    points: Floats
    light: bool
    #: The size of the pixels in which it was found.
    step: int
    #: How much it stands out, in units of the surface's grain.
    strength: float


def trace(pyramid: Pyramid, clicks: Floats) -> Trace:
    """Through two or more points, in their order."""
    legs = [(a, b) for a, b in itertools.pairwise(clicks) if math.dist(a, b) >= 2]
    if sum(math.dist(*leg) for leg in legs) < 10:
        raise BadInput(gettext_noop("The ends are too close together. Click both ends."))
    course = _course(pyramid, legs, light=False)
    if course.strength < _PLAIN:
        other = _course(pyramid, legs, light=True)
        course = other if other.strength > max(_FAINT, 1.4 * course.strength) else course
    return _follow(pyramid, course)


def _follow(pyramid: Pyramid, found: _Course) -> Trace:
    from scipy.ndimage import gaussian_filter1d, median_filter

    step, light = found.step, found.light
    course = _smoothed(_evenly(found.points, 1.0, 40_000), 2.0 * step)
    # First wide enough for any crack, then as wide as this one needs.
    sparse = slice(None, None, 1 + len(course) // 300)
    across = _across(course)
    reach = 24.0 * step
    profiles = _profiles(pyramid, course[sparse], across[sparse], reach, light)
    typical, widest = np.percentile(_dips(profiles, 3 * step, light).widths, [75, 95])
    reach = float(np.clip(max(2.5 * typical, 1.5 * widest) + 2 * step, 10, 200))
    course = _smoothed(course, typical / 2)
    across = _across(course)
    profiles = _profiles(pyramid, course, across, reach, light)
    profiles, shifts = _centred(gaussian_filter1d(profiles, 1.5, axis=0), 1.5 * step + typical / 2)
    dips = _dips(profiles, 1 + typical / 4, light)
    offsets = median_filter(shifts + np.where(dips.clear, dips.middles, 0), 5, mode="nearest")
    middle = _smoothed(course + offsets[:, None] * across, max(2, typical / 2))
    # Where the course cut a bend, the profiles crossed the crack at a slant.
    widths = dips.widths * np.abs((across * _across(middle)).sum(axis=1))
    points = _evenly(middle, 3.0, MOST_POINTS).clip(0, pyramid.size)
    nearest = np.searchsorted(
        _travelled(middle), np.linspace(0, _travelled(middle)[-1], len(points))
    )
    widths = np.where(dips.clear, median_filter(widths, 15, mode="nearest"), 0)
    seen: Seen = "faint"
    if found.strength > _FAINT and dips.clear.mean() > 0.7:
        seen = "light" if light else dips.seen()
    return Trace(points, widths[nearest.clip(0, len(widths) - 1)], seen)


def _grey(
    pyramid: Pyramid, points: Floats, margin: float, most_pixels: float, light: bool
) -> tuple[Floats, Floats, int]:
    """The photo around some points, with the line dark; its corner; and the size of its pixels."""
    box = (*points.min(axis=0) - margin, *points.max(axis=0) + margin)
    picture, corner, step = pyramid.region(box, most_pixels)
    grey = np.asarray(picture.convert("L"), float)
    return 255 - grey if light else grey, np.array(corner), step


def _course(pyramid: Pyramid, legs: list[tuple[Floats, Floats]], *, light: bool) -> _Course:
    most_pixels = _SEARCH_PIXELS / math.sqrt(len(legs))
    ways, lines, steps = zip(
        *(_leg(pyramid, *leg, light, most_pixels) for leg in legs), strict=True
    )
    return _Course(np.concatenate(ways), light, max(steps), float(np.median(np.concatenate(lines))))


def _leg(
    pyramid: Pyramid, start: Floats, end: Floats, light: bool, most_pixels: float
) -> tuple[Floats, Floats, int]:
    """The cheapest way, the strength of the lines along it, and the size of its pixels."""
    from scipy.sparse import coo_array
    from scipy.sparse.csgraph import dijkstra

    ends = np.array([start, end])
    grey, corner, step = _grey(pyramid, ends, 20 + 0.4 * math.dist(start, end), most_pixels, light)
    lines = _lines(grey).ravel()
    cost = 0.002 + 1 / (1 + lines) ** 2
    nodes = np.arange(grey.size).reshape(grey.shape)
    neighbours: list[tuple[Indices, Indices, float]] = [
        (nodes[:, :-1], nodes[:, 1:], 1),
        (nodes[:-1], nodes[1:], 1),
        (nodes[:-1, :-1], nodes[1:, 1:], math.sqrt(2)),
        (nodes[:-1, 1:], nodes[1:, :-1], math.sqrt(2)),
    ]
    weights = np.concatenate([((cost[a] + cost[b]) * far).ravel() for a, b, far in neighbours])
    links = tuple(np.hstack([(a.ravel(), b.ravel()) for a, b, _far in neighbours]))
    columns, rows = ((ends - corner) // step).clip(0, np.array(grey.shape[::-1]) - 1).astype(int).T
    first, last = nodes[rows, columns]
    graph = coo_array((weights, links), shape=(grey.size,) * 2).tocsr()
    before = dijkstra(graph, directed=False, indices=last, return_predecessors=True)[1]
    way = [first]
    while way[-1] != last:
        way.append(before[way[-1]])
    inner = (np.column_stack(np.divmod(way, grey.shape[1])[::-1]) + 0.5) * step + corner
    return np.vstack([start, inner[1:-1], end]), lines[way], step


def _lines(grey: Floats) -> Floats:
    """How much each pixel is the middle of a dark line, in units of the surface's own grain."""
    from scipy.ndimage import gaussian_filter

    # In logarithms, a crack in shade counts as much as one in the sun.
    shade = np.log(np.pad(grey, 1, mode="edge") + 20).astype(np.float32)
    best = np.zeros(grey.shape)
    for sigma in _LINE_SIGMAS_PX:
        soft = gaussian_filter(shade, sigma, mode="nearest")
        xx, yy = np.diff(soft[1:-1], 2, axis=1), np.diff(soft[:, 1:-1], 2, axis=0)
        xy = (soft[2:, 2:] + soft[:-2, :-2] - soft[2:, :-2] - soft[:-2, 2:]) / 4
        mean, split = (xx + yy) / 2, np.hypot((xx - yy) / 2, xy)
        # A pore curves both ways, and the dark side of an edge has a slope.
        slope = np.hypot(soft[1:-1, 2:] - soft[1:-1, :-2], soft[2:, 1:-1] - soft[:-2, 1:-1]) / 2
        line = mean + split - 0.5 * np.abs(mean - split) - 0.4 * slope / sigma
        best = np.maximum(best, line * sigma**1.5)
    return best / max(float(np.percentile(best, 75)), 1e-3)


def _travelled(points: Floats) -> Floats:
    return np.append(0, np.linalg.norm(np.diff(points, axis=0), axis=1).cumsum())


def _evenly(points: Floats, apart: float, most: int) -> Floats:
    travelled = _travelled(points)
    stations = np.linspace(0, travelled[-1], int(np.clip(travelled[-1] / apart + 1, 3, most)))
    return np.column_stack([np.interp(stations, travelled, values) for values in points.T])


def _smoothed(points: Floats, sigma: float) -> Floats:
    """The ends stay where they are."""
    from scipy.ndimage import gaussian_filter1d

    pad = int(4 * sigma) + 2
    longer = np.pad(points, ((pad, pad), (0, 0)), mode="reflect", reflect_type="odd")
    return gaussian_filter1d(longer, max(sigma, 0.1), axis=0)[pad:-pad]


def _across(points: Floats) -> Floats:
    return unit(np.gradient(points, axis=0))[:, ::-1] * (-1, 1)


def _profiles(
    pyramid: Pyramid, points: Floats, across: Floats, reach: float, light: bool
) -> Floats:
    """A row of grey values for each point, from `reach` on one side to `reach` on the other."""
    from scipy.ndimage import map_coordinates

    half = round(reach / _PROFILE_STEP_PX)
    offsets = np.arange(-half, half + 1)[:, None] * _PROFILE_STEP_PX
    rows = []
    pieces = (_travelled(points) // _PROFILES_AT_ONCE).astype(int)
    for piece in np.unique(pieces):
        here = pieces == piece
        grey, corner, _step = _grey(pyramid, points[here], reach + 2, math.inf, light)
        places = points[here, None] + offsets * across[here, None] - corner - 0.5
        rows.append(map_coordinates(grey, places.T[::-1], order=3, mode="nearest").T)
    return np.concatenate(rows).clip(0, 255)


def _centred(profiles: Floats, slack_px: float) -> tuple[Floats, Floats]:
    """Shift the rows so that the darkest unbroken line runs down the middle. Gives the shifts."""
    count, half = len(profiles), profiles.shape[1] // 2
    slack = min(half // 2, math.ceil(slack_px / _PROFILE_STEP_PX))
    band = profiles[:, half - slack : half + slack + 1]
    places = np.arange(band.shape[1])
    jumps = 0.02 * max(float(np.ptp(band, axis=1).mean()), 1) * (places[:, None] - places) ** 2
    total, came_from = band[0], []
    for row in band[1:]:
        options = total + jumps
        came_from.append(options.argmin(axis=1))
        total = row + options.min(axis=1)
    way = [total.argmin()]
    for choices in reversed(came_from):
        way.append(choices[way[-1]])
    shifts = np.array(way[::-1]) - slack
    columns = np.arange(slack, profiles.shape[1] - slack) + shifts[:, None]
    return profiles[np.arange(count)[:, None], columns], shifts * _PROFILE_STEP_PX


@dataclass(frozen=True)
class _Dips:
    """Of each profile."""

    middles: Floats
    widths: Floats
    #: The width near the bottom, as a share of that near the top.
    squareness: Floats
    #: The depth, as a share of the surface's brightness.
    contrast: Floats
    clear: np.typing.NDArray[np.bool_]

    def seen(self) -> Seen:
        if self._sharp(self.clear):
            return "open"
        # A crack is rated by its widest stretch, which may be open though the rest is a hairline.
        usual, wide = np.percentile(self.widths[self.clear], [50, 90])
        opens = wide > 1.3 * usual and self._sharp(self.clear & (self.widths >= wide))
        return "partly" if opens else "fine"

    def _sharp(self, where: np.typing.NDArray[np.bool_]) -> bool:
        """A blurred hairline is pale and bell-shaped. An open crack is dark, or has a floor."""
        width, squareness, contrast = (
            np.median(values[where]) for values in (self.widths, self.squareness, self.contrast)
        )
        dark = contrast > (0.4 if width > 3 * RESOLVED_PX else 0.55)
        return bool(width >= RESOLVED_PX and (dark or squareness > 0.55))


def _dips(profiles: Floats, slack_px: float, light: bool) -> _Dips:
    half = profiles.shape[1] // 2
    slack = min(half // 2, math.ceil(slack_px / _PROFILE_STEP_PX))
    rows, columns = np.arange(len(profiles)), np.arange(profiles.shape[1])
    lowest = half - slack + profiles[:, half - slack : half + slack + 1].argmin(axis=1)
    floor = profiles[rows, lowest]
    sides = profiles[:, : half // 2 + 1], profiles[:, -half // 2 - 1 :]
    left, right = (np.median(side, axis=1) for side in sides)
    grain = np.median(np.minimum(*(side.std(axis=1) for side in sides)))

    def edges(share: float, gamma: float = 1) -> Floats:
        """Where each side has risen by this share of the way from the floor."""
        found = []
        for sign, surface in ((-1, left), (1, right)):
            rise = np.maximum(surface**gamma - floor**gamma, 1e-3)
            level = (floor**gamma + share * rise) ** (1 / gamma)
            away = sign * (columns - lowest[:, None])
            risen = np.where((away > 0) & (profiles >= level[:, None]), away, half).min(axis=1)
            outer = (lowest + sign * risen).clip(1, len(columns) - 2)
            high, low = profiles[rows, outer], profiles[rows, outer - sign]
            back = ((high - level) / np.maximum(high - low, 1e-6)).clip(0, 1)
            found.append((outer - sign * back - half) * _PROFILE_STEP_PX)
        return np.array(found)

    bottom, middle, top = (edges(share) for share in (0.25, 0.5, 0.75))
    if not light:
        # Blur moves an edge no further than its steep part is long. Beyond lies a shaded lip.
        steep = np.abs(middle - bottom).min(axis=0).clip(max=_MOST_BLUR_PX)
        middle += (edges(0.5, _GAMMA) - middle).clip(-steep, steep)
    surface = np.minimum(left, right)
    return _Dips(
        middles=middle.mean(axis=0),
        widths=np.ptp(middle, axis=0),
        squareness=np.ptp(bottom, axis=0) / np.maximum(np.ptp(top, axis=0), 1e-6),
        contrast=1 - floor / np.maximum(surface, 1),
        clear=surface - floor > _CLEAR * max(grain, 1.5),
    )
