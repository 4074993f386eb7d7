from django.db.models import OuterRef, Subquery
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from inspections import access
from inspections.actions import findings, photos
from inspections.errors import NotFound
from inspections.models import Finding, Inspection, Observation, Structure
from inspections.representations.fields import Id, Text, Vector
from inspections.representations.findings import (
    FindingSerializer,
    PhotoSerializer,
    finding_data,
    for_display,
)

from .base import Resource, UploadSerializer

_LATEST_FIRST = ("-inspection__date", "-inspection")


class InInspection(serializers.Serializer):
    inspection = Id(required=False, help_text="By default the finding's latest.")


class DetailsSerializer(serializers.Serializer):
    type = serializers.CharField(required=False, max_length=32, help_text="A catalog code.")
    description = Text(required=False, allow_blank=True)
    element = serializers.CharField(
        required=False, allow_null=True, max_length=64, help_text="A GlobalId."
    )
    position = Vector(required=False, allow_null=True)
    normal = Vector(required=False, allow_null=True, help_text="Where the surface faces.")


class NewObservationSerializer(DetailsSerializer):
    inspection = Id()


class NewFindingSerializer(NewObservationSerializer):
    type = serializers.CharField(max_length=32, help_text="A catalog code.")


class FindingChangeSerializer(DetailsSerializer, InInspection):
    revision = Id(help_text="The revision that you saw. An older one is refused with 409.")


class NewPhotoSerializer(UploadSerializer, InInspection):
    pass


class FindingQuery(serializers.Serializer):
    inspection = Id(required=False)
    structure = Id(required=False)


class Findings(Resource[Finding]):
    table = Finding
    serializer_class = FindingSerializer

    def observation(
        self, inspection: int | None = None, *, or_removed: bool = False
    ) -> Observation:
        """The finding as seen in the inspection named in the body or the query, else its latest."""
        observations = self.get_object().observations.order_by(*_LATEST_FIRST)
        if inspection is None:
            inspection = self.query(InInspection).get("inspection")
        if inspection is not None:
            observations = observations.filter(inspection=inspection)
        if not or_removed:
            observations = observations.filter(removed=False)
        if found := observations.first():
            return found
        raise NotFound

    @extend_schema(parameters=[FindingQuery])
    def list(self, request: Request) -> Response:
        """The findings of an inspection or, without one, each finding as last observed."""
        query = self.query(FindingQuery)
        observations = access.visible(self.user, Observation).filter(removed=False)
        if "structure" in query:
            structure = access.get(self.user, Structure, query["structure"])
            observations = observations.filter(finding__structure=structure)
        if "inspection" in query:
            inspection = access.get(self.user, Inspection, query["inspection"])
            return self.page(for_display(observations.filter(inspection=inspection)))
        same = Observation.objects.filter(finding=OuterRef("finding"), removed=False)
        latest = Subquery(same.order_by(*_LATEST_FIRST).values("pk")[:1])
        return self.page(for_display(observations.filter(pk=latest)))

    @extend_schema(request=NewFindingSerializer)
    def create(self, request: Request) -> Response:
        """Record a new finding, with its first observation."""
        body = self.body(NewFindingSerializer)
        inspection = access.get(self.user, Inspection, body.pop("inspection"))
        return Response(finding_data(findings.record_finding(self.user, inspection, body)), 201)

    @extend_schema(parameters=[InInspection])
    def retrieve(self, request: Request, pk: str) -> Response:
        """A finding, as observed in one inspection."""
        return Response(finding_data(self.observation()))

    @extend_schema(request=FindingChangeSerializer)
    def partial_update(self, request: Request, pk: str) -> Response:
        """Change one observation of a finding."""
        self.get_object()
        body = self.body(FindingChangeSerializer)
        inspection = body.pop("inspection", None)
        seen = self.observation(inspection, or_removed=inspection is not None)
        revision = body.pop("revision")
        return Response(finding_data(findings.update_finding(self.user, seen, revision, body)))

    @extend_schema(parameters=[InInspection])
    def destroy(self, request: Request, pk: str) -> Response:
        """Remove a finding from one inspection. It can be restored."""
        findings.remove_finding(self.user, self.observation())
        return Response(status=204)

    @extend_schema(request=InInspection)
    @action(detail=True, methods=["post"])
    def restore(self, request: Request, pk: str) -> Response:
        """Bring back a removed finding, with its photos."""
        seen = self.observation(self.body(InInspection).get("inspection"), or_removed=True)
        return Response(finding_data(findings.restore_finding(self.user, seen)))

    @extend_schema(responses=FindingSerializer(many=True))
    @action(detail=True)
    def observations(self, request: Request, pk: str) -> Response:
        """The finding in each inspection that saw it, oldest first."""
        return self.page(for_display(self.get_object().observations.filter(removed=False)))

    @extend_schema(request=NewObservationSerializer, responses={201: FindingSerializer})
    @observations.mapping.post
    def observe(self, request: Request, pk: str) -> Response:
        """Record that a known finding was seen in another inspection."""
        finding = self.get_object()
        body = self.body(NewObservationSerializer)
        inspection = access.get(self.user, Inspection, body.pop("inspection"))
        seen = findings.observe_again(self.user, finding, inspection, body)
        return Response(finding_data(seen), status=201)

    @extend_schema(request=NewPhotoSerializer, responses={201: PhotoSerializer})
    @action(detail=True, methods=["post"], parser_classes=[MultiPartParser])
    def photos(self, request: Request, pk: str) -> Response:
        """Add a photo. Its URLs work at once."""
        self.get_object()
        body = self.body(NewPhotoSerializer)
        photo = photos.add_photo(self.user, self.observation(body.get("inspection")), body["file"])
        return Response(PhotoSerializer(photo).data, status=201)
