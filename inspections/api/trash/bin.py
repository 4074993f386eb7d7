from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from inspections import access
from inspections.actions.trash import bin, emptying
from inspections.api.core.base import Resource, Started
from inspections.models import Organisation, Structure
from inspections.serializers.fields import Id, PersonSerializer

KIND_NAMES = list(bin.KINDS)


class BinChoiceSerializer(serializers.Serializer):
    kind = serializers.ChoiceField(KIND_NAMES)
    id = Id()


class BinItemSerializer(BinChoiceSerializer):
    name = serializers.CharField()
    structure = serializers.IntegerField(source="structure.pk", allow_null=True)
    structure_name = serializers.CharField(source="structure.name", allow_null=True)
    binned_at = serializers.DateTimeField()
    binned_by = PersonSerializer()


class ErasableSerializer(serializers.Serializer):
    item = BinItemSerializer()
    stays = serializers.CharField(help_text="Why it cannot be erased. Blank if it can.")
    holds = serializers.ListField(child=serializers.CharField(), help_text="What goes with it.")


class BinOwnerSerializer(serializers.Serializer):
    organisation = Id()


class EmptyingSerializer(BinOwnerSerializer):
    items = serializers.ListField(
        child=BinChoiceSerializer(), min_length=1, max_length=emptying.MAX_ITEMS
    )


class Bin(Resource[Structure]):
    table = Structure
    serializer_class = BinItemSerializer

    def list(self, request: Request) -> Response:
        """What was deleted and you may restore, latest first."""
        page = bin.described([*(self.paginate_queryset(bin.contents(self.user)) or ())])
        return self.get_paginated_response(BinItemSerializer(page, many=True).data)

    @extend_schema(request=BinChoiceSerializer, responses={204: None})
    @action(detail=False, methods=["post"])
    def restore(self, request: Request) -> Response:
        """Take one thing out of the bin. It keeps its id."""
        body = self.body(BinChoiceSerializer)
        bin.restore(self.user, body["kind"], body["id"])
        return Response(status=204)

    @extend_schema(parameters=[BinOwnerSerializer], responses=ErasableSerializer(many=True))
    @action(detail=False)
    def erasable(self, request: Request) -> Response:
        """For an admin: all that is in an organisation's bin, and whether it can be erased."""
        named = self.query(BinOwnerSerializer)["organisation"]
        contents = emptying.contents(self.user, access.get(self.user, Organisation, named))
        page = emptying.verdicts([*(self.paginate_queryset(contents) or ())])
        return self.get_paginated_response(ErasableSerializer(page, many=True).data)

    @extend_schema(request=EmptyingSerializer, responses={202: Started})
    @action(detail=False, methods=["post"])
    def empty(self, request: Request) -> Response:
        """Erase these items for good. What an approved inspection needs stays all the same."""
        body = self.body(EmptyingSerializer)
        organisation = access.get(self.user, Organisation, body["organisation"])
        items = [(item["kind"], item["id"]) for item in body["items"]]
        return Response({"job": emptying.empty_bin(self.user, organisation, items).pk}, status=202)
