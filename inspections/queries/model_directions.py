"""Which way a structure runs in its models, for drawing them and for tying drawings to them."""

import numpy as np

from inspections.geometry.meshes import Floats
from inspections.geometry.triangles import unit
from inspections.geometry.view_frames import Frame
from inspections.models import Enrichment, Structure


def bridge_direction(structure: Structure) -> Floats | None:
    """Return the way from the first support to the last, if the roles have found them."""
    found = Enrichment.objects.filter(model__structure=structure, model__current=True).first()
    bridges = found.layout.get("bridges") if found else None
    if not bridges:
        return None
    axis = np.array(bridges[0]["axis"])
    return np.append(unit(axis[-1] - axis[0]), 0)


def drawn_direction(structure: Structure) -> Floats | None:
    """Return the way in which our own drawings show the structure, if it has any."""
    ours = structure.drawings.filter(current=True).exclude(view="").first()
    if ours is None:
        return None
    right = unit(Frame.of(ours.frames[0]).sides[0])
    return -right if ours.view == "left" else right
