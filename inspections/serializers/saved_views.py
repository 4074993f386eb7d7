from typing import Any

from drf_spectacular.utils import extend_schema_serializer
from rest_framework import serializers

from inspections.geometry.drawing_marks import is_on_page

from .described import Texts
from .drawings import Crop
from .fields import Direction, Id, Number, Vector

MAX_SECTIONS = 6
MAX_ELEMENTS = 50_000
MAX_STROKES, MAX_SKETCH_POINTS = 100, 5000


class GlobalIds(serializers.ListField):
    child = serializers.CharField(max_length=64)


class PoseSerializer(serializers.Serializer):
    position = Vector()
    target = Vector()
    fov = Number(min_value=1, max_value=170, required=False, help_text="Top to bottom, in degrees.")


class SectionSerializer(serializers.Serializer):
    point = Vector()
    normal = Direction(help_text="Points to the side that is cut away.")


class AnalysisDisplaySerializer(serializers.Serializer):
    id = Id()
    state = serializers.ChoiceField(["intact", "damaged"], default="damaged")
    show = serializers.ChoiceField(
        ["von_mises", "tension", "compression", "deflection"], default="von_mises"
    )
    deflected = serializers.BooleanField(default=True)


class ScanDisplaySerializer(serializers.Serializer):
    id = Id()
    show = serializers.ChoiceField(["colour", "deviation", "change"], default="colour")
    range_mm = Number(min_value=1, max_value=500, default=30.0, help_text="Of the heat map.")
    unseen = serializers.BooleanField(default=False, help_text="Mark what it did not see.")
    beside = serializers.BooleanField(default=False, help_text="Beside the model, not over it.")
    turned = serializers.BooleanField(default=False, help_text="End for end, until registered.")
    model = serializers.BooleanField(default=False, help_text="Show the model under it too.")
    candidate = Id(allow_null=True, default=None)


class DisplaySerializer(serializers.Serializer):
    scan = ScanDisplaySerializer(allow_null=True, required=False)
    analysis = AnalysisDisplaySerializer(allow_null=True, required=False)
    zones = serializers.BooleanField(required=False, help_text="Show the vulnerable zones.")
    station_m = Number(required=False, allow_null=True, help_text="Of the open cross-section.")
    orthographic = serializers.BooleanField(default=False)
    sections = serializers.ListField(
        child=SectionSerializer(), max_length=MAX_SECTIONS, default=list
    )
    xray = serializers.BooleanField(default=False)
    colouring = serializers.ChoiceField(["model", "class", "rating", "role"], default="model")
    layers = serializers.ListField(
        child=serializers.ChoiceField(["reinforcement", "space"]), max_length=2, default=list
    )
    damage = serializers.ChoiceField(["damaged", "intact", "defects", "photos"], default="damaged")
    inspection = Id(
        allow_null=True, default=None, help_text="Whose damage shows, if not the open one's."
    )


class DrawingLookSerializer(serializers.Serializer):
    id = Id()
    box = Crop(default=None)


def drawing_look() -> DrawingLookSerializer:
    return DrawingLookSerializer(
        allow_null=True,
        required=False,
        help_text="The drawing that shows in place of the model, and its part in sight.",
    )


class ViewStateSerializer(DisplaySerializer):
    camera = PoseSerializer(help_text="It is not used in a view of a drawing.")
    drawing = drawing_look()
    hidden = GlobalIds(max_length=MAX_ELEMENTS, default=list)
    isolated = GlobalIds(
        max_length=MAX_ELEMENTS, default=list, help_text="If any, only these show."
    )


class ZoomSerializer(serializers.Serializer):
    x = Number(help_text="Of the middle of the view, in pixels.")
    y = Number()
    zoom = Number(min_value=0.01, help_text="At 1 the whole picture fits.")


class AlignmentSerializer(serializers.Serializer):
    scale = Number(min_value=1e-6)
    left = Number(min_value=-1e9)
    top = Number(min_value=-1e9)


class ComparisonSerializer(serializers.Serializer):
    photo = Id()
    mode = serializers.ChoiceField(["side", "wipe"], default="side")
    wipe = Number(max_value=1, default=0.5)
    alignment = AlignmentSerializer(allow_null=True, default=None)


class PhotoLookSerializer(serializers.Serializer):
    finding = Id()
    photo = Id()
    zoom = ZoomSerializer(allow_null=True, default=None)
    compared = ComparisonSerializer(allow_null=True, default=None)
    marks = serializers.BooleanField(default=True)
    rectified = serializers.BooleanField(default=False)


class LookSerializer(ViewStateSerializer):
    """What someone was looking at. It has no camera if they had no 3D view."""

    camera = PoseSerializer(allow_null=True, default=None)
    photo = PhotoLookSerializer(allow_null=True, default=None)


def lies_over(look: dict[str, Any], point: list[float]) -> bool:
    """Tell whether a sketch's point lies on the look's photo, else drawing, else model."""
    if look.get("photo"):
        return len(point) == 2
    if look.get("drawing"):
        return is_on_page(point)
    return bool(look.get("camera")) and len(point) == 3


class StoredPoseSerializer(PoseSerializer):
    aspect = Number(required=False, help_text="Width over height, if a BCF file gave it.")


@extend_schema_serializer(component_name="Look")
class StoredLookSerializer(LookSerializer):
    """What someone was looking at. A view from a BCF file has only what that format can say."""

    camera = StoredPoseSerializer(allow_null=True)
    selected = Texts(required=False, help_text="The GlobalIds that a BCF viewpoint selects.")

    sometimes_absent = ("xray", "colouring", "layers", "damage", "inspection", "photo")
