from django.db.models import Q
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response

from inspections.models import CatalogEntry
from inspections.representations.fields import Id
from inspections.representations.structures import CatalogEntrySerializer

from .base import Resource
from .structures import SearchQuery


class CatalogQuery(SearchQuery):
    organisation = Id(required=False)


class Catalog(Resource[CatalogEntry]):
    table = CatalogEntry
    serializer_class = CatalogEntrySerializer

    @extend_schema(parameters=[CatalogQuery])
    def list(self, request: Request) -> Response:
        """Finding types in tree order. `search` looks in the name and the start of the code."""
        query = self.query(CatalogQuery)
        entries = self.get_queryset().select_related("parent")
        for word in query.pop("search").split():
            entries = entries.filter(Q(name__icontains=word) | Q(code__istartswith=word))
        return self.page(entries.filter(**query))
