import hashlib
import io
from collections.abc import Callable

from django.http import HttpResponse, HttpResponseBase, HttpResponseNotModified
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.routers import SimpleRouter

from inspections import access, storage
from inspections.access import Permission
from inspections.actions.core import jobs
from inspections.actions.drawings import editing, uploads
from inspections.api.core.base import BINARY, Resource, SeenValues, Started
from inspections.api.core.files import send_file
from inspections.api.core.resumable_uploads import FILE_PARSERS, FileSerializer, takes_upload
from inspections.drawings.pages import MAX_PAGES
from inspections.errors import NotFound
from inspections.models import Drawing, DrawingUpload, Structure
from inspections.queries import drawings
from inspections.serializers.drawings import (
    ROTATIONS,
    Crop,
    DrawingScaleSerializer,
    DrawingSerializer,
)
from inspections.serializers.fields import Id

_THUMBNAIL_PIXELS = 480 * 320
_TILE = "(?P<level>[0-9]{1,2})/(?P<column>[0-9]{1,4})/(?P<row>[0-9]{1,4})"


class NewDrawingSerializer(FileSerializer):
    replaces = Id(required=False, help_text="The drawing of which this is a new revision.")
    page = serializers.IntegerField(
        min_value=1,
        max_value=MAX_PAGES,
        required=False,
        help_text="Take only this page. For a revision, by default the number that it had.",
    )


class DrawingValuesSerializer(serializers.Serializer):
    name = serializers.CharField(max_length=200, required=False)
    rotation = serializers.ChoiceField(ROTATIONS, required=False)
    crop = Crop(required=False)
    scale = DrawingScaleSerializer(required=False, allow_null=True)


class DrawingChangeSerializer(DrawingValuesSerializer, SeenValues):
    pass


class DrawingUploadSerializer(serializers.Serializer):
    job = serializers.IntegerField()
    file_name = serializers.CharField()
    may_cancel = serializers.BooleanField()


class StructureDrawings(Resource[Structure]):
    table = Structure
    serializer_class = DrawingSerializer

    @extend_schema(responses=DrawingSerializer(many=True))
    @action(detail=True, parser_classes=FILE_PARSERS)
    def drawings(self, request: Request, pk: str) -> Response:
        """The structure's drawings, one for each page, with their earlier revisions."""
        return self.page(drawings.listed(self.get_object().pk))

    @extend_schema(request=NewDrawingSerializer, responses={202: Started})
    @drawings.mapping.post
    @takes_upload
    def upload_drawing(self, request: Request, pk: str) -> Response:
        """Add a PDF, TIFF, PNG, JPEG or DXF file. The job's `result` names its drawings."""
        structure = self.get_object()
        job = uploads.upload_drawing(self.user, structure, **self.body(NewDrawingSerializer))
        return Response({"job": job.pk}, status=202)

    @extend_schema(responses=DrawingUploadSerializer(many=True))
    @action(detail=True, url_path="drawing-uploads")
    def uploads(self, request: Request, pk: str) -> Response:
        """The files that are being made into drawings."""
        structure = self.get_object()
        manages = Permission.MANAGE_STRUCTURES in access.permissions(self.user, structure)
        waiting = DrawingUpload.objects.filter(structure=structure, job__status__in=jobs.ACTIVE)
        rows = [
            {"job": job, "file_name": name, "may_cancel": manages or sender == self.user.pk}
            for job, name, sender in waiting.values_list("job", "file_name", "job__created_by")
        ]
        return self.page(rows, DrawingUploadSerializer)


class Drawings(Resource[Drawing]):
    table = Drawing
    serializer_class = DrawingSerializer

    def get_object(self) -> Drawing:
        drawing = super().get_object()
        if drawing.binned_at and drawing not in drawings.listed(drawing.structure_id):
            raise NotFound
        return drawing

    def retrieve(self, request: Request, pk: str) -> Response:
        """One drawing."""
        return self.one(self.get_object())

    @extend_schema(request=DrawingChangeSerializer)
    def partial_update(self, request: Request, pk: str) -> Response:
        """Name, turn, crop or scale it. None of these moves a mark."""
        drawing = self.get_object()
        values = self.body(DrawingChangeSerializer)
        return self.one(editing.update_drawing(self.user, drawing, **values))

    def destroy(self, request: Request, pk: str) -> Response:
        """Move a drawing that no finding is marked on to the bin."""
        editing.remove_drawing(self.user, self.get_object())
        return Response(status=204)

    @extend_schema(request=DrawingValuesSerializer, responses={201: DrawingSerializer})
    @action(detail=True, methods=["post"])
    def copy(self, request: Request, pk: str) -> Response:
        """Make a further drawing of the same page, to give it another crop and its own scale."""
        drawing = self.get_object()
        values = self.body(DrawingValuesSerializer)
        return self.one(editing.copy_drawing(self.user, drawing, **values), 201)

    @extend_schema(responses={(200, BINARY): bytes})
    @action(detail=True)
    def original(self, request: Request, pk: str) -> HttpResponseBase:
        """The file as it was uploaded, with all its pages."""
        drawing = self.get_object()
        path = storage.path_of(storage.original_key(drawing.checksum))
        return send_file(request, path, BINARY, download_as=drawing.file_name)

    @extend_schema(
        parameters=[OpenApiParameter(name, int, "path") for name in ("level", "column", "row")],
        responses={(200, "image/png"): bytes, (200, "image/jpeg"): bytes},
    )
    @action(detail=True, url_path=f"tiles/{_TILE}")
    def tile(
        self, request: Request, pk: str, level: str, column: str, row: str
    ) -> HttpResponseBase:
        """A piece of the unturned page. Level 0 is the finest, and each further half as large."""
        drawing, place = self.get_object(), (int(level), int(column), int(row))
        keeping = "max-age=31536000, immutable"
        return _image(request, drawing, place, keeping, lambda: drawings.tile(drawing, *place))

    @extend_schema(responses={(200, "image/jpeg"): bytes})
    @action(detail=True)
    def thumbnail(self, request: Request, pk: str) -> HttpResponseBase:
        """A small picture of the drawing, cropped and turned."""
        drawing = self.get_object()

        def make() -> tuple[bytes, str]:
            output = io.BytesIO()
            drawings.as_shown(drawing, _THUMBNAIL_PIXELS).save(output, "JPEG", quality=80)
            return output.getvalue(), "image/jpeg"

        return _image(request, drawing, (drawing.crop, drawing.rotation), "no-cache", make)


def _image(
    request: Request,
    drawing: Drawing,
    part: object,
    keeping: str,
    make: Callable[[], tuple[bytes, str]],
) -> HttpResponseBase:
    """Answer with a part of a drawing's picture, unless the browser has it."""
    described = f"{drawing.checksum} {drawing.source_page.picture_name} {part}"
    tag = f'"{hashlib.sha256(described.encode()).hexdigest()[:24]}"'
    headers = {"ETag": tag, "Cache-Control": f"private, {keeping}"}
    if request.headers.get("If-None-Match") == tag:
        return HttpResponseNotModified(headers=headers)
    content, media_type = make()
    return HttpResponse(content, content_type=media_type, headers=headers)


router = SimpleRouter()
router.register("structures", StructureDrawings, "structure-drawing")
router.register("drawings", Drawings, "drawing")
