from typing import Any

from django.db.models import Prefetch, QuerySet
from django.urls import reverse
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from inspections.models import DamageGroup, Observation, Photo

from .fields import PersonSerializer, Vector


@extend_schema_field(str)
class PhotoUrl(serializers.Field):
    def __init__(self, route: str) -> None:
        super().__init__(source="pk", read_only=True)
        self.route = route

    def to_representation(self, value: int) -> str:
        return reverse(f"api:photo-{self.route}", args=[value])


class PhotoSerializer(serializers.ModelSerializer):
    finding = serializers.IntegerField(source="observation.finding_id")
    original_url = PhotoUrl("original")
    preview_url = PhotoUrl("preview")
    thumbnail_url = PhotoUrl("thumbnail")

    class Meta:
        model = Photo
        fields = [
            *("id", "finding", "file_name", "checksum", "size", "width", "height"),
            *("original_url", "preview_url", "thumbnail_url"),
        ]


class FindingSerializer(serializers.ModelSerializer):
    """A finding, as observed in one inspection."""

    id = serializers.IntegerField(source="finding_id")
    number = serializers.IntegerField(source="finding.number")
    type = serializers.CharField(source="type.code")
    type_name = serializers.CharField(source="type.name")
    element = serializers.CharField(source="element.global_id", allow_null=True)
    element_name = serializers.CharField(source="element.name", allow_null=True)
    element_class = serializers.CharField(source="element.ifc_class", allow_null=True)
    position = Vector(allow_null=True)
    normal = Vector(allow_null=True)
    photos = PhotoSerializer(many=True, source="shown_photos")
    recorded_by = PersonSerializer()

    class Meta:
        model = Observation
        fields = [
            *("id", "number", "inspection", "type", "type_name", "description", "element"),
            *("element_name", "element_class", "position", "normal", "photos", "revision"),
            *("recorded_by", "recorded_at"),
        ]


def for_display(observations: QuerySet[Observation]) -> QuerySet[Observation]:
    """Load all that FindingSerializer needs, in a fixed number of queries."""
    photos = Prefetch("photos", Photo.objects.filter(removed=False), to_attr="shown_photos")
    related = observations.select_related("finding", "type", "element", "recorded_by")
    return related.prefetch_related(photos).order_by("finding__number", "inspection__date", "id")


def finding_data(observation: Observation) -> dict[str, Any]:
    return FindingSerializer(for_display(Observation.objects.filter(pk=observation.pk)).get()).data


class GroupSerializer(serializers.ModelSerializer):
    findings = serializers.SerializerMethodField()

    class Meta:
        model = DamageGroup
        fields = ["id", "inspection", "number", "name", "findings", "revision"]

    def get_findings(self, group: DamageGroup) -> list[int]:
        return sorted(seen.finding_id for seen in group.observations.all() if not seen.removed)
