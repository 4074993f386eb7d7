"""A finding's marks on drawings, and what they measure."""

from typing import Any

from django.utils.translation import gettext as _
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from inspections.geometry.drawing_marks import KINDS, MAX_POINTS, check_counts, checked_points
from inspections.messages import BadInput

from .described import NumberOrText, Numbers, Stored, Word
from .drawings import ROTATIONS, Crop, DrawingScaleSerializer, Fractions
from .fields import MAX_ID, Id


class PagePoint(Fractions):
    """[u, v]"""

    def __init__(self, **options: Any) -> None:
        super().__init__(2, **options)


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


class PinnedDrawingSerializer(serializers.Serializer):
    """A drawing as it was when an inspection was sealed or minutes were taken."""

    id = serializers.IntegerField()
    checksum = serializers.CharField(help_text="Of its file.")
    page = serializers.IntegerField()
    width = serializers.IntegerField()
    height = serializers.IntegerField()
    recipe = serializers.DictField(
        child=Stored(serializers.BooleanField(), NumberOrText(), Numbers()),
        help_text="How the page is drawn from the file.",
    )
    file_name = serializers.CharField()
    name = serializers.CharField()
    rotation = serializers.ChoiceField(ROTATIONS)
    crop = Crop()
    scale = DrawingScaleSerializer(allow_null=True)
    metres_per_pixel = serializers.FloatField(allow_null=True)
    revision = serializers.IntegerField()
    current = serializers.BooleanField()


@extend_schema_field(DrawingMarkSerializer(many=True))
class DrawingMarks(serializers.Field):
    """It checks them itself, so that a refusal is one sentence and many points stay quick."""

    def to_representation(self, value: list[Any]) -> list[Any]:
        return value

    def to_internal_value(self, data: Any) -> list[Any]:
        if not isinstance(data, list):
            raise serializers.ValidationError(_("Give the marks as a list."))
        marks, points_in_all = [], 0
        for number, given in enumerate(data, 1):
            marks.append(self._mark(number, given))
            points_in_all += len(marks[-1]["points"])
            try:
                check_counts(len(data), points_in_all)
            except BadInput as error:
                raise serializers.ValidationError(error.message.text(_)) from error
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
