from typing import Any

from django.http import HttpResponseBase
from django.utils.translation import gettext as _
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.routers import SimpleRouter

from inspections import storage
from inspections.actions.record import shapes
from inspections.api.core.base import Resource, SeenRevision
from inspections.api.core.files import send_file
from inspections.api.core.resumable_uploads import FILE_PARSERS, FileSerializer, takes_upload
from inspections.damage.shapes import MAX_POINTS_IN_ALL, MAX_SHAPES
from inspections.errors import NotFound
from inspections.models import Finding, Inspection, Mesh, Observation, Structure
from inspections.queries import damage_geometry
from inspections.serializers.findings import FindingSerializer, finding_data
from inspections.serializers.shapes import (
    DamageSerializer,
    DrawingSerializer,
    MeshSerializer,
    ShapeSerializer,
    ShapesPreviewSerializer,
    TotalsSerializer,
)

from .findings import Findings, InInspection


class ShapesSerializer(InInspection):
    shapes = serializers.ListField(child=ShapeSerializer(), max_length=MAX_SHAPES)

    def validate_shapes(self, given: list[dict[str, Any]]) -> list[dict[str, Any]]:
        if sum(len(shape["points"]) for shape in given) > MAX_POINTS_IN_ALL:
            text = _("The shapes of a finding may have %(limit)d points in all.")
            raise serializers.ValidationError(text % {"limit": MAX_POINTS_IN_ALL})
        return given


class ShapesChangeSerializer(ShapesSerializer, SeenRevision):
    pass


class RevisedDrawingSerializer(DrawingSerializer, SeenRevision):
    pass


class FindingShapes(Resource[Finding]):
    table = Finding
    serializer_class = RevisedDrawingSerializer

    def observation(self, inspection: int | None = None) -> Observation:
        return Findings(request=self.request, kwargs=self.kwargs).observation(inspection)

    @extend_schema(parameters=[InInspection])
    @action(detail=True)
    def shapes(self, request: Request, pk: str) -> Response:
        """What is drawn of a finding, and what that measures."""
        return self.one(self.observation())

    @extend_schema(request=ShapesChangeSerializer, responses=FindingSerializer)
    @shapes.mapping.put
    def draw(self, request: Request, pk: str) -> Response:
        """Replace a finding's shapes. This counts as seeing it."""
        self.get_object()
        body = self.body(ShapesChangeSerializer)
        seen = self.observation(body.get("inspection"))
        return Response(
            finding_data(shapes.draw_shapes(self.user, seen, body["revision"], body["shapes"]))
        )

    @extend_schema(request=ShapesSerializer, responses=ShapesPreviewSerializer)
    @action(detail=True, methods=["post"], url_path="shapes/preview")
    def preview(self, request: Request, pk: str) -> Response:
        """Measure and cut shapes without storing them. The chunks last an hour."""
        self.get_object()
        body = self.body(ShapesSerializer)
        seen = self.observation(body.get("inspection"))
        drawing = shapes.preview_shapes(self.user, seen, body["shapes"])
        return Response(
            ShapesPreviewSerializer(drawing, context={"inspection": seen.inspection_id}).data
        )


class InspectionDamage(Resource[Inspection]):
    table = Inspection
    serializer_class = DamageSerializer

    @action(detail=True)
    def damage(self, request: Request, pk: str) -> Response:
        """The cut elements and the defects of the open findings, as glTF chunks."""
        inspection = self.get_object()
        damage = damage_geometry.damage_of(inspection)
        return Response(DamageSerializer(damage, context={"inspection": inspection.pk}).data)

    @extend_schema(
        operation_id="inspections_damage_chunk",
        parameters=[OpenApiParameter("checksum", str, "path")],
        responses={(200, "model/gltf-binary"): bytes},
    )
    @action(detail=True, url_path="damage/(?P<checksum>[0-9a-f]{64})")
    def chunk(self, request: Request, pk: str, checksum: str) -> HttpResponseBase:
        """Part of the damage, as binary glTF."""
        path = damage_geometry.chunk_path(self.get_object(), checksum)
        if path is None:
            raise NotFound
        return send_file(request, path, "model/gltf-binary", gzipped=True, for_good=True)

    @extend_schema(responses=TotalsSerializer)
    @action(detail=True)
    def quantities(self, request: Request, pk: str) -> Response:
        """The open findings' totals by element. Where findings overlap, they count once."""
        return Response(TotalsSerializer(damage_geometry.damage_of(self.get_object())).data)


class StructureMeshes(Resource[Structure]):
    table = Structure
    serializer_class = MeshSerializer

    @extend_schema(request=FileSerializer, responses={201: MeshSerializer})
    @action(detail=True, methods=["post"], parser_classes=FILE_PARSERS)
    @takes_upload
    def meshes(self, request: Request, pk: str) -> Response:
        """Upload an OBJ, PLY, STL or GLB mesh of a lost volume, for shapes to use."""
        structure = self.get_object()
        return self.one(
            shapes.upload_mesh(self.user, structure, self.body(FileSerializer)["file"]), 201
        )


class Meshes(Resource[Mesh]):
    table = Mesh
    serializer_class = MeshSerializer

    def retrieve(self, request: Request, pk: str) -> Response:
        """An uploaded mesh."""
        return self.one(self.get_object())

    @extend_schema(responses={(200, "application/octet-stream"): bytes})
    @action(detail=True)
    def original(self, request: Request, pk: str) -> HttpResponseBase:
        """The file as it was uploaded."""
        mesh = self.get_object()
        path = storage.path_of(storage.original_key(mesh.checksum))
        return send_file(request, path, "application/octet-stream", download_as=mesh.file_name)


router = SimpleRouter()
router.register("findings", FindingShapes, "drawing")
router.register("inspections", InspectionDamage, "damage")
router.register("meshes", Meshes, "mesh")
router.register("structures", StructureMeshes, "structure-mesh")
