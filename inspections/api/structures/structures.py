from django.db.models import Q
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from inspections import access
from inspections.actions.imports import imports
from inspections.actions.media import documents
from inspections.actions.structures import generated_models, ifc_models, structures
from inspections.actions.trash import soft_delete
from inspections.api.core.base import Resource, SearchQuery, SeenValues
from inspections.api.core.resumable_uploads import FILE_PARSERS, FileSerializer, takes_upload
from inspections.api.imports.imports import NewImportSerializer, Queued, queued
from inspections.element_lists.templates import MOST_GIRDERS, TEMPLATES
from inspections.exchange.inventory.particulars import LONGEST_M, SHORTEST_M, WIDEST_M
from inspections.ifc.design import Design
from inspections.models import Inspection, ModelElement, Structure
from inspections.queries import lists
from inspections.queries.element_lists import ElementList, with_predecessors
from inspections.queries.structure_condition import condition_of
from inspections.ratings.registry import SCHEMES
from inspections.search.text_index import holds_word
from inspections.serializers.designs import DesignSerializer
from inspections.serializers.fields import Id, Line, Months, Number
from inspections.serializers.findings import DocumentSerializer
from inspections.serializers.structure_condition import StructureConditionSerializer
from inspections.serializers.structures import (
    ElementSerializer,
    ModelSerializer,
    StructureSerializer,
    models_for_display,
)

from .element_lists import ListedFirst


class CustomFieldSerializer(serializers.Serializer):
    name = serializers.CharField(max_length=80)
    value = serializers.CharField(max_length=500, allow_blank=True)


class InventorySerializer(serializers.Serializer):
    name = serializers.CharField(max_length=200, required=False)
    scheme = serializers.ChoiceField(list(SCHEMES), required=False)
    inventory_id = Line(64)
    road = Line()
    chainage = Line(64)
    location = Line()
    latitude = Number(min_value=-90, max_value=90, required=False, allow_null=True)
    longitude = Number(min_value=-180, max_value=180, required=False, allow_null=True)
    spans = serializers.ListField(
        child=Number(min_value=0.01, max_value=10_000),
        max_length=5000,
        required=False,
        help_text="Metres.",
    )
    template = serializers.ChoiceField(
        list(TEMPLATES),
        required=False,
        allow_blank=True,
        help_text="Lists the structure's elements, which then follow its `spans`.",
    )
    girders = serializers.IntegerField(
        min_value=1,
        max_value=MOST_GIRDERS,
        required=False,
        help_text="Side by side, for the template `girder`. By default a left and a right one.",
    )
    material = Line()
    year_built = serializers.IntegerField(
        min_value=1, max_value=2200, required=False, allow_null=True
    )
    owner = Line()
    structural_type = Line(help_text="Such as “Box girder”.")
    length_m = Number(min_value=SHORTEST_M, max_value=LONGEST_M, required=False, allow_null=True)
    width_m = Number(min_value=SHORTEST_M, max_value=WIDEST_M, required=False, allow_null=True)
    load_class = Line()
    crosses = Line(help_text="The river, road or railway below it.")
    deck_area_m2 = Number(max_value=1e7, required=False, allow_null=True)
    importance = Number(
        min_value=0.01,
        max_value=1000,
        required=False,
        help_text="A weight in planning. By default 1.",
    )
    interval_months = Months(help_text="Between main inspections. By default the catalog's.")
    state_code = Line(3, help_text="The FHWA's, for a structure in the United States.")
    custom_fields = serializers.ListField(
        child=CustomFieldSerializer(), max_length=200, required=False
    )


class NewStructureSerializer(InventorySerializer):
    name = serializers.CharField(max_length=200)
    organisation = Id(required=False, allow_null=True, help_text="By default your only one.")


class InventoryChangeSerializer(InventorySerializer, SeenValues):
    pass


class OnElement(serializers.Serializer):
    element = serializers.CharField(max_length=64, help_text="A GlobalId.")


class NewElementDocumentSerializer(FileSerializer, OnElement):
    pass


class NewModelSerializer(FileSerializer):
    replaces = Id(required=False, help_text="The model of which this is a new revision.")
    separate = serializers.BooleanField(
        default=False, help_text="It revises no model. With neither field, that is worked out."
    )


class ElementQuery(SearchQuery):
    inspection = Id(required=False, help_text="Use its models, not the current ones.")
    modelled = serializers.BooleanField(default=False, help_text="Leave out the listed elements.")


class Structures(Resource[Structure]):
    table = Structure
    serializer_class = StructureSerializer

    @extend_schema(parameters=[SearchQuery])
    def list(self, request: Request) -> Response:
        """The structures that you may see."""
        search = self.query(SearchQuery)["search"]
        return self.page(lists.structures(self.user, self.get_queryset(), search))

    @extend_schema(request=NewStructureSerializer)
    def create(self, request: Request) -> Response:
        """Create a structure."""
        body = self.body(NewStructureSerializer)
        owner = self.named_organisation(body)
        return self.one(structures.create_structure(self.user, organisation=owner, **body), 201)

    def retrieve(self, request: Request, pk: str) -> Response:
        """One structure."""
        return self.one(self.get_object())

    @extend_schema(request=InventoryChangeSerializer)
    def partial_update(self, request: Request, pk: str) -> Response:
        """Change the name, the inventory data or the scheme. Rated inspections keep theirs."""
        structure = self.get_object()
        return self.one(
            structures.update_structure(
                self.user, structure, **self.body(InventoryChangeSerializer)
            )
        )

    def destroy(self, request: Request, pk: str) -> Response:
        """Move a structure without approved inspections to the bin, with all that it holds."""
        soft_delete.bin_structure(self.user, self.get_object())
        return Response(status=204)

    @extend_schema(responses=StructureConditionSerializer)
    @action(detail=True)
    def condition(self, request: Request, pk: str) -> Response:
        """The cover photo, the ratings over time, the open damage, and what is urgent or due."""
        return Response(StructureConditionSerializer(condition_of(self.get_object())).data)

    @extend_schema(responses=ModelSerializer(many=True))
    @action(detail=True, parser_classes=FILE_PARSERS)
    def models(self, request: Request, pk: str) -> Response:
        """The structure's models. One that is converting lists the chunks made so far."""
        return self.page(models_for_display(self.models_of(self.get_object())), ModelSerializer)

    @extend_schema(request=NewModelSerializer, responses={202: Queued})
    @models.mapping.post
    @takes_upload
    def upload_model(self, request: Request, pk: str) -> Response:
        """Upload an IFC file or a mesh, zipped or not. Follow its conversion at `jobs/{job}/`."""
        structure = self.get_object()
        model = ifc_models.upload_model(self.user, structure, **self.body(NewModelSerializer))
        return Response({"id": model.pk, "job": model.job_id}, status=202)

    @extend_schema(request=DesignSerializer, responses={202: Queued})
    @action(detail=True, methods=["post"], url_path="generate-model")
    def generate_model(self, request: Request, pk: str) -> Response:
        """Generate a model from main dimensions. Follow its conversion at `jobs/{job}/`."""
        structure = self.get_object()
        design = Design(**self.body(DesignSerializer))
        model = generated_models.generate_model(self.user, structure, design)
        return Response({"id": model.pk, "job": model.job_id}, status=202)

    @extend_schema(parameters=[ElementQuery], responses=ElementSerializer(many=True))
    @action(detail=True)
    def elements(self, request: Request, pk: str) -> Response:
        """The listed elements, and the models'. `search` looks in name, class and GlobalId."""
        structure, query = self.get_object(), self.query(ElementQuery)
        models = self.models_in_use(structure, query)
        elements = ModelElement.objects.filter(model__in=models).select_related("element")
        for word in query["search"].split():
            elements = elements.filter(
                holds_word(("name", "ifc_class"), word) | Q(element__global_id=word)
            )
        if query["modelled"]:
            return self.page(elements, ElementSerializer)
        listed = ElementList.of(structure, models)
        return self.page(ListedFirst(listed, elements, query["search"]), ElementSerializer)

    @extend_schema(request=NewImportSerializer, responses={202: Queued})
    @action(detail=True, methods=["post"], parser_classes=FILE_PARSERS)
    @takes_upload
    def imports(self, request: Request, pk: str) -> Response:
        """Import a table, IFC or BCF, or a zip with photos. The job's `result` has the outcome."""
        structure, body = self.get_object(), self.body(NewImportSerializer)
        chosen = body.pop("inspection", None)
        inspection = None if chosen is None else access.get(self.user, Inspection, chosen)
        return queued(imports.upload_import(self.user, structure, inspection=inspection, **body))

    @extend_schema(parameters=[OnElement], responses=DocumentSerializer(many=True))
    @action(detail=True, parser_classes=FILE_PARSERS)
    def documents(self, request: Request, pk: str) -> Response:
        """The documents on one element, and on the listed ones that are matched to it."""
        structure = self.get_object()
        present = structure.documents.filter(removed=False).select_related("element")
        elements = with_predecessors(structure, self.query(OnElement)["element"])
        return self.page(present.filter(element__global_id__in=elements), DocumentSerializer)

    @extend_schema(request=NewElementDocumentSerializer, responses={201: DocumentSerializer})
    @documents.mapping.post
    @takes_upload
    def add_document(self, request: Request, pk: str) -> Response:
        """Put a document, such as a drawing, on an element."""
        structure = self.get_object()
        document = documents.add_document(
            self.user, structure, **self.body(NewElementDocumentSerializer)
        )
        return Response(DocumentSerializer(document).data, status=201)
