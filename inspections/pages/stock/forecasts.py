from itertools import accumulate
from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django.views.decorators.http import require_safe

from inspections import access
from inspections.access import Permission
from inspections.actions.stock.assumptions import set_assumptions
from inspections.errors import NotFound
from inspections.models import Organisation, Standing, Structure
from inspections.pages.accounts.sign_in import form_page
from inspections.pages.core import number_fields
from inspections.pages.core.context import user_of
from inspections.planning.assumptions import LEAST_STAY, MOST_STAY, Assumed
from inspections.planning.history import CLASSES, MAX_YEARS
from inspections.queries.stock import forecasts
from inspections.queries.stock.forecasts import Forecast, Stock
from inspections.ratings.registry import SCALES
from inspections.ratings.scales import POOR
from inspections.serializers.fields import MAX_ID

from .year_charts import Chart

_YEARS = 30


class StockChoice(forms.Form):
    organisation = forms.IntegerField(required=False, min_value=0, max_value=MAX_ID)
    scale = forms.TypedChoiceField(
        choices=[(key, key) for key in SCALES], required=False, empty_value=None
    )


class YearsForm(forms.Form):
    years = forms.IntegerField(
        label=gettext_lazy("Years ahead"), min_value=1, max_value=MAX_YEARS, initial=_YEARS
    )


class AssumptionsForm(forms.Form):
    classes_gained = forms.IntegerField(
        label=gettext_lazy("Classes gained by all of a structure's measures"),
        help_text=gettext_lazy("Plans always use this. No structure gets better than class 1."),
        min_value=1,
        max_value=CLASSES - 1,
    )

    def __init__(self, data: Any, stock: Stock) -> None:
        assumed = forecasts.assumed_for(stock)
        super().__init__(data, initial={"classes_gained": assumed.classes_gained})
        labels = SCALES[stock.scale].grade_labels
        stays: dict[str, forms.Field] = {
            f"class_{grade}": number_fields.FloatField(
                label=_("Mean years in class %(grade)d (%(name)s)")
                % {"grade": grade, "name": _(labels[grade - 1])},
                initial=int(years) if years == int(years) else years,
                min_value=LEAST_STAY,
                max_value=MOST_STAY,
            )
            for grade, years in enumerate(assumed.years_in_class, 1)
        }
        self.fields = stays | self.fields

    def assumed(self) -> Assumed:
        stays = tuple(self.cleaned_data[f"class_{grade}"] for grade in range(1, CLASSES))
        return Assumed(stays, self.cleaned_data["classes_gained"])


def named_in_address(form: forms.Form) -> dict[str, Any]:
    """What a link asks for. A link with nonsense in it leads nowhere."""
    if not form.is_valid():
        raise NotFound
    return form.cleaned_data


@require_safe
def stock_forecast(request: HttpRequest) -> HttpResponse:
    user = user_of(request)
    stocks = forecasts.stocks(user)
    stock = forecasts.chosen_stock(user, stocks, **named_in_address(StockChoice(request.GET)))
    context = {
        **_shown(request, stock),
        "stocks": [(one, _(SCALES[one.scale].name)) for one in stocks],
        "several_owners": len({one.organisation for one in stocks}) > 1,
    }
    return render(request, "inspections/planning/forecast.html", context)


@require_safe
def structure_forecast(request: HttpRequest, pk: int) -> HttpResponse:
    structure = access.get(user_of(request), Structure, pk)
    standing = Standing.objects.filter(structure=structure).first()
    context = {
        **_shown(request, forecasts.stock_of(structure), structure),
        "structure": structure,
        "standing": standing,
        "repaired": standing and structure.work.filter(done_on__gte=standing.date).exists(),
    }
    return render(request, "inspections/planning/forecast.html", context)


@form_page
def assumptions_page(request: HttpRequest, pk: int, scale: str) -> HttpResponse:
    user = user_of(request)
    stock = Stock(access.get(user, Organisation, pk), scale)
    if scale not in SCALES:
        raise NotFound
    access.require(user, Permission.PLAN, stock.organisation)
    form = AssumptionsForm(request.POST or None, stock)
    if form.is_valid():
        set_assumptions(user, stock, form.assumed())
        messages.success(request, _("The assumptions are saved."))
        return redirect(f"{reverse('forecast')}?organisation={pk}&scale={scale}")
    context = {"form": form, "stock": stock, "scale_name": _(SCALES[scale].name)}
    return render(request, "inspections/planning/assumptions.html", context)


def _shown(
    request: HttpRequest, stock: Stock, structure: Structure | None = None
) -> dict[str, Any]:
    user = user_of(request)
    form = YearsForm(request.GET if "years" in request.GET else None)
    years = form.cleaned_data["years"] if form.is_valid() else _YEARS
    forecast = forecasts.forecast(user, stock, years, structure)
    names = [_(label) for label in SCALES[stock.scale].grade_labels]
    stays = [*forecast.fitted.assumed.years_in_class, None]
    every = 1 if years <= 10 else 5 if years <= 50 else 10
    return {
        "form": form,
        "stock": stock,
        "scale_name": _(SCALES[stock.scale].name),
        "forecast": forecast,
        "charts": _charts(forecast, names) if forecast.years else [],
        "classes": list(
            zip(forecast.classes, names, stays, forecast.fitted.transition, strict=True)
        ),
        "table": [
            (forecast.first_year + one.years, one)
            for one in forecast.years
            if one.years % every == 0 or one.years == years
        ],
        "never_left": [
            grade
            for grade, moves in enumerate(forecast.fitted.transition[:-1], 1)
            if moves[grade - 1] > 1 - 1e-6
        ],
        "poor": POOR,
        "may_plan": Permission.PLAN in access.permissions(user, stock.organisation),
    }


def _charts(forecast: Forecast, names: list[str]) -> list[Chart]:
    ahead = forecast.years
    years = range(forecast.first_year, forecast.first_year + len(ahead))
    expected = Chart(_("Expected class, without repair"), years, 0.75, CLASSES + 0.25)
    expected.mark(range(1, CLASSES + 1))
    # A little beyond the classes, so that a range of one class shows.
    outcomes = [(one.outcome_range[0] - 0.1, one.outcome_range[1] + 0.1) for one in ahead]
    expected.area("by-chance", _("Nine outcomes in ten"), outcomes)
    expected.area("fit", _("Likely range"), (one.expected_range for one in ahead))
    expected.line("chosen", _("Expected class"), [one.expected for one in ahead])
    if recent := forecast.years_at_recent_pace:
        expected.line("lower", _("At the recent pace"), [year.expected for year in recent])
    expected.line("limit", _("Poor"), [POOR] * len(ahead))
    title = (
        _("Chance of each class, in %") if forecast.structure else _("Share of each class, in %")
    )
    shares = Chart(title, years, 100, 0)
    shares.mark(range(0, 101, 25))
    edges = [[100 - 100 * part for part in accumulate(one.shares, initial=0.0)] for one in ahead]
    for grade, name in enumerate(names, 1):
        ranges = (one[grade - 1 : grade + 1] for one in edges)
        shares.area(f"of-class r{grade}", f"{grade} · {name}", ranges)
    return [expected, shares]
