from django.db.models import Prefetch, QuerySet
from django.utils.translation import gettext as _
from rest_framework import serializers

from inspections.models import (
    DamageGroup,
    Observation,
    Segment,
)
from inspections.stored_translation import entry_name


class SegmentSerializer(serializers.ModelSerializer):
    element = serializers.CharField(source="element.global_id", allow_null=True)

    class Meta:
        model = Segment
        fields = ["id", "structure", "element", "name"]


class GroupSerializer(serializers.ModelSerializer):
    findings = serializers.SerializerMethodField()
    segment_name = serializers.CharField(source="segment.name", allow_null=True)
    process = serializers.CharField(source="process.code", allow_null=True)
    process_name = serializers.CharField(source="process.name", allow_null=True)

    translated = {"process_name": entry_name}

    class Meta:
        model = DamageGroup
        fields = [
            "id",
            "inspection",
            "number",
            "name",
            "findings",
            "segment",
            "segment_name",
            "process",
            "process_name",
            "impact",
            "impact_unit",
            "origin",
            "revision",
        ]

    def get_findings(self, group: DamageGroup) -> list[int]:
        return sorted(seen.finding_id for seen in group.observations.all() if not seen.removed)


def groups_for_display(groups: QuerySet[DamageGroup]) -> QuerySet[DamageGroup]:
    members = Prefetch("observations", Observation.objects.only("finding", "group", "removed"))
    return groups.select_related("segment", "process").prefetch_related(members)


def group_label(group: DamageGroup) -> str:
    return group.name or _("Damage group %(number)s") % {"number": group.number}
