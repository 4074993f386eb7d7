"""Measure the marks of shapes. Where they overlap, they count once."""

import math
from collections import defaultdict
from dataclasses import dataclass, field

import numpy as np
from manifold3d import Manifold

from inspections.geometry import triangles
from inspections.geometry.meshes import Floats

from .bars import covered_length, exposed_length_m
from .cutting import Cut, together
from .patches import covered_area_m2
from .placing import Mark, Placed
from .sections import SectionLoss, greatest_loss
from .shapes import COINCIDENT_M
from .site import Member, Site
from .solids import union


@dataclass
class Quantities:
    """None where no shape gives it."""

    length_m: float | None = None
    slope_deg: float | None = None
    bearing_deg: float | None = None
    area_m2: float | None = None
    surface_share: float | None = None
    depth_m: float | None = None
    volume_m3: float | None = None
    section_loss: SectionLoss | None = None
    exposed_bars_m: float | None = None


@dataclass(eq=False)
class Harm:
    """All that some marks do to one element."""

    member: Member
    quantities: Quantities
    cut: Cut | None = None
    exposed: list[Member] = field(default_factory=list)


def harm_to(site: Site, marks: list[Mark]) -> Harm:
    """The marks are on one element."""
    member, found = marks[0].member, Quantities()
    harm = Harm(member, found)
    if lines := [mark.stretches for mark in marks if mark.stretches is not None]:
        found.length_m = _length_m(np.concatenate(lines))
    if patches := [mark.patch for mark in marks if mark.patch is not None]:
        found.area_m2 = covered_area_m2(member.solid, patches)
        if not member.solid.is_mesh:  # A mesh is the whole scene, with its ground and trees.
            found.surface_share = found.area_m2 / member.solid.area_m2
    found.depth_m = max((mark.depth_m for mark in marks if mark.depth_m), default=None)
    losses = [mark.uncut for mark in marks if mark.uncut is not None]
    if cuts := [mark.cut for mark in marks if mark.cut]:
        harm.cut = together(cuts)
        found.section_loss = greatest_loss(harm.cut, upright=member.upright)
        losses.append(harm.cut.lost)
    if losses:
        lost = union(losses)
        found.volume_m3 = lost.volume()
        _expose(site, harm, lost)
    return harm


def _expose(site: Site, harm: Harm, lost: Manifold) -> None:
    """Where the element has no bars in the model, they are unknown, which is not zero."""
    if lost.is_empty():
        return
    origin = harm.member.solid.origin
    near = site.within(np.reshape(lost.bounding_box(), (2, 3)) + origin)
    lengths = {one: exposed_length_m(one.body, lost, origin) for one in near if one.is_bar}
    harm.exposed = [one for one, length in lengths.items() if length > COINCIDENT_M]
    if harm.exposed or _is_reinforced(site, harm.member):
        harm.quantities.exposed_bars_m = float(sum(lengths[one] for one in harm.exposed))


def _is_reinforced(site: Site, member: Member) -> bool:
    """A neighbour's bars may lie within its bounds, so some point of one must lie in it."""
    bars = [one for one in site.within(np.reshape(member.body.bounds, (2, 3))) if one.is_bar]
    points = [bar.body.parts[0].vertices[[0, -1]] for bar in bars[:: 1 + len(bars) // 500]]
    solid = member.solid
    if not points or not solid.closed_faces:
        return False
    return any(solid.manifold.winding_number(np.vstack(points) - solid.origin))


def measure(site: Site, shapes: list[Placed]) -> tuple[Quantities, list[Harm]]:
    """Of all these shapes together, and element by element."""
    marks = defaultdict(list)
    for mark in (mark for shape in shapes for mark in shape.marks):
        marks[mark.member].append(mark)
    harms = [harm_to(site, own) for own in marks.values()]
    parts, whole = [harm.quantities for harm in harms], Quantities()
    for name, combine in (
        ("length_m", sum),
        ("area_m2", sum),
        ("volume_m3", sum),
        ("exposed_bars_m", sum),
        ("depth_m", max),
    ):
        if known := [value for part in parts if (value := getattr(part, name)) is not None]:
            setattr(whole, name, combine(known))
    if whole.area_m2 and not any(harm.member.solid.is_mesh for harm in harms):
        surfaces = [harm.member.solid.area_m2 for harm in harms if harm.quantities.area_m2]
        whole.surface_share = whole.area_m2 / sum(surfaces)
    losses = [part.section_loss for part in parts if part.section_loss]
    whole.section_loss = max(losses, key=lambda loss: loss.share, default=None)
    lines = [one.path.points for one in shapes if one.path and one.drawn.kind == "line"]
    whole.slope_deg, whole.bearing_deg = _direction(lines)
    return whole, harms


def _length_m(stretches: Floats) -> float:
    total = 0.0
    for number, (start, end) in enumerate(stretches):
        length, direction = triangles.lengths(end - start), triangles.unit(end - start)
        earlier = stretches[:number] - start
        along = earlier @ direction
        aside = triangles.lengths(earlier - along[..., None] * direction)
        shared = np.clip(along[(aside < COINCIDENT_M).all(axis=1)], 0, length)
        total += float(length) - covered_length(shared.min(axis=1), shared.max(axis=1))
    return total


def _direction(lines: list[Floats]) -> tuple[float | None, float | None]:
    """From end to end, the longer lines counting more. An upright line has no bearing."""
    chords = np.reshape([line[-1] - line[0] for line in lines], (-1, 3))
    if triangles.lengths(chords).sum() < COINCIDENT_M:
        return None, None
    x, y, z = np.linalg.eigh(chords.T @ triangles.unit(chords))[1][:, 2]
    slope = math.degrees(math.atan2(abs(z), math.hypot(x, y)))
    bearing = round(math.degrees(math.atan2(x, y)), 1) % 180
    return round(slope, 1), bearing if slope < 89.5 else None
