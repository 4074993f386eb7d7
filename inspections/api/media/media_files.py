from typing import TypeVar

from django.http import HttpResponseBase
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request

from inspections import storage
from inspections.actions.media.media_files import preview_path
from inspections.api.core.base import Resource
from inspections.api.core.files import FileMissing, send_file
from inspections.errors import Invalid, NotFound, as_invalid
from inspections.models import Attachment, Document, InboxFile, Photo

F = TypeVar("F", Photo, InboxFile, Document, Attachment)


class PageQuery(serializers.Serializer):
    page = serializers.IntegerField(min_value=1, default=1, help_text="Of a PDF.")


class MediaResource(Resource[F]):
    """Rows that stand for an uploaded file."""

    @extend_schema(responses={(200, "*/*"): bytes})
    @action(detail=True)
    def original(self, request: Request, pk: str) -> HttpResponseBase:
        """The file as it was uploaded, or a `Range` of it. Always a download, never a page."""
        row = self.get_object()
        path = storage.path_of(storage.original_key(row.checksum))
        media_type = getattr(row, "media_type", "application/octet-stream")
        return send_file(request, path, media_type, download_as=row.file_name)

    @extend_schema(parameters=[PageQuery], responses={(200, "image/jpeg"): bytes})
    @action(detail=True)
    def preview(self, request: Request, pk: str) -> HttpResponseBase:
        """An upright JPEG of at most 2,400 pixels a side: the photo, a frame or a page."""
        return self._picture("preview")

    @extend_schema(parameters=[PageQuery], responses={(200, "image/jpeg"): bytes})
    @action(detail=True)
    def thumbnail(self, request: Request, pk: str) -> HttpResponseBase:
        """The same, of at most 240 pixels a side."""
        return self._picture("thumbnail")

    def _picture(self, size: str) -> HttpResponseBase:
        row, page = self.get_object(), self.query(PageQuery)["page"]
        is_document = isinstance(row, Document) or row.kind == "document"
        pages = getattr(row, "pages", None) or (0 if is_document else 1)
        if page > pages:
            raise NotFound
        try:
            with as_invalid("page"):
                path = preview_path(row.checksum, size, page)
        except Invalid:
            if storage.path_of(storage.original_key(row.checksum)).exists():
                raise
            raise FileMissing from None
        return send_file(self.request, path, "image/jpeg")
