from decimal import Decimal
from typing import Any

from rest_framework import serializers

from inspections.models import Urgency, WorkStatus, WorkStep
from inspections.planning.costs import MOST_MONEY

from .described import Stored
from .fields import Amount, PersonSerializer


class Money(Amount):
    def __init__(self, least: str = "0", **options: Any) -> None:
        super().__init__(min_value=Decimal(least), max_value=MOST_MONEY, **options)


class UnitCostSerializer(serializers.Serializer):
    kind = serializers.CharField()
    unit = serializers.CharField(help_text="Blank for work that is paid as a whole.")
    currency = serializers.CharField()
    mean = serializers.FloatField(help_text="All that was paid, divided by all that was done.")
    lowest = serializers.FloatField()
    highest = serializers.FloatField()
    jobs = serializers.IntegerField()
    quantity = serializers.FloatField()


class WorkSerializer(serializers.Serializer):
    """An approved measure, and what has become of it."""

    id = serializers.IntegerField(source="work.pk", help_text="The measure's.")
    structure = serializers.IntegerField(source="work.structure_id")
    structure_name = serializers.CharField(source="work.structure.name")
    inspection = serializers.IntegerField(source="work.measure.inspection_id")
    description = serializers.CharField(source="work.measure.description")
    urgency = serializers.ChoiceField(Urgency.choices, source="work.measure.urgency")
    findings = serializers.ListField(
        source="work.measure.findings", child=serializers.IntegerField()
    )
    status = serializers.ChoiceField(WorkStatus.choices, source="work.status")
    replaced_by = serializers.IntegerField(
        source="work.replaced_by_id", allow_null=True, help_text="The measure that counts instead."
    )
    year = serializers.IntegerField(source="work.year", allow_null=True)
    kind = serializers.CharField(source="work.kind")
    quantity = serializers.FloatField(source="work.quantity", allow_null=True)
    unit = serializers.CharField(source="work.unit")
    currency = serializers.CharField(source="work.currency")
    estimate = serializers.FloatField(source="work.estimate", allow_null=True)
    done_on = serializers.DateField(source="work.done_on", allow_null=True)
    cost = serializers.FloatField(source="work.cost", allow_null=True)
    note = serializers.CharField(source="work.note")
    amount = serializers.FloatField(allow_null=True, help_text="What it cost, or is expected to.")
    basis = serializers.CharField(
        allow_null=True, help_text="Of `amount`: paid, owner, inspection, earlier or learned."
    )
    unit_cost = UnitCostSerializer(allow_null=True, help_text="What a learned amount rests on.")
    unchecked = serializers.ListField(
        source="work.unchecked",
        child=serializers.IntegerField(),
        help_text="The findings that wait to be checked, once it is done.",
    )
    revision = serializers.IntegerField(source="work.revision")


class WorkStateSerializer(serializers.Serializer):
    status = serializers.ChoiceField(WorkStatus.choices)
    year = serializers.IntegerField(allow_null=True)
    kind = serializers.CharField()
    quantity = serializers.FloatField(allow_null=True)
    unit = serializers.CharField()
    currency = serializers.CharField()
    estimate = Money(allow_null=True)
    done_on = serializers.DateField(allow_null=True)
    cost = Money(allow_null=True)
    note = serializers.CharField()


class WorkStepSerializer(serializers.ModelSerializer):
    before = Stored(WorkStateSerializer())
    after = Stored(WorkStateSerializer())
    by = PersonSerializer()
    undone_by = PersonSerializer(allow_null=True)

    class Meta:
        model = WorkStep
        fields = ["id", "by", "at", "before", "after", "adoption", "undone_by"]
