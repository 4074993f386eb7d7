"""Solve a member intact and damaged, and say what came of it."""

from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import asdict, dataclass
from functools import cached_property
from typing import Any

import numpy as np

from inspections.geometry import triangles
from inspections.geometry.meshes import Floats
from inspections.messages import BadInput, Message, gettext_noop

from . import elasticity, meshing, sections
from .elasticity import Body
from .loading import Forces, Loading
from .member import Member
from .problem import NO_LOAD, Problem

Json = dict[str, Any]

STATES = ("intact", "damaged")
#: Beyond this share of the length, a displacement is not small, as the theory assumes.
_SMALL = 1 / 50


@dataclass(eq=False)
class Solution:
    """In the member's axes."""

    body: Body
    moves: Floats
    #: In MPa.
    stresses: Floats
    loads: Forces
    #: One for each support.
    reactions: list[Forces]

    @cached_property
    def principal(self) -> Floats:
        """(n, 3), from the most compressive."""
        return np.linalg.eigvalsh(self.stresses).astype(float)

    @property
    def von_mises(self) -> Floats:
        return np.sqrt(((self.principal - np.roll(self.principal, 1, axis=1)) ** 2).sum(axis=1) / 2)

    @property
    def deflection_mm(self) -> float:
        return float(1000 * triangles.lengths(self.moves).max())

    def at(self, station: sections.Station, section: sections.Section) -> Json:
        """The section forces, by the balance of what lies before it, and their nominal stress."""
        points = np.vstack([one.points for one in (self.loads, *self.reactions)])
        vectors = np.vstack([one.vectors for one in (self.loads, *self.reactions)])
        arms = (points - station.centroid(section)) @ station.turn
        # From the nearer end, so that what rounding leaves of the balance has a short arm.
        side = 1 if station.along_m > np.ptp(self.body.nodes[:, 0]) / 2 else -1
        beyond = side * arms[:, 2] > 0
        vectors = side * vectors[beyond] @ station.turn
        about_y, about_z, _ = np.cross(arms[beyond], vectors).sum(axis=0)
        force = vectors[:, 2].sum()
        stresses = section.stresses(force, np.array([-about_z, about_y])) / 1000
        return {
            "moment_knm": -about_y,
            "tension_mpa": max(0, stresses.max()),
            "compression_mpa": max(0, -stresses.min()),
        }


def _solve(loading: Loading, cells: meshing.Tetrahedra) -> Solution:
    body, material = Body(cells), loading.problem.material
    fixed, ties, held = loading.restraints(body)
    loads, forces = loading.forces(body)
    if not forces.any():
        raise BadInput(NO_LOAD)
    moves, reactions = elasticity.solve(body, material, forces, fixed, ties)
    own = []
    for nodes in held:
        own.append(Forces(body.nodes[nodes], reactions[nodes]))
        reactions[nodes] = 0  # Supports may share nodes.
    return Solution(body, moves, body.stresses(moves, material) / 1000, loads, own)


class Check:
    def __init__(
        self,
        member: Member,
        problem: Problem,
        seats: Sequence[Floats] = (),
        on_progress: Callable[[float], None] = lambda fraction: None,
    ) -> None:
        self.member, self.loading = member, Loading(member, problem, seats)
        # Both get the same sizes, so that the error of the mesh cancels out of their difference.
        sizes = meshing.Sizes.of(member, problem.fineness, self.loading.boxes)
        solids = [
            member.in_one_piece(damaged=state) for state in (False, True)[: 1 + bool(member.cut)]
        ]
        on_progress(0.1)
        with ThreadPoolExecutor(2) as pool:
            meshes = list(pool.map(lambda solid: meshing.mesh(solid, sizes), solids))
        solved: list[Solution] = []
        for cells in meshes:
            on_progress(0.4 + 0.3 * len(solved))
            solved.append(_solve(self.loading, cells))
        self.solutions = {"intact": solved[0], "damaged": solved[-1]}

    def result(self) -> Json:
        member, (first, last) = self.member, self.loading.clear_m
        ends = first + sections.INSET_M, last - sections.INSET_M
        under_loads = [one.from_m for one in self.loading.problem.loads if one.from_m]
        over_holds = [one.region.box[:, 0].mean() for one in self.loading.holds]
        along: list[Json] = [
            {
                "along_m": one.along_m,
                **{
                    state: {
                        "area_m2": getattr(one, state).area_m2,
                        **self.solutions[state].at(one, getattr(one, state)),
                    }
                    for state in STATES
                },
            }
            for one in sections.stations(member, [*ends, *under_loads, *over_holds])
            if first <= one.along_m <= last and not one.damaged.is_empty
        ]
        weakened = [
            one
            for one in along
            if one["damaged"]["area_m2"] < one["intact"]["area_m2"] * (1 - 1e-5)
        ]
        notes = list(member.notes)
        if self.solutions["damaged"].deflection_mm > 1000 * _SMALL * member.size_m[0]:
            text = gettext_noop(
                "The displacement is over a fiftieth of the length, where linear theory fails. "
                "Check the supports, the loads and their units."
            )
            notes.append(Message(text))
        found = {
            **{state: self._summary(state, along) for state in STATES},
            "is_damaged": member.cut is not None,
            "at_damage": max(weakened, key=_rise_mpa, default=None),
            "along": along,
            "length_m": member.size_m[0],
        }
        return {
            **_rounded(found),
            "origin": member.origin.round(5).tolist(),
            "axes": (member.turn.T.round(8) + 0.0).tolist(),
            "notes": [asdict(note) for note in notes],
        }

    def _summary(self, state: str, along: list[Json]) -> Json:
        solution, turn = self.solutions[state], self.member.turn
        load = turn @ solution.loads.vectors.sum(axis=0)
        reactions = [turn @ one.vectors.sum(axis=0) for one in solution.reactions]
        return {
            "deflection_mm": solution.deflection_mm,
            **{
                name: max((one[state][name] for one in along), default=0)
                for name in ("tension_mpa", "compression_mpa")
            },
            "volume_m3": solution.body.inside.weights.sum(),
            "tetrahedra": len(solution.body.cells),
            "load_kn": (load.round(3) + 0.0).tolist(),
            "supports": [
                {
                    "kind": hold.kind,
                    "position": self.member.to_model(hold.region.box.mean(axis=0))
                    .round(4)
                    .tolist(),
                    "force_kn": (force.round(3) + 0.0).tolist(),
                }
                for hold, force in zip(self.loading.holds, reactions, strict=True)
            ],
        }


def _rise_mpa(station: Json) -> float:
    """By how much the damage raises the nominal stress."""
    before, after = station["intact"], station["damaged"]
    names = ("tension_mpa", "compression_mpa")
    return max(after[name] - before[name] for name in names)


def _rounded(value: Any) -> Any:
    """Five digits. Vectors come rounded."""
    if isinstance(value, dict):
        return {name: _rounded(one) for name, one in value.items()}
    if isinstance(value, list):
        return [_rounded(one) if isinstance(one, dict) else one for one in value]
    return float(f"{value:.5g}") + 0.0 if isinstance(value, float) else value
