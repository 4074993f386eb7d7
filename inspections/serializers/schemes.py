"""Rating schemes and their results, in the user's language."""

from collections.abc import Sequence
from dataclasses import asdict
from typing import Any

from django.utils.translation import gettext as _
from drf_spectacular.utils import extend_schema_serializer
from rest_framework import serializers

from inspections.ratings.fields import Field, Values
from inspections.ratings.scheme import Derivation, Result, Scale, Scheme

from . import described
from .fields import RatingValue


def _scale(scale: Scale | None) -> dict[str, Any] | None:
    if scale is None:
        return None
    bands = [{**band._asdict(), "label": _(band.label)} for band in scale.bands]
    return {**asdict(scale), "name": _(scale.name), "bands": bands}


def _fields(fields: Sequence[Field]) -> list[dict[str, Any]]:
    return [
        {
            "key": one.key,
            "label": _(one.label),
            "required": one.required,
            "range": one.range,
            "choices": [
                {"value": value, "label": _(names[0]) if names else str(value)}
                for value, names in one.choices.items()
            ],
        }
        for one in fields
    ]


def _row(row: Values) -> Values:
    """Once saved, an element's name is the inspector's own text."""
    return {**row, "element": _(row["element"])} if "element" in row else row


def scheme_as_read(data: Any, key: str = "") -> Any:
    """`scheme_data` that was stored in English, with its labels in the reader's language."""
    if isinstance(data, list | tuple):
        return [scheme_as_read(one) for one in data]
    if isinstance(data, dict):
        labels = key == "figure_labels"
        return {k: scheme_as_read(v, "label" if labels else k) for k, v in data.items()}
    return _(data) if data and key in ("name", "label", "groups_label") else data


def figures_as_read(figures: dict[str, Any]) -> dict[str, Any]:
    return {key: _(value) if isinstance(value, str) else value for key, value in figures.items()}


def scheme_data(scheme: Scheme) -> dict[str, Any]:
    return {
        "key": scheme.key,
        "name": _(scheme.name),
        "scale": _scale(scheme.scale),
        "damage_scale": _scale(scheme.damage_scale),
        "severity": _fields(scheme.severity),
        "sheets": {
            name: {
                "label": _(one.label),
                "fields": _fields(one.fields),
                "template": [_row(row) for row in one.template],
            }
            for name, one in scheme.sheets.items()
        },
        "rates_groups": scheme.rates_groups,
        "groups_label": _(scheme.groups_label),
        "figure_labels": {key: _(label) for key, label in scheme.figure_labels.items()},
        "currency": scheme.currency,
        "severity_by_role": sorted({key for values in scheme.by_role.values() for key in values}),
        "inventory_fields": list(scheme.inventory_fields),
    }


class BandSerializer(serializers.Serializer):
    up_to = serializers.FloatField()
    label: Any = serializers.CharField()
    colour = serializers.IntegerField(help_text="1 to 5, 9 for not inspectable, 0 for none.")


class RatingScaleSerializer(serializers.Serializer):
    name = serializers.CharField()
    low = serializers.FloatField()
    high = serializers.FloatField()
    digits = serializers.IntegerField()
    bands = BandSerializer(many=True)


class SchemeChoiceSerializer(serializers.Serializer):
    value = described.NumberOrText()
    label: Any = serializers.CharField()


class SchemeFieldSerializer(serializers.Serializer):
    key = serializers.CharField()
    label: Any = serializers.CharField()
    required: Any = serializers.BooleanField()
    range = described.Numbers(2, allow_null=True)
    choices = SchemeChoiceSerializer(many=True)


class SheetFormSerializer(serializers.Serializer):
    label: Any = serializers.CharField()
    fields: Any = SchemeFieldSerializer(many=True)
    template = serializers.ListField(child=described.Values())


class SchemeSerializer(serializers.Serializer):
    """A rating scheme: its scales, what a finding states, and its sheets."""

    key = serializers.CharField()
    name = serializers.CharField()
    scale = RatingScaleSerializer()
    damage_scale = RatingScaleSerializer(allow_null=True)
    severity = SchemeFieldSerializer(many=True)
    sheets = serializers.DictField(child=SheetFormSerializer())
    rates_groups = serializers.BooleanField()
    groups_label = serializers.CharField()
    figure_labels = serializers.DictField(child=serializers.CharField())
    currency = serializers.CharField()
    severity_by_role = described.Texts(help_text="The keys that follow from the element's role.")
    inventory_fields = described.Texts()


@extend_schema_serializer(many=False)
class SchemeListSerializer(serializers.Serializer):
    count = serializers.IntegerField()
    next = serializers.CharField(allow_null=True)
    results = SchemeSerializer(many=True)


class ResultSerializer(serializers.Serializer):
    value = RatingValue(allow_null=True)
    proposed = RatingValue(allow_null=True)
    outdated = serializers.BooleanField()


class AssessmentSerializer(serializers.Serializer):
    structure = ResultSerializer()
    elements = serializers.DictField(child=ResultSerializer(), help_text="By GlobalId.")
    groups = serializers.DictField(child=RatingValue(), help_text="The scheme's parts, by name.")
    figures = described.Values(help_text="Such as `substanzkennzahl` or `class`.")
    steps = serializers.ListField(child=serializers.CharField())
    warnings = serializers.ListField(child=serializers.CharField())
    drivers = serializers.ListField(
        child=serializers.IntegerField(), help_text="The numbers of the deciding findings."
    )
    driving_groups = serializers.ListField(child=serializers.CharField())
    unrated_groups = serializers.ListField(
        required=False,
        child=serializers.CharField(),
        help_text="Those of `groups` whose value only says that no damage is on record. They may "
        "not exist or not have been inspected, so print no rating for them.",
    )


def assessment_data(structure: Result, derivation: Derivation) -> dict[str, Any]:
    texts = {
        "steps": [step.text(_) for step in derivation.steps],
        "warnings": [warning.text(_) for warning in derivation.warnings],
        "figures": figures_as_read(derivation.figures),
    }
    return AssessmentSerializer({**vars(derivation), **texts, "structure": structure}).data
