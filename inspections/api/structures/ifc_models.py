from django.http import HttpResponseBase
from django.utils.translation import gettext as _
from drf_spectacular.utils import OpenApiParameter, extend_schema, inline_serializer
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from inspections import access, storage
from inspections.actions.imports.imports import import_model
from inspections.actions.structures import ifc_models, mesh_frames
from inspections.api.core.base import Resource
from inspections.api.core.files import FileMissing, send_file
from inspections.api.imports.imports import ModelImportSerializer, queued
from inspections.api.imports.imports import Queued as ImportQueued
from inspections.errors import Conflict, NotFound, as_invalid
from inspections.ifc import TREE_NAME
from inspections.models import IfcModel, Inspection, ModelStatus, Tile
from inspections.serializers.element_details import ElementDetailsSerializer
from inspections.serializers.fields import Id
from inspections.serializers.structures import ModelSerializer
from inspections.serializers.textured_meshes import MeshFrameSerializer

Queued = inline_serializer("Queued", {"job": Id()})
Revised = inline_serializer("RevisedMesh", {"id": Id(), "job": Id()})
_INTEGER, _TEXT = {"type": "integer"}, {"type": "string"}
_LAYER = {"allOf": [{"$ref": "#/components/schemas/Layer"}], "nullable": True}
_CELLS = [_INTEGER, {**_INTEGER, "nullable": True}, _TEXT, _TEXT, _TEXT, _LAYER]
TREE = {
    "type": "array",
    "items": {
        "type": "array",
        "items": {"anyOf": [_INTEGER, _TEXT], "nullable": True},
        "x-prefixItems": _CELLS,
    },
}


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

    @extend_schema(request=MeshFrameSerializer, responses={202: Revised})
    @action(detail=True, methods=["post"])
    def frame(self, request: Request, pk: str) -> Response:
        """Put a mesh's up axis, scale or place right, in a new revision. Drafts move with it."""
        model = self.get_object()
        revised = mesh_frames.change_frame(self.user, model, **self.body(MeshFrameSerializer))
        return Response({"id": revised.pk, "job": revised.job_id}, status=202)

    @extend_schema(request=ModelImportSerializer, responses={202: ImportQueued})
    @action(detail=True, methods=["post"])
    def imports(self, request: Request, pk: str) -> Response:
        """Import the damage that the model's file holds, as `structures/{id}/imports/` would."""
        model, body = self.get_object(), self.body(ModelImportSerializer)
        chosen = body.pop("inspection", None)
        inspection = None if chosen is None else access.get(self.user, Inspection, chosen)
        return queued(import_model(self.user, model, inspection, **body))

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
        """Part of the model's geometry, as binary glTF. A mesh's chunk names its finer tiles."""
        model = self.get_object()
        tiles = Tile.objects.filter(overview__model=model, checksum=checksum)
        if not (model.chunks.filter(checksum=checksum).exists() or tiles.exists()):
            raise NotFound
        path = storage.path_of(storage.chunk_key(checksum))
        return send_file(request, path, "model/gltf-binary", gzipped=True, for_good=True)

    @extend_schema(responses={200: TREE})
    @action(detail=True)
    def tree(self, request: Request, pk: str) -> HttpResponseBase:
        """The spatial tree, as rows of `[step_id, parent, global_id, class, name, layer]`.

        A parent comes before its children. `layer` is null for what has no body of its own.
        """
        model = self._converted()
        if model.mesh:
            rows = model.elements.values_list("element__global_id", "ifc_class", "name")
            return Response([[1, None, *row, "structure"] for row in rows])
        path = storage.path_of(storage.source_key(model.checksum, f"{model.job_id}-{TREE_NAME}"))
        if not path.exists():
            path = storage.path_of(storage.source_key(model.checksum, TREE_NAME))
        return send_file(request, path, "application/json", gzipped=True)

    @extend_schema(
        parameters=[OpenApiParameter("step_id", int, "path")], responses=ElementDetailsSerializer
    )
    @action(detail=True, url_path="elements/(?P<step_id>[0-9]{1,18})")
    def element(self, request: Request, pk: str, step_id: str) -> Response:
        """An element's properties, quantities, materials and source lines."""
        from inspections.ifc.details import Details, describe
        from inspections.ifc.step import StepFile
        from inspections.ifc.step_index import Index

        model = self._converted()
        if not model.elements.filter(step_id=step_id).exists():
            raise NotFound
        if model.mesh:
            return Response(ElementDetailsSerializer(Details(model.file_name, "")).data)
        folder = storage.path_of(storage.source_key(model.checksum))
        try:
            file = StepFile(folder, Index.load(folder))
        except FileNotFoundError:
            raise FileMissing from None
        with file, as_invalid():
            return Response(ElementDetailsSerializer(describe(file, int(step_id))).data)

    def _converted(self) -> IfcModel:
        model = self.get_object()
        if model.status != ModelStatus.READY:
            raise Conflict(_("This model is not converted yet."))
        return model
