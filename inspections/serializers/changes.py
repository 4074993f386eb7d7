"""Describe what `queries/comparison.py` finds changed since the last approval."""

from rest_framework import serializers

from .described import Word


class ChangesSinceSerializer(serializers.Serializer):
    id = serializers.IntegerField()
    day = serializers.CharField()
    revision = serializers.IntegerField()
    scheme = serializers.CharField()
    rating = serializers.FloatField()
    closed = serializers.BooleanField(help_text="It is imported, and was not approved here.")


class ChangedPartSerializer(serializers.Serializer):
    name = serializers.CharField()
    before = serializers.FloatField(allow_null=True)
    after = serializers.FloatField(allow_null=True)


class ChangedFindingSerializer(serializers.Serializer):
    id = serializers.IntegerField()
    number = serializers.IntegerField()
    type_name = serializers.CharField()
    change = Word(
        "FindingChangeKind",
        ["new", "worse", "changed", "closed", "removed", "not_revisited", "unchanged"],
    )
    rating_before = serializers.FloatField(allow_null=True)
    rating = serializers.FloatField(allow_null=True)


class ImprovementSerializer(serializers.Serializer):
    cause = serializers.CharField()
    by = serializers.CharField()
    at = serializers.DateTimeField()
    effects = serializers.ListField(child=serializers.CharField())


class ClosedRecordSerializer(serializers.Serializer):
    id = serializers.IntegerField()
    day = serializers.CharField()
    scheme = serializers.CharField()
    rating = serializers.FloatField(allow_null=True)
    closed_by = serializers.CharField()
    closed_at = serializers.DateTimeField()
    improvements = ImprovementSerializer(many=True)


class ChangesSerializer(serializers.Serializer):
    since = ChangesSinceSerializer(
        allow_null=True, help_text="Null if nothing was approved or closed before."
    )
    closed_records = ClosedRecordSerializer(
        many=True, help_text="The last 20 that are dated after the last approved inspection."
    )
    rating = serializers.FloatField(allow_null=True)
    groups = ChangedPartSerializer(many=True, help_text="The scheme's parts, such as the deck.")
    findings = ChangedFindingSerializer(many=True)
    improvements = ImprovementSerializer(
        many=True, help_text="Side effects that still make the inspection look better."
    )
    clears_overdue = serializers.ListField(
        child=serializers.CharField(), help_text="In words: what its approval clears."
    )
    leaves_overdue = serializers.ListField(
        child=serializers.CharField(), help_text="In words: what is overdue after its approval."
    )
    also_changed = serializers.ListField(
        child=Word("CorrectedPart", ["sheets", "measures", "groups", "attachments", "coverage"])
    )
