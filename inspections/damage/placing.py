"""Lay a drawn shape on the elements: its path, its patches and its lost solids."""

from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np
from manifold3d import Manifold

from inspections.geometry import triangles
from inspections.geometry.meshes import Floats
from inspections.geometry.triangles import lengths, unit
from inspections.messages import BadInput, Message, gettext_noop

from . import cutters, open_surfaces
from .cutting import Cut, cut
from .patches import patch_within
from .paths import JOINT_M, Path, Spot, trace
from .repair import Soup
from .shapes import COINCIDENT_M, LOSSES, REACH_M, Drawn
from .site import Member, Site, surface_of
from .solids import BROKEN, moved, thickness_m

#: Surfaces that are this much farther from a point than the nearest may still be the one meant.
_TIE_M = 4 * COINCIDENT_M
_SMALLEST_AREA_M2 = 1e-6
_DEPTH_SAMPLES = 1500


@dataclass(eq=False)
class Mark:
    """What one shape does to one element. Patch and solids are relative to its solid's origin."""

    member: Member
    #: The stretches of a line, as (n, 2, 3) in the model's frame.
    stretches: Floats | None = None
    #: The surface that is damaged or gone.
    patch: Soup | None = None
    cut: Cut | None = None
    #: Stands in for a cut where the element is not closed: the shape's own solid.
    uncut: Manifold | None = None
    depth_m: float | None = None

    @property
    def lost(self) -> Manifold | None:
        return self.cut.lost if self.cut else self.uncut


@dataclass(eq=False)
class Placed:
    drawn: Drawn
    spots: list[Spot]
    marks: list[Mark] = field(default_factory=list)
    path: Path | None = None
    notes: list[Message] = field(default_factory=list)


def place(site: Site, drawn: Drawn) -> Placed:
    """Raises BadInput if the shape does not lie on the elements."""
    allowed = _allowed(site, drawn)
    placed = Placed(drawn, _spots(site, allowed, drawn))
    if drawn.kind in ("line", "area", "spall"):
        placed.path = _path(site, allowed, placed.spots, closed=drawn.kind != "line")
        if (leap := placed.path.longest_leap_m) > JOINT_M:
            text = gettext_noop(
                "A line leaves the surface for %(metres).2f m, and runs straight there."
            )
            placed.notes.append(Message(text, {"metres": leap}))
        placed.marks = (_line if drawn.kind == "line" else _outline)(site, placed, placed.path)
    elif drawn.kind == "mesh":
        placed.marks = [_mesh(site, allowed, placed)]
    elif drawn.kind == "hole":
        placed.marks = [_hole(site.members[placed.spots[0].owner], drawn, placed.spots[0])]
    else:
        placed.marks = [Mark(site.members[placed.spots[0].owner])]
    placed.notes += [note for mark in placed.marks if (note := _remark(mark))]
    return placed


def _remark(mark: Mark) -> Message | None:
    if mark.uncut is not None and mark.member.solid.is_mesh:
        text = gettext_noop(
            "“%(name)s” is a mesh, which has no inside. The volume is that of the shape as you "
            "gave it, nothing is cut out, and no loss of section is given."
        )
    elif mark.uncut is not None:
        text = gettext_noop(
            "“%(name)s” is not a closed solid there, and could not be repaired. It is shown "
            "uncut, the volume is that of the whole shape, and no loss of section is given."
        )
    elif mark.cut and mark.member.solid.repaired:
        text = gettext_noop(
            "“%(name)s” is not a closed solid in the model. It was repaired for the cut."
        )
    else:
        return None
    return Message(text, {"name": mark.member.name})


def _allowed(site: Site, drawn: Drawn) -> set[Member]:
    if drawn.elements:
        if not all(one in site.by_id for one in drawn.elements):
            raise BadInput(gettext_noop("Its element is no longer at this place in the model."))
        return {site.by_id[one] for one in drawn.elements}
    on_bar = None if drawn.kind in LOSSES else drawn.element
    return {one for one in site.members if not one.is_bar or one.body.global_id == on_bar}


def _spots(site: Site, allowed: set[Member], drawn: Drawn) -> list[Spot]:
    spots: list[Spot] = []
    likely = site.by_id.get(drawn.element or "")
    for number, point in enumerate(np.reshape(drawn.points, (-1, 3)).astype(float)):
        normal = unit(np.array(drawn.normals[number], float)) if drawn.normals else np.zeros(3)
        near = [one for one in site.within(triangles.box_of(point, REACH_M)) if one in allowed]
        spot = _nearest_spot(near, point, normal, likely)
        if spot is None:
            raise BadInput(
                gettext_noop("Point %(number)d is more than %(mm)d mm from any element's surface."),
                number=number + 1,
                mm=REACH_M * 1000,
            )
        spots.append(spot)
        likely = site.members[spot.owner]
    return spots


def _nearest_spot(
    near: list[Member], point: Floats, normal: Floats, likely: Member | None
) -> Spot | None:
    """Where elements touch, the normal decides, and after that the likely element."""
    if len(near) > 1:
        rough = [one.rough_surface.around(point, REACH_M).corners for one in near]
        gaps = [triangles.nearest(point[None], one)[0][0] if len(one) else np.inf for one in rough]
        near = [
            one for one, gap in zip(near, gaps, strict=True) if gap <= min(*gaps, REACH_M) + _TIE_M
        ]
    if not near:
        return None
    faces = surface_of(near).around(point, REACH_M)
    offsets = triangles.offsets_to(point[None], faces.corners)[0]
    gaps_m = lengths(offsets)
    if gaps_m.min(initial=np.inf) > REACH_M:
        return None
    doubt = (1 - faces.normals @ normal) / 2 + (faces.owners != (likely and likely.number)) / 4
    best = int((gaps_m + doubt * _TIE_M).argmin())
    facing = faces.normals[best]
    if any(one.number == faces.owners[best] and one.solid.is_mesh for one in near):
        # One small face of a rough mesh may point anywhere.
        around = faces.normals[(gaps_m < REACH_M / 2) & (faces.normals @ facing > 0)]
        facing = unit(around.sum(axis=0) + facing)
    return Spot(point + offsets[best], facing, int(faces.owners[best]))


def _path(site: Site, allowed: set[Member], spots: list[Spot], *, closed: bool) -> Path:
    legs = []
    for start, end in pairwise([*spots, spots[0]] if closed else spots):
        own = [site.members[number] for number in sorted({start.owner, end.owner})]
        if any(member.solid.is_mesh for member in own):
            legs.append(open_surfaces.leg(surface_of(own), start, end))
            continue
        leg = trace(surface_of(own), start, end)
        if leg.longest_leap_m > JOINT_M:
            between = site.within(triangles.box_of(leg.points, _TIE_M))
            others = [one for one in between if one in allowed and one not in own][:20]
            if others:
                leg = min(
                    leg, trace(surface_of(own + others), start, end), key=lambda one: one.cost
                )
        legs.append(leg)
    return Path.through(legs)


def _owners(site: Site, placed: Placed, path: Path) -> list[Member]:
    numbers = dict.fromkeys([*(spot.owner for spot in placed.spots), *path.owners.tolist()])
    return [site.members[number] for number in numbers if number >= 0]


def _line(site: Site, placed: Placed, path: Path) -> list[Mark]:
    if path.steps_m.sum() < COINCIDENT_M:
        raise BadInput(gettext_noop("The line has no length. Move its points apart."))
    stretches = np.stack([path.points[:-1], path.points[1:]], axis=1)
    # A leap counts for the element that it starts from.
    last = np.maximum.accumulate(np.where(path.owners >= 0, np.arange(len(stretches)), -1))
    owners = np.where(last >= 0, path.owners[last], placed.spots[0].owner)
    return [Mark(one, stretches[owners == one.number]) for one in _owners(site, placed, path)]


def _outline(site: Site, placed: Placed, path: Path) -> list[Mark]:
    members, depth_m = _owners(site, placed, path), placed.drawn.depth_m
    marks = [Mark(member) for member in members]
    for mark in marks:
        solid = mark.member.solid
        loop = path if len(members) == 1 else _loop_on(mark.member, path)
        if loop is None:
            continue
        outline = open_surfaces.Outline(solid, loop) if solid.is_mesh else None
        patch = outline.patch() if outline else patch_within(solid, loop)
        if triangles.areas(patch.corners).sum() < _SMALLEST_AREA_M2:
            continue
        mark.patch = patch
        placed.notes += outline.gaps(patch) if outline else []
        if placed.drawn.kind != "spall":
            continue
        mark.depth_m = depth_m
        if outline:
            mark.uncut = outline.prism(depth_m)
            continue
        if (patch.tags >= solid.closed_faces).any():
            mark.uncut = cutters.spall_cutter(solid, patch, depth_m, 0)
            continue
        mark.cut = cut(solid, cutters.spall_cutter(solid, patch, depth_m, cutters.CLEARANCE_M))
        largest = np.argsort(-triangles.areas(patch.corners))[:50]
        mark.depth_m = _depth_reached(mark.cut, solid.normals[patch.tags[largest]], depth_m)
    if all(mark.patch is None for mark in marks):
        raise BadInput(gettext_noop("The outline encloses no surface. Move its points apart."))
    return marks


def _loop_on(member: Member, path: Path) -> Path | None:
    """The outline's stretches on one element, joined over that element where it leaves."""
    changes = np.flatnonzero(np.diff(np.r_[False, path.owners == member.number, False]))
    arcs = [path.part(start, stop) for start, stop in changes.reshape(-1, 2)]
    legs = []
    for arc, following in pairwise([*arcs, *arcs[:1]]):
        leaves = Spot(arc.points[-1], arc.normals[-1], member.number)
        returns = Spot(following.points[0], following.normals[0], member.number)
        legs += [arc, trace(member.surface, leaves, returns)]
    return Path.through(legs) if legs else None


def _depth_reached(made: Cut, normals: Floats, depth_m: float) -> float:
    """Less than was asked for where the element is thinner."""
    if not len(made.faces.faces):
        return depth_m
    reach = max(np.ptp(made.faces.vertices @ normal) for normal in normals)
    return depth_m if reach > depth_m - COINCIDENT_M else float(reach)


def _hole(member: Member, drawn: Drawn, spot: Spot) -> Mark:
    solid = member.solid
    normal = unit(np.array(drawn.normals[0], float)) if drawn.normals else spot.normal
    mouth = spot.point - solid.origin
    # A slanting drill meets the surface before its axis does.
    upright = max(abs(float(normal @ spot.normal)), 1e-9)
    slant = min(float(lengths(np.cross(normal, spot.normal))) / upright, 5)
    clearance_m = cutters.CLEARANCE_M + drawn.diameter_m / 2 * (slant + 0.2)
    made = cut(solid, cutters.hole_cutter(drawn, mouth, normal, clearance_m))
    outside = cutters.hole_cutter(drawn, mouth, normal, 0)
    if (solid.manifold ^ outside).volume() > 0.001 * outside.volume():
        depth_m = _depth_reached(made, normal[None], drawn.depth_m)
        return Mark(member, patch=solid.own(made.faces), cut=made, depth_m=depth_m)
    if not len(solid.sheets.faces):
        raise BadInput(gettext_noop("The hole misses its element. Its normal must point outward."))
    return Mark(member, uncut=outside, depth_m=drawn.depth_m)


def _mesh(site: Site, allowed: set[Member], placed: Placed) -> Mark:
    """It cuts one element: the one at its point, or the one named, or the one it takes most of."""
    assert site.upload
    drawn, upload = placed.drawn, site.upload(placed.drawn.checksum)
    if not upload.closed:
        text = gettext_noop(
            "The uploaded mesh is not closed. Its openings were covered for the cut."
        )
        placed.notes.append(Message(text))
    point = normal = None
    if placed.spots:
        point = placed.spots[0].point
        normal = np.array(drawn.normals[0], float) if drawn.normals else placed.spots[0].normal
    matrix = cutters.mesh_matrix(drawn, upload.box, point, normal)
    centre = matrix @ [*upload.box.mean(axis=0), 1]
    half = abs(matrix[:, :3]) @ (upload.box[1] - upload.box[0]) / 2
    members = [
        one for one in site.within(np.array([centre - half, centre + half])) if one in allowed
    ]
    if placed.spots:
        members = [site.members[placed.spots[0].owner]]
    elif drawn.element:
        members = [one for one in members if one.body.global_id == drawn.element]

    def cutter(member: Member) -> Manifold:
        return moved(upload.manifold, matrix[:, :3], centre - member.solid.origin)

    cuts = [(member, cut(member.solid, cutter(member))) for member in members]
    if cuts := [one for one in cuts if thickness_m(one[1].lost) > COINCIDENT_M / 2]:
        member, made = max(cuts, key=lambda one: one[1].lost.volume())
        patch = member.solid.own(made.faces)
        return Mark(member, patch=patch, cut=made, depth_m=_depth_under(made, patch))
    for member in members:
        if member.solid.is_mesh:
            return Mark(member, uncut=cutter(member))
        if len(member.solid.sheets.faces) and not (member.solid.hide ^ cutter(member)).is_empty():
            return Mark(member, uncut=cutter(member))
    raise BadInput(
        gettext_noop(
            "The mesh takes nothing from the element. Check its unit, or place it with a point."
        )
    )


def _depth_under(made: Cut, patch: Soup) -> float | None:
    """How far the broken faces get from the surface that is gone. A hidden void has no depth."""
    broken = made.faces.vertices[made.faces.faces[made.faces.tags == BROKEN]]
    if not len(patch.faces) or not len(broken):
        return None
    gone = made.solid.corners[np.unique(patch.tags)]
    middles = (broken + broken[:, [1, 2, 0]]) / 2
    points = np.concatenate([broken, middles, broken.mean(axis=1)[:, None]], axis=1).reshape(-1, 3)
    # A thinned-out sample finds the deepest region, and then the points around it are tried.
    count = max(50, min(_DEPTH_SAMPLES, 500_000 // len(gone)))
    sample = points[np.linspace(0, len(points) - 1, min(count, len(points))).astype(int)]
    deepest = sample[triangles.nearest(sample, gone)[0].argmax()]
    around = np.argpartition(lengths(points - deepest), len(sample) - 1)[: len(sample)]
    return float(triangles.nearest(points[around], gone)[0].max())
