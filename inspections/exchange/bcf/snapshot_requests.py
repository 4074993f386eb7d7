"""What the process that writes a BCF file must know to complete a viewpoint."""

from dataclasses import dataclass, field
from typing import Any

from .topics import Vector

#: In pixels, with few topics and with many. By these a drawing is told from a photo.
DRAWING_HEIGHTS = (480, 300)


@dataclass
class Shot:
    #: The finding's number, its place and the runs of points that were drawn of it.
    label: str = ""
    element: str | None = None
    position: Vector | None = None
    normal: Vector | None = None
    outlines: list[list[Vector]] = field(default_factory=list)
    #: The path of a picture to use in place of a drawing.
    photo: str = ""
    #: Over the photo, in shares of its width.
    sketch: list[list[Vector]] = field(default_factory=list)
    #: What `drawings.cut_outs.CutOut` takes, for a picture of a plan in place of the model.
    cut_out: dict[str, Any] | None = None
    #: The drawn elements in each container that the viewpoint names.
    containers: dict[str, list[str]] = field(default_factory=dict)
