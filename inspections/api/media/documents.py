from drf_spectacular.utils import extend_schema
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from inspections.actions.media import documents
from inspections.models import Document
from inspections.serializers.findings import DocumentSerializer

from .media_files import MediaResource


class Documents(MediaResource[Document]):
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
