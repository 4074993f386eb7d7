from typing import Any

from django.db.models import QuerySet
from django.utils.translation import gettext as _
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from inspections.analysis import problem
from inspections.messages import Message
from inspections.models import Analysis, Inspection
from inspections.stored_translation import sentence

from .described import Ring, Stored, Word
from .fields import Direction, Line, Number, PersonSerializer, Vector


class _OnFace(serializers.Serializer):
    position = Vector(help_text="On a face of the element as built.")
    normal = Direction(help_text="Of that face.")
    size_m = Number(
        min_value=0.02,
        max_value=1000,
        default=None,
        allow_null=True,
        help_text="The side of a square around the position. By default the whole face.",
    )


class SupportSerializer(_OnFace):
    kind = serializers.ChoiceField(problem.SUPPORT_KINDS)


class LoadSerializer(_OnFace):
    kind = serializers.ChoiceField(problem.LOAD_KINDS)
    value = Number(
        min_value=-problem.MAX_LOAD, max_value=problem.MAX_LOAD, help_text="kN/m, kN or kN/m²."
    )
    direction = serializers.ChoiceField(
        problem.DIRECTIONS, default="down", help_text="`x`, `y` and `z` are the member's axes."
    )
    from_m = Number(max_value=1e5, default=None, allow_null=True, help_text="Of a point load too.")
    to_m = Number(max_value=1e5, default=None, allow_null=True)
    position = Vector(default=None, allow_null=True, help_text="On an area load's face.")
    normal = Direction(default=None, allow_null=True)

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        kind, start, end = attrs["kind"], attrs["from_m"], attrs["to_m"]
        if kind == "area" and not (attrs["position"] and attrs["normal"]):
            raise serializers.ValidationError(_("An area load needs a face. Pick one."))
        if kind != "area" and attrs["direction"] == "face":
            raise serializers.ValidationError(_("Only an area load can press on a face."))
        if kind == "point" and start is None:
            raise serializers.ValidationError(_("Say how far along the point load stands."))
        if kind == "line" and end is not None and end <= (start or 0):
            raise serializers.ValidationError(_("A line load must end after it starts."))
        unused = {"area": ("from_m", "to_m"), "point": ("to_m",), "line": ()}[kind]
        faceless = () if kind == "area" else ("position", "normal", "size_m")
        return {**attrs, **dict.fromkeys((*unused, *faceless))}


class MaterialSerializer(serializers.Serializer):
    name = Line(80, default="")
    modulus_gpa = Number(min_value=problem.MODULUS_GPA[0], max_value=problem.MODULUS_GPA[1])
    poisson = Number(max_value=problem.POISSON[1], default=problem.Material.poisson)
    weight_kn_m3 = Number(max_value=250, default=problem.Material.weight_kn_m3)


class ProblemSerializer(serializers.Serializer):
    preset = serializers.ChoiceField(problem.PRESETS, default="simple")
    supports = serializers.ListField(
        child=SupportSerializer(),
        max_length=problem.MAX_SUPPORTS,
        default=list,
        help_text="For the preset `faces`.",
    )
    self_weight = serializers.BooleanField(default=True)
    loads = serializers.ListField(
        child=LoadSerializer(), max_length=problem.MAX_LOADS, default=list
    )
    material = MaterialSerializer()
    fineness = serializers.ChoiceField(list(problem.FINENESS), default="normal")
    crosswise = serializers.BooleanField(default=False, help_text="It spans the shorter way.")

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        picked = attrs["preset"] == "faces"
        if picked and not attrs["supports"]:
            text = _("The element is not held. Pick at least one face as a support.")
            raise serializers.ValidationError(text)
        if not picked and attrs["supports"]:
            raise serializers.ValidationError(_("Picked supports need the preset “faces”."))
        weighs = attrs["self_weight"] and attrs["material"]["weight_kn_m3"]
        if not weighs and not any(load["value"] for load in attrs["loads"]):
            raise serializers.ValidationError(_(problem.NO_LOAD))
        return attrs


class _Axes(serializers.ListField):
    def __init__(self, help_text: str) -> None:
        super().__init__(child=Vector(), min_length=3, max_length=3, help_text=help_text)


class NominalSerializer(serializers.Serializer):
    tension_mpa = serializers.FloatField(help_text="From the section forces, in a plane section.")
    compression_mpa = serializers.FloatField()


class SectionForcesSerializer(NominalSerializer):
    area_m2 = serializers.FloatField()
    moment_knm = serializers.FloatField(help_text="About the member's y. Sagging is positive.")


class StationSerializer(serializers.Serializer):
    along_m = serializers.FloatField()
    intact = SectionForcesSerializer()
    damaged = SectionForcesSerializer()


class ReactionSerializer(serializers.Serializer):
    kind = Word("ReactionKind", problem.SUPPORT_KINDS)
    position = Vector()
    force_kn = Vector(help_text="In the model's X, Y and Z.")


class SolutionSerializer(NominalSerializer):
    deflection_mm = serializers.FloatField(help_text="The largest displacement.")
    volume_m3 = serializers.FloatField()
    tetrahedra = serializers.IntegerField()
    load_kn = Vector(help_text="All loads, in the model's X, Y and Z.")
    supports = ReactionSerializer(many=True)


@extend_schema_field(str)
class _Note(serializers.Field):
    def to_representation(self, value: dict[str, Any]) -> str:
        return Message.of(value).sentence()


class AnalysisResultSerializer(serializers.Serializer):
    intact = SolutionSerializer()
    damaged = SolutionSerializer()
    is_damaged = serializers.BooleanField(help_text="Whether any material is missing.")
    at_damage = StationSerializer(
        allow_null=True, help_text="Where the damage raises the nominal stress most."
    )
    length_m = serializers.FloatField()
    origin = Vector()
    axes = _Axes(help_text="The member's x, y and z.")
    scales = serializers.DictField(child=serializers.FloatField(), help_text="Of the legend.")
    notes = serializers.ListField(child=_Note())

    translated = {"notes": sentence}


class AnalysisSerializer(serializers.ModelSerializer):
    problem = ProblemSerializer()
    result = AnalysisResultSerializer(allow_null=True, help_text="Null until its job is done.")
    findings = serializers.ListField(
        child=serializers.IntegerField(), help_text="The numbers of those that were cut out."
    )
    created_by = PersonSerializer()

    class Meta:
        model = Analysis
        fields = [
            "id",
            "inspection",
            "job",
            "element",
            "element_name",
            "title",
            "problem",
            "result",
            "findings",
            "intact_field",
            "damaged_field",
            "picture",
            "created_by",
            "created_at",
        ]


def analyses_of(inspection: Inspection) -> QuerySet[Analysis]:
    return inspection.analyses.filter(removed=False).select_related("created_by").defer("stations")


class SectionFactsSerializer(serializers.Serializer):
    area_m2 = serializers.FloatField()
    iy_m4 = serializers.FloatField(help_text="For bending in the member's z.")
    iz_m4 = serializers.FloatField()
    wy_top_m3 = serializers.FloatField()
    wy_bottom_m3 = serializers.FloatField()
    wz_m3 = serializers.FloatField(help_text="The smaller of the two sides'.")
    outline = serializers.ListField(child=Stored(Ring()), help_text="Rings of [y, z].")


class CrossSectionSerializer(serializers.Serializer):
    along_m = serializers.FloatField()
    position = Vector()
    axes = _Axes(help_text="The outline's y and z, and its normal.")
    intact = SectionFactsSerializer()
    damaged = SectionFactsSerializer()


class CrossSectionsSerializer(serializers.Serializer):
    origin = Vector()
    axes = _Axes(help_text="The member's x, y and z.")
    size_m = Vector()
    upright = serializers.BooleanField()
    is_damaged = serializers.BooleanField()
    stations = CrossSectionSerializer(many=True)
