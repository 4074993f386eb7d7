from rest_framework import serializers

from inspections.meshes.frames import TURNS

from .described import Numbers, Word
from .fields import Number, Vector


class MeshFrameSerializer(serializers.Serializer):
    """The file is stood up and scaled, then turned, and then moved."""

    up = serializers.ChoiceField(list(TURNS), required=False, help_text="The file's axis.")
    unit_m = Number(
        min_value=1e-5, max_value=1e4, required=False, help_text="The file's unit, in metres."
    )
    turn_deg = Number(
        min_value=-360, max_value=360, required=False, help_text="Anticlockwise, seen from above."
    )
    offset_m = Vector(required=False)


class TexturedMeshSerializer(serializers.Serializer):
    up = Word("UpAxis", TURNS, allow_null=True, help_text="Null until it has been worked out.")
    unit_m = serializers.FloatField()
    turn_deg = serializers.FloatField()
    offset_m = Numbers(3)
    element = serializers.CharField(help_text="The GlobalId of its one element, once converted.")
    triangles = serializers.IntegerField()
    textures = serializers.IntegerField()
    moved_drawings = serializers.BooleanField(
        required=False, help_text="The drawings' frames have followed it from the revision before."
    )
