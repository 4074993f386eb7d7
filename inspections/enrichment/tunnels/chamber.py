"""The excavation chamber: within the shield, from the bulkhead's front to the wheel's back."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from manifold3d import Manifold

from inspections.damage import solids
from inspections.geometry import triangles
from inspections.geometry.meshes import Body, Floats, Shape, with_bounds
from inspections.layout.parts import Part, flat_cross
from inspections.messages import BadInput, Message, gettext_noop, joined

from .machine import Parts, corners_of
from .roles import CHAMBER, ROLES

COLOUR = (0.55, 0.68, 0.8, 0.35)
_BOUNDING = ("shield", "bulkhead", "cutting_wheel")
_SAMPLES, _MOST_RAYS = 300, 360
_INSET_M = 0.002
#: The least and the greatest radius of a polygon with 24 corners are in this ratio, or nearer.
_ROUND, _CORNERS = 0.99, 72


@dataclass(frozen=True)
class Chamber:
    #: In the model's frame. The chamber is their convex hull.
    points: Floats
    length_m: float
    volume_m3: float
    #: Less the parts that reach into it, such as the screw conveyor.
    free_volume_m3: float


def shape_around(points: Floats) -> Shape:
    soup = solids.soup_of(Manifold.hull_points(np.ascontiguousarray(points - points[0])))
    return Shape(soup.vertices + points[0], soup.faces)


def derive_chamber(parts: Parts, frame: Floats | None) -> Chamber:
    """Raises BadInput, with the reason, where the parts enclose nothing."""
    lacking = [Message(ROLES[role]) for role in _BOUNDING if not parts.get(role)]
    if lacking:
        raise BadInput(
            gettext_noop("These parts are missing: %(parts)s."), parts=joined(lacking, ", ")
        )
    if frame is None:
        raise BadInput(gettext_noop("The shield does not surround it."))
    # Z is the machine's axis here, so that a height is a distance along it.
    upright = frame[:, [1, 2, 0, 3]]
    shield = corners_of(parts["shield"], upright)
    radius = float(np.abs(shield[..., :2]).max(axis=(0, 1)).min())
    number = np.arange(_SAMPLES) + 0.5
    places = (
        _around(number * np.pi * (3 - 5**0.5))
        * (0.9 * radius * (number / _SAMPLES) ** 0.5)[:, None]
    )
    rear = _level(_within(parts["bulkhead"], upright), places, 1)
    front = _level(_within(parts["cutting_wheel"], upright), places, 0)
    if not front - rear > 10 * _INSET_M:
        raise BadInput(gettext_noop("No space is left between the bulkhead and the cutting wheel."))
    ends = max(rear, shield[..., 2].min()) + _INSET_M, min(front, shield[..., 2].max()) - _INSET_M
    walls = [_wall(shield, end) if ends[0] < ends[1] else None for end in ends]
    if walls[0] is None or walls[1] is None:
        raise BadInput(gettext_noop("The shield does not surround it."))
    points = np.vstack(
        [np.insert(walls[0], 2, rear, axis=1), np.insert(walls[1], 2, front, axis=1)]
    )
    space = solids.exact(Manifold.hull_points(np.ascontiguousarray(points))).simplify(1e-4)
    volume, free = space.volume(), space
    others = (
        one for role, some in parts.items() if role not in ("shield", CHAMBER) for one in some
    )
    for body in with_bounds([_within([one], upright) for one in others]):
        if body.bounds[2] < front - _INSET_M and body.bounds[5] > rear + _INSET_M:
            solid = solids.Solid.of(body)
            free -= solids.moved(solid.manifold, np.eye(3), solid.origin)
    points = solids.soup_of(space).vertices @ upright[:3, :3].T + upright[:3, 3]
    return Chamber(points, front - rear, volume, free.volume())


def _around(angles: Floats) -> Floats:
    return np.column_stack([np.cos(angles), np.sin(angles)])


def _within(bodies: Sequence[Body], frame: Floats) -> Body:
    back = np.linalg.inv(frame)
    parts = [part._replace(matrix=back @ part.matrix) for body in bodies for part in body.parts]
    return replace(bodies[0], parts=parts)


def _level(body: Body, places: Floats, side: int) -> float:
    """Of most of its back (0) or front (1). Openings, a hub and nozzles do not count."""
    levels = Part(body, np.zeros(3), body.parts).heights(places)[side]
    met = np.sort(levels[np.isfinite(levels)])
    return float(met[len(met) // 2]) if len(met) else np.nan


def _wall(corners: Floats, level: float) -> Floats | None:
    """What is seen of the shield from the axis, as (n, 2) points. It need not be closed."""
    lines = triangles.crossings(corners, level - corners[..., 2])[..., :2]
    if not len(lines):
        return None
    even = np.linspace(-np.pi, np.pi, 72, endpoint=False)
    # Rays to the corners of the section meet it exactly.
    angles = np.unique(np.arctan2(lines[..., 1], lines[..., 0]).round(6))
    if len(angles) > 4 * _MOST_RAYS:
        angles = np.linspace(-np.pi, np.pi, _MOST_RAYS)
    rays, steps = _around(np.r_[even, angles]), lines[:, 1] - lines[:, 0]
    reach = np.full(len(rays), np.inf)
    for at in range(0, len(lines), 500):
        start, step = lines[at : at + 500, 0], steps[at : at + 500]
        with np.errstate(all="ignore"):
            across = flat_cross(rays[:, None], step)
            far, along = flat_cross(start, step) / across, flat_cross(start, rays[:, None]) / across
            met = (far > 0) & ((abs(along - 0.5) - 0.5) * triangles.lengths(step) < 1e-4)
        reach = np.minimum(reach, np.where(met, far, np.inf).min(axis=1))
    seen = np.isfinite(reach)
    if seen[: len(even)].mean() < 0.75:
        return None
    if reach[seen].min() < _ROUND * reach[seen].max():
        return rays[seen] * reach[seen, None]
    # A round shield is drawn as a polygon within its circle. Ours has the circle's own area.
    turn = 2 * np.pi / _CORNERS
    return (
        _around(np.arange(_CORNERS, dtype=float) * turn)
        * reach[seen].max()
        * (turn / np.sin(turn)) ** 0.5
    )
