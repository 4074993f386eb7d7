from django.http import HttpResponseBase
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request

from inspections.api.core.base import IFC_TEXT, M, Resource
from inspections.api.core.files import send_file
from inspections.models import Inspection, Structure
from inspections.reports import ifc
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
        return self._send(zipped=False)

    @extend_schema(parameters=[IfcQuery], responses={(200, _ZIP): bytes})
    def export_ifczip(self, request: Request, pk: int) -> HttpResponseBase:
        """The model with its damage, and all photos, textures, documents and meshes."""
        return self._send(zipped=True)

    def _send(self, *, zipped: bool) -> HttpResponseBase:
        subject: object = self.get_object()
        query = self.query(IfcQuery)
        if isinstance(subject, Inspection):
            structure, inspections = subject.structure, [subject]
        else:
            assert isinstance(subject, Structure)
            structure, inspections = subject, list(subject.inspections.order_by("date", "id"))
        way = query["geometry"]
        path = ifc.export(ifc.Wanted(structure, inspections, way, zipped, query.get("model")))
        name = f"{subject}{'' if way == ifc.WAYS[0] else f', {way}'}.ifc{'zip' * zipped}"
        return send_file(self.request, path, _ZIP if zipped else IFC_TEXT, download_as=name)


class InspectionIfc(_IfcExport[Inspection]):
    table = Inspection


class StructureIfc(_IfcExport[Structure]):
    table = Structure
