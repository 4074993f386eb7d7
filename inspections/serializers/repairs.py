from django.db.models import QuerySet
from rest_framework import serializers

from inspections.models import Inspection, Work, WorkStatus


class RepairSerializer(serializers.Serializer):
    """A measure that is done, with its findings that no approved inspection has revisited since."""

    id = serializers.IntegerField(source="pk", help_text="The measure's.")
    description = serializers.CharField(source="measure.description")
    done_on = serializers.DateField()
    findings = serializers.ListField(source="unchecked", child=serializers.IntegerField())


def repairs_for(inspection: Inspection) -> QuerySet[Work]:
    """Those that this inspection should check."""
    done = Work.objects.filter(
        structure=inspection.structure_id,
        status=WorkStatus.DONE,
        measure__inspection__in=inspection.earlier(),
    )
    due = done.exclude(unchecked=[]).select_related("measure").order_by("pk")
    return due.none() if inspection.is_locked else due
