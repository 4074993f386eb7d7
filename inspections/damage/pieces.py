"""Damage as another tool has modelled it, before it is fitted to our elements."""

from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from inspections.geometry import triangles
from inspections.geometry.meshes import Floats, Indices


@dataclass(frozen=True, eq=False)
class Piece:
    #: "mesh" is lost volume, and "solid" only marks a place. Else "area", "line" or "point".
    #: A "texture" is triangles whose vertices have u and v as a fourth and fifth number.
    kind: str
    #: In metres.
    vertices: Floats
    faces: Indices = field(default_factory=lambda: np.empty((0, 3), int))
    #: Of a texture, the place of its image among the damage's documents.
    document: int = -1

    @property
    def points(self) -> Floats:
        return self.vertices[:, :3]

    @property
    def corners(self) -> Floats:
        return self.points[self.faces]

    def moved(self, matrix: Floats) -> "Piece":
        points = self.points @ matrix[:3, :3].T + matrix[:3, 3]
        faces = self.faces[:, ::-1] if np.linalg.det(matrix[:3, :3]) < 0 else self.faces
        return Piece(self.kind, np.hstack([points, self.vertices[:, 3:]]), faces, self.document)


def box_around(pieces: list[Piece]) -> Floats:
    return triangles.box_of(np.concatenate([piece.points for piece in pieces]))


def save(path: Path, damages: list[list[Piece]]) -> None:
    listed = [(number, piece) for number, pieces in enumerate(damages) for piece in pieces]
    sizes = [(n, one.document, *one.vertices.shape, len(one.faces)) for n, one in listed]
    with path.open("wb") as file:
        np.savez(
            file,
            count=len(damages),
            kinds=np.array([piece.kind for _number, piece in listed], str),
            sizes=np.array(sizes, int),
            numbers=np.concatenate([[], *(piece.vertices.ravel() for _number, piece in listed)]),
            faces=np.concatenate([np.empty((0, 3), int), *(one.faces for _number, one in listed)]),
        )


def load(path: Path) -> list[list[Piece]]:
    with np.load(path) as stored:
        damages: list[list[Piece]] = [[] for _ in range(stored["count"])]
        numbers, faces = stored["numbers"], stored["faces"].astype(int)
        for kind, sizes in zip(stored["kinds"].tolist(), stored["sizes"].tolist(), strict=True):
            owner, document, rows, width, count = sizes
            vertices = numbers[: rows * width].reshape(rows, width)
            damages[owner].append(Piece(kind, vertices, faces[:count], document))
            numbers, faces = numbers[rows * width :], faces[count:]
    return damages
