"""Damage as bodies for the viewer."""

import numpy as np

from inspections.geometry import topology
from inspections.geometry.meshes import Body, Colour, Floats, Part, Shape, with_bounds

from .cutting import Cut
from .placing import Mark
from .repair import Soup, joined
from .solids import BROKEN, soup_of

RUST: Colour = (0.6, 0.25, 0.1, 1.0)
DEFECT: Colour = (0.84, 0.2, 0.16, 1.0)
#: A mesh's texture shows the damage itself, and must not be covered.
_OVER_MESH: Colour = (*DEFECT[:3], 0.3)
DEFECT_PREFIX = "finding:"
_BROKEN_SHADE = (0.62, 0.58, 0.54)


def _part(soup: Soup, origin: Floats, colour: Colour) -> Part:
    matrix = np.eye(4)
    matrix[:3, 3] = origin
    return Part(Shape(soup.vertices, soup.faces), matrix, colour)


def _like(body: Body, parts: list[Part]) -> Body:
    return with_bounds([Body(body.step_id, body.global_id, body.ifc_class, body.name, parts)])[0]


def cut_body(body: Body, cut: Cut) -> Body:
    """The element as it is left, in its own colours, and darker where it broke."""
    solid = cut.solid
    left = joined([soup_of(cut.rest), solid.sheets])
    if not len(left.faces):
        # A body needs a triangle, and this one has no area.
        left = Soup(
            np.repeat(solid.corners[0, :1], 3, axis=0), np.array([[0, 1, 2]]), np.array([0])
        )
    gone = solid.own(cut.faces).tags
    r, g, b, _ = body.parts[solid.surface.tags[gone[0]] if len(gone) else 0].colour
    broken = (r * _BROKEN_SHADE[0], g * _BROKEN_SHADE[1], b * _BROKEN_SHADE[2], 1.0)
    numbers = np.where(left.tags == BROKEN, BROKEN, solid.surface.tags[left.tags])
    colours = [*(part.colour for part in body.parts), broken]
    parts = [
        _part(left.only(rows), solid.origin, colours[numbers[rows[0]]])
        for rows in topology.groups(numbers)
    ]
    return _like(body, parts)


def rusty(bar: Body) -> Body:
    return _like(bar, [part._replace(colour=RUST) for part in bar.parts])


def defect_body(mark: Mark, finding: int, number: int, kind: str) -> Body | None:
    """The lost solid, or else the patch. `number` tells the shapes of one finding apart."""
    soup = mark.patch if mark.lost is None else soup_of(mark.lost)
    if soup is None or not len(soup.faces):
        return None
    if mark.member.solid.is_mesh:
        shape = Shape.welded(soup.vertices, soup.faces)
        soup = Soup(shape.vertices, shape.faces, soup.tags) if len(shape.faces) else soup
    part = _part(
        soup, mark.member.solid.origin, _OVER_MESH if mark.member.solid.is_mesh else DEFECT
    )
    return with_bounds([Body(number, f"{DEFECT_PREFIX}{finding}", "", kind, [part])])[0]
