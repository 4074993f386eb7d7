"""A finding's marks on drawings, and what they measure."""

from typing import Any

from django.utils.translation import gettext as _
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from inspections.geometry.drawing_marks import (
    KINDS,
    MAX_MARKS,
    MAX_POINTS,
    MAX_POINTS_IN_ALL,
    checked_points,
)
from inspections.messages import BadInput

from .described import Word
from .fields import MAX_ID, Id, Number


class PagePoint(serializers.ListField):
    """[u, v]: fractions of the whole, unturned page, from its top left."""

    child = Number(max_value=1)

    def __init__(self, **options: Any) -> None:
        super().__init__(min_length=2, max_length=2, **options)


class DrawingMarkSerializer(serializers.Serializer):
    drawing = Id()
    kind = Word("DrawingMarkKind", KINDS)
    points = serializers.ListField(
        child=PagePoint(),
        min_length=1,
        max_length=MAX_POINTS,
        help_text="[u, v] in fractions of the whole, unturned page, from its top left.",
    )


class DrawingQuantitySerializer(serializers.Serializer):
    length_m = serializers.FloatField(allow_null=True, help_text="Of a line.")
    area_m2 = serializers.FloatField(allow_null=True, help_text="Of an area.")


@extend_schema_field(DrawingMarkSerializer(many=True))
class DrawingMarks(serializers.Field):
    """Checked by hand, so that a refusal is one sentence and thousands of points stay quick."""

    def to_representation(self, value: list[Any]) -> list[Any]:
        return value

    def to_internal_value(self, data: Any) -> list[Any]:
        if not isinstance(data, list):
            raise serializers.ValidationError(_("Give the marks as a list."))
        if len(data) > MAX_MARKS:
            text = _("A finding can have at most %(most)d marks on drawings.")
            raise serializers.ValidationError(text % {"most": MAX_MARKS})
        marks, points_in_all = [], 0
        for number, given in enumerate(data, 1):
            marks.append(self._mark(number, given))
            points_in_all += len(marks[-1]["points"])
            if points_in_all > MAX_POINTS_IN_ALL:
                text = _("A finding's marks can have at most %(most)d points in all.")
                raise serializers.ValidationError(text % {"most": MAX_POINTS_IN_ALL})
        return marks

    def names_a_drawing(self, value: Any) -> bool:
        return type(value) is int and 0 <= value <= MAX_ID

    def _mark(self, number: int, given: Any) -> dict[str, Any]:
        if not isinstance(given, dict) or not self.names_a_drawing(given.get("drawing")):
            raise _refusal(number, _("Name the drawing that it is on."))
        if given.get("kind") not in KINDS:
            raise _refusal(number, _("Its kind must be point, line or area."))
        try:
            points = checked_points(given["kind"], given.get("points"))
        except BadInput as error:
            raise _refusal(number, error.message.text(_)) from error
        return {"drawing": given["drawing"], "kind": given["kind"], "points": points}


def _refusal(number: int, cause: str) -> serializers.ValidationError:
    text = _("Mark %(number)d: %(cause)s")
    return serializers.ValidationError(text % {"number": number, "cause": cause})


@extend_schema_field(DrawingQuantitySerializer(many=True))
class DrawingQuantities(serializers.JSONField):
    """Sent as they are stored."""
