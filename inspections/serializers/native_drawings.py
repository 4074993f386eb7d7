"""Check the drawings in a file of ours, and the marks on them. A file from 0.1.0 has none."""

import math
from typing import Any

from django.utils.translation import gettext as _
from rest_framework import serializers

from inspections.drawings.pages import MAX_MEGAPIXELS, MAX_PAGES, MAX_SIDE_PX
from inspections.exchange.native_format import is_global_id
from inspections.geometry.view_frames import VIEWS

from .drawing_marks import DrawingMarks
from .drawings import ROTATIONS, Crop, DrawingFrameSerializer, DrawingScaleSerializer
from .fields import Number

#: The columns that travel as they are.
DRAWING = (
    "name",
    "file_name",
    "checksum",
    "page",
    "width",
    "height",
    "recipe",
    "rotation",
    "crop",
    "scale",
    "revision",
    "current",
    "view",
    "frames",
)


class MarksInFile(DrawingMarks):
    """They name their drawing by its GlobalId."""

    def names_a_drawing(self, value: Any) -> bool:
        return isinstance(value, str) and is_global_id(value)


def _key(**options: Any) -> Any:
    return serializers.RegexField(r"^[0-3][0-9A-Za-z_$]{21}$", **options)


class _Move(serializers.Serializer):
    drawing = _key()
    transform = serializers.ListField(
        child=serializers.ListField(child=Number(min_value=-1e9), min_length=3, max_length=3),
        min_length=2,
        max_length=2,
    )


class DrawingInFile(serializers.Serializer):
    key = _key()
    name = serializers.CharField(max_length=200)
    file_name = serializers.CharField(max_length=255, trim_whitespace=False)
    checksum = serializers.RegexField(r"^[0-9a-f]{64}$")
    path = serializers.CharField(max_length=300)
    page = serializers.IntegerField(min_value=1, max_value=MAX_PAGES)
    width = serializers.IntegerField(min_value=1, max_value=MAX_SIDE_PX)
    height = serializers.IntegerField(min_value=1, max_value=MAX_SIDE_PX)
    recipe = serializers.DictField()
    rotation = serializers.ChoiceField(ROTATIONS)
    crop = Crop()
    scale = DrawingScaleSerializer(allow_null=True)
    revision = serializers.IntegerField(min_value=1, max_value=10**6)
    current = serializers.BooleanField()
    view = serializers.ChoiceField(VIEWS, allow_blank=True)
    frames = serializers.ListField(child=DrawingFrameSerializer(), max_length=len(VIEWS))
    replaces = _key(allow_null=True)
    #: The earlier revisions whose marks belong on this one.
    moves = serializers.ListField(child=_Move(), max_length=1000)

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        if attrs["width"] * attrs["height"] > MAX_MEGAPIXELS * 10**6:
            raise serializers.ValidationError(_("The page is too large."))
        if attrs["scale"] and math.dist(*attrs["scale"]["points"]) < 1 / MAX_SIDE_PX:
            raise serializers.ValidationError(_("The scale's two points are the same."))
        return attrs
