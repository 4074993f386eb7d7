"""What the process that writes a BCF file must know to complete a viewpoint."""

from dataclasses import dataclass, field

from .topics import Vector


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
