from typing import Any

from django.urls import reverse
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from inspections.exchange.inventory import particulars
from inspections.models import Condition, Inspection, Urgency
from inspections.ratings.registry import SCALES
from inspections.stored_translation import entry_name

from .attachments import AttachmentSerializer
from .described import Word
from .fields import RatingValue
from .findings import FindingSerializer
from .stock import ConditionSerializer, DueSerializer, StandingSerializer


class PastRatingSerializer(ConditionSerializer):
    origin = serializers.SerializerMethodField()
    share = serializers.SerializerMethodField(
        help_text="Its place on its scale, from 0 (best) to 1. Null if it could not be inspected."
    )

    class Meta(ConditionSerializer.Meta):
        fields = [*ConditionSerializer.Meta.fields, "origin", "share"]

    def get_share(self, condition: Condition) -> float | None:
        scale = SCALES[condition.scale]
        if not scale.counts(condition.value):
            return None
        share = (condition.value - scale.low) / (scale.high - scale.low)
        return round(share if scale.higher_is_worse else 1 - share, 4)

    @extend_schema_field(Word("RatingOrigin", ["approved", "history", "inventory"]))
    def get_origin(self, condition: Condition) -> str:
        """Approved here, of an imported closed inspection, or from an inventory."""
        if condition.inspection_id is None:
            return "inventory"
        return "history" if condition.closed else "approved"


class BriefInspectionSerializer(serializers.ModelSerializer):
    day = serializers.CharField()
    type_name = serializers.CharField(source="type.name", allow_null=True)
    rating = RatingValue(allow_null=True)

    translated = {"type_name": entry_name}

    class Meta:
        model = Inspection
        fields = ["id", "day", "status", "type_name", "scheme", "rating"]


class OpenFindingSerializer(serializers.Serializer):
    id = serializers.IntegerField(source="finding_id")
    number = serializers.IntegerField(source="finding.number")
    type = serializers.CharField(source="type.code")
    type_name = serializers.CharField(source="type.name")
    description = serializers.CharField()
    part = serializers.CharField()
    place = serializers.CharField()
    element_name = serializers.CharField(source="element.name", allow_null=True)
    rating = RatingValue(allow_null=True, help_text="Its damage group's, else its own.")
    thumbnail_url = serializers.SerializerMethodField(help_text="Of its latest photo.")

    translated = {name: FindingSerializer.translated[name] for name in ("type_name", "place")}

    def get_thumbnail_url(self, row: Any) -> str | None:
        return row.photo and reverse("api:photo-thumbnail", args=[row.photo])


class RatingCountSerializer(serializers.Serializer):
    rating = RatingValue(allow_null=True)
    count = serializers.IntegerField()


class OpenDamageSerializer(serializers.Serializer):
    inspection = BriefInspectionSerializer(help_text="The latest, which may be a draft.")
    count = serializers.IntegerField()
    by_rating = RatingCountSerializer(many=True, help_text="The worst first.")
    worst = OpenFindingSerializer(many=True, help_text="At most 20. `findings/` has all.")


class UrgentMeasureSerializer(serializers.Serializer):
    id = serializers.IntegerField(source="measure.pk")
    inspection = serializers.IntegerField(source="measure.inspection_id")
    day = serializers.CharField(source="measure.inspection.day")
    description = serializers.CharField(source="measure.description")
    urgency = serializers.ChoiceField(Urgency.choices, source="measure.urgency")
    confirmed = serializers.BooleanField(help_text="False until it is approved as it is now.")
    planned_for = serializers.IntegerField(allow_null=True, help_text="A year.")


class CustomFieldToMoveSerializer(serializers.Serializer):
    name = serializers.CharField()
    field = Word("Particular", list(particulars.KEYS))
    value = serializers.CharField(help_text="A dimension is in metres.")


class StructureConditionSerializer(serializers.Serializer):
    cover = AttachmentSerializer(allow_null=True)
    standing = StandingSerializer(allow_null=True)
    ratings = PastRatingSerializer(many=True, help_text="The earliest first.")
    due = DueSerializer(many=True)
    unfinished = BriefInspectionSerializer(many=True, help_text="Drafts and submitted ones.")
    damage = OpenDamageSerializer(allow_null=True)
    urgent = UrgentMeasureSerializer(many=True, help_text="At most 20 measures, due within a year.")
    urgent_count = serializers.IntegerField()
    custom_fields_to_move = CustomFieldToMoveSerializer(
        many=True, help_text="Those whose value belongs into a blank field of the inventory."
    )
