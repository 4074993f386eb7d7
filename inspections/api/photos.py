from django.http import HttpResponseBase
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from inspections import storage
from inspections.actions import photos
from inspections.models import Photo
from inspections.representations.photos import PhotoSerializer

from .base import Resource
from .files import send_file


class Photos(Resource[Photo]):
    table = Photo
    serializer_class = PhotoSerializer

    def destroy(self, request: Request, pk: str) -> Response:
        """Take a photo off its finding. It can be restored."""
        photos.remove_photo(self.user, self.get_object())
        return Response(status=204)

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def restore(self, request: Request, pk: str) -> Response:
        """Bring back a removed photo."""
        return self.one(photos.restore_photo(self.user, self.get_object()))

    @extend_schema(responses={(200, "image/*"): bytes})
    @action(detail=True)
    def original(self, request: Request, pk: str) -> HttpResponseBase:
        """The file as it was uploaded."""
        photo = self.get_object()
        path = storage.path_of(storage.original_key(photo.checksum))
        return send_file(request, path, photo.media_type, download_as=photo.file_name)

    @extend_schema(responses={(200, "image/jpeg"): bytes})
    @action(detail=True)
    def preview(self, request: Request, pk: str) -> HttpResponseBase:
        """An upright JPEG of at most 2,000 pixels a side."""
        return send_file(
            request, photos.preview_path(self.get_object().checksum, "preview"), "image/jpeg"
        )

    @extend_schema(responses={(200, "image/jpeg"): bytes})
    @action(detail=True)
    def thumbnail(self, request: Request, pk: str) -> HttpResponseBase:
        """An upright JPEG of at most 240 pixels a side."""
        return send_file(
            request, photos.preview_path(self.get_object().checksum, "thumbnail"), "image/jpeg"
        )
