"""Describe the `result` of each kind of job. It is null until the job is done."""

from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from inspections.models import HistoryOutcome, InspectionStatus

from .described import Ids, Numbers, Ring, Row, Texts, Variant, Word


class CheckedRuleSerializer(serializers.Serializer):
    name = serializers.CharField()
    checked = serializers.IntegerField()
    failed = serializers.IntegerField()


class CheckFailureSerializer(serializers.Serializer):
    rule = serializers.CharField()
    rule_number = serializers.IntegerField(help_text="Its place in `rules`.")
    message = serializers.CharField()
    step_id = serializers.IntegerField(allow_null=True)
    global_id = serializers.CharField(allow_null=True)
    name = serializers.CharField(allow_null=True)
    element = serializers.CharField(
        allow_null=True, help_text="The GlobalId of the element to show."
    )

    def get_fields(self) -> dict[str, serializers.Field]:
        return {**super().get_fields(), "class": serializers.CharField(allow_null=True)}


class CheckResultSerializer(serializers.Serializer):
    passed = serializers.BooleanField()
    level = serializers.CharField(allow_null=True)
    rules = CheckedRuleSerializer(many=True)
    failures = CheckFailureSerializer(many=True)
    warnings = Texts()


class ImportProblemSerializer(serializers.Serializer):
    table = serializers.CharField()
    row = serializers.IntegerField(allow_null=True)
    message = serializers.CharField()


class ImportColumnSerializer(serializers.Serializer):
    header = serializers.CharField()
    meaning = serializers.CharField()
    sample = serializers.CharField()


class ColumnMeaningSerializer(serializers.Serializer):
    key = serializers.CharField()
    label: Any = serializers.CharField()


class UnknownTypeSerializer(serializers.Serializer):
    text = serializers.CharField()
    count = serializers.IntegerField()
    code = serializers.CharField(help_text="The catalog code that it is taken as.")


class ImportedInspectionSerializer(serializers.Serializer):
    id = serializers.IntegerField(
        allow_null=True, help_text="Null for one that a preview would start."
    )
    new = serializers.BooleanField()
    rows = serializers.IntegerField()
    day = serializers.CharField()
    type_name = serializers.CharField(allow_null=True)
    scheme = serializers.CharField()
    rating = serializers.FloatField(allow_null=True)
    status = serializers.ChoiceField(
        InspectionStatus.choices, required=False, help_text="After the import."
    )
    newly_closed = serializers.BooleanField(required=False, help_text="The import closes it.")
    seen = serializers.IntegerField()
    not_found = serializers.IntegerField()
    not_revisited = serializers.IntegerField()


class MissingPhotoSerializer(serializers.Serializer):
    table = serializers.CharField()
    row = serializers.IntegerField(allow_null=True)
    name = serializers.CharField()


class ImportItemSerializer(serializers.Serializer):
    name = serializers.CharField()
    action = Word("ImportAction", ["add", "update", "same", "skip"])
    number = serializers.IntegerField(allow_null=True)
    type_name = serializers.CharField(allow_null=True)
    element = serializers.CharField(allow_null=True)
    element_name = serializers.CharField(allow_null=True)
    holds = Texts()


class NotUnderstoodSerializer(serializers.Serializer):
    subject = serializers.CharField()
    message = serializers.CharField()


class ImportedValueSerializer(serializers.Serializer):
    day = serializers.CharField(help_text="Of its inspection.")
    subject = serializers.CharField()
    label: Any = serializers.CharField()


class ImportChangeSerializer(ImportedValueSerializer):
    before = serializers.CharField(allow_blank=True)
    after = serializers.CharField(allow_blank=True)


class ImportConflictSerializer(ImportedValueSerializer):
    in_file = serializers.CharField(allow_blank=True)
    in_record = serializers.CharField(allow_blank=True)
    by = serializers.CharField(allow_blank=True, help_text="Who changed the record.")
    at = serializers.DateTimeField(allow_null=True)


class ImportResultSerializer(serializers.Serializer):
    """What an import of findings did, or would do. With any problem, nothing is imported."""

    problems = ImportProblemSerializer(many=True)
    notes = Texts()
    warnings = Texts(required=False, help_text="Those notes that cast doubt on the file.")
    columns = ImportColumnSerializer(many=True)
    meanings = ColumnMeaningSerializer(many=True)
    unknown_types = UnknownTypeSerializer(many=True)
    inspections = ImportedInspectionSerializer(many=True)
    findings = serializers.IntegerField()
    observations = serializers.IntegerField()
    changed = serializers.IntegerField()
    photos = serializers.IntegerField()
    documents = serializers.IntegerField()
    sheet_rows = serializers.IntegerField()
    proxies = serializers.IntegerField(
        help_text="How many objects of an IFC file only look like damage."
    )
    proxies_taken = serializers.BooleanField()
    missing_photos = MissingPhotoSerializer(many=True)
    unused_photos = Texts()
    items = ImportItemSerializer(many=True)
    not_understood = NotUnderstoodSerializer(many=True)
    changes = ImportChangeSerializer(many=True, required=False, help_text="The first 1,000.")
    conflicts = ImportConflictSerializer(many=True, required=False)
    effects = Texts(required=False, help_text="Which ratings get better, and what is closed.")
    changes_anything = serializers.BooleanField(
        required=False, help_text="Whether any inspection is started, changed or closed."
    )


class HistoryResultSerializer(serializers.Serializer):
    """How many of a file's structures have each outcome."""

    def get_fields(self) -> dict[str, serializers.Field]:
        return {outcome: serializers.IntegerField() for outcome in HistoryOutcome.values}


class InventoryProblemSerializer(serializers.Serializer):
    row = serializers.IntegerField(allow_null=True)
    message = serializers.CharField()


class FaultyPositionSerializer(serializers.Serializer):
    row = serializers.IntegerField()
    name = serializers.CharField()
    position = serializers.CharField()


class KeptValueSerializer(serializers.Serializer):
    """A value that a person has entered, and that stays although the file has another."""

    row = serializers.IntegerField()
    name = serializers.CharField(help_text="Of the structure.")
    field = serializers.CharField()
    entered = serializers.CharField()
    in_file = serializers.CharField()


class InventoryExampleSerializer(serializers.Serializer):
    """One structure as it was read. What the file leaves blank is absent."""

    name = serializers.CharField()
    scale = serializers.CharField(allow_null=True)
    rating = serializers.FloatField(allow_null=True)
    date = serializers.CharField(allow_null=True)
    inventory_id = serializers.CharField(required=False)
    state_code = serializers.CharField(required=False)
    road = serializers.CharField(required=False)
    chainage = serializers.CharField(required=False)
    location = serializers.CharField(required=False)
    material = serializers.CharField(required=False)
    owner = serializers.CharField(required=False)
    structural_type = serializers.CharField(required=False)
    length_m = serializers.FloatField(required=False)
    width_m = serializers.FloatField(required=False)
    load_class = serializers.CharField(required=False)
    crosses = serializers.CharField(required=False)
    faulty_position = serializers.CharField(required=False)
    year_built = serializers.IntegerField(required=False)
    interval_months = serializers.IntegerField(required=False)
    latitude = serializers.FloatField(required=False)
    longitude = serializers.FloatField(required=False)
    deck_area_m2 = serializers.FloatField(required=False)
    importance = serializers.FloatField(required=False)


def _rows_of_texts(count: int, help_text: str) -> serializers.ListField:
    row = Row(*(serializers.CharField() for _cell in range(count)))
    return serializers.ListField(child=row, help_text=help_text)


class InventoryResultSerializer(serializers.Serializer):
    """What an import of an inventory did, or would do."""

    kind = serializers.CharField(help_text="`table`, `nbi` or `elements`.")
    scale = serializers.CharField()
    crs = serializers.CharField()
    likely_crs = _rows_of_texts(2, "Each is a code and a name.")
    columns = _rows_of_texts(3, "Each is a header, its meaning and an example.")
    structures = serializers.IntegerField()
    needs = serializers.DictField(
        child=serializers.CharField(), help_text="The choices that are yet to be made, with why."
    )
    notes = Texts()
    problem_count = serializers.IntegerField()
    problems = InventoryProblemSerializer(many=True)
    flagged_count = serializers.IntegerField()
    flagged = FaultyPositionSerializer(many=True)
    placed_count = serializers.IntegerField()
    places = Ring(help_text="Some of the positions, as latitude and longitude.")
    bands = serializers.ListField(
        child=Row(serializers.IntegerField(), serializers.IntegerField()),
        help_text="Each is a band of the scale, and its number of ratings.",
    )
    examples = InventoryExampleSerializer(many=True)
    new = serializers.IntegerField()
    changed = serializers.IntegerField()
    unchanged = serializers.IntegerField()
    binned = serializers.IntegerField()
    ratings = serializers.IntegerField()
    replaced = serializers.IntegerField()
    differing = serializers.IntegerField(
        required=False, help_text="How many of the problems `fold_rows` would settle."
    )
    effects = serializers.ListField(
        child=serializers.CharField(),
        required=False,
        help_text="The overdue inspections that it clears, in words.",
    )
    kept_count = serializers.IntegerField(required=False)
    kept = KeptValueSerializer(many=True, required=False)


class InventoryUndoneSerializer(serializers.Serializer):
    ratings = serializers.IntegerField()
    structures = serializers.IntegerField()
    restored_ratings = serializers.IntegerField(required=False, help_text="Absent if none.")
    restored_values = serializers.IntegerField(required=False, help_text="Absent if none.")


class DimensionSerializer(serializers.Serializer):
    design = serializers.FloatField()
    built = serializers.FloatField(
        allow_null=True, help_text="Null where the scan did not see enough."
    )


class SliceSerializer(serializers.Serializer):
    along_m = serializers.FloatField(required=False, help_text="A prism has none.")
    design = serializers.ListField(child=Ring())
    fitted = serializers.ListField(child=Ring())
    offsets_m = serializers.ListField(
        child=serializers.FloatField(allow_null=True),
        help_text="One for each edge of all the rings. Null where the scan did not see it.",
    )
    seen = serializers.FloatField(help_text="The share of the outline that the scan saw.")
    points = Ring()
    width_m = DimensionSerializer()
    height_m = DimensionSerializer()
    area_m2 = DimensionSerializer()


class SlicesSerializer(serializers.Serializer):
    frame = serializers.ListField(child=Numbers(), help_text="Of the element, in the model.")
    start_m = serializers.FloatField()
    length_m = serializers.FloatField()
    sections = SliceSerializer(many=True)
    prism = SliceSerializer(allow_null=True, help_text="Null unless the element is a prism.")


class RevisedModelSerializer(serializers.Serializer):
    model = serializers.IntegerField()
    job = serializers.IntegerField(help_text="Of its conversion.")


class ProposedZonesSerializer(serializers.Serializer):
    zones = serializers.IntegerField(help_text="How many were proposed.")


class ExportedFileSerializer(serializers.Serializer):
    name = serializers.CharField()
    size = serializers.IntegerField(help_text="In bytes.")
    url = serializers.CharField(help_text="Where to get it, for a day.")


@extend_schema_field({"enum": [None], "nullable": True}, component_name="NoResult")
class _NoResult(serializers.Field):
    pass


class ErasedItemSerializer(serializers.Serializer):
    kind = serializers.CharField()
    id = serializers.IntegerField()
    name = serializers.CharField()
    reason = serializers.CharField(help_text="Why it stayed, or blank.")


class EmptiedBinSerializer(serializers.Serializer):
    erased = ErasedItemSerializer(many=True)
    stayed = ErasedItemSerializer(many=True)


class PreparedDrawingsSerializer(serializers.Serializer):
    drawings = Ids(help_text="One for each page.")
    added = Ids(help_text="Those that the structure did not have.")


class DrawnViewsSerializer(serializers.Serializer):
    drawings = Ids(help_text="The plan, the underside, and the right and left elevations.")


_RESULTS = {
    "bin_emptying": EmptiedBinSerializer,
    "check": CheckResultSerializer,
    "model_views": DrawnViewsSerializer,
    "drawing": PreparedDrawingsSerializer,
    "export": ExportedFileSerializer,
    "history": HistoryResultSerializer,
    "history_undoing": HistoryResultSerializer,
    "import": ImportResultSerializer,
    "inventory": InventoryResultSerializer,
    "inventory_undoing": InventoryUndoneSerializer,
    "scan_sections": SlicesSerializer,
    "scan_revision": RevisedModelSerializer,
    "zones": ProposedZonesSerializer,
}
#: These keep what they make with their subject.
_WITHOUT_RESULT = ["analysis", "convert_model", "roles", "scan"]


def variants() -> list[Variant]:
    with_result = [
        Variant(f"{kind.title().replace('_', '')}Job", [kind], {"result": result(allow_null=True)})
        for kind, result in _RESULTS.items()
    ]
    return [*with_result, Variant("PlainJob", _WITHOUT_RESULT, {"result": _NoResult()})]
