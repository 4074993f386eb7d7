from django.http import HttpResponseBase
from drf_spectacular.utils import OpenApiParameter, extend_schema, inline_serializer
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from inspections import storage
from inspections.actions import ifc_models
from inspections.errors import NotFound
from inspections.models import IfcModel
from inspections.representations.fields import Id
from inspections.representations.structures import ModelSerializer

from .base import Resource
from .files import send_file

Queued = inline_serializer("Queued", {"job": Id()})


class Models(Resource[IfcModel]):
    table = IfcModel
    serializer_class = ModelSerializer

    def retrieve(self, request: Request, pk: str) -> Response:
        """A model, with its glTF chunks."""
        return self.one(self.get_object())

    def destroy(self, request: Request, pk: str) -> Response:
        """Remove a model that no finding and no submitted inspection uses."""
        ifc_models.remove_model(self.user, self.get_object())
        return Response(status=204)

    @extend_schema(request=None, responses={202: Queued})
    @action(detail=True, methods=["post"])
    def convert(self, request: Request, pk: str) -> Response:
        """Convert the file again, after a failure or to rebuild its geometry."""
        model = ifc_models.convert_again(self.user, self.get_object())
        return Response({"job": model.job_id}, status=202)

    @extend_schema(responses={(200, "application/octet-stream"): bytes})
    @action(detail=True)
    def original(self, request: Request, pk: str) -> HttpResponseBase:
        """The file as it was uploaded."""
        model = self.get_object()
        path = storage.path_of(storage.original_key(model.checksum))
        return send_file(request, path, "application/octet-stream", download_as=model.file_name)

    @extend_schema(
        parameters=[OpenApiParameter("checksum", str, "path")],
        responses={(200, "model/gltf-binary"): bytes},
    )
    @action(detail=True, url_path="chunks/(?P<checksum>[0-9a-f]{64})")
    def chunk(self, request: Request, pk: str, checksum: str) -> HttpResponseBase:
        """Part of the model's geometry, as binary glTF."""
        if not self.get_object().chunks.filter(checksum=checksum).exists():
            raise NotFound
        path = storage.path_of(storage.chunk_key(checksum))
        return send_file(request, path, "model/gltf-binary", gzipped=True)
