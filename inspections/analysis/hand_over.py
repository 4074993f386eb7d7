"""Write an element for other programs. Each file says what its units and its origin are."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from inspections.damage.cutting import Cut
from inspections.damage.repair import Soup, joined
from inspections.damage.solids import Solid, soup_of
from inspections.geometry import topology, triangles
from inspections.geometry.meshes import Floats, Indices
from inspections.messages import BadInput, gettext_noop
from inspections.optional_libraries import MESHER

from .member import Member
from .problem import UNITS

#: Further from the model's origin, single precision would spoil the coordinates.
_FAR_M = 1000
_MOST_STEP_FACES = 50_000


@dataclass(frozen=True)
class Wishes:
    format: str
    unit: str
    #: The element's name and state, in ASCII.
    title: str
    damaged: bool
    fineness: str = "normal"


class HandOver:
    def __init__(self, solid: Solid, cut: Cut | None, wishes: Wishes, *, is_column: bool) -> None:
        self._solid, self._wishes, self._is_column = solid, wishes, is_column
        self._cut = cut if wishes.damaged else None
        self._zero = solid.origin * (np.abs(solid.origin).max() > _FAR_M)
        x, y, z = self._zero
        self._notes = [
            wishes.title,
            f"Lengths in {wishes.unit}. Z is up.",
            f"The origin is at X {x:.0f} m, Y {y:.0f} m, Z {z:.0f} m in the IFC model.",
        ]

    def write(self, path: Path) -> None:
        if self._wishes.format == "step":
            self._step(path)
        else:
            path.write_text("\n".join([*getattr(self, f"_{self._wishes.format}")(), ""]), "ascii")

    def _placed(self, points: Floats) -> Floats:
        """From the model's coordinates."""
        return ((points - self._zero) * UNITS[self._wishes.unit]).round(9) + 0.0

    def _surface(self) -> Soup:
        closed = self._cut.rest if self._cut else self._solid.manifold
        soup = joined([soup_of(closed), self._solid.sheets])
        if not len(soup.faces):
            raise BadInput(gettext_noop("The damage leaves nothing of the element."))
        return soup._replace(vertices=self._placed(soup.vertices + self._solid.origin))

    def _stl(self) -> Iterable[str]:
        corners = self._surface().corners
        normals = triangles.unit(triangles.area_vectors(corners)).round(9)
        yield f"solid {' '.join(self._notes)}"
        for normal, three in zip(normals.tolist(), corners.tolist(), strict=True):
            yield f"facet normal {_row(normal)}\nouter loop"
            yield from (f"vertex {_row(corner)}" for corner in three)
            yield "endloop\nendfacet"
        yield "endsolid"

    def _obj(self) -> Iterable[str]:
        soup = self._surface()
        yield from (f"# {note}" for note in self._notes)
        yield from (f"v {_row(point)}" for point in soup.vertices.tolist())
        yield from (f"f {_row(face)}" for face in (soup.faces + 1).tolist())

    def _member(self) -> Member:
        return Member(self._solid, self._cut, self._is_column)

    def _mesh(self) -> tuple[Floats, Indices, dict[str, Indices]]:
        """The nodes, the quadratic cells, and the nodes of each end face."""
        from . import meshing
        from .elasticity import Body
        from .regions import Faces

        member = self._member()
        sizes = meshing.Sizes.of(member, self._wishes.fineness)
        body = Body(meshing.mesh(member.in_one_piece(damaged=True), sizes))
        faces, ends = Faces(member), {}
        for name, sign in (("START", -1), ("END", 1)):
            inside = faces.end(sign).holds(body.outside.points, body.normals)
            ends[name] = np.unique(
                body.facets[inside.reshape(len(body.facets), -1).mean(axis=1) > 0.5]
            )
        return self._placed(member.to_model(body.nodes)), body.cells, ends

    def _inp(self) -> Iterable[str]:
        nodes, cells, ends = self._mesh()
        yield from ("*HEADING", self._wishes.title[:80], *(f"** {note}" for note in self._notes))
        yield "*NODE, NSET=NALL"
        # CalculiX reads twenty characters of a number.
        yield from (
            f"{n}, {x:.12g}, {y:.12g}, {z:.12g}" for n, (x, y, z) in enumerate(nodes.tolist(), 1)
        )
        yield "*ELEMENT, TYPE=C3D10, ELSET=EALL"
        yield from (_row([n, *cell], ", ") for n, cell in enumerate((cells + 1).tolist(), 1))
        for name, members in ends.items():
            yield from [f"*NSET, NSET={name}"] * bool(len(members))
            yield from (
                _row((members[at : at + 10] + 1).tolist(), ", ")
                for at in range(0, len(members), 10)
            )

    def _vtu(self) -> Iterable[str]:
        nodes, cells, _ends = self._mesh()

        def array(values: Floats | Indices, attributes: str) -> str:
            rows = "\n".join(map(_row, values.reshape(len(values), -1).tolist()))
            return f'<DataArray format="ascii" {attributes}>\n{rows}\n</DataArray>'

        yield '<?xml version="1.0"?>'
        yield '<VTKFile type="UnstructuredGrid" version="1.0" byte_order="LittleEndian">'
        yield f"<!-- {re.sub('-+', '-', ' '.join(self._notes))} -->"
        yield "<UnstructuredGrid><FieldData>"
        per_unit = np.array([1 / UNITS[self._wishes.unit]])
        yield array(per_unit, 'type="Float64" Name="metres_per_unit" NumberOfTuples="1"')
        yield array(self._zero, 'type="Float64" Name="origin_in_model_m" NumberOfTuples="3"')
        yield "</FieldData>"
        yield f'<Piece NumberOfPoints="{len(nodes)}" NumberOfCells="{len(cells)}"><Points>'
        yield array(nodes, 'type="Float64" NumberOfComponents="3"')
        yield "</Points><Cells>"
        yield array(cells, 'type="Int64" Name="connectivity"')
        yield array(10 * np.arange(1, len(cells) + 1), 'type="Int64" Name="offsets"')
        yield array(
            np.full(len(cells), 24), 'type="UInt8" Name="types"'
        )  # A quadratic tetrahedron.
        yield "</Cells></Piece></UnstructuredGrid></VTKFile>"

    def _step(self, path: Path) -> None:
        MESHER.load()
        from netgen import occ

        member = self._member()
        soup = soup_of(member.damaged.as_original().simplify(1e-6))
        if not 0 < len(soup.faces) <= _MOST_STEP_FACES:
            raise BadInput(
                gettext_noop(
                    "It has %(count)d faces, and a STEP solid may have from 4 to %(most)d. "
                    "Download it as STL."
                ),
                count=len(soup.faces),
                most=_MOST_STEP_FACES,
            )
        points = self._placed(member.to_model(soup.vertices))
        shells = [soup.faces[rows] for rows in topology.groups(topology.pieces(soup.faces))]
        outer = [faces for faces in shells if triangles.enclosed_volume(points[faces]) > 0]
        solids = [_sewn(points, faces) for faces in outer]
        whole = solids[0] if len(solids) == 1 else occ.Compound(solids)
        for faces in shells:
            if triangles.enclosed_volume(points[faces]) < 0:
                whole -= _sewn(points, faces[:, ::-1])
        whole.WriteStep(str(path))
        header = f"HEADER;\n/* {' '.join(self._notes).replace('*', '')} */"
        path.write_text(path.read_text("ascii").replace("HEADER;", header, 1), "ascii")
        if not abs(volume_in(path) / (member.damaged.volume() * 1e9) - 1) < 0.002:
            raise BadInput(
                gettext_noop(
                    "The element's geometry is too faulty for a STEP solid. Download it as STL."
                )
            )


def _sewn(points: Floats, faces: Indices) -> Any:
    """With the triangles of each plane as one face."""
    from netgen import occ

    corners = [occ.Vertex(occ.Pnt(*point)) for point in points.tolist()]
    real = faces[triangles.areas(points[faces]) > 1e-8]
    made = [
        occ.Face(occ.MakePolygon([corners[n] for n in (a, b, c, a)])) for a, b, c in real.tolist()
    ]
    return occ.Solid(occ.Sew(made, 1e-4)).UnifySameDomain()


def volume_in(step_file: Path) -> float:
    """In mm³, as OpenCASCADE reads it."""
    from netgen import occ

    return float(sum(solid.mass for solid in occ.OCCGeometry(str(step_file)).shape.solids))


def _row(values: Iterable[float], separator: str = " ") -> str:
    return separator.join(map(str, values))
