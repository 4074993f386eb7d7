"""Keep drawings where they lie on a mesh, when that gets another axis, scale or place."""

from typing import TYPE_CHECKING

from inspections.actions.core.following_drawings import follow_scales
from inspections.models import Structure, User

from .announcing import set_values
from .following import in_unlocked_inspections

if TYPE_CHECKING:
    from inspections.queries.mesh_revisions import Shift


def move_drawings(user: User, structure: Structure, shift: "Shift") -> None:
    """Hold the structure's lock. Our own drawings move too, and have their scale from the mesh."""
    from inspections.geometry import view_frames

    for drawing in structure.drawings.exclude(frames=[]):
        frames = [view_frames.moved(frame, shift.matrix) for frame in drawing.frames]
        scale = drawing.scale
        if drawing.view and scale:
            scale = {**scale, "length_m": scale["length_m"] * shift.scale}
        set_values(user, drawing, frames=frames, scale=scale)


def measure_marks(user: User, structure: Structure) -> None:
    """Follow the scales, once the drawings and the findings have both moved."""
    if structure.drawings.exclude(view="").exists():
        in_unlocked_inspections(user, structure, follow_scales)
