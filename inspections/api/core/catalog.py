from typing import Any

from django.db.models import Q, Value
from django.db.models.lookups import StartsWith
from django.http import HttpResponse
from django.utils.translation import gettext as _
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from inspections import access, languages
from inspections.actions.core import catalog
from inspections.exchange.writing import csv_bytes
from inspections.models import CatalogEntry, CatalogKind, Organisation
from inspections.ratings.measurements import OFFERS
from inspections.ratings.registry import SCHEMES
from inspections.search.text_index import SearchForm, holds_word
from inspections.serializers.fields import Id, Line, Months
from inspections.serializers.structures import CatalogEntrySerializer

from .base import Resource, SearchQuery, UploadSerializer
from .files import send_bytes


class OneCatalog(serializers.Serializer):
    organisation = Id()
    kind = serializers.ChoiceField(CatalogKind.choices, default=CatalogKind.FINDING)


class CatalogQuery(SearchQuery, OneCatalog):
    organisation = Id(required=False)


class EntryChangeSerializer(serializers.Serializer):
    code = Line(32)
    name = Line()
    selection = serializers.ChoiceField(["-", "+", "*"], required=False)
    parent: Any = Line(32, allow_null=True, help_text="A code.")
    retired = serializers.BooleanField(required=False)
    measurements = serializers.ChoiceField(list(OFFERS), required=False, allow_blank=True)
    process = Line(32, allow_null=True, help_text="The code of a finding type's usual process.")
    complete = serializers.BooleanField(required=False, help_text="It is a main inspection.")
    interval_months = Months(help_text="How often this type is due, in every scheme at once.")
    intervals = serializers.DictField(
        child=Months(), required=False, help_text="The same by the keys of schemes. Null for never."
    )

    def validate_intervals(self, intervals: dict[str, int | None]) -> dict[str, int | None]:
        if not intervals.keys() <= SCHEMES.keys():
            text = _("The rating schemes are: %(keys)s.") % {"keys": ", ".join(SCHEMES)}
            raise serializers.ValidationError(text)
        return intervals


class NewEntrySerializer(OneCatalog, EntryChangeSerializer):
    pass


class CatalogImportSerializer(OneCatalog, UploadSerializer):
    rename = serializers.BooleanField(default=False, help_text="Let the file rename known codes.")
    retire_others = serializers.BooleanField(default=False, help_text="Those not in the file.")
    encoding = Line(32, help_text="Of a CSV file that does not name it, such as cp1250.")


class CatalogImportedSerializer(serializers.Serializer):
    added = serializers.IntegerField()
    changed = serializers.IntegerField()
    retired = serializers.IntegerField()
    notes = serializers.ListField(child=serializers.CharField())


class Catalog(Resource[CatalogEntry]):
    table = CatalogEntry
    serializer_class = CatalogEntrySerializer

    @extend_schema(parameters=[CatalogQuery])
    def list(self, request: Request) -> Response:
        """Entries in tree order. `search` looks in the name and the start of the code."""
        query = self.query(CatalogQuery)
        entries = self.get_queryset()
        for word in query.pop("search").split():
            named = holds_word(("name",), word) | Q(name__in=languages.entries_called(word))
            entries = entries.filter(
                named | Q(StartsWith(SearchForm("code"), SearchForm(Value(word))))
            )
        return self.page(
            [entry for _depth, entry in catalog.in_tree_order(entries.filter(**query))]
        )

    @extend_schema(request=NewEntrySerializer)
    def create(self, request: Request) -> Response:
        """Add an entry."""
        body = self.body(NewEntrySerializer)
        organisation = access.get(self.user, Organisation, body.pop("organisation"))
        return self.one(catalog.create_entry(self.user, organisation, **body), 201)

    @extend_schema(request=EntryChangeSerializer)
    def partial_update(self, request: Request, pk: str) -> Response:
        """Change or retire an entry. Approved inspections keep its old code and name."""
        entry = self.get_object()
        return self.one(catalog.update_entry(self.user, entry, **self.body(EntryChangeSerializer)))

    def destroy(self, request: Request, pk: str) -> Response:
        """Move an entry that was never used to the bin."""
        catalog.delete_entry(self.user, self.get_object())
        return Response(status=204)

    @extend_schema(request=CatalogImportSerializer, responses=CatalogImportedSerializer)
    @action(detail=False, methods=["post"], url_path="import", parser_classes=[MultiPartParser])
    def import_table(self, request: Request) -> Response:
        """Add and change entries from CSV or Excel. All of them, or none."""
        body = self.body(CatalogImportSerializer)
        organisation = access.get(self.user, Organisation, body.pop("organisation"))
        return Response(vars(catalog.import_catalog(self.user, organisation, **body)))

    @extend_schema(parameters=[OneCatalog], responses={(200, "text/csv"): bytes})
    @action(detail=False)
    def export(self, request: Request) -> HttpResponse:
        """One catalog as a table that can be imported again."""
        query = self.query(OneCatalog)
        access.get(self.user, Organisation, query["organisation"])
        rows = catalog.catalog_rows(self.get_queryset().filter(**query))
        return send_bytes(csv_bytes(rows), f"catalog-{query['kind']}.csv")
