from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from .fields import Vector
from .structures import ElementSerializer


@extend_schema_field({"oneOf": [{"type": name} for name in ("string", "number", "boolean")]})
class Scalar(serializers.ReadOnlyField):
    pass


class ValueSerializer(serializers.Serializer):
    name = serializers.CharField()
    value = Scalar(allow_null=True)
    unit = serializers.CharField()


class ValueSetSerializer(serializers.Serializer):
    name = serializers.CharField()
    inherited = serializers.BooleanField(help_text="From the element's type.")
    values = ValueSerializer(many=True)


class SourceLineSerializer(serializers.Serializer):
    line = serializers.IntegerField()
    text = serializers.CharField()


class ElementDetailsSerializer(serializers.Serializer):
    description = serializers.CharField()
    object_type = serializers.CharField()
    type_name = serializers.CharField()
    properties = ValueSetSerializer(many=True)
    quantities = ValueSetSerializer(many=True)
    materials = ValueSerializer(many=True)
    lines = SourceLineSerializer(many=True, source="source")
    all_lines = serializers.BooleanField(source="source_complete")


class MisplacedSerializer(serializers.Serializer):
    finding = serializers.IntegerField(source="observation.finding_id")
    reason = serializers.ChoiceField(["missing", "moved", "shapes", "photos"])
    proposal = ElementSerializer(allow_null=True)
    position = Vector(allow_null=True, help_text="On the proposed element.")
    photos = serializers.ListField(
        child=serializers.IntegerField(), help_text="Its placed photos that are off the model."
    )
