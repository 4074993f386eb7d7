from typing import Any

from rest_framework import serializers

from inspections.planning.assumptions import LEAST_STAY, MOST_STAY
from inspections.planning.history import CLASSES

from .fields import Number
from .work import WorkSerializer

_LIKELY_RANGE = "5% and 95%, by the fit, a change of pace and, for a stock, chance."


def _numbers(**options: Any) -> serializers.ListField:
    return serializers.ListField(child=serializers.FloatField(), **options)


def _whole_numbers(**options: Any) -> serializers.ListField:
    return serializers.ListField(child=serializers.IntegerField(allow_null=True), **options)


class AssumedSerializer(serializers.Serializer):
    years_in_class = serializers.ListField(
        child=Number(min_value=LEAST_STAY, max_value=MOST_STAY),
        min_length=CLASSES - 1,
        max_length=CLASSES - 1,
        help_text="The mean stay in classes 1 to 4. It is used where the history is too short.",
    )
    classes_gained = serializers.IntegerField(
        min_value=1, max_value=CLASSES - 1, help_text="By all of a structure's open measures."
    )


class ForecastYearSerializer(serializers.Serializer):
    years = serializers.IntegerField(help_text="After `first_year`.")
    shares = _numbers(help_text="Of classes 1 to 5.")
    expected = serializers.FloatField(help_text="The mean class.")
    expected_range = _numbers(help_text=_LIKELY_RANGE)
    outcome_range = _whole_numbers(help_text="5% and 95% of the class of one structure.")
    poor = serializers.FloatField(help_text="The share of classes 4 and 5.")
    poor_range = _numbers(help_text=_LIKELY_RANGE)


class UntilPoorSerializer(serializers.Serializer):
    """In years. Null stands for more than 100."""

    median = serializers.IntegerField(allow_null=True)
    median_range = _whole_numbers(help_text=_LIKELY_RANGE)
    outcome_range = _whole_numbers(help_text="5% and 95% for one structure.")


class ClassOutlookSerializer(serializers.Serializer):
    grade = serializers.IntegerField()
    structures = serializers.IntegerField()
    steps = serializers.IntegerField(help_text="Those that begin or end in this class.")
    assumed = serializers.BooleanField(help_text="It has too little history to be fitted.")
    until_poor = UntilPoorSerializer()


class BacktestSerializer(serializers.Serializer):
    """The last years of the history, foretold from the earlier ones."""

    fitted_until = serializers.IntegerField(help_text="The last of the earlier years.")
    last_year = serializers.IntegerField()
    structures = serializers.IntegerField(help_text="Those that were rated again afterwards.")
    before = serializers.FloatField(help_text="Their mean class at the start.")
    foretold = serializers.FloatField(help_text="Their mean class at the end, as foretold.")
    observed = serializers.FloatField(help_text="Their mean class at the end, as rated.")
    worsened_foretold = serializers.FloatField(help_text="How many later steps were to worsen.")
    worsened_observed = serializers.IntegerField(help_text="How many did.")
    change = serializers.CharField(
        allow_null=True, help_text="faster or slower, if the pace of ageing has changed."
    )
    assumed_classes = serializers.ListField(
        child=serializers.IntegerField(), help_text="The earlier years were too few to fit them."
    )


def _backtest() -> BacktestSerializer:
    return BacktestSerializer(
        source="fitted.backtest", allow_null=True, help_text="Null if the history is too short."
    )


class ForecastSerializer(serializers.Serializer):
    organisation = serializers.IntegerField(source="stock.organisation.pk")
    scale = serializers.CharField(source="stock.scale")
    structure = serializers.IntegerField(source="structure.pk", allow_null=True)
    structures = serializers.IntegerField(
        help_text="How many have a class. If 0, `years` is empty."
    )
    steps = serializers.IntegerField(source="fitted.steps")
    steps_across_repair = serializers.IntegerField(source="fitted.steps_across_repair")
    transition = serializers.ListField(child=_numbers(), source="fitted.transition")
    assumptions = AssumedSerializer(source="fitted.assumed")
    classes = ClassOutlookSerializer(many=True)
    first_year = serializers.IntegerField()
    years = ForecastYearSerializer(many=True)
    until_poor = UntilPoorSerializer(allow_null=True)
    backtest = _backtest()
    years_at_recent_pace = ForecastYearSerializer(
        many=True, help_text="Fitted to the last years alone. Empty unless their pace differs."
    )


class PlanLineSerializer(serializers.Serializer):
    measure = WorkSerializer(source="priced")
    urgent = serializers.BooleanField()
    year = serializers.IntegerField(allow_null=True, help_text="Null if it is left out.")
    reason = serializers.CharField(
        allow_null=True, help_text="no_cost, too_dear, no_room, no_gain or other_year."
    )
    gain = serializers.FloatField(help_text="Classes times years, weighted by importance.")


class ScenarioSerializer(serializers.Serializer):
    budget = serializers.FloatField(help_text="0 stands for doing nothing.")
    measures = serializers.IntegerField()
    urgent_left_out = serializers.IntegerField()
    gain = serializers.FloatField()
    gap = serializers.FloatField(help_text="The share that a better plan might add. 0 is optimal.")
    spent = _numbers(help_text="In each year.")
    mean_class = _numbers(help_text="Of the structures with open measures, by importance.")
    poor_share = _numbers()


class PlanSerializer(serializers.Serializer):
    organisation = serializers.IntegerField(source="pot.stock.organisation.pk")
    scale = serializers.CharField(source="pot.stock.scale")
    currency = serializers.CharField(source="pot.currency")
    years = _whole_numbers(source="terms.years")
    key = serializers.CharField(help_text="Send it to adopt this plan.")
    assumptions = AssumedSerializer(source="fitted.assumed")
    assumed_classes = _whole_numbers(source="fitted.assumed_classes")
    backtest = _backtest()
    chosen = ScenarioSerializer()
    scenarios = ScenarioSerializer(many=True)
    lines = PlanLineSerializer(many=True)
