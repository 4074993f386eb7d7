from typing import Any

from django.http import HttpResponseBase
from django.urls import reverse
from drf_spectacular.utils import extend_schema, inline_serializer
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.routers import SimpleRouter

from inspections.actions.structures import drives as actions
from inspections.api.core.base import IFC_TEXT, Resource, SeenRevision, UploadSerializer
from inspections.api.core.files import send_file
from inspections.enrichment.rule_sets import rule_set
from inspections.enrichment.tunnels.driving import MAX_ABOVE_M, MAX_DRIVEN_M
from inspections.exchange.axis_tables import MAX_POINTS
from inspections.models import Drive, Structure
from inspections.reports import drives
from inspections.serializers.drives import DriveSerializer, DriveSettingSerializer
from inspections.serializers.fields import Id, Line, Number

_GLTF = "model/gltf-binary"
SampleQueued = inline_serializer(
    "SampleQueued",
    {"models": serializers.ListField(child=Id()), "jobs": serializers.ListField(child=Id())},
)


class DriveQuery(serializers.Serializer):
    driven_m = Number(
        min_value=0, max_value=MAX_DRIVEN_M, required=False, help_text="In place of the stored."
    )


class DriveFileQuery(DriveQuery):
    form = serializers.ChoiceField(list(rule_set("tbm").forms), default="standard")


class DriveChangeSerializer(SeenRevision):
    driven_m = Number(min_value=0, max_value=MAX_DRIVEN_M, required=False)
    axis = Line(64, help_text="The key of one of `axes`.")
    points = serializers.ListField(
        child=serializers.ListField(
            child=Number(min_value=-1e8, max_value=1e8), min_length=3, max_length=3
        ),
        max_length=MAX_POINTS,
        required=False,
        help_text="The axis as [x, y, z] in metres. An empty list removes it.",
    )
    reverse = serializers.BooleanField(required=False, help_text="From the axis's end.")
    above_m = Number(
        min_value=-MAX_ABOVE_M,
        max_value=MAX_ABOVE_M,
        required=False,
        help_text="Of the tunnel's centre, over the axis.",
    )


class AxisTableSerializer(UploadSerializer, SeenRevision):
    pass


class SampleSerializer(serializers.Serializer):
    route = serializers.BooleanField(default=True, help_text="Also a curved axis through ground.")


class Drives(Resource[Structure]):
    table = Structure
    serializer_class = DriveSerializer

    def _asked(self, query: dict[str, Any]) -> Drive:
        drive = actions.drive_of(self.get_object())
        drive.driven_m = query.get("driven_m", drive.driven_m)
        return drive

    @extend_schema(parameters=[DriveQuery])
    @action(detail=True)
    def drive(self, request: Request, pk: str) -> Response:
        """A tunnel's drive: where the machine is, the lining so far, and the ground ahead."""
        drive = self._asked(self.query(DriveQuery))
        described = drives.describe(drive)
        if scene := described["scene"]:
            url = reverse("api:structure-drive-scene", args=[drive.structure_id])
            scene["url"] = f"{url}?driven_m={drive.driven_m:f}&v={scene['version']}"
        stored = actions.drive_of(drive.structure)
        return self.one({**described, "setting": stored, "driven_m": drive.driven_m})

    @extend_schema(request=DriveChangeSerializer, responses=DriveSettingSerializer)
    @drive.mapping.patch
    def set_drive(self, request: Request, pk: str) -> Response:
        """Set the distance driven, or the axis."""
        drive = actions.set_drive(self.user, self.get_object(), **self.body(DriveChangeSerializer))
        return Response(DriveSettingSerializer(drive).data)

    @extend_schema(request=AxisTableSerializer, responses=DriveSettingSerializer)
    @action(detail=True, methods=["post"], url_path="drive/axis", parser_classes=[MultiPartParser])
    def axis(self, request: Request, pk: str) -> Response:
        """Give the axis as a table with the columns x, y and z."""
        structure = self.get_object()
        drive = actions.set_axis_table(self.user, structure, **self.body(AxisTableSerializer))
        return Response(DriveSettingSerializer(drive).data)

    @extend_schema(parameters=[DriveQuery], responses={(200, _GLTF): bytes})
    @action(detail=True, url_path="drive/scene")
    def scene(self, request: Request, pk: str) -> HttpResponseBase:
        """The machine in place, the generated rings and the axis ahead, as binary glTF."""
        file = drives.scene_of(self._asked(self.query(DriveQuery)))
        return send_file(request, file, _GLTF, gzipped=True)

    @extend_schema(request=SampleSerializer, responses={202: SampleQueued})
    @action(detail=True, methods=["post"], url_path="sample-machine")
    def sample_machine(self, request: Request, pk: str) -> Response:
        """Add a generated boring machine as a model. Follow the conversions at `jobs/{job}/`."""
        models = actions.add_sample(self.user, self.get_object(), **self.body(SampleSerializer))
        found = {"models": [one.pk for one in models], "jobs": [one.job_id for one in models]}
        return Response(found, status=202)

    @extend_schema(parameters=[DriveFileQuery], responses={(200, IFC_TEXT): bytes})
    def drive_ifc(self, request: Request, pk: int) -> HttpResponseBase:
        """The state of the drive, with the machine, the lining and the ground."""
        query = self.query(DriveFileQuery)
        drive = self._asked(query)
        name = f"{drive.structure}, {drive.driven_m:g} m.ifc"
        return send_file(request, drives.export(drive, query["form"]), IFC_TEXT, download_as=name)


router = SimpleRouter()
router.register("structures", Drives, "structure-drive")
