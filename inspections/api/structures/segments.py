from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from inspections import access
from inspections.actions.structures import segments
from inspections.api.core.base import OfStructure, Resource
from inspections.models import Segment, Structure
from inspections.serializers.groups import SegmentSerializer


class SegmentNameSerializer(serializers.Serializer):
    name = serializers.CharField(max_length=200)


class NewSegmentSerializer(OfStructure, SegmentNameSerializer):
    element = serializers.CharField(
        max_length=64, default=None, allow_null=True, help_text="A GlobalId."
    )


class Segments(Resource[Segment]):
    table = Segment
    serializer_class = SegmentSerializer

    @extend_schema(parameters=[OfStructure])
    def list(self, request: Request) -> Response:
        """The segments of a structure."""
        structure = self.queried_structure()
        return self.page(structure.segments.select_related("element"))

    @extend_schema(request=NewSegmentSerializer)
    def create(self, request: Request) -> Response:
        """Name a part of an element that ages alike."""
        body = self.body(NewSegmentSerializer)
        structure = access.get(self.user, Structure, body.pop("structure"))
        return self.one(segments.create_segment(self.user, structure, **body), 201)

    @extend_schema(request=SegmentNameSerializer)
    def partial_update(self, request: Request, pk: str) -> Response:
        """Rename a segment that only drafts use."""
        segment = self.get_object()
        return self.one(
            segments.rename_segment(self.user, segment, **self.body(SegmentNameSerializer))
        )

    def destroy(self, request: Request, pk: str) -> Response:
        """Delete a segment in which no damage group lies."""
        segments.delete_segment(self.user, self.get_object())
        return Response(status=204)
