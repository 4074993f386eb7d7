"""Colours for elements that the model gives none."""

from inspections.geometry.meshes import Colour

REINFORCEMENT = ("IfcReinforcing", "IfcTendon")

_CONCRETE: Colour = (0.76, 0.75, 0.73, 1.0)
_BY_CLASS: list[tuple[tuple[str, ...], Colour]] = [
    (REINFORCEMENT, (0.42, 0.33, 0.28, 1.0)),
    (("IfcRailing", "IfcMember", "IfcPlate", "IfcSign"), (0.55, 0.60, 0.65, 1.0)),
    (("IfcBearing", "IfcFastener", "IfcMechanicalFastener"), (0.30, 0.31, 0.33, 1.0)),
    (("IfcPavement", "IfcCourse", "IfcCovering"), (0.42, 0.43, 0.45, 1.0)),
    (("IfcFooting", "IfcPile", "IfcCaisson", "IfcDeepFoundation"), (0.64, 0.63, 0.60, 1.0)),
    (("IfcSite", "IfcEarthworks", "IfcGeo"), (0.66, 0.68, 0.58, 1.0)),
    (("IfcPipe", "IfcFlow", "IfcCable"), (0.47, 0.53, 0.58, 1.0)),
    (("IfcWindow",), (0.65, 0.76, 0.82, 0.45)),
]


def colour_for(ifc_class: str) -> Colour:
    return next((colour for names, colour in _BY_CLASS if ifc_class.startswith(names)), _CONCRETE)
