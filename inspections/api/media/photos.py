from drf_spectacular.utils import extend_schema
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from inspections.actions.media import photos
from inspections.api.core.base import OfInspection
from inspections.models import Photo
from inspections.queries.duplicates import duplicates_of, shown_photos
from inspections.serializers.fields import Id
from inspections.serializers.photos import PhotoDuplicatesSerializer, PhotoSerializer

from .media_files import MediaResource


class DuplicatesQuery(OfInspection):
    finding = Id(required=False)


class Photos(MediaResource[Photo]):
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

    @extend_schema(parameters=[DuplicatesQuery], responses=PhotoDuplicatesSerializer(many=True))
    @action(detail=False)
    def duplicates(self, request: Request) -> Response:
        """The photos of an inspection that are also somewhere else on the structure."""
        inspection, query = self.queried_inspection(), self.query(DuplicatesQuery)
        rows = shown_photos(inspection.structure).filter(observation__inspection=inspection)
        if "finding" in query:
            rows = rows.filter(observation__finding=query["finding"])
        found = duplicates_of(inspection.structure, list(rows))
        listed = [{"photo": pk, "duplicates": others} for pk, others in found.items() if others]
        return self.page(listed, PhotoDuplicatesSerializer)
