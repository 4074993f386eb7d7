"""Rating schemes and their results, in the user's language."""

from collections.abc import Sequence
from dataclasses import asdict
from typing import Any

from django.utils.translation import gettext as _
from rest_framework import serializers

from inspections.ratings.fields import Field
from inspections.ratings.scheme import Derivation, Result, Scale, Scheme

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


def scheme_data(scheme: Scheme) -> dict[str, Any]:
    return {
        "key": scheme.key,
        "name": _(scheme.name),
        "scale": _scale(scheme.scale),
        "damage_scale": _scale(scheme.damage_scale),
        "severity": _fields(scheme.severity),
        "sheets": {
            name: {"label": _(one.label), "fields": _fields(one.fields), "template": one.template}
            for name, one in scheme.sheets.items()
        },
        "rates_groups": scheme.rates_groups,
        "groups_label": _(scheme.groups_label),
        "figure_labels": {key: _(label) for key, label in scheme.figure_labels.items()},
        "currency": scheme.currency,
    }


class ResultSerializer(serializers.Serializer):
    value = RatingValue(allow_null=True)
    proposed = RatingValue(allow_null=True)
    outdated = serializers.BooleanField()


class AssessmentSerializer(serializers.Serializer):
    structure = ResultSerializer()
    elements = serializers.DictField(child=ResultSerializer(), help_text="By GlobalId.")
    groups = serializers.DictField(child=RatingValue(), help_text="The scheme's parts, by name.")
    figures = serializers.DictField(help_text="Such as `substanzkennzahl` or `class`.")
    steps = serializers.ListField(child=serializers.CharField())
    warnings = serializers.ListField(child=serializers.CharField())
    drivers = serializers.ListField(
        child=serializers.IntegerField(), help_text="The numbers of the deciding findings."
    )
    driving_groups = serializers.ListField(child=serializers.CharField())


def assessment_data(structure: Result, derivation: Derivation) -> dict[str, Any]:
    texts = {
        "steps": [step.text(_) for step in derivation.steps],
        "warnings": [warning.text(_) for warning in derivation.warnings],
    }
    return AssessmentSerializer({**vars(derivation), **texts, "structure": structure}).data
