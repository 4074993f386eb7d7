from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from django.db.models import Prefetch, QuerySet, prefetch_related_objects
from rest_framework import serializers

from inspections import stored_translation
from inspections.models import Document, Observation, Photo
from inspections.models.observation_fields import ENTERED, column_of
from inspections.models.related import load_related

from .described import Ids, Stored, Values
from .drawing_marks import DrawingMarks, DrawingQuantities
from .fields import FileUrl, MeasurementSerializer, PersonSerializer, RatingValue, Vector
from .photos import PhotoSerializer
from .shapes import DrawingSerializer, QuantitiesSerializer


class _PageUrl(FileUrl):
    """Null for a document that cannot be shown."""

    def __init__(self, route: str) -> None:
        super().__init__(route, allow_null=True)

    def get_attribute(self, instance: Document) -> int | None:
        return instance.pk if instance.pages else None


class DocumentSerializer(serializers.ModelSerializer):
    finding = serializers.IntegerField(source="observation.finding_id", allow_null=True)
    element = serializers.CharField(source="element.global_id", allow_null=True)
    kind = serializers.CharField(default="document")
    url = FileUrl("document-original")
    original_url = FileUrl("document-original")
    preview_url = _PageUrl("document-preview")
    thumbnail_url = _PageUrl("document-thumbnail")

    class Meta:
        model = Document
        fields = [
            "id",
            "kind",
            "finding",
            "element",
            "file_name",
            "checksum",
            "size",
            "pages",
            "url",
            "original_url",
            "preview_url",
            "thumbnail_url",
        ]


def attachment_data(row: Photo | Document) -> dict[str, Any]:
    return (PhotoSerializer if isinstance(row, Photo) else DocumentSerializer)(row).data


class SeverityProposalSerializer(serializers.Serializer):
    severity = Values()
    reason = serializers.CharField()


class FindingSerializer(DrawingSerializer, serializers.ModelSerializer):
    """A finding, as one inspection has it."""

    id = serializers.IntegerField(source="finding_id")
    number = serializers.IntegerField(source="finding.number")
    client_key = serializers.CharField(source="finding.client_key")
    type = serializers.CharField(source="type.code")
    type_name = serializers.CharField(source="type.name")
    element = serializers.CharField(source="element.global_id", allow_null=True)
    element_name = serializers.CharField(source="element.name", allow_null=True)
    element_class = serializers.CharField(source="element.ifc_class", allow_null=True)
    place = serializers.CharField(source="place_sentence", max_length=300, allow_blank=True)
    position = Vector(allow_null=True)
    normal = Vector(allow_null=True)
    measurements = MeasurementSerializer(many=True)
    on_drawings = DrawingMarks(help_text="In the order of the drawings' ids.")
    drawing_quantities = DrawingQuantities(help_text="One for each mark. Null without a scale.")
    causes = Stored(Ids())
    severity = Stored(Values())
    proposal = Stored(SeverityProposalSerializer(), allow_null=True)
    score = RatingValue(allow_null=True, help_text="What the scheme makes of `severity`.")
    earlier_thumbnail_url = FileUrl("photo-thumbnail", "earlier_photo_id", allow_null=True)
    photos = PhotoSerializer(many=True, source="shown_photos")
    documents = DocumentSerializer(many=True, source="shown_documents")
    recorded_by = PersonSerializer()
    carried_from = Stored(
        serializers.DictField(child=serializers.CharField()),
        required=False,
        help_text="The day of each value that was not entered in this inspection, by keys such as "
        "`description`, `severity.S` and `measurements.Width`.",
    )

    sometimes_absent = ("on_drawings", "drawing_quantities")

    translated = {
        "type_name": stored_translation.entry_name,
        "place": stored_translation.place,
        "proposal": {"reason": stored_translation.sentence},
        "quantities": QuantitiesSerializer,
    }

    class Meta:
        model = Observation
        fields = [
            "id",
            "number",
            "inspection",
            "type",
            "type_name",
            "description",
            "part",
            "element",
            "element_name",
            "element_class",
            "place",
            "position",
            "normal",
            "on_drawings",
            "drawing_quantities",
            "outcome",
            "last_seen",
            "merged_into",
            "part_of",
            "causes",
            "measurements",
            "measured_on",
            "carried_from",
            "severity",
            "score",
            "proposal",
            "earlier_thumbnail_url",
            "photos",
            "documents",
            "revision",
            "recorded_by",
            "recorded_at",
            "client_key",
            *DrawingSerializer.NAMES,
        ]


class TimelineSerializer(FindingSerializer):
    day = serializers.CharField(source="inspection.day", help_text="A date or a year.")
    scheme = serializers.CharField(source="inspection.scheme")
    rating = RatingValue(allow_null=True, help_text="Its own, or its damage group's.")
    state = serializers.ChoiceField(
        ["current", "outdated_with_successor", "outdated_without_successor"],
        allow_null=True,
        help_text="KUBA's state of an observation. Null where the finding was not seen.",
    )

    class Meta(FindingSerializer.Meta):
        fields = [*FindingSerializer.Meta.fields, "day", "scheme", "rating", "state"]


_RELATED = ("finding", "type", "element", "recorded_by")


def _shown_files() -> list[Prefetch]:
    return [
        Prefetch("photos", Photo.objects.filter(removed=False), to_attr="shown_photos"),
        Prefetch("documents", Document.objects.filter(removed=False), to_attr="shown_documents"),
    ]


def for_display(observations: QuerySet[Observation]) -> QuerySet[Observation]:
    """Load all that FindingSerializer needs, in a fixed number of queries."""
    related = observations.select_related(*_RELATED)
    return related.prefetch_related(*_shown_files()).order_by(
        "finding__number", "inspection__date", "id"
    )


def one_by_one(observations: QuerySet[Observation]) -> Iterator[Observation]:
    """Yield the rows of `for_display` without holding them all, still in three queries."""
    shown: dict[str, dict[int | None, list[Photo | Document]]] = {}
    for name, table in (("shown_photos", Photo), ("shown_documents", Document)):
        shown[name] = defaultdict(list)
        for file in table.objects.filter(observation__in=observations.values("pk"), removed=False):
            shown[name][file.observation_id].append(file)
    for observation in observations.prefetch_related(None).iterator(250):
        for name, files in shown.items():
            setattr(observation, name, own := files.pop(observation.pk, []))
            for file in own:
                file.observation = observation
        yield observation


def findings_data(observations: list[Observation]) -> list[dict[str, Any]]:
    """As they are stored now."""
    stored = Observation.objects.filter(pk__in=[one.pk for one in observations])
    return list(FindingSerializer(for_display(stored), many=True).data) if observations else []


def data_of_saved(observations: list[Observation]) -> list[dict[str, Any]]:
    """As `findings_data`, without reading again what has just been stored."""
    load_related(observations, *_RELATED)
    prefetch_related_objects(observations, *_shown_files())
    ordered = sorted(observations, key=lambda observation: observation.finding.number)
    return list(FindingSerializer(ordered, many=True).data)


def finding_data(observation: Observation) -> dict[str, Any]:
    stored = Observation.objects.filter(pk=observation.pk)
    return FindingSerializer(for_display(stored).get()).data


def entered_fields(observation: Observation) -> dict[str, Any]:
    """Spell what a person can enter as `FindingSerializer` does, at a fraction of its cost."""
    element = observation.element
    return {
        **{name: getattr(observation, column_of(name)) for name in ENTERED},
        "type": observation.type.code,
        "element": element.global_id if element else None,
    }
