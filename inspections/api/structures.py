from django.db.models import Q
from drf_spectacular.utils import extend_schema, inline_serializer
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from inspections import access
from inspections.actions import ifc_models, structures
from inspections.models import ModelElement, Organisation, Scheme, Structure
from inspections.representations.fields import Id
from inspections.representations.structures import (
    ElementSerializer,
    ModelSerializer,
    StructureSerializer,
    models_of,
)

from .base import Resource, UploadSerializer


class StructureNameSerializer(serializers.Serializer):
    name = serializers.CharField(max_length=200)


class NewStructureSerializer(StructureNameSerializer):
    scheme = serializers.ChoiceField(Scheme.choices, default=Scheme.KUBA)
    organisation = Id(required=False, allow_null=True, help_text="By default your only one.")


class SearchQuery(serializers.Serializer):
    search = serializers.CharField(max_length=200, default="", allow_blank=True)


class NewModelSerializer(UploadSerializer):
    replaces = Id(required=False, help_text="The model of which this is a new revision.")
    separate = serializers.BooleanField(
        default=False, help_text="It revises no model. With neither field, that is worked out."
    )


class ElementQuery(SearchQuery):
    inspection = Id(required=False, help_text="Use its models, not the current ones.")


Uploaded = inline_serializer("Uploaded", {"id": Id(), "job": Id()})


class Structures(Resource[Structure]):
    table = Structure
    serializer_class = StructureSerializer

    @extend_schema(parameters=[SearchQuery])
    def list(self, request: Request) -> Response:
        """The structures that you may see."""
        search = self.query(SearchQuery)["search"]
        return self.page(self.get_queryset().filter(name__icontains=search))

    @extend_schema(request=NewStructureSerializer)
    def create(self, request: Request) -> Response:
        """Create a structure."""
        body = self.body(NewStructureSerializer)
        chosen = body.get("organisation")
        owner = None if chosen is None else access.get(self.user, Organisation, chosen)
        return self.one(
            structures.create_structure(self.user, body["name"], owner, body["scheme"]), 201
        )

    def retrieve(self, request: Request, pk: str) -> Response:
        """One structure."""
        return self.one(self.get_object())

    @extend_schema(request=StructureNameSerializer)
    def partial_update(self, request: Request, pk: str) -> Response:
        """Rename a structure."""
        structure = self.get_object()
        name = self.body(StructureNameSerializer)["name"]
        return self.one(structures.rename_structure(self.user, structure, name))

    def destroy(self, request: Request, pk: str) -> Response:
        """Delete a structure that has no inspections and no models."""
        structures.delete_empty(self.user, self.get_object())
        return Response(status=204)

    @extend_schema(responses=ModelSerializer(many=True))
    @action(detail=True, parser_classes=[MultiPartParser])
    def models(self, request: Request, pk: str) -> Response:
        """The structure's models. One that is converting lists the chunks made so far."""
        return self.page(models_of(self.get_object()), ModelSerializer)

    @extend_schema(request=NewModelSerializer, responses={202: Uploaded})
    @models.mapping.post
    def upload_model(self, request: Request, pk: str) -> Response:
        """Upload an IFC file, zipped or not. Follow its conversion at `jobs/{job}/`."""
        structure = self.get_object()
        model = ifc_models.upload_model(self.user, structure, **self.body(NewModelSerializer))
        return Response({"id": model.pk, "job": model.job_id}, status=202)

    @extend_schema(parameters=[ElementQuery], responses=ElementSerializer(many=True))
    @action(detail=True)
    def elements(self, request: Request, pk: str) -> Response:
        """The elements of the structure's models. `search` looks in name, class and GlobalId."""
        structure, query = self.get_object(), self.query(ElementQuery)
        used = {"inspections": query["inspection"]} if "inspection" in query else {"current": True}
        models = structure.ifc_models.filter(**used)
        elements = ModelElement.objects.filter(model__in=models).select_related("element")
        for word in query["search"].split():
            elements = elements.filter(
                Q(name__icontains=word) | Q(ifc_class__icontains=word) | Q(element__global_id=word)
            )
        return self.page(elements, ElementSerializer)
