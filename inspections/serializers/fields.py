import datetime
import functools
import math
import re
from decimal import Decimal
from typing import Any

from django.urls import reverse
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from inspections.exchange.catalog_tables import MAX_MONTHS
from inspections.exchange.values import Day, read_amount
from inspections.messages import BadInput
from inspections.stored_translation import person_name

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


class Direction(Vector):
    def to_internal_value(self, data: Any) -> list[float]:
        vector = super().to_internal_value(data)
        if not any(vector):
            raise serializers.ValidationError(_("A direction cannot be [0, 0, 0]."))
        return vector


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


class Months(serializers.IntegerField):
    def __init__(self, **options: Any) -> None:
        super().__init__(
            min_value=1, max_value=MAX_MONTHS, required=False, allow_null=True, **options
        )


class Text(serializers.CharField):
    def __init__(self, **options: Any) -> None:
        super().__init__(max_length=MAX_TEXT, **options)


class RatingValue(serializers.FloatField):
    """A whole rating is written 3, not 3.0."""

    def to_representation(self, value: float) -> Any:
        return int(value) if value == int(value) else value


class PersonSerializer(serializers.Serializer):
    id = serializers.IntegerField()
    name = serializers.CharField(source="recorded_name")

    translated = {"name": person_name}


class Number(serializers.FloatField):
    def __init__(self, **options: Any) -> None:
        super().__init__(**{"min_value": 0, "max_value": 1e9, **options})

    def to_internal_value(self, data: Any) -> float:
        number = super().to_internal_value(data)
        if isinstance(data, bool) or not math.isfinite(number):
            self.fail("invalid")
        return number


class Amount(serializers.DecimalField):
    """An amount of money. As text, it may have marks between its thousands."""

    def __init__(self, **options: Any) -> None:
        super().__init__(14, 2, **options)

    def to_internal_value(self, data: Any) -> Decimal:
        if isinstance(data, str):
            try:
                data = read_amount(data)
            except BadInput as error:
                raise serializers.ValidationError(error.message.text(gettext)) from error
        return super().to_internal_value(data)


class Line(serializers.CharField):
    """An optional text on one line."""

    def __init__(self, max_length: int = 200, **options: Any) -> None:
        super().__init__(max_length=max_length, allow_blank=True, required=False, **options)


@extend_schema_field({"type": "string", "example": "2026-06-30"})
class DayField(serializers.Field):
    """A date, or a year alone."""

    def to_representation(self, value: Day) -> str:
        return str(value)

    def to_internal_value(self, data: Any) -> Day:
        if re.fullmatch(r"[1-9][0-9]{3}", str(data).strip()):
            return Day(datetime.date(int(data), 1, 1), year_only=True)
        return Day(serializers.DateField().to_internal_value(data))


@extend_schema_field({"oneOf": [{"type": "number"}, {"type": "boolean"}, {"type": "string"}]})
class Reading(serializers.Field):
    def to_representation(self, value: Any) -> Any:
        return value

    def to_internal_value(self, data: Any) -> Any:
        if isinstance(data, bool):
            return data
        if isinstance(data, str):
            return serializers.CharField(max_length=200).run_validation(data)
        number = Number(min_value=-1e9).run_validation(data)
        return int(number) if number == int(number) else number


class MeasurementSerializer(serializers.Serializer):
    name = serializers.CharField(max_length=80)
    value = Reading()
    unit = Line(16, default="")
    set = Line(60, default="", help_text="Tells apart several series on one finding.")


@extend_schema_field(str)
class FileUrl(serializers.Field):
    def __init__(self, route: str, source: str = "pk", **options: Any) -> None:
        super().__init__(source=source, read_only=True, **options)
        self.route = route

    @functools.cached_property
    def _around_id(self) -> list[str]:
        """Reversed once for a whole list."""
        return reverse(f"api:{self.route}", args=[0]).split("/0/")

    def to_representation(self, value: int) -> str:
        return f"/{value}/".join(self._around_id)
