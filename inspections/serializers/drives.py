from typing import Any

from rest_framework import serializers

from .described import Numbers, Stored, Word
from .fields import PersonSerializer
from .structures import ClassField

_LEVELS = ("crown", "axis", "invert")


class AxisSerializer(serializers.Serializer):
    key = serializers.CharField(help_text="`table`, `rings-1` or an alignment's GlobalId.")
    label: Any = serializers.CharField()
    length_m = serializers.FloatField()


class GroundLayerSerializer(ClassField):
    global_id = serializers.CharField()
    name = serializers.CharField()


class GroundSerializer(serializers.Serializer):
    level = Word("GroundLevel", _LEVELS)
    layer = Stored(
        GroundLayerSerializer(), allow_null=True, help_text="Null where no ground is modelled."
    )


class GroundChangeSerializer(serializers.Serializer):
    level = Word("GroundLevel", _LEVELS)
    ahead_m = serializers.FloatField(help_text="From the face.")
    at_m = serializers.FloatField(help_text="From the start of the axis.")
    leaves = Stored(GroundLayerSerializer(), allow_null=True)
    enters = Stored(GroundLayerSerializer(), allow_null=True)


class DriveStateSerializer(serializers.Serializer):
    axis = serializers.CharField(help_text="The key of the one in use.")
    face = Numbers(3, help_text="The middle of the tunnel face.")
    direction = Numbers(3, help_text="In which the machine points.")
    bounds = Numbers(6, help_text="Of the machine, or else of the face's surroundings.")
    machine = serializers.ListField(child=serializers.CharField(), help_text="GlobalIds.")
    lined_m = serializers.FloatField(help_text="Up to here, whole rings are built.")
    model_rings = serializers.IntegerField(help_text="How many of the models' own are built.")
    generated_rings = serializers.IntegerField()
    ring_size = serializers.DictField(child=serializers.FloatField(), help_text="Of those.")
    unbuilt = serializers.ListField(child=serializers.CharField(), help_text="GlobalIds.")
    ground = GroundSerializer(many=True, help_text="At the face.")
    ahead_m = serializers.FloatField(help_text="How far changes were looked for.")
    changes = GroundChangeSerializer(many=True)


class DriveSettingSerializer(serializers.Serializer):
    driven_m = serializers.FloatField()
    axis = serializers.CharField(help_text="Blank for the first of `axes`.")
    point_count = serializers.SerializerMethodField()
    reverse = serializers.BooleanField()
    above_m = serializers.FloatField()
    revision = serializers.IntegerField()
    changed_by = PersonSerializer(allow_null=True)
    changed_at = serializers.DateTimeField(allow_null=True)

    def get_point_count(self, drive: Any) -> int:
        return len(drive.points)


class SceneSerializer(serializers.Serializer):
    url = serializers.CharField()
    size = serializers.IntegerField()
    bounds = Numbers(6, help_text="[xmin, ymin, zmin, xmax, ymax, zmax] in metres.")


class DriveSerializer(serializers.Serializer):
    setting = DriveSettingSerializer(help_text="As it is stored.")
    driven_m = serializers.FloatField(help_text="What `state` is for.")
    axes = AxisSerializer(many=True)
    state = DriveStateSerializer(allow_null=True)
    problem = serializers.CharField(allow_null=True, help_text="Why there is no state.")
    warnings = serializers.ListField(child=serializers.CharField())
    scene = SceneSerializer(allow_null=True)
