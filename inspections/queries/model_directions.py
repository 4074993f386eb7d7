"""Which way a structure runs in its models, for drawing them and for tying drawings to them."""

import numpy as np

from inspections.geometry.meshes import Floats
from inspections.geometry.triangles import unit
from inspections.geometry.view_frames import Frame, directions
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
    frame = Frame.of(ours.frames[0])
    along = unit(frame.sides[0]) * (-1 if ours.view == "left" else 1)
    # A mesh may have been stood up another way since.
    axes = [*unit(frame.sides), frame.sight]
    return along if np.allclose(directions(ours.view, along), axes, atol=1e-6) else None
