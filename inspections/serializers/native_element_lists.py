"""Check the list of elements and the coverage in a file of ours. Release 0.1.0 wrote neither."""

from typing import Any

from rest_framework import serializers

from inspections.element_lists.coverage import NOT_ACCESSIBLE
from inspections.element_lists.templates import MOST_GIRDERS, TEMPLATES
from inspections.element_lists.words import KIND_KEYS, SIDES

from .element_lists import ENTERED_STATES

#: The columns of a listed element that travel as they are.
LISTED = (
    "key",
    "kind",
    "section",
    "side",
    "number",
    "given_name",
    "edited",
    "removed",
    "withdrawn",
    "matched_by_hand",
)


def _line(most: int) -> Any:
    return serializers.CharField(max_length=most, allow_blank=True, trim_whitespace=False)


class _Element(serializers.Serializer):
    element = serializers.CharField(max_length=64)
    element_name = _line(255)
    element_class = _line(64)


class _Listed(_Element):
    key = _line(64)
    kind = serializers.ChoiceField(KIND_KEYS)
    section = serializers.RegexField(
        r"^((abutment|pier|span) [1-9][0-9]{0,3}|top)$", allow_blank=True
    )
    side = serializers.ChoiceField(SIDES, allow_blank=True)
    number = serializers.IntegerField(min_value=1, max_value=MOST_GIRDERS, allow_null=True)
    given_name = _line(255)
    edited = serializers.BooleanField()
    removed = serializers.BooleanField()
    withdrawn = serializers.BooleanField()
    matched_by_hand = serializers.BooleanField()
    matches = serializers.ListField(child=_Element(), max_length=100_000)


class ElementListInFile(serializers.Serializer):
    template = serializers.ChoiceField(list(TEMPLATES), allow_blank=True)
    girders = serializers.IntegerField(min_value=1, max_value=MOST_GIRDERS)
    elements = serializers.ListField(child=_Listed(), max_length=20_000)


class CoverageInFile(_Element):
    state = serializers.ChoiceField(ENTERED_STATES)
    reason = _line(500)
    recorded_by = _line(200)
    recorded_at = serializers.DateTimeField()

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        if (attrs["state"] == NOT_ACCESSIBLE) != bool(attrs["reason"]):
            raise serializers.ValidationError(
                {"reason": self.fields["reason"].error_messages["invalid"]}
            )
        return attrs


class MovedInFile(serializers.Serializer):
    """A finding, or without one a rating, that has followed its listed element onto a model."""

    finding = serializers.IntegerField(allow_null=True)
    element = serializers.CharField(max_length=64)
    listed_element = serializers.CharField(max_length=64)
