import math
from typing import Any

from django.utils.translation import gettext_lazy as _
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

MAX_COORDINATE_M = 1e8
MAX_ID = 2**63 - 1
MAX_TEXT = 10_000


@extend_schema_field({"type": "array", "items": {"type": "number"}, "minItems": 3, "maxItems": 3})
class Vector(serializers.Field):
    """[x, y, z]"""

    def to_representation(self, value: list[float]) -> list[float]:
        return value

    def to_internal_value(self, data: Any) -> list[float]:
        if not is_vector(data):
            raise serializers.ValidationError(
                _("Give three numbers [x, y, z] in metres, each within ±100,000 km.")
            )
        return [float(number) for number in data]


def is_vector(data: Any) -> bool:
    return (
        isinstance(data, list)
        and len(data) == 3
        and all(
            type(number) in (int, float)
            and abs(number) <= MAX_COORDINATE_M
            and math.isfinite(number)
            for number in data
        )
    )


class Id(serializers.IntegerField):
    def __init__(self, **options: Any) -> None:
        super().__init__(min_value=0, max_value=MAX_ID, **options)


class Text(serializers.CharField):
    def __init__(self, **options: Any) -> None:
        super().__init__(max_length=MAX_TEXT, **options)


class RatingValue(serializers.FloatField):
    """A whole rating is written 3, not 3.0."""

    def to_representation(self, value: float) -> Any:
        return int(value) if value == int(value) else value


class PersonSerializer(serializers.Serializer):
    id = serializers.IntegerField()
    name = serializers.CharField(source="__str__")
