from django.db import transaction
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from inspections import access
from inspections.actions import groups, ratings
from inspections.models import DamageGroup, Inspection, RatingLevel
from inspections.representations.fields import Id
from inspections.representations.findings import GroupSerializer

from .base import Resource

MAX_FINDINGS = 10_000


class OfInspection(serializers.Serializer):
    inspection = Id()


class NewGroupSerializer(OfInspection):
    findings = serializers.ListField(child=Id(), max_length=MAX_FINDINGS)
    name = serializers.CharField(max_length=200, default="", allow_blank=True)
    rating = serializers.IntegerField(default=None, allow_null=True)


class GroupChangeSerializer(serializers.Serializer):
    revision = Id(help_text="The revision that you saw. An older one is refused with 409.")
    findings = serializers.ListField(child=Id(), max_length=MAX_FINDINGS, default=None)
    name = serializers.CharField(max_length=200, default=None, allow_blank=True)


class Groups(Resource[DamageGroup]):
    table = DamageGroup
    serializer_class = GroupSerializer

    @extend_schema(parameters=[OfInspection])
    def list(self, request: Request) -> Response:
        """The damage groups of an inspection."""
        inspection = access.get(self.user, Inspection, self.query(OfInspection)["inspection"])
        return self.page(inspection.groups.filter(removed=False).prefetch_related("observations"))

    @extend_schema(request=NewGroupSerializer)
    def create(self, request: Request) -> Response:
        """Group findings, taking them out of any other group, and optionally rate the group."""
        body = self.body(NewGroupSerializer)
        inspection = access.get(self.user, Inspection, body["inspection"])
        with transaction.atomic():
            group = groups.create_group(self.user, inspection, body["findings"], body["name"])
            if body["rating"] is not None:
                level = RatingLevel.GROUP
                ratings.rate(self.user, inspection, level, body["rating"], group=group.pk)
        return self.one(group, 201)

    @extend_schema(request=GroupChangeSerializer)
    def partial_update(self, request: Request, pk: str) -> Response:
        """Rename a group, or replace its findings."""
        group = self.get_object()
        return self.one(groups.update_group(self.user, group, **self.body(GroupChangeSerializer)))

    def destroy(self, request: Request, pk: str) -> Response:
        """Dissolve a group. Its findings stay."""
        groups.dissolve_group(self.user, self.get_object())
        return Response(status=204)

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def restore(self, request: Request, pk: str) -> Response:
        """Bring back a dissolved group, with its rating."""
        return self.one(groups.restore_group(self.user, self.get_object()))
