"""Geometry as records. What is given is in metres, in the model's frame."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from inspections.geometry.meshes import Body, Colour, Floats, Indices
from inspections.ifc.step_values import Ref

from .records import Records

#: An item, and the type of the representation that it belongs in.
Item = tuple[Ref, str]
_BODIES = ("Tessellation", "SweptSolid")


@dataclass(frozen=True)
class Forms:
    """Writes items in one product's frame."""

    records: Records
    metres: float
    #: 4 by 4, from the product's frame to the model's, in the file's units.
    frame: Floats

    @classmethod
    def around(cls, records: Records, metres: float, origin: Iterable[float]) -> "Forms":
        """Near its own origin, a mesh at map coordinates survives readers with single precision."""
        frame = np.eye(4)
        frame[:3, 3] = np.round(list(origin), 6) / metres
        return cls(records, metres, frame)

    def placement(self) -> Ref:
        axes = self.records.axes(self.frame)
        return self.records.add("IfcLocalPlacement", RelativePlacement=axes)

    def _local(self, points: Floats) -> Floats:
        offsets = np.asarray(points, float) / self.metres - self.frame[:3, 3]
        local = offsets @ np.linalg.inv(self.frame[:3, :3]).T
        return local.round(7 + round(np.log10(self.metres))) + 0.0

    def mesh(self, vertices: Floats, faces: Indices, *, closed: bool | None = None) -> Item:
        used, corners = np.unique(faces, return_inverse=True)
        points = self.records.add("IfcCartesianPointList3D", CoordList=self._local(vertices[used]))
        triangles = corners.reshape(-1, 3) + 1
        item = self.records.add(
            "IfcTriangulatedFaceSet", Coordinates=points, Closed=closed, CoordIndex=triangles
        )
        return item, "Tessellation"

    def line(self, points: Floats) -> Item:
        local = self._local(points)
        local = local[np.r_[True, np.diff(local, axis=0).any(axis=1)]]
        if len(local) < 2:
            return self.records.point(local[0]), "Point"
        corners = [self.records.point(point) for point in local]
        return self.records.add("IfcPolyline", Points=corners), "Curve3D"

    def paint(self, item: Item, colour: Colour, name: str | None = None, *more: Ref) -> Item:
        records = self.records
        red, green, blue, opacity = (round(min(1.0, max(0.0, float(one))), 4) for one in colour)
        rgb = records.shared("IfcColourRgb", Red=red, Green=green, Blue=blue)
        if item[1] in _BODIES:
            clear = round(1 - opacity, 4)
            shading = records.shared(
                "IfcSurfaceStyleShading", SurfaceColour=rgb, Transparency=clear
            )
            style = records.shared("IfcSurfaceStyle", Side="BOTH", Styles=[shading, *more])
        else:
            style = records.shared("IfcCurveStyle", CurveColour=rgb)
        records.add("IfcStyledItem", Item=item[0], Styles=[style], Name=name)
        return item

    def textured(self, vertices: Floats, faces: Indices, uv: Floats, location: str) -> Item:
        records, item = self.records, self.mesh(vertices, faces)
        used, corners = np.unique(faces, return_inverse=True)
        image = records.shared(
            "IfcImageTexture", RepeatS=False, RepeatT=False, Mode="DIFFUSE", URLReference=location
        )
        records.add(
            "IfcIndexedTriangleTextureMap",
            Maps=[image],
            MappedTo=item[0],
            TexCoords=records.add("IfcTextureVertexList", TexCoordsList=uv[used].round(6)),
            TexCoordIndex=corners.reshape(-1, 3) + 1,
        )
        style = records.shared("IfcSurfaceStyleWithTextures", Textures=[image])
        return self.paint(item, (1, 1, 1, 1), None, style)

    def body(self, body: Body) -> list[Item]:
        items = []
        for part in body.parts:
            faces = part.shape.faces[:, :: 1 if np.linalg.det(part.matrix) > 0 else -1]
            items += (
                [self.paint(self.mesh(part.vertices, faces), part.colour)] if len(faces) else []
            )
        return items

    def representations(self, items: list[Item], context: Ref, label: str = "Body") -> list[Ref]:
        """One for each type of item. Lines and points are no body."""
        return [
            self.records.add(
                "IfcShapeRepresentation",
                ContextOfItems=context,
                RepresentationIdentifier=label if kind in _BODIES else "Annotation",
                RepresentationType=kind,
                Items=[item for item, own in items if own == kind],
            )
            for kind in sorted({kind for _item, kind in items}, reverse=True)
        ]

    def shape(self, representations: list[Ref]) -> Ref | None:
        if not representations:
            return None
        return self.records.add("IfcProductDefinitionShape", Representations=representations)
