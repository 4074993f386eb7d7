from django.http import HttpResponseBase
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from inspections import storage
from inspections.actions import documents
from inspections.models import Document
from inspections.representations.findings import DocumentSerializer

from .base import Resource
from .files import send_file


class Documents(Resource[Document]):
    table = Document
    serializer_class = DocumentSerializer

    def destroy(self, request: Request, pk: str) -> Response:
        """Take a document off its finding or element. It can be restored."""
        documents.remove_document(self.user, self.get_object())
        return Response(status=204)

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def restore(self, request: Request, pk: str) -> Response:
        """Bring back a removed document."""
        return self.one(documents.restore_document(self.user, self.get_object()))

    @extend_schema(responses={(200, "application/octet-stream"): bytes})
    @action(detail=True)
    def original(self, request: Request, pk: str) -> HttpResponseBase:
        """The file as it was uploaded. Always a download, so that it cannot run as a page."""
        document = self.get_object()
        path = storage.path_of(storage.original_key(document.checksum))
        return send_file(request, path, "application/octet-stream", download_as=document.file_name)
