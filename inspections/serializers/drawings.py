from typing import Any

from django.utils.translation import gettext_lazy as _
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from inspections.drawings.pages import TILE_PX
from inspections.geometry.view_frames import VIEWS
from inspections.models import Drawing

from .fields import Number, PersonSerializer, Vector

ROTATIONS = [0, 90, 180, 270]


class Fractions(serializers.ListField):
    """So many fractions of the whole, unturned page, from its top left."""

    def __init__(self, count: int, **options: Any) -> None:
        super().__init__(child=Number(max_value=1), min_length=count, max_length=count, **options)


class Crop(Fractions):
    def __init__(self, **options: Any) -> None:
        super().__init__(4, allow_null=True, help_text="`[u0, v0, u1, v1]`", **options)

    def run_validation(self, *data: Any) -> Any:
        crop = super().run_validation(*data)
        if crop and not (crop[0] < crop[2] and crop[1] < crop[3]):
            raise serializers.ValidationError(
                _("A crop runs from its top left corner to its bottom right one.")
            )
        return None if crop == [0, 0, 1, 1] else crop


class DrawingScaleSerializer(serializers.Serializer):
    points = serializers.ListField(child=Fractions(2), min_length=2, max_length=2)
    length_m = Number(min_value=0.001, max_value=1e6, help_text="Between the two, as built.")


class TiePairSerializer(serializers.Serializer):
    at = Fractions(2, help_text="On the drawing.")
    position = Vector(help_text="The same spot in the model. Its depth in the view is ignored.")


class DrawingFrameSerializer(serializers.Serializer):
    """The point (a, b) on the page shows the line through `origin + a u + b v` along `sight`."""

    view = serializers.ChoiceField(VIEWS)
    origin = Vector()
    u = Vector()
    v = Vector()
    sight = Vector()
    pairs = TiePairSerializer(many=True, help_text="None if it was drawn from the model.")
    residual_m = serializers.FloatField(help_text="How far the worst pair is off.")


class DrawingSerializer(serializers.ModelSerializer):
    page = serializers.IntegerField(help_text="In its file, from 1.")
    levels = serializers.IntegerField(help_text="Of tiles. The last is one tile.")
    tile_size = serializers.SerializerMethodField()
    rotation = serializers.ChoiceField(ROTATIONS, help_text="Clockwise. It moves no mark.")
    crop = Crop()
    scale = DrawingScaleSerializer(allow_null=True)
    metres_per_pixel = serializers.FloatField(allow_null=True)
    view = serializers.CharField(help_text="What it shows, if it was drawn from the model.")
    frames = DrawingFrameSerializer(many=True, help_text="Where its views lie in the model.")
    current = serializers.BooleanField(help_text="It is neither replaced nor in the bin.")
    added_by = PersonSerializer()

    class Meta:
        model = Drawing
        fields = [
            "id",
            "global_id",
            "structure",
            "name",
            "file_name",
            "page",
            "width",
            "height",
            "levels",
            "tile_size",
            "rotation",
            "crop",
            "scale",
            "metres_per_pixel",
            "view",
            "frames",
            "revision",
            "replaces",
            "current",
            "added_by",
            "added_at",
        ]

    @extend_schema_field(int)
    def get_tile_size(self, _drawing: Drawing) -> int:
        return TILE_PX
