"""A member's cross-sections and their properties, intact and damaged."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from manifold3d import CrossSection, Manifold

from inspections.damage.sections import axis_near, greatest_loss
from inspections.damage.solids import moved
from inspections.geometry import triangles
from inspections.geometry.meshes import Floats

from .member import Member

_EVEN, _AT_A_WOUND, _MOST_WOUNDS = 60, 9, 30
#: A section at the very end would be empty.
INSET_M = 0.002


@dataclass(frozen=True, eq=False)
class Section:
    """In its own plane: y across, and z up or, for an upright member, the thin way."""

    shape: CrossSection

    @cached_property
    def rings(self) -> list[Floats]:
        return [np.array(ring) for ring in self.shape.to_polygons()]

    @cached_property
    def _edges(self) -> tuple[Floats, Floats, Floats]:
        start = np.concatenate([np.empty((0, 2)), *self.rings])
        end = np.concatenate([np.empty((0, 2)), *(np.roll(one, -1, axis=0) for one in self.rings)])
        return start, end, start[:, 0] * end[:, 1] - start[:, 1] * end[:, 0]

    @property
    def area_m2(self) -> float:
        return float(self._edges[2].sum() / 2)

    @property
    def is_empty(self) -> bool:
        return self.area_m2 < 1e-9

    @cached_property
    def centroid(self) -> Floats:
        start, end, twice = self._edges
        return np.zeros(2) if self.is_empty else twice @ (start + end) / (6 * self.area_m2)

    @cached_property
    def moments_m4(self) -> Floats:
        """The integrals of y², y·z and z² about the centroid, as a 2 by 2 matrix."""
        a, b = (points - self.centroid for points in self._edges[:2])
        twice = a[:, 0] * b[:, 1] - a[:, 1] * b[:, 0]
        return sum((one.T * twice) @ one for one in (a, b, a + b)) / 24  # type: ignore[return-value]

    def stresses(self, force: float, moments: Floats) -> Floats:
        """At each corner, if plane sections stay plane. `moments` are the integrals of stress
        times y and times z."""
        slope = np.linalg.solve(self.moments_m4, moments)
        return force / self.area_m2 + (self._edges[0] - self.centroid) @ slope

    def facts(self) -> dict[str, Any]:
        names = ("area_m2", "iy_m4", "iz_m4", "wy_top_m3", "wy_bottom_m3", "wz_m3")
        values = [0.0] * len(names)
        if not self.is_empty:
            (iz, _), (_, iy) = self.moments_m4
            y, z = (self._edges[0] - self.centroid).T
            values = [self.area_m2, iy, iz, iy / z.max(), iy / -z.min(), iz / abs(y).max()]
        size = np.ptp(self._edges[0], axis=0).max() if self.rings else 0
        rings = self.shape.simplify(size / 2000).to_polygons()
        return {
            **{name: float(f"{value:.6g}") for name, value in zip(names, values, strict=True)},
            "outline": [(np.round(ring, 4) + 0.0).tolist() for ring in rings],
        }


@dataclass(frozen=True, eq=False)
class Station:
    along_m: float
    #: Of the section's plane, in the member's axes. The columns of `turn` are y, z and the normal.
    point: Floats
    turn: Floats
    intact: Section
    damaged: Section

    def centroid(self, section: Section) -> Floats:
        return self.point + self.turn[:, :2] @ section.centroid


def _sliced(solid: Manifold, point: Floats, turn: Floats) -> Section:
    return Section(moved(solid, turn.T, -point @ turn).slice(0))


def station(member: Member, along_m: float) -> Station:
    """Square to the member, also where that is curved."""
    point, turn = np.array([along_m, 0, 0]), np.eye(3)[:, [1, 2, 0]]
    intact = _sliced(member.intact, point, turn)
    point = point + turn[:, :2] @ intact.centroid
    inside = member.to_model(point) - member.solid.origin
    normal = axis_near(member.solid, member.turn[:, 0], inside) @ member.turn
    if not member.crosswise and normal[0] < 1 - 1e-6:
        y = triangles.unit(np.cross([0, 0, 1.0], normal))
        turn = np.column_stack([y, np.cross(normal, y), normal])
    intact = _sliced(member.intact, point, turn)
    damaged = _sliced(member.damaged, point, turn) if member.cut else intact
    return Station(along_m, point, turn, intact, damaged)


def stations(member: Member, also_m: Iterable[float] = ()) -> list[Station]:
    """Evenly, closer at the damage, and where the loss of area is greatest."""
    length = member.size_m[0]
    places = [*np.linspace(0, length, _EVEN + 1), *also_m]
    for wound in sorted(member.wounds, key=lambda one: -one.area_m2)[:_MOST_WOUNDS]:
        low, high = wound.box[:, 0]
        inset = min(INSET_M, (high - low) / 4)
        places += [low - inset, *np.linspace(low + inset, high - inset, _AT_A_WOUND), high + inset]
    if member.cut and (worst := greatest_loss(member.cut, upright=member.is_column)):
        places.append(member.to_local(np.array(worst.position))[0])
    inset = min(INSET_M, length / 10)
    found = [
        station(member, at) for at in np.unique(np.clip(places, inset, length - inset).round(4))
    ]
    return [one for one in found if not one.intact.is_empty]


def describe(member: Member) -> dict[str, Any]:
    """For the chart. Positions and directions are the model's."""

    def listed(values: Floats, digits: int) -> Any:
        return (np.round(values, digits) + 0.0).tolist()

    return {
        "origin": listed(member.origin, 5),
        "axes": listed(member.turn.T, 8),
        "size_m": listed(member.size_m, 4),
        "upright": member.upright,
        "is_damaged": member.cut is not None,
        "stations": [
            {
                "along_m": float(one.along_m),
                "position": listed(member.to_model(one.point), 5),
                "axes": listed((member.turn @ one.turn).T, 6),
                "intact": one.intact.facts(),
                "damaged": one.damaged.facts(),
            }
            for one in stations(member)
        ],
    }
