import math
from typing import Any

from django.urls import reverse
from django.utils.translation import gettext_lazy as _
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from inspections.models import Photo
from inspections.stored_translation import sentence

from .described import Numbers, Word
from .fields import Number, Vector

MAX_MARKS = 200
MAX_POINTS_OF_MARK = 1000
MAX_POINTS = 10_000
MAX_PAIRS = 12
MIN_SCALE_PX = 10
#: The fewest and the most points of each kind.
_POINT_COUNTS = {
    **dict.fromkeys(("pen", "crack"), (2, MAX_POINTS_OF_MARK)),
    **dict.fromkeys(("arrow", "box", "ellipse", "measure"), (2, 2)),
    "text": (1, 1),
}


@extend_schema_field({"type": "array", "items": {"type": "number"}, "minItems": 2, "maxItems": 2})
class Pixel(serializers.Field):
    """[x, y] in upright pixels of the original, from its top left corner."""

    def to_representation(self, value: list[float]) -> list[float]:
        return value

    def to_internal_value(self, data: Any) -> list[float]:
        pair = isinstance(data, list) and len(data) == 2
        if not (pair and all(type(one) in (int, float) and 0 <= one <= 1e9 for one in data)):
            raise serializers.ValidationError(_("Give a point as [x, y] in the photo's pixels."))
        return [round(float(number), 2) for number in data]


def pixels(fewest: int, most: int) -> serializers.ListField:
    return serializers.ListField(child=Pixel(), min_length=fewest, max_length=most)


def _figure(help_text: str) -> serializers.FloatField:
    return serializers.FloatField(read_only=True, allow_null=True, help_text=help_text)


class MarkSerializer(serializers.Serializer):
    kind = serializers.ChoiceField(list(_POINT_COUNTS))
    points = pixels(1, MAX_POINTS_OF_MARK)
    colour = serializers.ChoiceField(["red", "yellow", "blue", "white"], required=False)
    text = serializers.CharField(max_length=200, required=False)
    widths_px = serializers.ListField(
        child=Number(max_value=10_000),
        max_length=MAX_POINTS_OF_MARK,
        required=False,
        help_text="Of a crack, at each point. Zero where it does not stand out.",
    )
    seen = serializers.ChoiceField(
        ["open", "partly", "fine", "light", "faint"],
        required=False,
        help_text="Of a crack. An open one has both widths, a partly open one the greatest, "
        "and a fine one an upper bound.",
    )
    length_mm = _figure("Null without a scale or placement, and off the placed face.")
    width_mm = _figure("The median.")
    greatest_width_mm = _figure("The 95th percentile.")
    narrower_than_mm = _figure("Of a crack that is too fine for the photo.")

    sometimes_absent = ("length_mm", "width_mm", "greatest_width_mm", "narrower_than_mm")

    def validate(self, mark: dict[str, Any]) -> dict[str, Any]:
        kind, count = mark["kind"], len(mark["points"])
        fewest, most = _POINT_COUNTS[kind]
        if not fewest <= count <= most:
            text = _("A mark of the kind “%(kind)s” cannot have %(count)d points.")
            raise serializers.ValidationError(text % {"kind": kind, "count": count})
        if kind == "text" and "text" not in mark:
            raise serializers.ValidationError(_("A text mark needs its text."))
        if kind == "crack" and ("seen" not in mark or len(mark.get("widths_px", [])) != count):
            raise serializers.ValidationError(_("Send a crack as the tracing gave it."))
        return mark


class Marks(serializers.ListField):
    child = MarkSerializer()

    def __init__(self, **options: Any) -> None:
        too_many = _("A photo can have at most {max_length} marks.")
        super().__init__(max_length=MAX_MARKS, error_messages={"max_length": too_many}, **options)

    def to_internal_value(self, data: Any) -> list[Any]:
        marks = super().to_internal_value(data)
        if sum(len(mark["points"]) for mark in marks) > MAX_POINTS:
            text = _("The marks of a photo can have at most %(limit)d points in all.")
            raise serializers.ValidationError(text % {"limit": MAX_POINTS})
        return marks

    def to_representation(self, value: list[Any]) -> list[Any]:
        return value


class KnownLengthSerializer(serializers.Serializer):
    """It holds only for a flat surface that was photographed face-on."""

    points = pixels(2, 2)
    length_mm = Number(min_value=0.1, max_value=1e6)

    def validate_points(self, points: list[list[float]]) -> list[list[float]]:
        if math.dist(*points) < MIN_SCALE_PX:
            text = _("The ends of a known length must be at least %(count)d pixels apart.")
            raise serializers.ValidationError(text % {"count": MIN_SCALE_PX})
        return points


class PointPairSerializer(serializers.Serializer):
    pixel = Pixel()
    element = serializers.CharField(max_length=64, help_text="A GlobalId.")
    position = Vector()
    normal = Vector(allow_null=True, default=None, help_text="Towards the side that is seen.")


class PlacementSerializer(serializers.Serializer):
    pairs = serializers.ListField(child=PointPairSerializer(), min_length=4, max_length=MAX_PAIRS)
    surface = Word("Surface", ["flat", "round", "curved"], read_only=True)
    error_px = _figure("By how much the pairs miss. Four on a flat face never do.")
    focal_px = _figure("The focal length that was used. A flat face needs none.")
    size_m = Numbers(2, read_only=True)
    size_px = serializers.ListField(
        child=serializers.IntegerField(), min_length=2, max_length=2, read_only=True
    )
    notes = serializers.ListField(child=serializers.CharField(), read_only=True)
    decal_url = serializers.CharField(read_only=True)
    rectified_url = serializers.CharField(read_only=True)

    translated = {"notes": sentence}


def placed_url(photo: Photo, name: str) -> str:
    """It changes when the placement does."""
    assert photo.placement
    return f"{reverse(f'api:layers-{name}', args=[photo.pk])}?v={photo.placement['key']}"


class LayersSerializer(serializers.Serializer):
    """What lies over a photo."""

    LAYERS = ("marks", "scale", "placement", "revision")

    marks = Marks()
    scale = KnownLengthSerializer(allow_null=True)
    placement = serializers.SerializerMethodField()

    translated = {"placement": PlacementSerializer}

    @extend_schema_field(PlacementSerializer(allow_null=True))
    def get_placement(self, photo: Photo) -> dict[str, Any] | None:
        if not photo.placement:
            return None
        urls = {f"{name}_url": placed_url(photo, name) for name in ("decal", "rectified")}
        return PlacementSerializer({**photo.placement, **urls}).data
