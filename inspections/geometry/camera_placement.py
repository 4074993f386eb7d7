"""Choose where to look from, so that a spot, an element or a whole model can be seen."""

import math
from dataclasses import dataclass, field

import numpy as np

from .meshes import Floats
from .scene import Plane, Scene
from .triangles import areas, box_of, lengths, unit

#: From top to bottom, in degrees.
FOV = 45.0
_SLOPE = math.tan(math.radians(FOV / 2))
_SLANT = unit(np.array([0.55, -1, 0.45]))
#: A position that was typed in may lie a little under the surface.
_COVERS_M = (0.02, 0.3)
_DISTANCES_M = (9.0, 5.0, 2.5, 1.2, 0.5)


def _around(count: int = 48) -> Floats:
    """Directions spread evenly over a sphere."""
    z = 1 - (2 * np.arange(count) + 1) / count
    radius, turn = np.sqrt(1 - z * z), np.arange(count) * math.pi * (3 - math.sqrt(5))
    return np.column_stack([radius * np.cos(turn), radius * np.sin(turn), z])


@dataclass
class Sight:
    eye: Floats
    target: Floats
    #: What it takes to see the target, if no place has a clear view.
    sections: list[Plane] = field(default_factory=list)
    hidden: list[str] = field(default_factory=list)


def _nearest_to(wish: Floats) -> Floats:
    others = _around()
    return np.vstack([wish, others[np.argsort(-others @ wish)]])


def _in_the_way(scene: Scene, point: Floats, eye: Floats, cover_m: float) -> bool:
    return any(scene.hits(point, unit(eye - point), (cover_m, float(lengths(eye - point)) + 0.1)))


def of_spot(scene: Scene, point: Floats, normal: Floats | None, outline: Floats) -> Sight:
    """As nearly face on as can be had. `outline` has the (n, 3) points that were drawn."""
    if normal is None or not normal.any():
        near = [hit for axis in np.eye(3) for hit in scene.hits(point, axis, (-0.02, 0.02))]
        sides = [sign * hit.normal for hit in near[:1] for sign in (1, -1)]
        normal = next((one for one in sides if not scene.encloses(point + 0.05 * one)), _SLANT)
    normal = unit(normal)
    # Looking a little from the side shows depth, and leaves no doubt which way is up.
    aside = _SLANT - (_SLANT @ normal) * normal
    directions = _nearest_to(unit(normal + 0.5 * aside))
    reach_m = float(lengths(outline - point).max(initial=0))
    framed_m = 1.2 * reach_m / _SLOPE
    distances = [framed_m + 2, *_DISTANCES_M[2:]] if reach_m else list(_DISTANCES_M)
    sample = np.vstack([point, outline[:: 1 + len(outline) // 6]])
    tries = [(sample, _COVERS_M[0])] * bool(reach_m) + [(sample[:1], one) for one in _COVERS_M]
    for wanted, cover_m in tries:
        for distance in distances:
            for eye in point + distance * directions[: 18 if wanted is sample else None]:
                clear = not any(_in_the_way(scene, one, eye, cover_m) for one in wanted)
                if clear and not scene.encloses(eye):
                    return Sight(eye, point)
    cut = Plane(point + 0.01 * directions[0], directions[0])
    return Sight(point + distances[0] * directions[0], point, [cut])


def of_element(scene: Scene, global_id: str) -> Sight | None:
    """From where most of it shows. None if the scene does not have it."""
    own = scene.ids == global_id
    if not own.any():
        return None
    corners = np.concatenate([scene.corners(number) for number in np.flatnonzero(own)])
    shares = np.cumsum(areas(corners))
    points = corners[np.searchsorted(shares, shares[-1] * (np.arange(8) + 0.5) / 8)].mean(axis=1)
    box = box_of(corners)

    def blockers(eye: Floats) -> list[set[str]]:
        return [
            {hit.global_id for hit in scene.hits(one, unit(eye - one), span, ~own)}
            for one in points
            for span in [(0.01, float(lengths(eye - one)))]
        ]

    sights = [_framing(box, direction) for direction in _nearest_to(_SLANT)[::3]]
    found = [blockers(sight.eye) for sight in sights]
    sides = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    # Nothing stands in front of a railing that is seen from above, yet nothing of it shows.
    facing = np.array([np.abs(sides @ unit(one.eye - one.target)).sum() for one in sights])
    showing = facing * [sum(not ids for ids in one) + 0.1 for one in found]
    best = int(np.argmax(showing >= 0.6 * showing.max()))
    if sum(map(bool, found[best])) > len(points) / 2:
        sights[best].hidden = sorted(set().union(*found[best]))
    return sights[best]


def of_all(scene: Scene) -> Sight | None:
    return _framing(box_of(scene.boxes), _SLANT) if scene.bodies else None


def _framing(box: Floats, direction: Floats) -> Sight:
    centre = box.mean(axis=0)
    right = unit(np.cross([0, 0, 1], direction))
    corners = np.array(np.meshgrid(*(box - centre).T)).reshape(3, -1).T
    sideways = np.maximum(
        np.abs(corners @ right) * 0.8, np.abs(corners @ np.cross(direction, right))
    )
    distance_m = max((corners @ direction + 1.1 * sideways / _SLOPE).max(), 1.0)
    return Sight(centre + distance_m * direction, centre)
