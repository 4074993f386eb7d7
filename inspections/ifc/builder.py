"""Build simple IFC models: prisms and bars, in a bridge or another facility, in metres."""

import math
import uuid
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import ifcopenshell
import ifcopenshell.guid

Entity = Any
Point = Sequence[float]

_NAMESPACE = uuid.UUID("6f1d7d0e-5b0c-4a55-9c57-3d1b7a0f4e21")


def global_id(model_name: str, key: str) -> str:
    """The same for the same names, so that a model built again keeps its elements."""
    return ifcopenshell.guid.compress(uuid.uuid5(_NAMESPACE, f"{model_name}/{key}").hex)


class Builder:
    def __init__(
        self,
        name: str,
        description: str = "",
        key: str = "",
        facility: str = "IfcBridge",
        *,
        bridge_type: str = "GIRDER",
    ) -> None:
        """GlobalIds follow from the key, or else from the name."""
        self._key = key or name
        #: Prisms and places that are made from now on shift so far along X for each metre of Y.
        self.skew = 0.0
        self.file = ifcopenshell.file(schema="IFC4X3_ADD2")
        self.new = self.file.create_entity
        self._origin = self._frame((0, 0, 0))
        model = self.new("IfcGeometricRepresentationContext", None, "Model", 3, 1e-5, self._origin)
        self._body = self.new(
            "IfcGeometricRepresentationSubContext",
            ContextIdentifier="Body",
            ContextType="Model",
            ParentContext=model,
            TargetView="MODEL_VIEW",
        )
        units = [
            self.new("IfcSIUnit", UnitType=f"{kind}UNIT", Name=unit)
            for kind, unit in (
                ("LENGTH", "METRE"),
                ("AREA", "SQUARE_METRE"),
                ("VOLUME", "CUBIC_METRE"),
            )
        ]
        project = self._rooted("IfcProject", name, Description=description)
        project.RepresentationContexts = [model]
        project.UnitsInContext = self.new("IfcUnitAssignment", units)
        site = self._rooted("IfcSite", "Site")
        bridge = facility == "IfcBridge"
        more: dict[str, Any] = {"PredefinedType": bridge_type} if bridge else {}
        self._project, self._facility = project, self._rooted(facility, name, **more)
        self._part_class = "IfcBridgePart" if bridge else "IfcFacilityPartCommon"
        self._aggregate(project, [site])
        self._aggregate(site, [self._facility])
        self._parts: dict[str, list[Entity]] = defaultdict(list)
        self._materials: dict[str, list[Entity]] = defaultdict(list)

    def prism(
        self,
        outline: Sequence[Point],
        axis: str,
        start: float,
        end: float,
        *,
        holes: Sequence[Sequence[Point]] = (),
    ) -> Entity:
        """An outline in the two other coordinates, extruded along "x", "y" or "z"."""
        skew, stretch, depth = self.skew, math.hypot(1, self.skew), float(end - start)
        normal: Point = (0, 0, 1)
        first: Point = (1, 0, 0)
        base: Point = (0, 0, start)
        way: Point = (0, 0, 1)
        rings = [outline, *holes]
        if axis == "x":
            rings = [[(y * stretch, z) for y, z in ring] for ring in rings]
            normal, first, base, way = (1, -skew, 0), (skew, 1, 0), (start, 0, 0), (skew, 0, 1)
        elif axis == "y":
            normal, base, way = (0, -1, 0), (skew * end, end, 0), (-skew, 0, 1)
            depth *= stretch
        else:
            rings = [[self._skewed(corner) for corner in ring] for ring in rings]
        corners = ([self._point(corner) for corner in ring] for ring in rings)
        outer, *inner = (self.new("IfcPolyline", [*points, points[0]]) for points in corners)
        if inner:
            profile = self.new("IfcArbitraryProfileDefWithVoids", "AREA", None, outer, inner)
        else:
            profile = self.new("IfcArbitraryClosedProfileDef", "AREA", None, outer)
        frame = self._frame(base, self._direction(normal), self._direction(first))
        return self.new("IfcExtrudedAreaSolid", profile, frame, self._direction(way), depth)

    def box(self, x: Point, y: Point, z: Point) -> Entity:
        """A box from its two limits on each axis."""
        (x0, x1), (y0, y1), (z0, z1) = sorted(x), sorted(y), sorted(z)
        return self.prism([(x0, y0), (x1, y0), (x1, y1), (x0, y1)], "z", z0, z1)

    def bar(self, path: Sequence[Point], diameter: float) -> Entity:
        curve = self.new("IfcPolyline", [self._point(point) for point in path])
        return self.new("IfcSweptDiskSolid", curve, diameter / 2)

    def paint(self, solid: Entity, rgb: Point, clear: float = 0.0) -> None:
        colour = self.new("IfcColourRgb", None, *rgb)
        shading = self.new("IfcSurfaceStyleShading", colour, clear)
        self.new("IfcStyledItem", solid, [self.new("IfcSurfaceStyle", None, "BOTH", [shading])])

    def alignment(self, name: str, points: Sequence[Point]) -> None:
        curve = self.new("IfcPolyline", [self._point(point) for point in points])
        axis = self.new(
            "IfcShapeRepresentation", self._body.ParentContext, "Axis", "Curve3D", [curve]
        )
        made = self._rooted("IfcAlignment", name)
        made.ObjectPlacement = self.new("IfcLocalPlacement", None, self._origin)
        made.Representation = self.new("IfcProductDefinitionShape", None, None, [axis])
        self._rooted(
            "IfcRelAggregates", None, name, RelatingObject=self._project, RelatedObjects=[made]
        )

    def shared(self, *solids: Entity) -> Entity:
        """A shape for many elements to use."""
        return self.new("IfcRepresentationMap", self._origin, self._representation(solids))

    def element(
        self,
        ifc_class: str,
        name: str,
        shape: Sequence[Entity],
        *,
        part: str,
        material: str,
        at: Point = (0, 0, 0),
        **attributes: Any,
    ) -> Entity:
        """Add an element of solids or of shared shapes. Its name must be unique."""
        items = [self._use(item) if item.is_a("IfcRepresentationMap") else item for item in shape]
        element = self._rooted(ifc_class, name, **attributes)
        element.ObjectPlacement = self.new("IfcLocalPlacement", None, self._frame(self._skewed(at)))
        element.Representation = self.new(
            "IfcProductDefinitionShape", None, None, [self._representation(items)]
        )
        self._parts[part].append(element)
        self._materials[material].append(element)
        return element

    def properties(self, element: Entity, set_name: str, values: dict[str, str | float]) -> None:
        """Attach texts, and lengths in metres."""
        entries = [
            self.new(
                "IfcPropertySingleValue",
                name,
                None,
                self.new("IfcLabel" if isinstance(value, str) else "IfcLengthMeasure", value),
            )
            for name, value in values.items()
        ]
        key = f"{element.Name}/{set_name}"
        group = self._rooted("IfcPropertySet", set_name, key=key, HasProperties=entries)
        self._rooted(
            "IfcRelDefinesByProperties",
            None,
            key=key,
            RelatedObjects=[element],
            RelatingPropertyDefinition=group,
        )

    def write(self, path: Path) -> None:
        parts = []
        for name, elements in self._parts.items():
            parts.append(self._rooted(self._part_class, name, UsageType="NOTDEFINED"))
            self._rooted(
                "IfcRelContainedInSpatialStructure",
                None,
                key=name,
                RelatedElements=elements,
                RelatingStructure=parts[-1],
            )
        self._aggregate(self._facility, parts)
        for name, elements in self._materials.items():
            self._rooted(
                "IfcRelAssociatesMaterial",
                None,
                key=name,
                RelatedObjects=elements,
                RelatingMaterial=self.new("IfcMaterial", name),
            )
        self.file.write(str(path))

    def _skewed(self, point: Point) -> Point:
        return point[0] + self.skew * point[1], *point[1:]

    def _rooted(self, ifc_class: str, name: str | None, key: str = "", **more: Any) -> Entity:
        seed = f"{ifc_class}/{key or name}"
        return self.new(ifc_class, GlobalId=global_id(self._key, seed), Name=name, **more)

    def _aggregate(self, whole: Entity, parts: list[Entity]) -> None:
        self._rooted(
            "IfcRelAggregates", None, key=whole.is_a(), RelatingObject=whole, RelatedObjects=parts
        )

    def _representation(self, items: Sequence[Entity]) -> Entity:
        kinds = {"IfcMappedItem": "MappedRepresentation", "IfcSweptDiskSolid": "AdvancedSweptSolid"}
        kind = kinds.get(items[0].is_a(), "SweptSolid")
        return self.new("IfcShapeRepresentation", self._body, "Body", kind, items)

    def _use(self, shared: Entity) -> Entity:
        same = self.new("IfcCartesianTransformationOperator3D", LocalOrigin=self._origin.Location)
        return self.new("IfcMappedItem", shared, same)

    def _frame(self, at: Point, *axes: Entity) -> Entity:
        return self.new("IfcAxis2Placement3D", self._point(at), *axes)

    def _point(self, coordinates: Point) -> Entity:
        return self.new("IfcCartesianPoint", [round(float(c), 6) for c in coordinates])

    def _direction(self, ratios: Point) -> Entity:
        return self.new("IfcDirection", [ratio / math.hypot(*ratios) + 0.0 for ratio in ratios])
