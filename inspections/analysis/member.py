"""An element as one solid in its own axes: x along it from its start, y across, and z."""

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from manifold3d import Manifold

from inspections.damage.cutting import Cut
from inspections.damage.sections import axis_of
from inspections.damage.shapes import COINCIDENT_M
from inspections.damage.solids import BROKEN, Solid, manifold_of, moved, soup_of
from inspections.geometry import topology, triangles
from inspections.geometry.meshes import Floats
from inspections.messages import BadInput, Message, gettext_noop

UP = np.array([0.0, 0.0, 1.0])
#: A loose piece with less than this share of the volume is left out.
_CRUMB = 0.02


@dataclass(frozen=True, eq=False)
class Wound:
    """One place where material is missing."""

    box: Floats
    #: Of the broken surface.
    area_m2: float


@dataclass(eq=False)
class Member:
    solid: Solid
    cut: Cut | None = None
    #: A column carries its load downward, however squat it is.
    is_column: bool = False
    crosswise: bool = False
    notes: list[Message] = field(default_factory=list)

    def __post_init__(self) -> None:
        if not self.solid.closed_faces:
            raise BadInput(
                gettext_noop(
                    "This element is an open surface, which has no volume. "
                    "Choose another, or upload a model in which it is a solid."
                )
            )
        if self.cut and self.cut.lost.is_empty():
            self.cut = None
        if len(self.solid.sheets.faces):
            text = gettext_noop("Faces of the element that enclose no volume are left out.")
            self.notes.append(Message(text))

    @cached_property
    def turn(self) -> Floats:
        """Its columns are the axes. A lying member's y is level, and an upright one's z is thin."""
        x = axis_of(self.solid, upright=self.is_column)
        if abs(x[2]) > 0.7:
            vectors = triangles.area_vectors(self.solid.corners[: self.solid.closed_faces])
            flat = vectors - np.outer(vectors @ x, x)
            z = np.linalg.eigh(flat.T @ triangles.unit(flat))[1][:, 2]
            z = z * np.sign(z[abs(z).argmax()])
            return np.column_stack([x, np.cross(z, x), z])
        if self.crosswise:
            x = triangles.unit(np.cross(UP, x))
            x = x * np.sign(x[abs(x).argmax()])
        y = triangles.unit(np.cross(UP, x))
        return np.column_stack([x, y, np.cross(x, y)])

    @property
    def upright(self) -> bool:
        return bool(abs(self.turn[2, 0]) > 0.7)

    @cached_property
    def _box(self) -> Floats:
        return triangles.box_of(self.solid.corners[: self.solid.closed_faces] @ self.turn)

    @cached_property
    def _start(self) -> Floats:
        return np.array([self._box[0, 0], *self._box[:, 1:].mean(axis=0)])

    @property
    def origin(self) -> Floats:
        """In the model's coordinates."""
        return self.solid.origin + self.turn @ self._start

    @property
    def size_m(self) -> Floats:
        return np.ptp(self._box, axis=0)

    def to_local(self, points: Floats) -> Floats:
        return (points - self.origin) @ self.turn

    def to_model(self, points: Floats) -> Floats:
        return points @ self.turn.T + self.origin

    def _local(self, manifold: Manifold) -> Manifold:
        return moved(manifold, self.turn.T, -self._start)

    @cached_property
    def intact(self) -> Manifold:
        return self._local(self.solid.manifold)

    @cached_property
    def damaged(self) -> Manifold:
        return self._local(self.cut.rest) if self.cut else self.intact

    @cached_property
    def wounds(self) -> list[Wound]:
        if not self.cut:
            return []
        lost = soup_of(self._local(self.cut.lost))
        pieces = [lost.only(rows) for rows in topology.groups(topology.pieces(lost.faces))]
        return [
            Wound(
                triangles.box_of(one.vertices),
                float(triangles.areas(one.corners[one.tags == BROKEN]).sum()),
            )
            for one in pieces
        ]

    def in_one_piece(self, *, damaged: bool) -> Manifold:
        """As a mesh and a solver need it."""
        pieces = _joined(self.damaged if damaged else self.intact)
        volumes = np.array([piece.volume() for piece in pieces])
        if not pieces or volumes[1:].sum() > _CRUMB * volumes.sum():
            if damaged and self.cut and self.in_one_piece(damaged=False):
                raise BadInput(
                    gettext_noop(
                        "The damage cuts the element in two, so that it cannot carry anything. "
                        "If that is not so, correct the depth of its shapes."
                    )
                )
            raise BadInput(
                gettext_noop(
                    "The element consists of %(count)d solids that do not touch. "
                    "Upload a model in which each is an element of its own."
                ),
                count=len(pieces),
            )
        note = Message(gettext_noop("Small loose pieces of the element are left out."))
        if volumes[1:].sum() > 1e-4 * volumes.sum() and note not in self.notes:
            self.notes.append(note)
        return pieces[0]


def _joined(whole: Manifold) -> list[Manifold]:
    """Its pieces, the largest first. Those that only rounding keeps apart are pushed together."""
    pieces = sorted(whole.decompose(), key=lambda piece: -piece.volume())
    cavities = [piece for piece in pieces if piece.volume() < 0]
    if len(pieces) - len(cavities) <= 1:
        return [] if whole.is_empty() else [whole]
    main, *loose = pieces[: len(pieces) - len(cavities)]
    steps = np.vstack([np.eye(3), -np.eye(3)]) * 1.5 * COINCIDENT_M
    for _ in range(min(len(loose), 200)):
        near = (one for one in loose if main.min_gap(one, 2 * COINCIDENT_M) < COINCIDENT_M)
        if (piece := next(near, None)) is None:
            break
        loose.remove(piece)
        pushed = [piece.translate(step) for step in steps]
        main += pushed[int(np.argmax([(one ^ main).volume() for one in pushed]))]
    for cavity in cavities:
        main -= manifold_of(soup_of(cavity).flipped())
    return [main, *loose]
