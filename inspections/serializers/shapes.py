from typing import Any

from django.urls import reverse
from django.utils.translation import gettext as _
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from inspections.damage.shapes import KINDS, MAX_POINTS, MAX_SIZE_M, MIN_SIZE_M
from inspections.models import Mesh
from inspections.stored_translation import Declaration, sentence

from .described import Layer, Numbers
from .fields import FileUrl, Id, Number, Vector

#: The fewest and the most points of each kind, and what else it has.
_NEEDS = {
    "point": (1, 1, ()),
    "line": (2, MAX_POINTS, ()),
    "area": (3, MAX_POINTS, ()),
    "spall": (3, MAX_POINTS, ("depth_m",)),
    "hole": (1, 1, ("diameter_m", "depth_m")),
    "mesh": (0, 1, ("mesh", "unit_m", "turn_deg")),
}


class TraceSerializer(serializers.Serializer):
    """The crack in a photo from which a line was drawn."""

    photo = serializers.RegexField(r"^[0-9a-f]{64}$", help_text="The photo's checksum.")
    mark = serializers.RegexField(r"^[0-9a-f]{16}$", help_text="A digest of the mark's points.")


class ShapeSerializer(serializers.Serializer):
    kind = serializers.ChoiceField(KINDS)
    element = serializers.CharField(
        default=None, allow_null=True, max_length=64, help_text="The GlobalId at its first point."
    )
    points = serializers.ListField(child=Vector(), max_length=MAX_POINTS, default=list)
    normals = serializers.ListField(
        child=Vector(), max_length=MAX_POINTS, default=list, help_text="By default the surface's."
    )
    depth_m = Number(min_value=MIN_SIZE_M, max_value=MAX_SIZE_M, required=False)
    diameter_m = Number(min_value=MIN_SIZE_M, max_value=MAX_SIZE_M, required=False)
    mesh = Id(required=False, help_text="Without a point, it is in the model's coordinates.")
    unit_m = Number(min_value=1e-6, max_value=1000, default=1.0)
    turn_deg = Number(min_value=-360, max_value=360, default=0.0)
    offset_m = Vector(required=False, help_text="Of a mesh without a point, from its coordinates.")
    trace = TraceSerializer(required=False)
    path = serializers.ListField(child=Vector(), read_only=True, help_text="Of a line or outline.")
    elements = serializers.ListField(child=serializers.CharField(), read_only=True)
    centre = Vector(read_only=True, help_text="Of a mesh without a point.")
    checksum = serializers.CharField(read_only=True, help_text="Of the mesh's file.")
    file_name = serializers.CharField(read_only=True)

    sometimes_absent = ("unit_m", "turn_deg", "path", "elements", "centre", "checksum", "file_name")

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        fewest, most, more = _NEEDS[attrs["kind"]]
        values = {"kind": attrs["kind"], "fewest": fewest, "most": most}
        if not fewest <= len(attrs["points"]) <= most:
            text = (
                _("A shape of the kind “%(kind)s” has one point.")
                if fewest == most
                else _("A shape of the kind “%(kind)s” has %(fewest)d to %(most)d points.")
            )
            raise serializers.ValidationError(text % values)
        normals = attrs["normals"]
        if len(normals) not in (0, len(attrs["points"])) or any(
            max(map(abs, normal)) < 1e-6 for normal in normals
        ):
            raise serializers.ValidationError(
                _("Give a normal for each point, or none. A normal cannot be zero.")
            )
        if lacking := [name for name in more if name not in attrs]:
            text = _("A shape of the kind “%(kind)s” needs %(names)s.")
            raise serializers.ValidationError(text % {**values, "names": ", ".join(lacking)})
        optional = {"line": ["trace"], "mesh": ["offset_m"]}.get(attrs["kind"], [])
        names = ("kind", "element", "points", "normals", *more, *optional)
        return {name: attrs[name] for name in names if name in attrs}


class SectionLossSerializer(serializers.Serializer):
    area_m2 = serializers.FloatField()
    share = serializers.FloatField(help_text="From 0 to 1.")
    along_m = serializers.FloatField(help_text="From the member's end, along its axis.")
    position = Vector()


class AmountsSerializer(serializers.Serializer):
    length_m = serializers.FloatField(allow_null=True)
    area_m2 = serializers.FloatField(allow_null=True)
    surface_share = serializers.FloatField(allow_null=True, help_text="From 0 to 1.")
    depth_m = serializers.FloatField(allow_null=True)
    volume_m3 = serializers.FloatField(allow_null=True)
    section_loss = SectionLossSerializer(allow_null=True)
    exposed_bars_m = serializers.FloatField(allow_null=True)
    notes = serializers.ListField(child=serializers.CharField(), help_text="Repairs and fallbacks.")

    translated = {"notes": sentence}


class QuantitiesSerializer(AmountsSerializer):
    slope_deg = serializers.FloatField(allow_null=True, help_text="0 is level and 90 upright.")
    bearing_deg = serializers.FloatField(allow_null=True, help_text="Clockwise from the Y axis.")


class ElementTotalsSerializer(AmountsSerializer):
    element = serializers.CharField()
    element_name = serializers.CharField()
    findings = serializers.ListField(child=serializers.IntegerField())


class TotalsSerializer(serializers.Serializer):
    elements = ElementTotalsSerializer(many=True)
    notes = serializers.ListField(child=serializers.CharField())

    translated = {"notes": sentence}


@extend_schema_field(ShapeSerializer(many=True))
class StoredShapes(serializers.JSONField):
    """Sent as they are stored, which is far quicker for a long list of findings."""


@extend_schema_field(QuantitiesSerializer)
class StoredQuantities(serializers.JSONField):
    pass


class DrawingSerializer(serializers.Serializer):
    """What was drawn of a finding."""

    NAMES = ("shapes", "quantities", "drawn_on")

    shapes = StoredShapes()
    quantities = StoredQuantities(allow_null=True)
    drawn_on = serializers.CharField(help_text="Blank unless they are from an earlier inspection.")

    translated: dict[str, Declaration] = {"quantities": QuantitiesSerializer}


class DamageChunkSerializer(serializers.Serializer):
    url = serializers.SerializerMethodField()
    size = serializers.IntegerField()
    layer = Layer()
    bounds = Numbers(6)

    def get_url(self, chunk: dict[str, Any]) -> str:
        return reverse("api:damage-chunk", args=[self.context["inspection"], chunk["checksum"]])


class DamagedSerializer(serializers.Serializer):
    elements = serializers.ListField(
        child=serializers.CharField(), help_text="It stands in for these."
    )
    chunk = DamageChunkSerializer()


class DamageSerializer(serializers.Serializer):
    damaged = DamagedSerializer(many=True)
    defects = DamageChunkSerializer(many=True)
    notes = serializers.ListField(child=serializers.CharField())

    translated = {"notes": sentence}


class ShapesPreviewSerializer(serializers.Serializer):
    shapes = StoredShapes()
    quantities = StoredQuantities(allow_null=True)
    damage = DamageSerializer()

    translated = {"quantities": QuantitiesSerializer}


class MeshSerializer(serializers.ModelSerializer):
    bounds = Numbers(6, help_text="In the file's units.")
    original_url = FileUrl("mesh-original")

    class Meta:
        model = Mesh
        fields = ["id", "file_name", "checksum", "triangles", "bounds", "closed", "original_url"]
