from typing import Any

from django.utils.translation import gettext as _
from rest_framework import serializers

from inspections import languages
from inspections.models import Condition, InventoryImport, Organisation, Standing, Structure
from inspections.ratings.registry import SCALES
from inspections.stored_translation import entry_name

from .described import Stored
from .fields import RatingValue
from .structures import JobSerializer

_RATED = ("date", "year_only", "month_only", "scale", "value", "grade", "inspection", "closed")


class _RatedSerializer(serializers.ModelSerializer):
    value = RatingValue()
    closed = serializers.BooleanField(help_text="Its inspection is imported, and not approved.")
    text = serializers.SerializerMethodField()
    label: Any = serializers.SerializerMethodField(help_text="Of its band.")
    colour = serializers.SerializerMethodField()

    def get_text(self, row: Any) -> str:
        return languages.decimal(SCALES[row.scale].text(row.value))

    def get_label(self, row: Any) -> str:
        return _(SCALES[row.scale].band(row.value).label)

    def get_colour(self, row: Any) -> int:
        return SCALES[row.scale].band(row.value).colour


class ConditionDetailsSerializer(serializers.Serializer):
    components = serializers.DictField(
        child=serializers.IntegerField(), required=False, help_text="Of an NBI rating."
    )
    elements = serializers.ListField(
        child=serializers.DictField(child=serializers.CharField()),
        required=False,
        help_text="The records of an FHWA element file, by their tags.",
    )
    number = serializers.CharField(required=False, help_text="The structure's, in that file.")


class ConditionSerializer(_RatedSerializer):
    details = Stored(ConditionDetailsSerializer())
    scale_name = serializers.SerializerMethodField()
    source: Any = serializers.CharField(
        source="source.file_name", allow_null=True, help_text="An imported file."
    )

    class Meta:
        model = Condition
        fields = [
            "id",
            "structure",
            *_RATED,
            "scale_name",
            "text",
            "label",
            "colour",
            "source",
            "details",
        ]

    def get_scale_name(self, row: Condition) -> str:
        return _(SCALES[row.scale].name)


class StandingSerializer(_RatedSerializer):
    name = serializers.CharField(source="structure.name")
    worsening = serializers.FloatField(
        allow_null=True, help_text="A year, since the rating before."
    )

    class Meta:
        model = Standing
        fields = ["structure", "name", *_RATED, "band", "text", "label", "colour", "worsening"]


class DueSerializer(serializers.Serializer):
    type = serializers.IntegerField(source="type.pk")
    type_name = serializers.CharField(source="type.name")
    months = serializers.IntegerField()
    date = serializers.DateField(allow_null=True, help_text="Null if it never had one.")
    overdue = serializers.BooleanField()

    translated = {"type_name": entry_name}


class StockedSerializer(serializers.ModelSerializer):
    standing = StandingSerializer(allow_null=True)
    due = DueSerializer(many=True)

    class Meta:
        model = Structure
        fields = [
            "id",
            "name",
            "inventory_id",
            "road",
            "latitude",
            "longitude",
            "faulty_position",
            "deck_area_m2",
            "importance",
            "owner",
            "structural_type",
            "length_m",
            "width_m",
            "load_class",
            "crosses",
            "standing",
            "due",
        ]


class StockedDetailSerializer(StockedSerializer):
    proposed_type = serializers.CharField(
        source="proposed_type.code",
        allow_null=True,
        help_text="The code of the inspection type to start next.",
    )

    class Meta(StockedSerializer.Meta):
        fields = [*StockedSerializer.Meta.fields, "proposed_type"]


class BandCountSerializer(serializers.Serializer):
    label: Any = serializers.CharField()
    colour = serializers.IntegerField()
    count = serializers.IntegerField()


class BandTotalSerializer(BandCountSerializer):
    band = serializers.IntegerField()
    area_m2 = serializers.FloatField()


class ScaleOverviewSerializer(serializers.Serializer):
    key = serializers.CharField()
    name = serializers.CharField()
    count = serializers.IntegerField()
    area_m2 = serializers.FloatField()
    without_area = serializers.IntegerField()
    bands = BandTotalSerializer(many=True)
    worst = StandingSerializer(many=True)
    worsening = StandingSerializer(many=True)
    worsening_count = serializers.IntegerField()


class DueCountSerializer(serializers.Serializer):
    type = serializers.IntegerField(source="type.pk")
    type_name = serializers.CharField(source="type.name")
    organisation = serializers.IntegerField(source="organisation.pk")
    interval_months = serializers.IntegerField(
        allow_null=True, help_text="In the scheme that most structures have."
    )
    intervals = serializers.DictField(
        child=serializers.IntegerField(allow_null=True), help_text="By each scheme in use."
    )
    due = serializers.IntegerField(help_text="Within twelve months.")
    overdue = serializers.IntegerField()

    translated = {"type_name": entry_name}


class OverviewSerializer(serializers.Serializer):
    structures = serializers.IntegerField()
    unrated = serializers.IntegerField()
    faulty_positions = serializers.IntegerField()
    submitted = serializers.IntegerField(help_text="Structures with an inspection to approve.")
    due = DueCountSerializer(many=True)
    all_due = serializers.IntegerField(help_text="Structures with any type due in twelve months.")
    all_overdue = serializers.IntegerField(help_text="Structures with any type overdue.")
    scales = ScaleOverviewSerializer(many=True)


class DamageRowSerializer(serializers.Serializer):
    name = serializers.CharField()
    filter = serializers.DictField(
        child=serializers.CharField(), help_text="For `stock/structures/`."
    )
    count = serializers.IntegerField()


class FrequencySerializer(DamageRowSerializer):
    structures = serializers.IntegerField()


class SeveritySerializer(DamageRowSerializer):
    bands = BandCountSerializer(many=True)


class StatisticsSerializer(serializers.Serializer):
    scheme = serializers.CharField()
    schemes = serializers.ListField(child=serializers.CharField(), help_text="Those in use.")
    structures = serializers.IntegerField()
    findings = serializers.IntegerField()
    frequency = FrequencySerializer(many=True)
    severity = SeveritySerializer(many=True)


class InventoryChosenSerializer(serializers.Serializer):
    """The choices that have been made so far."""

    columns = serializers.DictField(child=serializers.CharField(), required=False)
    crs = serializers.CharField(required=False)
    date = serializers.CharField(required=False)
    scale = serializers.CharField(required=False)
    encoding = serializers.CharField(required=False)
    skip_problems = serializers.BooleanField(required=False)
    fold_rows = serializers.BooleanField(required=False)
    file_wins = serializers.BooleanField(required=False)


class InventoryImportSerializer(serializers.ModelSerializer):
    choices = Stored(InventoryChosenSerializer())
    state = JobSerializer(source="job")

    class Meta:
        model = InventoryImport
        fields = ["id", "organisation", "file_name", "choices", "preview", "undone", "job", "state"]


class TilesSerializer(serializers.ModelSerializer):
    class Meta:
        model = Organisation
        fields = ["tile_url", "tile_credit"]
