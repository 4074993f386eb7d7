from typing import Any

from django.db.models import QuerySet
from rest_framework import serializers

from inspections.models import Comment, Event, Inspection, Rating, Review

from .fields import PersonSerializer, RatingValue
from .findings import FindingSerializer, GroupSerializer, for_display

_OUTDATED = "A rating departs from a proposal that changed after it was given."


class SummarySerializer(serializers.Serializer):
    """The part of an inspection that any event may change."""

    rating = RatingValue(allow_null=True, help_text="The structure's rating, else its proposal.")
    proposed_rating = RatingValue(allow_null=True)
    rating_outdated = serializers.BooleanField(help_text=_OUTDATED)
    record_seq = serializers.IntegerField(help_text="The last event that changed the record.")


class InspectionSerializer(SummarySerializer, serializers.ModelSerializer):
    models: Any = serializers.PrimaryKeyRelatedField(source="ifc_models", many=True, read_only=True)
    created_by = PersonSerializer()
    submitted_by = PersonSerializer(allow_null=True)
    approved_by = PersonSerializer(allow_null=True)

    class Meta:
        model = Inspection
        fields = [
            *("id", "structure", "date", "status", "seq", "record_seq", "models"),
            *("rating", "proposed_rating", "rating_outdated", "return_reason"),
            *("created_by", "submitted_by", "submitted_at", "approved_by", "approved_at"),
        ]


def inspections_for_display(inspections: QuerySet[Inspection]) -> QuerySet[Inspection]:
    people = inspections.select_related("created_by", "submitted_by", "approved_by")
    return people.prefetch_related("ifc_models")


class RatingSerializer(serializers.ModelSerializer):
    group_number = serializers.IntegerField(source="group.number", allow_null=True)
    element = serializers.CharField(source="element.global_id", allow_null=True)
    element_name = serializers.CharField(source="element.name", allow_null=True)
    rated_by = PersonSerializer()

    class Meta:
        model = Rating
        fields = [
            *("id", "inspection", "level", "group", "group_number", "element", "element_name"),
            *("value", "proposed", "reason", "revision", "rated_by", "rated_at"),
        ]


class ReviewSerializer(serializers.ModelSerializer):
    presenter = PersonSerializer()

    class Meta:
        model = Review
        fields = ["id", "inspection", "presenter", "started_at", "closed_at"]


class CommentSerializer(serializers.ModelSerializer):
    author = PersonSerializer()

    class Meta:
        model = Comment
        fields = ["id", "inspection", "finding", "text", "author", "created_at"]


class EventSerializer(serializers.ModelSerializer):
    actor = serializers.IntegerField(source="actor_id")
    summary = SummarySerializer()

    class Meta:
        model = Event
        fields = ["seq", "kind", "actor", "actor_name", "at", "before", "data", "summary"]


class StateSerializer(serializers.Serializer):
    """An inspection with all that belongs to it. Apply the events after `inspection.seq` to it."""

    inspection = InspectionSerializer()
    findings = FindingSerializer(many=True)
    groups = GroupSerializer(many=True)
    ratings = RatingSerializer(many=True)
    comments = CommentSerializer(many=True)
    reviews = ReviewSerializer(many=True)


def state_data(inspection: Inspection) -> dict[str, Any]:
    # No lock is needed. `seq` was read before the rest, and an event may be applied to a state
    # that already holds its change.
    parts = {
        "inspection": inspection,
        "findings": for_display(inspection.observations.filter(removed=False)),
        "groups": inspection.groups.filter(removed=False).prefetch_related("observations"),
        "ratings": inspection.ratings.exclude(group__removed=True).select_related(
            "group", "element", "rated_by"
        ),
        "comments": inspection.comments.select_related("author"),
        "reviews": inspection.reviews.select_related("presenter"),
    }
    return StateSerializer(parts).data
