"""Check a record that has come in a file, as strictly as one that comes through the API."""

import json
from typing import Any

from django.utils.translation import gettext as _
from rest_framework import serializers

from inspections.damage.shapes import MAX_SHAPES
from inspections.enrichment import rule_sets
from inspections.exchange.inventory import particulars
from inspections.models import InspectionStatus, Outcome, RatingLevel, Urgency
from inspections.models.observation_fields import EXPORTED
from inspections.ratings.registry import SCHEMES

from . import native_extras, photo_layers
from .fields import DayField, MeasurementSerializer, Number, Text, Vector
from .native_drawings import DrawingInFile, MarksInFile
from .native_element_lists import CoverageInFile, ElementListInFile, MovedInFile
from .shapes import QuantitiesSerializer, ShapeSerializer

#: How many of the versions that it builds on a file names.
MAX_LINEAGE = 200
#: The columns that travel as they are.
INVENTORY = (
    "name",
    "scheme",
    "inventory_id",
    "road",
    "chainage",
    "location",
    "latitude",
    "longitude",
    "spans",
    "material",
    "year_built",
    "custom_fields",
    "deck_area_m2",
    "state_code",
    *particulars.KEYS,
)
ENTRY = ("code", "name", "source", "measurements", "complete")
VISIT = ("team", "equipment", "weather", "scheme", "imported")
GROUP = ("name", "impact", "impact_unit", "carried")
RATING = ("value", "proposed", "reason", "carried")
MEASURE = ("description", "urgency", "quantity", "unit", "currency")
#: These hold ids of this site, files or times, so the export and the import convert each.
_CONVERTED = (
    "type",
    "element",
    "merged_into",
    "part_of",
    "causes",
    "shapes",
    "recorded_by",
    "recorded_at",
)
OBSERVATION = tuple(name for name in EXPORTED if name not in _CONVERTED)


def _line(most: int, **options: Any) -> Any:
    return serializers.CharField(
        max_length=most, allow_blank=True, trim_whitespace=False, **options
    )


def _day() -> Any:
    return serializers.RegexField(r"^\d{4}(-\d\d-\d\d)?$", allow_blank=True)


def _key() -> Any:
    return serializers.RegexField(r"^[0-3][0-9A-Za-z_$]{21}$")


def _number(**options: Any) -> Any:
    return serializers.IntegerField(min_value=1, max_value=10**8, **options)


def _many(child: Any, most: int) -> Any:
    return serializers.ListField(child=child, max_length=most)


class _Derived(serializers.Serializer):
    """What the server worked out travels too, so none of its fields is read-only here."""

    def get_fields(self) -> dict[str, Any]:
        fields = super().get_fields()
        for field in fields.values():
            if field.read_only:
                field.read_only = False
        return fields


class _Shape(_Derived, ShapeSerializer):
    file = _line(300, required=False)

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        derived = ["elements", *["checksum", "file_name", "file"] * (attrs["kind"] == "mesh")]
        if lacking := [name for name in derived if name not in attrs]:
            raise serializers.ValidationError(_("It lacks %(names)s.") % {"names": lacking[0]})
        drawn = super().validate({**attrs, "mesh": 0})
        return drawn | {name: attrs[name] for name in (*derived, "path", "centre") if name in attrs}


class _Mark(_Derived, photo_layers.MarkSerializer):
    pass


class _Placement(_Derived, photo_layers.PlacementSerializer):
    decal_url = rectified_url = None  # type: ignore[assignment]

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        if lacking := [name for name in self.fields if name not in attrs]:
            raise serializers.ValidationError(_("It lacks %(names)s.") % {"names": lacking[0]})
        return attrs


class _Entry(serializers.Serializer):
    code = serializers.CharField(max_length=32)
    name = serializers.CharField(max_length=200)
    source = serializers.ChoiceField(["kuba", "local"])  # type: ignore[assignment]
    measurements = _line(32)
    complete = serializers.BooleanField()


class _OnElement(serializers.Serializer):
    element = serializers.CharField(max_length=64, allow_null=True)
    element_name = _line(255)
    element_class = _line(64)


class _File(serializers.Serializer):
    file_name = _line(255)
    checksum = serializers.RegexField(r"^[0-9a-f]{64}$")
    path = _line(300)


class _Attachment(_File):
    kind = serializers.ChoiceField(["photo", "document"])
    caption = _line(500)
    date = serializers.DateField(allow_null=True)
    cover_since = serializers.DateTimeField(allow_null=True)


class _ElementFile(_File, _OnElement):
    element = serializers.CharField(max_length=64)


class _Photo(_File):
    marks = _many(_Mark(), photo_layers.MAX_MARKS)
    scale = photo_layers.KnownLengthSerializer(allow_null=True)
    placement = _Placement(allow_null=True)


class _Finding(_OnElement):
    key = _key()
    number = _number()
    client_key = _line(64)
    topic = serializers.RegexField(r"^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$", required=False)
    type = _Entry()
    description = Text(allow_blank=True, trim_whitespace=False)
    part = _line(200)
    outcome = serializers.ChoiceField(Outcome.choices)
    last_seen = _day()
    measurements = _many(MeasurementSerializer(), 200)
    measured_on = _day()
    severity = serializers.DictField()
    position = Vector(allow_null=True)
    normal = Vector(allow_null=True)
    shapes = _many(_Shape(), MAX_SHAPES)
    quantities = QuantitiesSerializer(allow_null=True)
    drawn_on = _day()
    on_drawings = MarksInFile(required=False)
    entered = serializers.ListField(child=_line(200), max_length=1000, required=False)
    carried_from = serializers.DictField(child=_day(), required=False)
    placed_here = serializers.BooleanField()
    unlisted = serializers.BooleanField()
    import_key = _line(64)
    group = _number(allow_null=True)
    merged_into = _number(allow_null=True)
    part_of = _number(allow_null=True)
    causes = _many(_number(), 200)
    photos = _many(_Photo(), 10_000)
    documents = _many(_File(), 10_000)
    recorded_by = _line(200)
    recorded_at = serializers.DateTimeField()


class _Group(_OnElement):
    key = serializers.CharField(max_length=40, required=False)
    number = _number()
    name = _line(200)
    segment = _line(200)
    process = _Entry(allow_null=True)
    impact = Number(allow_null=True)
    impact_unit = _line(16)
    carried = serializers.BooleanField()
    origin = _line(40)


class _Rating(_OnElement):
    level = serializers.ChoiceField(RatingLevel.choices)
    group = _number(allow_null=True)
    value = Number()
    proposed = Number(allow_null=True)
    reason = Text(allow_blank=True, trim_whitespace=False)
    carried = serializers.BooleanField()
    rated_by = _line(200)
    rated_at = serializers.DateTimeField()


class _Sheet(serializers.Serializer):
    name = _line(32)
    rows = serializers.ListField(child=serializers.DictField())
    carried = serializers.BooleanField()


class _Measure(serializers.Serializer):
    key = serializers.CharField(max_length=40, required=False)
    description = Text(trim_whitespace=False)
    urgency = serializers.ChoiceField(Urgency.choices)
    quantity = Number(allow_null=True)
    unit = _line(16)
    cost = serializers.DecimalField(14, 2, min_value=0, allow_null=True)
    currency = serializers.RegexField(r"^[A-Z]{3}$")
    findings = _many(_number(), 10_000)


class _Inspection(serializers.Serializer):
    key = _key()
    lineage = serializers.ListField(child=_key(), max_length=MAX_LINEAGE, default=list)
    date = DayField()
    type = _Entry(allow_null=True)
    campaign = _line(200)
    team = _line(500)
    equipment = _line(500)
    weather = _line(500)
    scheme = serializers.ChoiceField(list(SCHEMES))
    imported = serializers.BooleanField()
    status = serializers.ChoiceField(InspectionStatus.choices)
    revision = _number()
    checksum = _line(64)
    rating = Number(allow_null=True)
    provenance = _line(1000)
    approved_by = _line(200)
    approved_at = serializers.DateTimeField(allow_null=True)
    ratings = _Rating(many=True)
    sheets = _Sheet(many=True)
    groups = _Group(many=True)
    findings = _Finding(many=True)
    measures = _Measure(many=True)
    models = native_extras.checksums(default=list)
    attachments = serializers.ListField(child=_Attachment(), default=list)
    zones = serializers.ListField(child=native_extras.ZoneInFile(), max_length=10_000, default=list)
    comments = serializers.ListField(
        child=native_extras.CommentInFile(), max_length=100_000, default=list
    )
    coverage = serializers.ListField(child=CoverageInFile(), max_length=200_000, default=list)
    moved = serializers.ListField(child=MovedInFile(), max_length=200_000, default=list)
    left_behind = serializers.DictField(child=serializers.IntegerField(), default=dict)

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        for subject, name in (("findings", "key"), ("findings", "number"), ("groups", "number")):
            if len({one[name] for one in attrs[subject]}) < len(attrs[subject]):
                raise serializers.ValidationError({subject: _("One is there twice.")})
        for subject in ("groups", "measures", "zones"):
            keys = [row["key"] for row in attrs[subject] if "key" in row]
            if len(set(keys)) < len(keys):
                raise serializers.ValidationError({subject: _("One is there twice.")})
        return attrs


class _CustomField(serializers.Serializer):
    name = serializers.CharField(max_length=80)
    value = _line(500)


class _CorrectedRole(_OnElement):
    element = serializers.CharField(max_length=64)
    role = _line(64)
    corrected_by = _line(200)
    corrected_at = serializers.DateTimeField()


class _Structure(serializers.Serializer):
    key = _key()
    name = serializers.CharField(max_length=200)
    scheme = serializers.ChoiceField(list(SCHEMES))
    inventory_id = _line(64)
    road = _line(200)
    chainage = _line(64)
    location = _line(200)
    latitude = Number(min_value=-90, max_value=90, allow_null=True)
    longitude = Number(min_value=-180, max_value=180, allow_null=True)
    spans = _many(Number(min_value=0.01, max_value=10_000), 5000)
    material = _line(200)
    year_built = serializers.IntegerField(min_value=1, max_value=2200, allow_null=True)
    custom_fields = _many(_CustomField(), 200)
    deck_area_m2 = Number(allow_null=True, default=None)
    state_code = _line(3, default="")
    owner = _line(200, default="")
    structural_type = _line(200, default="")
    length_m = Number(max_value=particulars.LONGEST_M, allow_null=True, default=None)
    width_m = Number(max_value=particulars.WIDEST_M, allow_null=True, default=None)
    load_class = _line(200, default="")
    crosses = _line(200, default="")
    backwards = serializers.BooleanField(allow_null=True, default=None)
    role_rules = serializers.ChoiceField(rule_sets.NAMES, allow_blank=True, default="")
    corrected_roles = serializers.ListField(child=_CorrectedRole(), default=list)
    element_list = ElementListInFile(default=None, allow_null=True)
    documents = _ElementFile(many=True)
    drawings = serializers.ListField(child=DrawingInFile(), max_length=10_000, default=list)
    attachments = serializers.ListField(child=_Attachment(), default=list)


class PortableRecord(serializers.Serializer):
    structure = _Structure()
    inspections = _Inspection(many=True)

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        try:
            json.dumps(attrs, allow_nan=False, default=str)
        except ValueError:
            raise serializers.ValidationError(_("A number is not finite.")) from None
        return attrs


def first_fault(errors: Any) -> str:
    """Where it is, and what."""
    if isinstance(errors, dict):
        name, inner = next(iter(errors.items()))
        place = name + 1 if isinstance(name, int) else name
        return (
            first_fault(inner) if name == "non_field_errors" else f"{place}: {first_fault(inner)}"
        )
    if isinstance(errors, list):
        at, inner = next((at, one) for at, one in enumerate(errors) if one)
        return str(inner) if isinstance(inner, str) else first_fault({at: inner})
    return str(errors)
