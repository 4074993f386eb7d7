from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from inspections.actions.trash import bin
from inspections.api.core.base import Resource
from inspections.models import Structure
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
