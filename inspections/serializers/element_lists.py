"""The JSON of listed elements, their matches and an inspection's coverage."""

from typing import Any

from django.db.models import QuerySet
from rest_framework import serializers

from inspections import stored_translation
from inspections.element_lists import coverage
from inspections.models import Coverage, Inspection

from .described import Numbers, Stored, Texts, Values, Word
from .fields import PersonSerializer
from .structures import ClassField

ENTERED_STATES = (coverage.NO_DAMAGE, coverage.NOT_ACCESSIBLE)


class MatchSerializer(ClassField):
    global_id = serializers.CharField()
    name = serializers.CharField()


class ListedElementSerializer(ClassField):
    id = serializers.IntegerField()
    global_id = serializers.CharField()
    name = serializers.CharField()
    kind = serializers.CharField()
    section = serializers.CharField(help_text="Such as `abutment 1`, `span 2` or `top`.")
    side = serializers.CharField(help_text="`left`, `right` or blank.")
    removed = serializers.BooleanField()
    matches = MatchSerializer(many=True, help_text="The models' elements that it is.")
    matched_by_hand = serializers.BooleanField()
    replaced = serializers.BooleanField(
        help_text="Its one match is the same element, and has taken over findings and ratings."
    )


class KeyAndNameSerializer(serializers.Serializer):
    key = serializers.CharField()
    name = serializers.CharField()


class ElementKindSerializer(KeyAndNameSerializer):
    likely_types = Texts(help_text="Catalog codes.")
    severity = Values(help_text="What a finding on such an element has by default.")


class ElementListSerializer(serializers.Serializer):
    template = serializers.CharField(help_text="Blank if the structure has none.")
    girders = serializers.IntegerField()
    spans = Numbers()
    outdated = serializers.BooleanField(
        help_text="An import has changed the spans. Give the template again to follow them."
    )
    elements = ListedElementSerializer(many=True, help_text="In walking order.")
    can_match = serializers.BooleanField(help_text="A model has elements to match them to.")
    notices = Texts(help_text="What stands in the way of matching.")
    direction_unchecked = serializers.BooleanField(
        help_text="The spans do not show whether the model is counted from the same end."
    )
    templates = KeyAndNameSerializer(many=True)
    kinds = ElementKindSerializer(many=True)
    sections = KeyAndNameSerializer(many=True)


class CoverageSerializer(serializers.ModelSerializer):
    """What a person has entered for one element."""

    element = serializers.CharField(source="element.global_id")
    element_name = serializers.CharField(source="element.name")
    state = Word("EnteredCoverage", ENTERED_STATES)
    recorded_by = PersonSerializer()

    class Meta:
        model = Coverage
        fields = [
            "id",
            "inspection",
            "element",
            "element_name",
            "state",
            "reason",
            "recorded_by",
            "recorded_at",
        ]


def entered_coverage(inspection: Inspection) -> QuerySet[Coverage]:
    return inspection.coverage.select_related("element", "recorded_by")


class CoveredElementSerializer(serializers.Serializer):
    global_id = serializers.CharField()
    name = serializers.CharField()
    kind = serializers.CharField(help_text="Blank in a model whose roles have not been found.")
    section = serializers.CharField(help_text="In words, such as “span 2”.")
    group = serializers.CharField(help_text="What a model's elements are taken together as.")
    stands_for = Texts(help_text="The GlobalIds of the model's elements that a listed one is.")
    between = Stored(
        Numbers(4), allow_null=True, help_text="Its span's ends in the model, as x, y, x, y."
    )
    state = Word("CoverageState", coverage.STATES)
    reason = serializers.CharField(help_text="Why it, or a part of it, was not accessible.")

    translated: dict[str, Any] = {
        "section": stored_translation.place,
        "group": stored_translation.sentence,
    }


class InspectionCoverageSerializer(serializers.Serializer):
    elements = CoveredElementSerializer(many=True, help_text="In walking order.")
    earlier_reasons = serializers.DictField(
        child=serializers.CharField(),
        help_text="By GlobalId, why it was not accessible in an earlier inspection.",
    )
