from typing import Any

from django.db.models import QuerySet
from rest_framework import serializers

from inspections.models import Inspection, Measure, Question, Rating, RatingSheet, Seal
from inspections.stored_translation import entry_name

from .analyses import AnalysisSerializer, analyses_of
from .attachments import AttachmentSerializer
from .described import Ids, Stored, Values
from .element_lists import CoverageSerializer, entered_coverage
from .fields import PersonSerializer, RatingValue
from .findings import FindingSerializer, for_display, one_by_one
from .groups import GroupSerializer, groups_for_display
from .inbox import InboxFileSerializer
from .repairs import RepairSerializer, repairs_for
from .reviews import (
    ActionItemSerializer,
    CommentSerializer,
    ItemSerializer,
    ReviewSerializer,
    meetings_of,
)
from .scans import CandidateSerializer, ScanSerializer, scans_of
from .topics import TopicSerializer
from .zones import ZoneSerializer

_OUTDATED = "A rating departs from a proposal that changed after it was given."


class SummarySerializer(serializers.Serializer):
    """The part of an inspection that any event may change."""

    rating = RatingValue(allow_null=True, help_text="The structure's rating, else its proposal.")
    proposed_rating = RatingValue(allow_null=True)
    rating_outdated = serializers.BooleanField(help_text=_OUTDATED)
    record_seq = serializers.IntegerField(help_text="The last event that changed the record.")


class InspectionSerializer(SummarySerializer, serializers.ModelSerializer):
    models: Any = serializers.PrimaryKeyRelatedField(source="ifc_models", many=True, read_only=True)
    day = serializers.CharField(help_text="The date or, if only that is known, the year.")
    type = serializers.CharField(source="type.code", allow_null=True)
    type_name = serializers.CharField(source="type.name", allow_null=True)
    created_by = PersonSerializer()
    submitted_by = PersonSerializer(allow_null=True)
    approved_by = PersonSerializer(allow_null=True)
    closed_by = PersonSerializer(
        allow_null=True, help_text="Who closed it as imported history. That is no approval."
    )

    sometimes_absent = ("closed_by", "closed_at")
    translated = {"type_name": entry_name}

    class Meta:
        model = Inspection
        fields = [
            "id",
            "structure",
            "date",
            "status",
            "seq",
            "record_seq",
            "models",
            "day",
            "type",
            "type_name",
            "campaign",
            "team",
            "equipment",
            "weather",
            "scheme",
            "revision",
            "correction_reason",
            "checksum",
            "provenance",
            "rating",
            "proposed_rating",
            "rating_outdated",
            "return_reason",
            "created_by",
            "submitted_by",
            "submitted_at",
            "approved_by",
            "approved_at",
            "closed_by",
            "closed_at",
        ]


def inspections_for_display(inspections: QuerySet[Inspection]) -> QuerySet[Inspection]:
    people = ("created_by", "submitted_by", "approved_by", "closed_by")
    return inspections.select_related("type", *people).prefetch_related("ifc_models")


class RatingSerializer(serializers.ModelSerializer):
    group_number = serializers.IntegerField(source="group.number", allow_null=True)
    element = serializers.CharField(source="element.global_id", allow_null=True)
    element_name = serializers.CharField(source="element.name", allow_null=True)
    value = RatingValue()
    proposed = RatingValue(allow_null=True)
    rated_by = PersonSerializer()

    class Meta:
        model = Rating
        fields = [
            "id",
            "inspection",
            "level",
            "group",
            "group_number",
            "element",
            "element_name",
            "value",
            "proposed",
            "reason",
            "carried",
            "revision",
            "rated_by",
            "rated_at",
        ]


def ratings_of(inspection: Inspection) -> QuerySet[Rating]:
    present = inspection.ratings.exclude(group__removed=True)
    return present.select_related("group", "element", "rated_by")


class SheetSerializer(serializers.ModelSerializer):
    rows = Stored(serializers.ListField(child=Values()))
    row_ids = Stored(
        serializers.ListField(child=serializers.CharField()),
        help_text="One for each row, which it keeps when others are added or removed.",
    )

    sometimes_absent = ("row_ids",)

    class Meta:
        model = RatingSheet
        fields = ["id", "inspection", "name", "rows", "row_ids", "carried", "revision"]

    def to_representation(self, sheet: RatingSheet) -> dict[str, Any]:
        """Leave out ids that the sheet lacks, so that it still equals a seal of release 0.1.0."""
        data = super().to_representation(sheet)
        if not sheet.row_ids:
            del data["row_ids"]
        return data


class MeasureSerializer(serializers.ModelSerializer):
    cost = serializers.FloatField(allow_null=True)
    findings = Stored(Ids())

    class Meta:
        model = Measure
        fields = [
            "id",
            "inspection",
            "description",
            "urgency",
            "quantity",
            "unit",
            "cost",
            "currency",
            "findings",
            "revision",
        ]


class QuestionSerializer(serializers.ModelSerializer):
    asked_by = PersonSerializer()
    answered_by = PersonSerializer(allow_null=True)

    class Meta:
        model = Question
        fields = [
            "id",
            "inspection",
            "subject",
            "label",
            "text",
            "asked_by",
            "asked_at",
            "answer",
            "answered_by",
        ]


class SealSerializer(serializers.ModelSerializer):
    rating = RatingValue()

    class Meta:
        model = Seal
        fields = [
            "id",
            "inspection",
            "revision",
            "checksum",
            "rating",
            "reason",
            "approved_by",
            "approved_at",
        ]


class RecordSerializer(serializers.Serializer):
    """What an approval locks."""

    inspection = InspectionSerializer()
    findings = FindingSerializer(many=True)
    groups = GroupSerializer(many=True)
    ratings = RatingSerializer(many=True)
    sheets = SheetSerializer(many=True)
    measures = MeasureSerializer(many=True)
    zones = ZoneSerializer(many=True)
    coverage = CoverageSerializer(many=True)
    analyses = AnalysisSerializer(many=True)
    attachments = AttachmentSerializer(many=True)


class StateSerializer(RecordSerializer):
    """An inspection with all that belongs to it. Apply the events after `inspection.seq` to it."""

    questions = QuestionSerializer(many=True)
    comments = CommentSerializer(many=True)
    topics = TopicSerializer(many=True)
    reviews = ReviewSerializer(many=True)
    items = ItemSerializer(many=True)
    actions = ActionItemSerializer(many=True)
    inbox = InboxFileSerializer(many=True)
    scans = ScanSerializer(many=True)
    candidates = CandidateSerializer(many=True)
    repairs = RepairSerializer(many=True)


def record_of(inspection: Inspection) -> dict[str, Any]:
    return {
        "inspection": inspection,
        "findings": for_display(inspection.observations.filter(removed=False)).order_by("finding"),
        "groups": groups_for_display(inspection.groups.filter(removed=False)),
        "ratings": ratings_of(inspection),
        "sheets": inspection.sheets.all(),
        "measures": inspection.measures.filter(removed=False),
        "coverage": entered_coverage(inspection),
        "zones": inspection.zones.filter(removed=False),
        "analyses": analyses_of(inspection).exclude(basis=""),
        "attachments": inspection.attachments.filter(removed=False).select_related("added_by"),
    }


def record_to_serialize(inspection: Inspection) -> dict[str, Any]:
    """As `record_of`, to be read once. Findings' rows outweigh their data, so few are held."""
    record = record_of(inspection)
    return {**record, "findings": one_by_one(record["findings"])}


def state_data(inspection: Inspection) -> dict[str, Any]:
    # No lock is needed. `seq` was read before the rest, and an event may be applied to a state
    # that already holds its change.
    beside = {
        "questions": inspection.questions.select_related("asked_by", "answered_by"),
        **meetings_of(inspection),
        **scans_of(inspection),
        "analyses": analyses_of(inspection),
        "repairs": repairs_for(inspection),
        "topics": inspection.topics.all(),
        "inbox": inspection.inbox.filter(removed=False),
    }
    return StateSerializer({**record_to_serialize(inspection), **beside}).data
