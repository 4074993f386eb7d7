"""Members whose answers beam theory knows."""

from inspections.analysis.checking import Check
from inspections.analysis.member import Member
from inspections.analysis.problem import Material, Problem
from inspections.damage.cutting import together

from .shapes import Scene, box

LENGTH, WIDTH, DEPTH, MODULUS_KPA = 10, 0.3, 0.5, 30e6
INERTIA = WIDTH * DEPTH**3 / 12


def beam():
    return box((0, 0, 0), (LENGTH, WIDTH, DEPTH))


def member_of(solid=None, *lost, **placing):
    """The scene too, which says where a point of the solid has gone."""
    scene = Scene(beam() if solid is None else solid, **placing)
    cuts = [scene.mesh(one).marks[0].cut for one in lost]
    return Member(scene.site.members[0].solid, together(cuts) if cuts else None), scene


def solved(member, preset, *loads, fineness="coarse", **more):
    material = Material(modulus_gpa=MODULUS_KPA / 1e6)
    return Check(
        member, Problem(preset, loads=list(loads), material=material, fineness=fineness, **more)
    )
