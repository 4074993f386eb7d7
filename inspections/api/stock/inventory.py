from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from inspections.actions.stock import inventory
from inspections.api.core.base import Resource, UploadSerializer
from inspections.api.imports.imports import TextMap
from inspections.models import InventoryImport
from inspections.ratings.registry import SCALES
from inspections.serializers.fields import Id, Line
from inspections.serializers.stock import InventoryImportSerializer


class InventoryChoices(serializers.Serializer):
    preview = serializers.BooleanField(default=False, help_text="Only say what would happen.")
    columns = TextMap(required=False, help_text="A meaning for each header; blank leaves it out.")
    crs = Line(32, help_text="Of a table's coordinates, such as EPSG:25832.")
    date = Line(32, help_text="A date or a year, for ratings that have none.")
    scale = serializers.ChoiceField(list(SCALES), required=False, allow_blank=True)
    encoding = Line(32, help_text="Of a CSV file that does not name it, such as cp1250.")
    skip_problems = serializers.BooleanField(required=False, help_text="Leave out faulty rows.")
    fold_rows = serializers.BooleanField(
        required=False,
        help_text="Rows of one id are one history, also where name, year built or position differ.",
    )
    file_wins = serializers.BooleanField(
        required=False, help_text="Replace the values that people have entered, too."
    )


class NewInventorySerializer(UploadSerializer, InventoryChoices):
    organisation = Id(required=False, allow_null=True, help_text="By default your only one.")


class InventoryImports(Resource[InventoryImport]):
    table = InventoryImport
    serializer_class = InventoryImportSerializer

    def list(self, request: Request) -> Response:
        """Your organisations' imports of inventories, latest first."""
        return self.page(self.get_queryset().select_related("job"))

    @extend_schema(
        request={"multipart/form-data": NewInventorySerializer},
        responses={202: InventoryImportSerializer},
    )
    def create(self, request: Request) -> Response:
        """Import a table of structures, a National Bridge Inventory file or FHWA element XML."""
        body = self.body(NewInventorySerializer)
        owner = self.named_organisation(body)
        return self.one(inventory.upload_inventory(self.user, organisation=owner, **body), 202)

    def retrieve(self, request: Request, pk: str) -> Response:
        """An import. Its `state.result` says what it found."""
        return self.one(self.get_object())

    @extend_schema(request=InventoryChoices, responses={202: InventoryImportSerializer})
    @action(detail=True, methods=["post"])
    def repeat(self, request: Request, pk: str) -> Response:
        """Read the same file again: with further choices, or for real after a preview."""
        earlier, body = self.get_object(), self.body(InventoryChoices)
        # A form that leaves a switch out would otherwise turn it off.
        given = {name: value for name, value in body.items() if name in request.data}
        return self.one(inventory.repeat_inventory(self.user, earlier, **given), 202)

    @extend_schema(request=None, responses={202: InventoryImportSerializer})
    @action(detail=True, methods=["post"])
    def undo(self, request: Request, pk: str) -> Response:
        """Put back what it replaced. Remove its ratings, and its structures that nobody used."""
        return self.one(inventory.undo_inventory(self.user, self.get_object()), 202)
