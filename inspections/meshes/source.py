"""A mesh as its file has it, and the limits on that."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import DTypeLike, NDArray

from inspections.geometry.meshes import Floats
from inspections.messages import BadInput, Message, gettext_noop

from .limits import MAX_TRIANGLES, check_triangles

Bytes = NDArray[np.uint8]
Rows = NDArray[np.int32]
#: sRGB, from 0 to 255.
Rgb = tuple[int, int, int]

WHITE: Rgb = (255, 255, 255)
GREY: Rgb = (200, 199, 195)
#: Long arrays are worked through in blocks of so many rows, to keep the copies small.
BLOCK = 500_000
_MAX_COORDINATE = 1e12


@dataclass(frozen=True)
class Look:
    """A material. Its colour multiplies its image, or without one the colours of the vertices."""

    colour: Rgb = WHITE
    image: Path | None = None
    #: What the file calls the image.
    name: str = ""
    repeats: bool = True


@dataclass
class Source:
    vertices: Floats
    faces: Rows
    #: (k, 2), from the image's top left corner.
    uv: NDArray[np.float32]
    #: For each face its rows of `uv`, which are negative where it has none.
    uv_faces: Rows
    #: Of the vertices.
    colours: Bytes | None
    looks: list[Look]
    #: For each face, its place in `looks`.
    look_of: Rows
    #: The axis that points up, where the format says so.
    up: str | None = None
    notes: list[Message] = field(default_factory=list)

    def check(self) -> None:
        check_triangles(len(self.faces))
        if not len(self.faces):
            raise BadInput(
                gettext_noop("The file has points but no triangles. Add it as a scan instead.")
            )
        if not 0 <= self.faces.min() <= self.faces.max() < len(self.vertices):
            raise BadInput(
                gettext_noop("A face names a point that is not in the file. It may be cut short.")
            )
        if not -_MAX_COORDINATE < self.vertices.min() <= self.vertices.max() < _MAX_COORDINATE:
            raise BadInput(gettext_noop("The mesh has coordinates that are not usable numbers."))
        if self.uv_faces.max() >= len(self.uv):
            self.uv_faces[self.uv_faces >= len(self.uv)] = -1
        np.nan_to_num(self.uv, copy=False, posinf=0, neginf=0).clip(-1e4, 1e4, out=self.uv)


class Growing:
    """An array that is read in parts. Joining a list of them would need the memory twice."""

    def __init__(self, dtype: DTypeLike, *row: int) -> None:
        self._data, self._dtype, self._row = bytearray(), dtype, row
        self.count = 0

    def add(self, rows: NDArray[Any]) -> None:
        self.count += len(rows)
        if self.count > 3 * MAX_TRIANGLES:
            check_triangles(self.count)
        self._data += np.ascontiguousarray(rows, self._dtype).data

    def array(self) -> NDArray[Any]:
        return np.frombuffer(self._data, self._dtype).reshape(-1, *self._row)


def missing_image(name: str) -> Message:
    text = gettext_noop(
        "%(name)s is missing, so its part of the mesh has no texture. "
        "Add the mesh again together with that file, or in one zip with it."
    )
    return Message(text, {"name": name[-100:]})
