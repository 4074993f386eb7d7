import math
from decimal import Decimal
from typing import Any
from urllib.parse import urlencode

from django import forms
from django.contrib import messages
from django.core.exceptions import NON_FIELD_ERRORS
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.template.defaultfilters import floatformat
from django.urls import reverse
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy, ngettext
from django.views.decorators.http import require_POST

from inspections import access
from inspections.access import Permission
from inspections.actions.stock.plans import adopt, undo_adoption
from inspections.models import Work
from inspections.pages.accounts.sign_in import form_page
from inspections.pages.core.context import user_of
from inspections.pages.core.forms import errors_into
from inspections.pages.core.number_fields import NumberText
from inspections.planning.costs import MOST_MONEY
from inspections.queries.stock import plans
from inspections.queries.stock.plans import Plan
from inspections.ratings.registry import SCALES

from .forecasts import StockChoice, named_in_address
from .work import ListChoice, money_field
from .year_charts import Chart

_PAGE_SIZE = 100
_MOST_WARNED_OF = 20


class PotChoice(StockChoice):
    currency = forms.RegexField(r"^[A-Za-z]{3}$", required=False)


class TermsForm(forms.Form):
    budget = money_field(gettext_lazy("Yearly budget"), min_value=Decimal("0.01"), required=True)
    first_year = forms.IntegerField(
        label=gettext_lazy("First year"), min_value=1800, max_value=3000
    )
    horizon = forms.IntegerField(
        label=gettext_lazy("Years"), min_value=1, max_value=plans.MAX_HORIZON
    )
    lower = money_field(
        gettext_lazy("Compare with"),
        widget=NumberText({"placeholder": gettext_lazy("Half")}),
    )
    higher = money_field(
        gettext_lazy("And with"),
        widget=NumberText({"placeholder": gettext_lazy("Double")}),
    )
    replan = forms.BooleanField(
        label=gettext_lazy("Ignore the years already planned"), required=False
    )

    def terms(self) -> plans.Terms:
        given = self.cleaned_data
        return plans.Terms(
            given["budget"], given["first_year"], given["horizon"], not given["replan"]
        )

    def compared(self) -> list[Decimal]:
        given = self.cleaned_data
        usual = {
            "lower": round(given["budget"] / 2, 2),
            "higher": min(given["budget"] * 2, MOST_MONEY),
        }
        return [usual[name] if given[name] is None else given[name] for name in usual]


@form_page
def plan_page(request: HttpRequest) -> HttpResponse:
    """The terms are in the address, also when the plan is adopted."""
    user = user_of(request)
    pots = plans.pots(user)
    pot = plans.chosen_pot(user, pots, **named_in_address(PotChoice(request.GET)))
    usual = {"first_year": plans.usual_first_year(), "horizon": plans.USUAL_HORIZON}
    given = usual | request.GET.dict() if "budget" in request.GET else None
    form = TermsForm(given, initial=usual)
    if request.method == "POST" and form.is_valid():
        with errors_into(form):
            made = adopt(user, pot, form.terms(), request.POST.get("key", ""))
            text = ngettext(
                "The plan is adopted. It changed %(count)d measure.",
                "The plan is adopted. It changed %(count)d measures.",
                made.changed,
            )
            messages.success(request, text % {"count": made.changed})
            return redirect(f"{reverse('maintenance')}?state=planned")
    context: dict[str, Any] = {
        "form": form,
        "pot": pot,
        "pots": [(one, _(SCALES[one.stock.scale].name)) for one in pots],
        "several_owners": len({one.stock.organisation for one in pots}) > 1,
    }
    # A refused adoption is shown above the plan as it is now.
    if given and pot.measures and not form.errors.keys() - {NON_FIELD_ERRORS}:
        with errors_into(form):
            compared = form.compared()
            context |= _shown(request, plans.make_plan(user, pot, form.terms(), compared), compared)
    return render(request, "inspections/planning/plan.html", context)


@require_POST
def undo_plan(request: HttpRequest) -> HttpResponse:
    undone = undo_adoption(user_of(request), named_in_address(ListChoice(request.POST))["adopted"])
    text = ngettext(
        "%(count)d measure is as it was before the plan.",
        "%(count)d measures are as they were before the plan.",
        undone.changed,
    )
    messages.success(request, text % {"count": undone.changed})
    return redirect("maintenance")


def _shown(request: HttpRequest, plan: Plan, compared: list[Decimal]) -> dict[str, Any]:
    user, pot, terms = user_of(request), plan.pot, plan.terms
    query = {
        "organisation": pot.stock.organisation.pk,
        "scale": pot.stock.scale,
        "currency": pot.currency,
        "budget": terms.budget,
        "first_year": terms.first_year,
        "horizon": terms.horizon,
        "replan": not terms.keep_planned,
        "compare": compared,
    }
    troubled = [
        line
        for line in plan.lines
        if line.urgent and line.year != terms.first_year and line.reason != "other_year"
    ]
    troubled.sort(key=lambda line: line.year is not None)
    ours = access.allowed(user, Permission.PLAN, Work)
    return {
        "plan": plan,
        "gap": math.ceil(plan.chosen.gap * 10_000) / 10_000,
        "charts": [_chart(plan)] if plan.lines else [],
        "spending": list(zip(terms.years, plan.chosen.spent, strict=True)),
        "troubled": troubled[:_MOST_WARNED_OF],
        "more_troubled": len(troubled[_MOST_WARNED_OF:]),
        "page": Paginator(plan.lines, _PAGE_SIZE).get_page(request.GET.get("page")),
        "export": urlencode(query, doseq=True),
        "may_adopt": ours.filter(structure__organisation=pot.stock.organisation).exists(),
        "may_assume": Permission.PLAN in access.permissions(user, pot.stock.organisation),
    }


def _chart(plan: Plan) -> Chart:
    values = [value for one in plan.scenarios for value in one.mean_class]
    first, last = math.floor(min(values) * 2 - 0.01), math.ceil(max(values) * 2 + 0.01)
    title = _("Mean class of the structures that have open measures")
    chart = Chart(title, plan.terms.years, first / 2, last / 2)
    chart.mark((half / 2 for half in range(max(first, 2), min(last, 10) + 1)), digits=1)
    styles = iter(("lower", "higher"))
    for one in plan.scenarios:
        values_shown = {"amount": floatformat(one.budget, "-2g"), "currency": plan.pot.currency}
        name = (
            _("%(amount)s %(currency)s a year") % values_shown if one.budget else _("Doing nothing")
        )
        style = "chosen" if one is plan.chosen else next(styles) if one.budget else "nothing"
        chart.line(style, name, one.mean_class)
    return chart
