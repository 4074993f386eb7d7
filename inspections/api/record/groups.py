from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from inspections import access
from inspections.actions.core import side_effects
from inspections.actions.rating import ratings
from inspections.actions.record import groups
from inspections.api.core.base import (
    FindingIds,
    OfInspection,
    OnConflictChoice,
    Resource,
    SeenRevision,
)
from inspections.models import DamageGroup, Inspection, RatingLevel
from inspections.queries import group_proposals
from inspections.serializers.fields import Id, Line, Number
from inspections.serializers.groups import GroupSerializer, groups_for_display
from inspections.stored_translation import entry_name


class GroupDetailsSerializer(serializers.Serializer):
    name = Line()
    segment = Id(required=False, allow_null=True)
    process = Line(32, allow_null=True, help_text="A catalog code.")
    impact = Number(required=False, allow_null=True, help_text="How much the process has affected.")
    impact_unit = Line(16)


class NewGroupSerializer(OfInspection, GroupDetailsSerializer):
    findings = FindingIds()
    rating = serializers.IntegerField(default=None, allow_null=True)


class GroupChangeSerializer(OnConflictChoice, SeenRevision, GroupDetailsSerializer):
    findings = FindingIds(default=None)


class ProposalSerializer(serializers.Serializer):
    findings = FindingIds()
    group = Id(allow_null=True, help_text="The group that they would join, else a new one.")
    process = serializers.CharField(source="process.code", allow_null=True)
    process_name = serializers.CharField(source="process.name", allow_null=True)

    translated = {"process_name": entry_name}


class Groups(Resource[DamageGroup]):
    table = DamageGroup
    serializer_class = GroupSerializer

    @extend_schema(parameters=[OfInspection])
    def list(self, request: Request) -> Response:
        """The damage groups of an inspection."""
        inspection = self.queried_inspection()
        return self.page(groups_for_display(inspection.groups.filter(removed=False)))

    @extend_schema(parameters=[OfInspection], responses=ProposalSerializer(many=True))
    @action(detail=False)
    def proposals(self, request: Request) -> Response:
        """Groups from nearness and process, for the open findings that stand alone."""
        inspection = self.queried_inspection()
        return self.page(group_proposals.propose_groups(inspection), ProposalSerializer)

    @extend_schema(request=NewGroupSerializer)
    def create(self, request: Request) -> Response:
        """Group findings, taking them out of any other group, and optionally rate the group."""
        body = self.body(NewGroupSerializer)
        inspection = access.get(self.user, Inspection, body.pop("inspection"))
        members, rating = body.pop("findings"), body.pop("rating")
        with side_effects.step(self.user):
            group = groups.create_group(self.user, inspection, members, body)
            if rating is not None:
                level = RatingLevel.GROUP
                ratings.rate(self.user, inspection, level, rating, group=group.pk)
        return self.one(group, 201)

    @extend_schema(request=GroupChangeSerializer)
    def partial_update(self, request: Request, pk: str) -> Response:
        """Describe a group, or replace its findings."""
        group, body = self.get_object(), self.body(GroupChangeSerializer)
        revision, members = body.pop("revision"), body.pop("findings")
        on_conflict = body.pop("on_conflict")
        return self.one(groups.update_group(self.user, group, revision, members, body, on_conflict))

    def destroy(self, request: Request, pk: str) -> Response:
        """Dissolve a group. Its findings stay."""
        groups.dissolve_group(self.user, self.get_object())
        return Response(status=204)

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def restore(self, request: Request, pk: str) -> Response:
        """Bring back a dissolved group, with its rating."""
        return self.one(groups.restore_group(self.user, self.get_object()))
