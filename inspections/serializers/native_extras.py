"""Check the zones, comments and roles in a file of ours. A file from release 0.1.0 has none."""

from typing import Any

from django.utils.translation import gettext_lazy as _
from rest_framework import serializers

from inspections.analysis.zones import KINDS

from .drawings import Crop, Fractions
from .fields import Number, Text, Vector
from .saved_views import MAX_SKETCH_POINTS, MAX_STROKES, LookSerializer
from .zones import Size

#: What a person says of a zone.
ZONE = ("kind", "name", "element", "centre", "size_m", "turn_deg")
LEFT_BEHIND = {
    "reviews": _("Reviews and their minutes"),
    "actions": _("Action items"),
    "questions": _("The owner's questions"),
    "analyses": _("Structural checks"),
    "scans": _("Scans"),
    "inbox": _("Files in the inbox"),
    "topics": _("Status and views of BCF topics"),
    "sketches": _("Sketches over photos"),
}


def _line(most: int) -> Any:
    return serializers.CharField(max_length=most, allow_blank=True, trim_whitespace=False)


def checksums(**options: Any) -> Any:
    return serializers.ListField(child=_line(64), max_length=1000, **options)


class _Box(serializers.Serializer):
    kind = serializers.ChoiceField(list(KINDS))
    name = _line(200)
    element = _line(64)
    centre = Vector()
    size_m = Size()
    turn_deg = Number(min_value=-360, max_value=360)


class _Anchor(serializers.Serializer):
    supports = serializers.IntegerField(min_value=0, max_value=10_000)
    station = Number(min_value=-1e6)
    across = Number(min_value=-1e6)


class _Proposal(_Box):
    anchor = _Anchor(allow_null=True, default=None)
    models = checksums(default=list)
    backwards = serializers.BooleanField(default=False)
    language = serializers.CharField(max_length=8, allow_blank=True, default="")


class ZoneInFile(_Box):
    key = serializers.CharField(max_length=40)
    proposed = serializers.BooleanField()
    proposal = _Proposal(allow_null=True)
    laid_on = checksums()
    removed = serializers.BooleanField()


class _Stroke(serializers.Serializer):
    points = serializers.ListField(child=Vector(), max_length=MAX_SKETCH_POINTS)


class _StrokeOnDrawing(serializers.Serializer):
    points = serializers.ListField(child=Fractions(2), max_length=MAX_SKETCH_POINTS)


class _OnDrawing(serializers.Serializer):
    drawing = serializers.CharField(max_length=64)
    box = Crop()
    sketch = serializers.ListField(child=_StrokeOnDrawing(), max_length=MAX_STROKES)


class CommentInFile(serializers.Serializer):
    key = serializers.CharField(max_length=36)
    finding = serializers.IntegerField(allow_null=True)
    group = serializers.IntegerField(allow_null=True)
    thread = serializers.CharField(max_length=36, allow_null=True)
    text = Text(allow_blank=True, trim_whitespace=False)
    view = LookSerializer(allow_null=True)
    sketch = serializers.ListField(child=_Stroke(), max_length=MAX_STROKES)
    on_drawing = _OnDrawing(required=False)
    author = _line(200)
    resolved_by = _line(200)
    created_at = serializers.DateTimeField()
    edited_at = serializers.DateTimeField(allow_null=True)
