"""As built against as designed: slice an element, and fit each slice's outline to the scan."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from manifold3d import Manifold

from inspections.damage.sections import axis_of
from inspections.damage.solids import Solid, moved
from inspections.geometry import topology, triangles
from inspections.geometry.meshes import Body, Floats
from inspections.messages import BadInput, gettext_noop

from .cloud import Cloud

Json = dict[str, Any]

MAX_SECTIONS = 100
_REACH_M, _SLAB_M, _FEWEST, _MOST_FITTED, _MOST_SHOWN = 0.08, 0.1, 8, 20_000, 1200


@dataclass(frozen=True)
class Outline:
    """Edge n runs from corner n to corner `following[n]`, with material on its left."""

    corners: Floats
    following: np.ndarray
    sizes: list[int]

    @classmethod
    def of(cls, solid: Manifold, height: float) -> "Outline | None":
        rings = [np.array(ring) for ring in solid.slice(height).simplify(0.0005).to_polygons()]
        if not rings:
            return None
        starts = np.cumsum([0, *map(len, rings)])
        following = [
            np.roll(np.arange(len(r)), -1) + at for r, at in zip(rings, starts, strict=False)
        ]
        return cls(np.concatenate(rings), np.concatenate(following), list(map(len, rings)))

    @property
    def normals(self) -> Floats:
        return triangles.unit(self.corners[self.following] - self.corners)[:, ::-1] * (1, -1)

    @property
    def rings(self) -> list[Floats]:
        return np.split(self.corners, np.cumsum(self.sizes)[:-1])

    @property
    def area_m2(self) -> float:
        (x, y), (next_x, next_y) = self.corners.T, self.corners[self.following].T
        return float((x * next_y - next_x * y).sum() / 2)

    def offset_by(self, offsets: Floats) -> "Outline":
        """Each edge moved outward by its own amount."""
        before = np.argsort(self.following)
        normals = np.stack([self.normals, self.normals[before]], axis=1)
        wanted = np.column_stack([offsets, offsets[before]])[..., None]
        # Edges that are nearly in line share their offsets, and do not meet far away.
        steps = np.linalg.pinv(normals, rcond=0.15) @ wanted
        return Outline(self.corners + steps[..., 0], self.following, self.sizes)

    def fit(self, points: Floats) -> Floats:
        """Each edge's offset. NaN for one that the scan did not see."""
        points = points[:: 1 + len(points) * len(self.corners) // (50 * _MOST_FITTED)]
        normals, offsets = self.normals, np.full(len(self.corners), np.nan)
        smooth = np.flatnonzero(triangles.dot(normals, normals[self.following]) > 0.94)
        runs = topology.components(len(normals), smooth, self.following[smooth])
        for reach_m in (_REACH_M, 0.04, 0.02):
            now = self.offset_by(np.nan_to_num(offsets)).corners
            shares, gaps = triangles.along_segments(points[:, None], now, now[self.following])
            edges, rows = gaps.argmin(axis=1), np.arange(len(points))
            usable = (gaps[rows, edges] < reach_m) & (abs(shares[rows, edges] - 0.5) < 0.45)
            heights = triangles.dot(points - self.corners[edges], normals[edges])
            lengths = triangles.lengths(now[self.following] - now)
            for edge in range(len(offsets)):
                own = usable & (edges == edge)
                # A neighbour's points reach only its ends, so its middle must be seen.
                if (own & (abs(shares[:, edge] - 0.5) < 0.3)).sum() < _FEWEST:
                    own = usable & (runs[edges] == runs[edge]) & (lengths[edge] < 0.2)
                    own &= (runs == runs[edge]).sum() > 1
                offsets[edge] = np.median(heights[own]) if own.sum() >= _FEWEST else np.nan
        return offsets


class Member:
    """An element with its axis along Z, and the scan's points around it."""

    def __init__(self, body: Body, cloud: Cloud, transform: Floats) -> None:
        solid = Solid.of(body)
        if not solid.closed_faces:
            raise BadInput(
                gettext_noop("The element is not a closed solid, so it has no sections.")
            )
        axis = axis_of(solid, upright=body.ifc_class.startswith(("IfcColumn", "IfcPile")))
        #: 4 by 4, from its own frame to the model's.
        self.frame = np.eye(4)
        self.frame[:3, :3], self.frame[:3, 3] = _frame_of(solid, axis), solid.origin
        self.solid = moved(solid.manifold, self.frame[:3, :3].T, np.zeros(3))
        box = np.reshape(self.solid.bounding_box(), (2, 3))
        self.start, self.end = box[:, 2].tolist()
        box += [[-_REACH_M], [_REACH_M]]
        blocks = (points for _at, points in cloud.moved(np.linalg.inv(self.frame) @ transform))
        self.points = np.concatenate([one[triangles.touching(one, one, box)] for one in blocks])

    @property
    def profile(self) -> Outline | None:
        """The section that it has from end to end, if it is a prism."""
        length = self.end - self.start
        middle = self.solid.slice(self.start + length / 2)
        swept = middle.extrude(length).translate((0, 0, self.start))
        apart = (swept - self.solid).volume() + (self.solid - swept).volume()
        # Stored geometry lies on a grid, so each face may be off by a fraction of a millimetre.
        same = apart < 0.0003 * self.solid.surface_area()
        return Outline.of(self.solid, self.start + length / 2) if same else None

    def between(self, start: float, end: float) -> Floats:
        return self.points[(start < self.points[:, 2]) & (self.points[:, 2] < end), :2]

    def as_built(self) -> Outline:
        """Of a prism, fitted over its length."""
        if (profile := self.profile) is None:
            raise BadInput(gettext_noop("The element does not have one section from end to end."))
        offsets = profile.fit(self.between(self.start + _REACH_M, self.end - _REACH_M))
        if np.isnan(offsets).all():
            raise BadInput(gettext_noop("The scan does not show this element."))
        return profile.offset_by(np.nan_to_num(offsets))

    def report(self, interval_m: float) -> Json:
        length = self.end - self.start
        count = max(1, int(length / interval_m + 1e-3))
        if count > MAX_SECTIONS:
            text = gettext_noop("That gives %(count)d sections, and the limit is %(limit)d.")
            raise BadInput(text, count=count, limit=MAX_SECTIONS)
        heights = (self.start + self.end) / 2 + (np.arange(count) - (count - 1) / 2) * interval_m
        half = min(_SLAB_M, length / 4)
        sections = [
            {
                "along_m": round(at - self.start, 3),
                **_compared(outline, self.between(at - half, at + half)),
            }
            for at in heights.tolist()
            if (outline := Outline.of(self.solid, at))
        ]
        profile, whole = self.profile, self.between(self.start + _REACH_M, self.end - _REACH_M)
        return {
            "frame": self.frame.tolist(),
            "start_m": self.start,
            "length_m": round(length, 3),
            "sections": sections,
            "prism": profile and _compared(profile, whole),
        }


def _frame_of(solid: Solid, axis: Floats) -> Floats:
    """X is level. In an upright member, it runs along the broadest side."""
    if abs(axis[2]) < 0.99:
        return triangles.frame(axis)
    sideways = triangles.areas(solid.corners) * (abs(solid.normals @ axis) < 0.5)
    x = triangles.unit(np.cross(solid.normals[sideways.argmax()], axis))
    return np.column_stack([x, np.cross(axis, x), axis])


def _compared(design: Outline, points: Floats) -> Json:
    offsets = design.fit(points) if len(points) else np.full(len(design.corners), np.nan)
    fitted, seen = design.offset_by(np.nan_to_num(offsets)), np.isfinite(offsets)

    def extent(axis: int) -> Json:
        """As built only if the scan saw the outermost faces on both sides."""
        ends = np.stack([design.corners, design.corners[design.following]])[..., axis]
        outermost = [(side * ends).max(axis=0) > (side * ends).max() - 0.002 for side in (1, -1)]
        facing = [side * design.normals[:, axis] > 0.5 for side in (1, -1)]
        known = all((seen & a & b).any() for a, b in zip(outermost, facing, strict=True))
        sizes = [round(float(np.ptp(one.corners[:, axis])), 4) for one in (design, fitted)]
        return {"design": sizes[0], "built": sizes[1] if known else None}

    lengths = triangles.lengths(design.corners[design.following] - design.corners)
    return {
        "design": [ring.round(4).tolist() for ring in design.rings],
        "fitted": [ring.round(4).tolist() for ring in fitted.rings],
        "offsets_m": [round(float(one), 4) if np.isfinite(one) else None for one in offsets],
        "seen": round(float(lengths[seen].sum() / lengths.sum()), 3),
        "points": points[:: 1 + len(points) // _MOST_SHOWN].round(3).tolist(),
        "width_m": extent(0),
        "height_m": extent(1),
        "area_m2": {
            "design": round(design.area_m2, 5),
            "built": round(fitted.area_m2, 5) if seen.any() else None,
        },
    }
