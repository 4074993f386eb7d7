"""Describe the minutes that `queries/minutes.py` takes."""

from rest_framework import serializers

from .described import Texts
from .inspections import InspectionSerializer
from .reviews import (
    ActionItemSerializer,
    CommentSerializer,
    ItemSerializer,
    NamedSerializer,
    ReviewSerializer,
)
from .schemes import SchemeSerializer


class MinutedSchemeSerializer(SchemeSerializer):
    """The scheme as it was. Minutes of release 0.1.0 say less of it."""

    sometimes_absent = ("severity_by_role", "inventory_fields")


class AttendanceSerializer(NamedSerializer):
    roles = Texts()
    came_at = serializers.DateTimeField()
    left_at = serializers.DateTimeField(allow_null=True)


class MinutedFindingSerializer(serializers.Serializer):
    id = serializers.IntegerField()
    title = serializers.CharField()
    description = serializers.CharField()


class MinutedPhotoSerializer(serializers.Serializer):
    id = serializers.IntegerField()
    checksum = serializers.CharField()


class MinutedItemSerializer(ItemSerializer):
    rating = serializers.FloatField(allow_null=True)
    findings = MinutedFindingSerializer(many=True)
    photo = MinutedPhotoSerializer(allow_null=True)

    class Meta(ItemSerializer.Meta):
        fields = [*ItemSerializer.Meta.fields, "rating", "findings", "photo"]


class MinutesSerializer(serializers.Serializer):
    format = serializers.IntegerField()
    organisation = serializers.CharField()
    structure = serializers.CharField()
    scheme = MinutedSchemeSerializer()
    inspection = InspectionSerializer()
    review = ReviewSerializer()
    attendance = AttendanceSerializer(many=True)
    items = MinutedItemSerializer(many=True)
    comments = CommentSerializer(many=True)
    actions = ActionItemSerializer(many=True)
