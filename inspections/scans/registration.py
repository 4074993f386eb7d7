"""Lay a scan on the model: first roughly, by point pairs or its coordinates, then by robust ICP."""

import math
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np
from scipy.linalg import eigh
from scipy.spatial.transform import Rotation

from inspections.geometry import topology, triangles
from inspections.geometry.meshes import Floats, Indices
from inspections.messages import BadInput, Message, gettext_noop
from inspections.text_normalisation import grouped

from . import UNITS
from .cloud import Cloud
from .surface import REACH_M, Surface

#: Points as near as this agree with the model. It allows for a member that is cast 2 cm thin.
AGREES_M = 0.03
_OFF_DESIGN_M = 0.008
_SAMPLE, _ROUGH_SAMPLE, _FEWEST = 60_000, 6000, 50
#: Of the points near the model, in each direction, at least this share must agree with it.
_POOR = 0.5
#: The share of the points that must hold it against sliding or turning in any one way.
_AMBIGUOUS = 5e-4
#: Of two fits, one is clearly better if so many times as many points agree with the model.
_CLEARLY = 1.05
#: The scan stands on its head if its Z axis points down by more than 30 degrees.
_UPSIDE_DOWN = -0.5

Verdict = Literal["good", "poor", "ambiguous"]


@dataclass(frozen=True)
class Fit:
    #: 4 by 4, from the scan's coordinates to the model's.
    transform: Floats
    #: Of the points that agree.
    rms_m: float
    #: The share of all points that agree.
    agreeing: float
    verdict: Verdict
    message: Message | None = None

    @property
    def scale(self) -> float:
        """Metres in one unit of the scan's positions. Its heights may have another unit."""
        return float(np.linalg.norm(self.transform[:3, 0]))


def moved(points: Floats, matrix: Floats) -> Floats:
    return points @ matrix[:3, :3].T + matrix[:3, 3]


def from_pairs(
    pairs: Floats, *, scale: bool, unit_m: float | None = None, height_ratio: float = 1.0
) -> Floats:
    """`pairs` is (n, 6): a point of the scan, and the same point of the model.

    `height_ratio` is the scan's own, which gives way if the pairs agree far better with another.
    """
    if len(pairs) < 3:
        raise BadInput(gettext_noop("Give at least three point pairs."))
    centre = pairs.mean(axis=0)
    scan, model = np.hsplit(pairs - centre, 2)
    heights = np.diag([1, 1, height_ratio])
    for points in (scan @ heights, model):
        length, width, _height = np.linalg.svd(points, compute_uv=False)
        if not width > 0.005 * length:
            raise BadInput(gettext_noop("The point pairs lie on one line. Add one that is off it."))
    heights[2, 2] = _height_ratio_by_pairs(scan, model, height_ratio)
    turn, factor, misses = _likeness(scan @ heights, model)
    if misses.max() > max(0.3, 0.04 * triangles.lengths(model).max()):
        text = gettext_noop("The point pairs do not agree: no. %(number)d is off by %(m).2f m.")
        raise BadInput(text, number=int(misses.argmax()) + 1, m=float(misses.max()))
    if not scale:
        # Pairs are too rough to tell the two feet apart.
        usual = [size for name, size in UNITS.items() if name != "US ft"]
        unit_m = unit_m or min(usual, key=lambda size: abs(math.log(size / factor)))
        if abs(factor / unit_m - 1) > 0.05:
            text = gettext_noop(
                "By the pairs, one unit of the scan is %(m).4g m. Fit the scale too."
            )
            raise BadInput(text, m=factor)
        factor = unit_m
    matrix = np.eye(4)
    matrix[:3, :3] = factor * turn @ heights
    matrix[:3, 3] = centre[3:] - matrix[:3, :3] @ centre[:3]
    return matrix


def _likeness(scan: Floats, model: Floats) -> tuple[Floats, float, Floats]:
    """Return the turn and factor that bring centred points together, and how far each misses."""
    turn = Rotation.align_vectors(model, scan)[0].as_matrix()
    factor = float(np.sqrt((model**2).sum() / (scan**2).sum()))
    return turn, factor, triangles.lengths(factor * scan @ turn.T - model)


def _height_ratio_by_pairs(scan: Floats, model: Floats, stated: float) -> float:
    def miss_m(ratio: float) -> float:
        return float(_likeness(scan * (1, 1, ratio), model)[2].max())

    # Three rough pairs may agree with mixed units by chance.
    mixed = [UNITS["ft"], 1 / UNITS["ft"]] if len(scan) > 3 else []
    best = min([1.0, *mixed], key=miss_m)
    return best if miss_m(stated) > max(0.15, 5 * miss_m(best)) else stated


def by_coordinates(
    cloud: Cloud, surface: Surface, to_maps: list[Floats], unit_m: float | None = None
) -> Floats:
    """The scan is in the model's frame or on its map, in whichever unit fits best."""
    from_frames = [np.linalg.inv(frame) for frame in (np.eye(4), *to_maps)]
    sizes = [unit_m] if unit_m else UNITS.values()
    options = [frame @ cloud.to_metres(size) for frame in from_frames for size in sizes]
    scores = support(cloud, surface, options)
    best = options[int(np.argmax(scores))]
    if not max(scores) or is_a_speck(cloud, surface, best):
        raise _nowhere_near(cloud, surface, options[:: len(sizes)])
    return best


def support(cloud: Cloud, surface: Surface, matrices: list[Floats]) -> list[float]:
    """Return for each matrix the extent of what the scan then touches, less where it is off.

    Points are not counted, because in too small a unit any scan would touch in one spot.
    """
    sample, box = cloud.sample(_ROUGH_SAMPLE), triangles.box_of(surface.boxes, 2 * REACH_M)

    def extent(matrix: Floats) -> float:
        points = moved(sample, matrix) - surface.origin
        points = points[triangles.touching(points, points, box)]
        if not len(points):
            return 0
        near = surface.nearest(points)
        touching = near.rows >= 0
        spots = len(np.unique(np.floor(points[touching] / 0.1), axis=0))
        return (
            spots * float(np.mean(1 / (1 + (near.signed_m[touching] / 0.05) ** 2))) if spots else 0
        )

    return [extent(matrix) for matrix in matrices]


def is_a_speck(cloud: Cloud, surface: Surface, matrix: Floats) -> bool:
    """Whether the matrix shrinks the scan to next to nothing beside the model."""
    size = min(np.ptp(surface.boxes.reshape(-1, 3), axis=0).max(), 20)
    return bool(np.ptp(moved(cloud.sample(_ROUGH_SAMPLE), matrix), axis=0).max() < size / 20)


def _nowhere_near(cloud: Cloud, surface: Surface, matrices: list[Floats]) -> BadInput:
    middles = [np.median(moved(cloud.sample(1000), matrix), axis=0) for matrix in matrices]
    apart_m = min(math.dist(middle, surface.origin) for middle in middles)
    text = gettext_noop(
        "The scan is nowhere near the model: their centres are %(metres)s m apart. "
        "Pick three or more point pairs."
    )
    return BadInput(text, metres=grouped(apart_m, ".0f"))


def refine(cloud: Cloud, surface: Surface, start: Floats, *, scale: bool) -> Fit:
    matrix = start.copy()
    matrix[:3, 3] -= surface.origin
    # Most of a scan may be of the surroundings.
    sample = cloud.sample(10 * _SAMPLE)
    placed = moved(sample, matrix)
    within = triangles.touching(placed, placed, triangles.box_of(surface.boxes, 2 * REACH_M))
    share, sample = within.mean(), np.random.default_rng(0).permutation(sample[within])[:_SAMPLE]
    for tolerance_m in (0.3, 0.1, AGREES_M, 0):
        points = sample[:_ROUGH_SAMPLE] if tolerance_m else sample
        matrix = _settle(points, matrix, surface, tolerance_m, scale=scale)
    placed = moved(sample, matrix)
    matrix[:3, 3] += surface.origin
    near = surface.nearest(placed)
    if (near.rows >= 0).sum() < _FEWEST:
        raise _nowhere_near(cloud, surface, [start])
    agrees = abs(near.signed_m) < AGREES_M
    rms_m = float(np.sqrt(np.mean(near.signed_m[agrees] ** 2))) if agrees.any() else REACH_M
    touching = near.rows >= 0
    verdict = _judge(
        placed[touching], surface.normals[near.rows[touching]], agrees[touching], scale
    )
    return Fit(matrix, rms_m, float(share * agrees.mean()), *verdict)


def check_way_up(cloud: Cloud, surface: Surface, fit: Fit, *, scale: bool) -> Fit:
    """Doubt a good fit from point pairs that may have turned the scan over, or end for end.

    A girder fits either way round, and the piers that then stand in the air pass for surroundings.
    """
    if fit.verdict != "good":
        return fit
    points = moved(cloud.sample(3 * _ROUGH_SAMPLE), fit.transform) - surface.origin
    agrees = _agree(points, surface)
    count = int(agrees.sum())
    to_beat = _CLEARLY * count + 2 * math.sqrt(count)  # With the chance in a small count.
    is_upside_down = fit.transform[2, 2] < _UPSIDE_DOWN * np.linalg.norm(fit.transform[:3, 2])
    if to_beat >= len(points) and not is_upside_down:
        return fit
    # The most points that agree after a half turn, by whether the scan is then upright.
    rivals = {True: 0, False: 0}
    for turn in _half_turns(points[agrees]) if count >= _FEWEST else []:
        turned = moved(points, turn)
        turned = moved(turned, _roughly(turned, surface))
        is_upright = bool((turn @ fit.transform)[2, 2] > 0)
        rivals[is_upright] = max(rivals[is_upright], int(_agree(turned, surface).sum()))
    if max(rivals.values()) > to_beat:
        text = gettext_noop(
            "The scan fits the model better when it is turned over or end for end. "
            "Check that each pair is the same corner on both."
        )
        return replace(fit, verdict="poor", message=Message(text))
    if not is_upside_down:
        return fit
    text = gettext_noop(
        "The point pairs turn the scan upside down. "
        "Check that each pair is the same corner on both."
    )
    # A scan from photos, which has no scale, need not know which way is up either.
    fits_upright_too = _CLEARLY * rivals[True] > count and not scale
    return replace(fit, verdict="ambiguous" if fits_upright_too else "good", message=Message(text))


def _agree(points: Floats, surface: Surface) -> np.ndarray:
    return abs(surface.nearest(points, 2 * AGREES_M).signed_m) < AGREES_M


def _half_turns(points: Floats) -> list[Floats]:
    """Return the turns that take the points' box onto itself, one about each of its axes."""
    axes = np.linalg.eigh(np.cov(points.T))[1]
    centre = axes @ triangles.box_of(points @ axes).mean(axis=0)
    turns = []
    for axis in axes.T:
        turn = np.eye(4)
        turn[:3, :3] = 2 * np.outer(axis, axis) - np.eye(3)
        turn[:3, 3] = centre - turn[:3, :3] @ centre
        turns.append(turn)
    return turns


def _roughly(points: Floats, surface: Surface) -> Floats:
    """Return the move that lays the points on the surface, well enough to count what agrees."""
    within = triangles.touching(points, points, triangles.box_of(surface.boxes, 2 * REACH_M))
    points = np.random.default_rng(0).permutation(points[within])[: _ROUGH_SAMPLE // 6]
    matrix = np.eye(4)
    for tolerance_m in (0.3, 0.1, AGREES_M):
        matrix = _settle(points, matrix, surface, tolerance_m, scale=False)
    return matrix


def _settle(
    points: Floats, matrix: Floats, surface: Surface, tolerance_m: float, *, scale: bool
) -> Floats:
    for _ in range(12 if tolerance_m else 4):
        step, size_m = _step(moved(points, matrix), surface, tolerance_m, scale)
        matrix = step @ matrix
        if size_m < max(tolerance_m / 40, 5e-5):
            break
    return matrix


def _motions(points: Floats, scale: bool) -> Floats:
    """How each point moves with each of the unknowns, as (n, 3, 6 or 7)."""
    shifts = np.broadcast_to(np.eye(3), (len(points), 3, 3))
    turns = np.stack([np.cross(axis, points) for axis in np.eye(3)], axis=2)
    return np.concatenate([shifts, turns, points[..., None]][: 2 + scale], axis=2)


def _face_offsets(faces: Indices, gaps: Floats) -> Floats:
    """For each point, by how much its whole face is off the design, if that is clearly so."""
    offsets = np.zeros(len(gaps))
    for rows in topology.groups(faces):
        if len(rows) >= _FEWEST and _OFF_DESIGN_M < abs(level := np.median(gaps[rows])) < 0.1:
            offsets[rows] = level
    return offsets


def _step(
    points: Floats, surface: Surface, tolerance_m: float, scale: bool
) -> tuple[Floats, float]:
    """One point-to-plane correction, and how far it moves the points."""
    near = surface.nearest(points, min(2 * REACH_M, max(0.1, 5 * tolerance_m)))
    points, rows = points[near.rows >= 0], near.rows[near.rows >= 0]
    if len(points) < _FEWEST:
        return np.eye(4), 0
    gaps, misses = near.signed_m[near.rows >= 0], surface.over_plane(points, rows)
    if tolerance_m == AGREES_M:
        # All that agrees counts alike, so that neither side of a thin member draws it over.
        weights = 1 / (1 + (gaps / (1.3 * AGREES_M)) ** 8)
    elif tolerance_m:
        weights = 1 / (1 + (gaps / tolerance_m) ** 2) ** 2
    else:
        offsets = _face_offsets(surface.faces[rows], gaps)
        gaps, misses = gaps - offsets, misses - offsets
        # A narrow tolerance would follow the structure's own unevenness.
        weights = 1 / (1 + (gaps / max(0.015, 5 * np.median(abs(gaps)))) ** 2) ** 2
    centre = points.mean(axis=0)
    motions = _motions(points - centre, scale)
    slopes = np.einsum("ni,nij->nj", surface.normals[rows], motions)
    flat = motions.reshape(-1, motions.shape[2])
    # What the surfaces do not hold stays where it was put.
    damping = 2e-5 * weights.mean() * flat.T @ flat + 1e-12 * np.eye(flat.shape[1])
    change = np.linalg.solve(slopes.T * weights @ slopes + damping, -slopes.T @ (weights * misses))
    step = np.eye(4)
    step[:3, :3] = Rotation.from_rotvec(change[3:6]).as_matrix() * np.exp(change[6:].sum())
    step[:3, 3] = centre + change[:3] - step[:3, :3] @ centre
    return step, float(np.sqrt(3 * np.mean((flat @ change) ** 2)))


def _judge(
    points: Floats, normals: Floats, agrees: np.ndarray, scale: bool
) -> tuple[Verdict, Message | None]:
    # A deck alone would outvote the piers, so each way of facing has its own vote.
    facing = (normals @ np.linalg.eigh(normals.T @ normals)[1]) ** 2
    votes = facing.sum(axis=0) > 0.01 * len(points)
    share = float((facing[agrees].sum(axis=0)[votes] / facing.sum(axis=0)[votes]).min())
    if share < _POOR or agrees.sum() < _FEWEST:
        text = gettext_noop(
            "The fit is poor: in one direction, only %(percent)d%% of the points near the model "
            "agree with it. Check the point pairs, the scale, and that this is the right model."
        )
        return "poor", Message(text, {"percent": int(100 * share)})
    motions = _motions(points[agrees] - points[agrees].mean(axis=0), scale)
    slopes = np.einsum("ni,nij->nj", normals[agrees], motions)
    flat = motions.reshape(-1, motions.shape[2])
    held = eigh(slopes.T @ slopes, flat.T @ flat + 1e-9 * np.eye(flat.shape[1]), eigvals_only=True)
    if held[0] < _AMBIGUOUS:
        text = gettext_noop(
            "The fit is ambiguous: the scan could slide or turn along the surfaces that it shows. "
            "It needs faces in all three directions, such as an end or a pier."
        )
        return "ambiguous", Message(text)
    return "good", None
