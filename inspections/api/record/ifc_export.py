from django.http import HttpResponseBase
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from inspections.api.core.base import IFC_TEXT, M, Resource
from inspections.api.core.downloads import send_download, start_download, starts_download
from inspections.models import Inspection, Structure
from inspections.reports import downloads, ifc
from inspections.serializers.fields import Id

_ZIP = "application/zip"


class IfcQuery(serializers.Serializer):
    geometry = serializers.ChoiceField(
        ifc.WAYS,
        default=ifc.WAYS[0],
        help_text="Voiding features, separate contexts, or the damage without the model.",
    )
    model = Id(required=False, help_text="Of several, the one to keep word for word.")


class _IfcExport(Resource[M]):
    @extend_schema(parameters=[IfcQuery], responses={(200, IFC_TEXT): bytes})
    def export_ifc(self, request: Request, pk: int) -> HttpResponseBase:
        """The model with its damage. It names photos and documents, but does not hold them."""
        return send_download(request, self._ifc(zipped=False))

    @starts_download(IfcQuery)
    def start_export_ifc(self, request: Request, pk: int) -> Response:
        return start_download(self._ifc(zipped=False))

    @extend_schema(parameters=[IfcQuery], responses={(200, _ZIP): bytes})
    def export_ifczip(self, request: Request, pk: int) -> HttpResponseBase:
        """The model with its damage, and all photos, textures, documents and meshes."""
        return send_download(request, self._ifc(zipped=True))

    @starts_download(IfcQuery)
    def start_export_ifczip(self, request: Request, pk: int) -> Response:
        return start_download(self._ifc(zipped=True))

    def _ifc(self, *, zipped: bool) -> downloads.Ifc:
        subject = self.get_object()
        assert isinstance(subject, Inspection | Structure)
        return downloads.Ifc(self.user, subject, {**self.query(IfcQuery), "zipped": zipped})


class InspectionIfc(_IfcExport[Inspection]):
    table = Inspection


class StructureIfc(_IfcExport[Structure]):
    table = Structure
