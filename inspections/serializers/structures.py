from typing import Any

from django.db.models import QuerySet
from django.urls import reverse
from rest_framework import serializers

from inspections.models import (
    Campaign,
    CatalogEntry,
    Chunk,
    IfcModel,
    Job,
    ModelElement,
    Structure,
    WaitReason,
)
from inspections.stored_translation import entry_name, sentence

from .described import Layer, Numbers, Stored
from .designs import DesignSerializer
from .fields import PersonSerializer
from .textured_meshes import TexturedMeshSerializer


class NamedValueSerializer(serializers.Serializer):
    name = serializers.CharField()
    value = serializers.CharField()


class StructureSerializer(serializers.ModelSerializer):
    spans = Stored(Numbers(), help_text="In metres.")
    custom_fields = Stored(NamedValueSerializer(many=True))

    class Meta:
        model = Structure
        fields = [
            "id",
            "name",
            "scheme",
            "organisation",
            "inventory_id",
            "road",
            "chainage",
            "location",
            "latitude",
            "longitude",
            "spans",
            "template",
            "girders",
            "material",
            "year_built",
            "custom_fields",
            "deck_area_m2",
            "importance",
            "interval_months",
            "state_code",
            "faulty_position",
            "owner",
            "structural_type",
            "length_m",
            "width_m",
            "load_class",
            "crosses",
        ]


class CampaignSerializer(serializers.ModelSerializer):
    class Meta:
        model = Campaign
        fields = ["id", "organisation", "name", "starts", "ends"]


class CatalogEntrySerializer(serializers.ModelSerializer):
    parent: Any = serializers.CharField(source="parent.code", allow_null=True)
    process = serializers.CharField(source="process.code", allow_null=True)
    name = serializers.CharField(source="label")
    selectable = serializers.BooleanField()
    intervals = serializers.DictField(
        child=serializers.IntegerField(allow_null=True),
        help_text="Months, by scheme. `interval_months` is that of the default scheme.",
    )

    class Meta:
        model = CatalogEntry
        fields = [
            "id",
            "organisation",
            "kind",
            "code",
            "name",
            "parent",
            "selection",
            "selectable",
            "source",
            "retired",
            "measurements",
            "process",
            "complete",
            "interval_months",
            "intervals",
        ]


class WaitSerializer(serializers.Serializer):
    reason = serializers.ChoiceField(WaitReason.choices)
    job = serializers.IntegerField(allow_null=True, help_text="What is in the way, if visible.")
    message = serializers.CharField(help_text="In the reader's language.")


class JobSerializer(serializers.ModelSerializer):
    progress = serializers.FloatField(help_text="From 0 to 1.")
    error = serializers.SerializerMethodField()
    waiting_for = WaitSerializer(
        required=False, help_text="Only from `GET jobs/{id}/`, and while the job is queued."
    )

    translated = {
        "result": {
            "notes": sentence,
            "warnings": sentence,
            "inspections": {"type_name": entry_name},
            "items": {"type_name": entry_name},
        }
    }

    class Meta:
        model = Job
        fields = ["id", "kind", "status", "progress", "error", "result", "waiting_for"]

    def get_error(self, job: Job) -> str | None:
        return job.error or None


class ChunkSerializer(serializers.ModelSerializer):
    url = serializers.SerializerMethodField()
    layer = Layer()
    bounds = Numbers(6)

    class Meta:
        model = Chunk
        fields = ["url", "size", "layer", "bounds"]

    def get_url(self, chunk: Chunk) -> str:
        return reverse("api:model-chunk", args=[chunk.model_id, chunk.checksum])


class ClassField(serializers.Serializer):
    """Publishes `ifc_class` as `class`, which Python does not allow as an attribute."""

    def get_fields(self) -> dict[str, serializers.Field]:
        return {**super().get_fields(), "class": serializers.CharField(source="ifc_class")}


class SkippedSerializer(ClassField):
    step_id = serializers.IntegerField()
    global_id = serializers.CharField()
    name = serializers.CharField()


class ModelSerializer(serializers.ModelSerializer):
    progress = serializers.FloatField(source="job.progress")
    error = serializers.CharField(source="job.error")
    warnings = serializers.ListField(child=serializers.CharField())
    skipped = SkippedSerializer(many=True)
    chunks = ChunkSerializer(many=True)
    design = DesignSerializer(allow_null=True, help_text="Of a generated model.")
    mesh = Stored(TexturedMeshSerializer(), allow_null=True, help_text="Null for an IFC model.")
    uploaded_by = PersonSerializer()

    translated = {"warnings": sentence}

    class Meta:
        model = IfcModel
        fields = [
            "id",
            "structure",
            "file_name",
            "checksum",
            "size",
            "schema",
            "status",
            "job",
            "progress",
            "error",
            "element_count",
            "warnings",
            "skipped",
            "chunks",
            "revision",
            "replaces",
            "current",
            "damage_to_import",
            "uploaded_by",
            "uploaded_at",
            "design",
            "mesh",
        ]


def models_for_display(models: QuerySet[IfcModel]) -> QuerySet[IfcModel]:
    return models.select_related("job", "uploaded_by").prefetch_related("chunks")


class ElementSerializer(ClassField, serializers.ModelSerializer):
    global_id = serializers.CharField(source="element.global_id")
    bounds = Numbers(
        help_text="[xmin, ymin, zmin, xmax, ymax, zmax] in metres. Empty for an element of the "
        "structure's own list, whose `model` and `step_id` are 0."
    )

    class Meta:
        model = ModelElement
        fields = ["global_id", "name", "bounds", "model", "step_id"]
