from typing import Any

from django.utils.translation import gettext as _
from rest_framework import serializers

from inspections.analysis import network, zones
from inspections.messages import BadInput
from inspections.models import Zone

from .fields import Number, PersonSerializer, Vector


class Size(Vector):
    def to_internal_value(self, data: object) -> list[float]:
        size = super().to_internal_value(data)
        if not all(0.01 <= one <= 5000 for one in size):
            raise serializers.ValidationError(_("Each side must be from 0.01 to 5,000 m."))
        return size


class ZoneSerializer(serializers.ModelSerializer):
    kind = serializers.ChoiceField(list(zones.KINDS))
    centre = Vector()
    size_m = Vector(help_text="Along, across and up.")

    class Meta:
        model = Zone
        fields = [
            "id",
            "inspection",
            "kind",
            "name",
            "element",
            "centre",
            "size_m",
            "turn_deg",
            "proposed",
            "revision",
        ]


class _BySeverity(serializers.ListField):
    def __init__(self, **options: Any) -> None:
        super().__init__(child=Number(max_value=1), min_length=5, max_length=5, **options)


class LinksSerializer(serializers.Serializer):
    """The chance that a weakened zone of each kind impairs it, and `base` that nothing has to."""

    def get_fields(self) -> dict[str, serializers.Field]:
        return {name: Number(max_value=1) for name in (network.BASE, *zones.KINDS)}


class ProbabilitiesSerializer(serializers.Serializer):
    weakened = _BySeverity(help_text="That a zone is weakened, for each severity from 1 to 5.")
    unrated = _BySeverity(help_text="That unrated damage has each severity.")
    safety = LinksSerializer()
    serviceability = LinksSerializer()

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        try:
            network.Probabilities(**attrs).check()
        except BadInput as error:
            raise serializers.ValidationError(error.message.text(_)) from error
        return attrs


class NetworkSerializer(serializers.Serializer):
    probabilities = ProbabilitiesSerializer()
    assumed = serializers.BooleanField(help_text="They are our defaults, which are assumptions.")
    revision = serializers.IntegerField()
    changed_by = PersonSerializer(allow_null=True)
    changed_at = serializers.DateTimeField(allow_null=True)


class PointsSerializer(serializers.Serializer):
    safety = serializers.FloatField()
    serviceability = serializers.FloatField()


class DriverSerializer(PointsSerializer):
    """A finding in a zone, and the points that it would cost if it were the only one."""

    finding = serializers.IntegerField()
    number = serializers.IntegerField()
    severity = serializers.IntegerField(allow_null=True, help_text="1 to 5, or null if unrated.")
    zones = serializers.ListField(child=serializers.IntegerField())


class EarlierPointsSerializer(PointsSerializer):
    day = serializers.CharField()


class IndicatorsSerializer(serializers.Serializer):
    now = PointsSerializer(allow_null=True, help_text="From 0 to 100. Null without zones.")
    undamaged = PointsSerializer()
    drivers = DriverSerializer(many=True, help_text="Those that cost most come first.")
    unplaced = serializers.ListField(
        child=serializers.IntegerField(), help_text="Numbers of open findings without a position."
    )
    earlier = EarlierPointsSerializer(many=True, help_text="With these zones and probabilities.")
    network = NetworkSerializer()
    outdated_zones = serializers.ListField(
        child=serializers.IntegerField(),
        required=False,
        help_text="Ids of the zones that have not followed a change of the model or its counting. "
        "An inspection that release 0.1.0 approved lacks it.",
    )
