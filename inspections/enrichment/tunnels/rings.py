"""Find a lining's rings, by their names where there are any, else by shape, and number them."""

import math
import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np
from scipy.spatial import KDTree

from inspections.enrichment.subjects import Subject
from inspections.geometry import triangles
from inspections.geometry.meshes import Floats
from inspections.ifc.defects import labels

from .cylinders import Cylinder, fit_cylinder
from .machine import corners_of, middle_of
from .places import clock_angle

_RING = re.compile(
    r"(?i)(?<![a-z])(?:ring|anneau|anello|anillo|r)[\W_]{0,3}(?:r|n[or]\W{0,2})?(\d{1,6})(?!\d)"
)
_RING_PROPERTY = re.compile(r"(?i)(?<![a-z])ring[\W_]*(n[or]\.?|num(ber|mer)?|id|index)?$")
_SEGMENT = re.compile(r"(?i)(?<![a-z])(?:segment|seg|s|tübbing|stein)[\W_]{0,3}(\d{1,2})(?!\d)")
_NEVER = re.compile(r"Ifc(Reinforcing|Tendon|\w*Fastener|Space|Spatial|Geo|Site|Pipe|Cable|Rail)")
#: Of a ring's surface. A key has more, and bolts and gaskets have less.
_LEAST_SHARE = 0.02
_NEIGHBOURS = 24


@dataclass
class Ring:
    #: It points towards the next ring.
    shape: Cylinder
    #: In the order of their numbers, once they have them.
    members: list[Subject]
    number: int | None
    #: Which unbroken lining it is in, from 1. Twin tunnels have two.
    run: int = 0
    #: For each member: its number, and the clock angle of its middle.
    segments: list[tuple[int, float]] = field(default_factory=list)


def could_be_lining(one: Subject) -> bool:
    body = one.body
    return bool(body.parts) and 0.5 < body.size < 60 and not _NEVER.match(body.ifc_class)


def _named(one: Subject) -> tuple[int, int] | None:
    """What it is listed under, and its ring's number."""
    file = one.source.file
    row = one.source.relations.parents.get(file[one.body.step_id].row, -1)
    for value in one.said.properties:
        found = re.fullmatch(r"\D{0,5}(\d{1,6})(\.0)?", str(value.value).strip())
        if found and _RING_PROPERTY.search(value.name):
            return row, int(found[1])
    names = [labels(file.at(row), 2)[0] if row >= 0 else "", one.body.name]
    found = next(filter(None, map(_RING.search, names)), None)
    return (row, int(found[1])) if found else None


def find_rings(subjects: Sequence[Subject]) -> list[Ring]:
    """In the order in which they follow each other."""
    corners = {one: corners_of([one.body]) for one in subjects if could_be_lining(one)}
    areas = {one: float(triangles.areas(own).sum()) for one, own in corners.items()}
    names = {one: _named(one) for one in corners}

    def ring_of(members: list[Subject], least: float) -> list[Ring]:
        small = _LEAST_SHARE * sum(areas[one] for one in members)
        members = [one for one in members if areas[one] >= small]
        together = np.concatenate([np.zeros((0, 3, 3)), *(corners[one] for one in members)])
        shape = fit_cylinder(together, coarse=len(members) > 4)
        numbers = {name[1] for one in members if (name := names[one])}
        number = numbers.pop() if len(numbers) == 1 else None
        return [Ring(shape, members, number)] if shape and least < shape.share < 1.5 else []

    groups = defaultdict(list)
    for one, name in names.items():
        groups[one.source, name].append(one)
    named = (members for (_source, name), members in groups.items() if name)
    rings = [ring for members in named for ring in ring_of(members, 0.1)]
    taken = {one for ring in rings for one in ring.members}
    fits = {one: fit for one in corners if one not in taken and (fit := fit_cylinder(corners[one]))}
    rings += [ring for members in _concentric(fits) for ring in ring_of(members, 0.45)]
    if not rings:
        return []
    taken = {one for ring in rings for one in ring.members}
    tree = KDTree([ring.shape.centre for ring in rings])
    for one in (one for one in corners if one not in taken):
        near = np.atleast_1d(tree.query(corners[one].mean(axis=(0, 1)), min(4, len(rings)))[1])
        for ring in [rings[n] for n in near if _holds(rings[n].shape, corners[one], areas[one])][
            :1
        ]:
            ring.members.append(one)
    rings = _in_order(rings, tree)
    for ring in rings:
        _number_segments(ring, [corners[one] for one in ring.members])
    return rings


def _concentric(fits: dict[Subject, Cylinder]) -> list[list[Subject]]:
    """The longest arcs have the surest centres, so the others join them."""
    listed = sorted(fits, key=lambda one: -fits[one].share)
    tree = KDTree([fits[one].centre for one in listed]) if listed else None
    groups, taken = [], set[int]()
    for number, one in enumerate(listed):
        if tree and number not in taken:
            own = fits[one]
            near = set(tree.query_ball_point(own.centre, 0.35 * own.width_m)) - taken
            near = {n for n in near if abs(fits[listed[n]].inner_m / own.inner_m - 1) < 0.05}
            groups.append([listed[n] for n in sorted(near)])
            taken |= near
    return groups


def _holds(shape: Cylinder, corners: Floats, area: float) -> bool:
    """Whether this fills a gap in the ring, as a key does, whose own arc is too short to fit."""
    along, reach = shape.split(corners)
    whole = 2 * math.pi * (shape.inner_m + shape.outer_m) * shape.width_m
    within = shape.inner_m - 0.1 < reach.min() and reach.max() < shape.outer_m + 0.05
    deep = np.ptp(reach) > 0.5 * (shape.outer_m - shape.inner_m) - 0.01
    level = abs(along).max() < 0.6 * shape.width_m
    return bool(within and deep and level and area > _LEAST_SHARE * whole)


def _in_order(rings: list[Ring], tree: KDTree) -> list[Ring]:
    near = tree.query(tree.data, min(_NEIGHBOURS, len(rings)))[1].reshape(len(rings), -1)
    in_line = []
    for number, ring in enumerate(rings):
        along, aside = ring.shape.split(tree.data[near[number]])
        lined = (aside < ring.shape.outer_m) & (abs(along) > 0.1)
        in_line.append(list(zip(near[number][lined].tolist(), np.sign(along[lined]), strict=True)))

    def rank(n: int) -> tuple[bool, float, int]:
        """A run starts at an end: the one with the lowest number, or the first in the file."""
        number = rings[n].number
        first = min(one.body.step_id for one in rings[n].members)
        return (
            len({side for _, side in in_line[n]}) > 1,
            math.inf if number is None else number,
            first,
        )

    ordered: list[Ring] = []
    seen: set[int] = set()
    for start in sorted(range(len(rings)), key=rank):
        run = ordered[-1].run + 1 if ordered else 1
        at: int | None = start
        way = rings[start].shape.direction * next((side for _, side in in_line[start]), 1)
        while at is not None and at not in seen:
            seen.add(at)
            ring = rings[at]
            side = 1 if ring.shape.direction @ way >= 0 else -1
            way = ring.shape.direction * side
            ring.shape, ring.run = replace(ring.shape, direction=way), run
            if ring.number is None:
                ring.number = (ordered[-1].number or 0) + 1 if ordered else 1
            ordered.append(ring)
            at = next((n for n, own in in_line[at] if own == side and n not in seen), None)
    return ordered


def _number_segments(ring: Ring, corners: list[Floats]) -> None:
    """As their names say, or else clockwise from the one at the crown."""
    centre, way = ring.shape.centre.tolist(), ring.shape.direction.tolist()
    angles = [clock_angle(centre, way, middle_of(own).tolist()) for own in corners]
    said = [int(found[1]) for one in ring.members if (found := _SEGMENT.search(one.body.name))]
    if len(set(said)) < len(angles):
        top = min(angles, key=lambda angle: round(abs(angle), 1))
        order = sorted(range(len(angles)), key=lambda n: (angles[n] - top) % 360)
        said = [order.index(n) + 1 for n in range(len(angles))]
    rows = sorted(zip(said, angles, ring.members, strict=True), key=lambda row: row[0])
    ring.members, ring.segments = [row[2] for row in rows], [row[:2] for row in rows]
