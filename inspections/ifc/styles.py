"""Colours: an item's own style, else its material's, else a readable one for its class."""

import contextlib
import functools
from collections.abc import Sequence

from inspections.geometry.meshes import Colour

from .relations import Relations
from .step import FAULTS, Entity, StepFile

REINFORCEMENT = ("IfcReinforcing", "IfcTendon")
SPACES = ("IfcSpace", "IfcSpatialZone", "IfcExternalSpatial", "IfcTbmExcavationChamber")

_CONCRETE: Colour = (0.76, 0.75, 0.73, 1.0)
_BY_CLASS: list[tuple[tuple[str, ...], Colour]] = [
    (REINFORCEMENT, (0.42, 0.33, 0.28, 1.0)),
    (SPACES, (0.55, 0.68, 0.8, 0.2)),
    (("IfcRail", "IfcMember", "IfcPlate", "IfcSign", "IfcTbm"), (0.55, 0.60, 0.65, 1.0)),
    (("IfcBearing", "IfcFastener", "IfcMechanicalFastener"), (0.30, 0.31, 0.33, 1.0)),
    (("IfcPavement", "IfcCourse", "IfcCovering"), (0.42, 0.43, 0.45, 1.0)),
    (("IfcFooting", "IfcPile", "IfcCaisson", "IfcDeepFoundation"), (0.64, 0.63, 0.60, 1.0)),
    (("IfcSite", "IfcEarthworks", "IfcGeo"), (0.66, 0.68, 0.58, 1.0)),
    (("IfcPipe", "IfcFlow", "IfcCable"), (0.47, 0.53, 0.58, 1.0)),
    (("IfcWindow",), (0.65, 0.76, 0.82, 0.45)),
]


@functools.cache
def colour_for(ifc_class: str) -> Colour:
    return next((colour for names, colour in _BY_CLASS if ifc_class.startswith(names)), _CONCRETE)


def clamped(rgb: Sequence[float], opacity: float) -> Colour:
    """Within range, and never so clear that the element cannot be seen."""
    r, g, b = (round(min(max(part, 0.0), 1.0), 3) for part in rgb)
    return r, g, b, round(min(max(opacity, 0.15), 1.0), 2)


class Styles:
    def __init__(self, file: StepFile, relations: Relations) -> None:
        self._relations = relations
        self._inside = functools.lru_cache(5000)(self._find_inside)
        #: By the row of an item or a material.
        self._colours: dict[int, Colour] = {}
        for styled in file.all("IFCSTYLEDITEM|IFCMATERIALDEFINITIONREPRESENTATION"):
            with contextlib.suppress(*FAULTS):
                holder, subject = (1, 0) if styled.kind == "IFCSTYLEDITEM" else (2, 3)
                if colour := next(filter(None, map(self._inside, styled.many(holder))), None):
                    self._colours.setdefault(styled.one(subject).row, colour)

    def of_item(self, item: Entity) -> Colour | None:
        """A style on a boolean's first operand, or on a surface model's first shell, counts."""
        for _ in range(1000):
            nested = "BOOLEAN" in item.kind or item.kind.endswith(("SURFACEMODEL", "CSGSOLID"))
            if item.row in self._colours or not nested or not (inner := item.first_child()):
                break
            item = inner
        return self._colours.get(item.row)

    def of_material(self, product: Entity) -> Colour | None:
        material = self._relations.material_of(product) if self._colours else None
        return self._inside(material) if material else None

    def _find_inside(self, entity: Entity) -> Colour | None:
        """The first colour in a style or a set of materials."""
        if entity.kind == "IFCMATERIAL":
            return self._colours.get(entity.row)
        if entity.kind in ("IFCSURFACESTYLESHADING", "IFCSURFACESTYLERENDERING"):
            rgb = entity.one(0)
            return clamped(rgb.values[1:4], 1 - (entity[1] or 0))
        inner = (c for c in entity.children() if "STYLE" in c.kind or "MATERIAL" in c.kind)
        return next(filter(None, map(self._inside, inner)), None)
