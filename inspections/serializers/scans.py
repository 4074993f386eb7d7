from typing import Any

from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from inspections.models import Candidate, Inspection, Scan
from inspections.scans import UNITS
from inspections.stored_translation import sentence

from .described import Numbers, Stored, Word
from .fields import FileUrl, Vector


class FactsSerializer(serializers.Serializer):
    points = serializers.IntegerField()
    coloured = serializers.BooleanField()
    origin = Vector(help_text="The nodes' boxes are relative to it.")
    bounds = Numbers(6, help_text="Without strays.")
    height_ratio = serializers.FloatField(
        required=False, help_text="The unit of its heights over that of its positions."
    )
    reader = serializers.IntegerField(required=False, help_text="The version that read its points.")


class FitSerializer(serializers.Serializer):
    transform = serializers.ListField(
        child=serializers.ListField(child=serializers.FloatField()),
        help_text="4 by 4, from the scan to the model.",
    )
    scale = serializers.FloatField(help_text="Metres in one unit of the scan's positions.")
    rms_m = serializers.FloatField(help_text="Of the points within 3 cm of the model.")
    agreeing = serializers.FloatField(help_text="The share of those points.")
    coverage = serializers.FloatField(help_text="The share of the open surface that it saw.")
    points_per_m2 = serializers.IntegerField()
    fit = Word("FitQuality", ["good", "poor", "ambiguous"])
    message = serializers.CharField(allow_null=True)
    models: Any = serializers.ListField(child=serializers.IntegerField())

    translated = {"message": sentence}


class ScanWishesSerializer(serializers.Serializer):
    """What its last comparison was asked for. It is empty before the first."""

    pairs = serializers.ListField(child=Numbers(6), required=False)
    scale = serializers.BooleanField(required=False)
    unit = Word("ScanUnit", ["", *UNITS], required=False)
    earlier = serializers.IntegerField(required=False, allow_null=True)


class ScanSerializer(serializers.ModelSerializer):
    asked = Stored(ScanWishesSerializer())
    facts = FactsSerializer(allow_null=True, help_text="Null until it is read.")
    result = FitSerializer(allow_null=True, help_text="Null until it lies on the model.")
    original_url = FileUrl("scan-original")
    earlier_day = serializers.SerializerMethodField()

    class Meta:
        model = Scan
        fields = [
            "id",
            "inspection",
            "file_name",
            "checksum",
            "size",
            "job",
            "facts",
            "asked",
            "result",
            "version",
            "earlier",
            "earlier_day",
            "problem",
            "original_url",
        ]

    @extend_schema_field(serializers.CharField(allow_null=True))
    def get_earlier_day(self, scan: Scan) -> str | None:
        return scan.earlier.inspection.day if scan.earlier else None


class CandidateSerializer(serializers.ModelSerializer):
    centre = Vector()
    bounds = Numbers(6)
    mesh_url = FileUrl("candidate-mesh")
    missed = serializers.BooleanField(help_text="The last comparison did not find it.")
    can_take_back = serializers.SerializerMethodField()

    sometimes_absent = ("missed", "can_take_back")

    class Meta:
        model = Candidate
        fields = [
            "id",
            "scan",
            "number",
            "element",
            "element_name",
            "centre",
            "bounds",
            "volume_m3",
            "area_m2",
            "depth_m",
            "earlier_volume_m3",
            "status",
            "finding",
            "mesh_url",
            "missed",
            "can_take_back",
        ]

    def get_can_take_back(self, candidate: Candidate) -> bool:
        return candidate.acceptance is not None


def scans_of(inspection: Inspection) -> dict[str, QuerySet[Any]]:
    return {
        "scans": inspection.scans.filter(removed=False).select_related("earlier__inspection"),
        "candidates": Candidate.objects.filter(scan__inspection=inspection, scan__removed=False),
    }
