from django.http import HttpResponseBase
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request

from inspections.api.core.base import Resource
from inspections.api.core.files import send_file
from inspections.exchange.bcf.topics import VERSIONS
from inspections.models import Inspection
from inspections.reports import bcf

_MEDIA_TYPE = "application/octet-stream"


class BcfQuery(serializers.Serializer):
    version = serializers.ChoiceField(VERSIONS, default=VERSIONS[0])


class BcfExport(Resource[Inspection]):
    table = Inspection

    @extend_schema(parameters=[BcfQuery], responses={(200, _MEDIA_TYPE): bytes})
    def export_bcf(self, request: Request, pk: int) -> HttpResponseBase:
        """A topic for each finding, with its comments, cameras, snapshots and documents."""
        inspection = self.get_object()
        path = bcf.export(inspection, self.query(BcfQuery)["version"])
        return send_file(request, path, _MEDIA_TYPE, download_as=f"{inspection}.bcf")
