"""Describe what `enrichment/` finds out about a bridge or a tunnel, and about each element."""

from rest_framework import serializers

from .described import Ids, Numbers, Ring, Stored, Texts, Word
from .fields import Vector


class BridgeSupportSerializer(serializers.Serializer):
    kind = serializers.CharField()
    number = serializers.IntegerField()
    along_m = serializers.FloatField()
    skew_deg = serializers.FloatField()
    modelled = serializers.BooleanField(help_text="False if it is taken at the girders' ends.")
    position = Vector()


class BridgeLayoutSerializer(serializers.Serializer):
    axis = Ring(help_text="In plan, along the middle of the superstructure.")
    supports = BridgeSupportSerializer(many=True)
    spans_m = Numbers()


class MachineSerializer(serializers.Serializer):
    head_type = serializers.CharField(allow_null=True)
    manufacturer = serializers.CharField(allow_null=True)
    excavation_diameter_m = serializers.FloatField(allow_null=True)
    diameter_is_measured = serializers.BooleanField()
    head_parts = serializers.IntegerField()
    backup_parts = serializers.IntegerField()
    frame = serializers.ListField(child=Numbers(4), allow_null=True, help_text="4 by 4.")


class ExcavationChamberSerializer(serializers.Serializer):
    global_id = serializers.CharField()
    shield = serializers.CharField(help_text="A GlobalId.")
    volume_m3 = serializers.FloatField()
    free_volume_m3 = serializers.FloatField()
    length_m = serializers.FloatField()
    hull = serializers.ListField(child=Vector())


class TunnelRingSerializer(serializers.Serializer):
    number = serializers.IntegerField()
    run = serializers.IntegerField()
    centre = Vector()
    direction = Vector()
    inner_radius_m = serializers.FloatField()
    outer_radius_m = serializers.FloatField()
    width_m = serializers.FloatField()
    elements = Texts(help_text="GlobalIds.")


class TagProblemSerializer(serializers.Serializer):
    global_id = serializers.CharField()
    name = serializers.CharField()
    problem = Word(
        "TagProblemKind",
        ["unknown_class", "several_classes", "unknown_section", "no_class", "no_section"],
    )
    tag = serializers.CharField(allow_null=True)


class LayoutSerializer(serializers.Serializer):
    """A bridge has the first two, and a tunnel the others. It is empty until roles are found."""

    bridges = BridgeLayoutSerializer(many=True, required=False)
    backwards = serializers.BooleanField(required=False)
    machine = MachineSerializer(allow_null=True, required=False)
    excavation_chamber = ExcavationChamberSerializer(allow_null=True, required=False)
    rings = TunnelRingSerializer(many=True, required=False)
    unknown_tags = TagProblemSerializer(many=True, required=False)
    missing_tags = TagProblemSerializer(many=True, required=False)


class GirderSectionSerializer(serializers.Serializer):
    """A fitted rectangle, T or I, in metres. `tf` is the top flange and `bf` the bottom one."""

    H = serializers.FloatField()
    W = serializers.FloatField()
    Wtf = serializers.FloatField()
    Dtf = serializers.FloatField()
    Htfs = serializers.FloatField()
    Ctf = serializers.FloatField()
    Rti = serializers.FloatField()
    Rte = serializers.FloatField()
    Wbf = serializers.FloatField()
    Dbf = serializers.FloatField()
    Hbfs = serializers.FloatField()
    Cbf = serializers.FloatField()
    Rbi = serializers.FloatField()
    Rbe = serializers.FloatField()
    area = serializers.FloatField()
    misfit = serializers.FloatField(help_text="The share of the area that the fit misses.")


class RoleDetailsSerializer(serializers.Serializer):
    """Each is there only for the roles that it applies to."""

    bridge = serializers.IntegerField(required=False)
    support = serializers.IntegerField(required=False)
    spans = Ids(required=False)
    number = serializers.IntegerField(required=False)
    side = serializers.CharField(required=False, help_text="`left` or `right`.")
    foot_m = serializers.FloatField(required=False)
    pile = serializers.BooleanField(required=False)
    rests_on = Texts(required=False, help_text="GlobalIds.")
    section = Stored(
        GirderSectionSerializer(),
        serializers.CharField(),
        required=False,
        allow_null=True,
        help_text="A girder's fitted section, or the name of a boring machine's section.",
    )
    ring = serializers.IntegerField(required=False)
    ring_index = serializers.IntegerField(required=False)
    segment = serializers.IntegerField(required=False)
    clock_deg = serializers.FloatField(required=False)
    tagged_in = serializers.CharField(allow_null=True, required=False)

    sometimes_absent = ("class",)

    def get_fields(self) -> dict[str, serializers.Field]:
        return {**super().get_fields(), "class": serializers.CharField(allow_null=True)}
