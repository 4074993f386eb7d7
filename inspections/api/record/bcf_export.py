from django.http import HttpResponseBase
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from inspections.api.core.base import Resource
from inspections.api.core.downloads import send_download, start_download, starts_download
from inspections.exchange.bcf.topics import VERSIONS
from inspections.models import Inspection
from inspections.reports import downloads

_MEDIA_TYPE = "application/octet-stream"


class BcfQuery(serializers.Serializer):
    version = serializers.ChoiceField(VERSIONS, default=VERSIONS[0])


class BcfExport(Resource[Inspection]):
    table = Inspection

    @extend_schema(parameters=[BcfQuery], responses={(200, _MEDIA_TYPE): bytes})
    def export_bcf(self, request: Request, pk: int) -> HttpResponseBase:
        """A topic for each finding, with its comments, cameras, snapshots and documents."""
        return send_download(
            request, downloads.Bcf(self.user, self.get_object(), self.query(BcfQuery))
        )

    @starts_download(BcfQuery)
    def start_export_bcf(self, request: Request, pk: int) -> Response:
        return start_download(downloads.Bcf(self.user, self.get_object(), self.query(BcfQuery)))
