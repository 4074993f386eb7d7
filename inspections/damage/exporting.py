"""A finding's shapes as plain meshes and lines, for other tools."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from inspections.geometry.meshes import Floats, Indices

if TYPE_CHECKING:
    from .placing import Placed


@dataclass(eq=False)
class Piece:
    """In metres, in the model's frame. Without faces it is a line or a point."""

    #: The number of the finding's shape, from 1.
    shape: int
    element: str
    vertices: Floats
    faces: Indices = field(default_factory=lambda: np.zeros((0, 3), int))
    #: The solid that cuts a lost volume out. It stands clear of the element's surface.
    cutter: tuple[Floats, Indices] | None = None
    #: Of a placed photo: where each vertex is in the image, and the image's address.
    texture: tuple[Floats, str] | None = None


def pieces_of(number: int, shape: dict[str, Any], placed: "Placed | None") -> list[Piece]:
    """A shape that no longer lies on the model is given by its outline."""
    from .solids import soup_of

    pieces = []
    for mark in placed.marks if placed else []:
        element, origin = mark.member.body.global_id, mark.member.solid.origin
        soup = mark.patch if mark.lost is None else soup_of(mark.lost)
        if soup is not None and len(soup.faces):
            pieces.append(Piece(number, element, soup.vertices + origin, soup.faces))
            if mark.cut:
                tool = soup_of(mark.cut.cutter)
                pieces[-1].cutter = tool.vertices + origin, tool.faces
    points = shape.get("path") or shape["points"] or [shape.get("centre")]
    if not pieces and points[0]:
        pieces.append(Piece(number, shape["element"] or "", np.array(points, float)))
    return pieces


def save(path: Path, pieces: list[Piece]) -> None:
    arrays: dict[str, Any] = {"count": len(pieces)}
    for at, piece in enumerate(pieces):
        values = {name: getattr(piece, name) for name in ("shape", "element", "vertices", "faces")}
        values |= dict(zip(("tool", "tool_faces"), piece.cutter or (), strict=False))
        values |= dict(zip(("uv", "image"), piece.texture or (), strict=False))
        arrays |= {f"{at} {name}": value for name, value in values.items()}
    np.savez(path, **arrays)


def load(path: Path) -> list[Piece]:
    pieces = []
    with np.load(path) as arrays:
        for at in range(int(arrays["count"])):
            own = {name.split()[1]: arrays[name] for name in arrays if name.startswith(f"{at} ")}
            piece = Piece(int(own["shape"]), str(own["element"]), own["vertices"], own["faces"])
            piece.cutter = (own["tool"], own["tool_faces"]) if "tool" in own else None
            piece.texture = (own["uv"], str(own["image"])) if "uv" in own else None
            pieces.append(piece)
    return pieces
