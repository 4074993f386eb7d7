"""A maintenance plan as tables."""

from django.utils.translation import gettext as _

from inspections.exchange.writing import Rows
from inspections.models import Urgency
from inspections.queries.stock.plans import Plan
from inspections.ratings.registry import SCALES


def plan_rows(plan: Plan) -> Rows:
    """Every open measure. One that is left out has no year, and says why."""
    header = [
        _("Year"),
        _("Structure"),
        _("Inventory id"),
        _("Importance"),
        _("Measure"),
        _("Urgency"),
        _("Quantity"),
        _("Unit"),
        _("Cost"),
        _("Currency"),
        _("The cost rests on"),
        _("Gain"),
        _("Why it is left out"),
    ]
    rows: list[list[str | float | None]] = [[*header]]
    for line in plan.lines:
        work, amount = line.priced.work, line.priced.amount
        structure = work.structure
        rows.append(
            [
                line.year,
                structure.name,
                structure.inventory_id,
                structure.importance,
                work.measure.description,
                str(Urgency(work.measure.urgency).label),
                work.quantity,
                work.unit,
                None if amount is None else float(amount),
                work.currency,
                line.priced.basis_name,
                round(line.gain, 3),
                line.reason_text,
            ]
        )
    return rows


def plan_sheets(plan: Plan) -> dict[str, Rows]:
    budgets: list[list[str | float | None]] = [
        [_("Yearly budget"), _("Currency"), _("Year"), _("Spent"), _("Mean class"), _("Share poor")]
    ]
    for one in plan.scenarios:
        years = zip(plan.terms.years, one.spent, one.mean_class, one.poor_share, strict=False)
        budgets += [
            [float(one.budget), plan.pot.currency, year, float(spent), mean, poor]
            for year, spent, mean, poor in years
        ]
    assumed = plan.fitted.assumed
    basis: list[list[str | float | None]] = [
        [_("What"), _("Value")],
        [_("Organisation"), plan.pot.stock.organisation.name],
        [_("Rating scale"), _(SCALES[plan.pot.stock.scale].name)],
        [_("Yearly budget"), float(plan.terms.budget)],
        [_("Share that a better plan might add"), round(plan.chosen.gap, 5)],
        [_("Assumed: classes gained by all of a structure's measures"), assumed.classes_gained],
    ]
    for grade in plan.fitted.assumed_classes:
        name = _("Assumed: mean years in class %(grade)d") % {"grade": grade}
        basis.append([name, assumed.years_in_class[grade - 1]])
    if backtest := plan.fitted.backtest:
        basis += [
            [_("Test on past years: fitted up to"), backtest.fitted_until],
            [_("Test on past years: mean class foretold"), round(backtest.foretold, 2)],
            [_("Test on past years: mean class rated"), round(backtest.observed, 2)],
        ]
    else:
        basis.append([_("Test on past years"), _("Not tested")])
    if plan.fitted.pace_warning:
        basis.append([_("Warning"), plan.fitted.pace_warning])
    return {_("Plan"): plan_rows(plan), _("Budgets"): budgets, _("Basis"): basis}
