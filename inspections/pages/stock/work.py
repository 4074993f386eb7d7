from typing import Any

from django import forms
from django.contrib import messages
from django.core.paginator import Paginator
from django.db.models import Count
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.dateparse import parse_date
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_safe

from inspections import access
from inspections.access import Permission
from inspections.actions.stock.work import change_work, needed_for, undo
from inspections.errors import NotFound
from inspections.models import Organisation, Structure, Work, WorkStatus
from inspections.pages.accounts.sign_in import form_page
from inspections.pages.core import number_fields
from inspections.pages.core.context import user_of
from inspections.pages.core.forms import errors_into
from inspections.queries.stock.adoptions import standing_adoptions
from inspections.queries.stock.plans import usual_first_year
from inspections.queries.stock.work import LIST_NAMES, LISTS, listed, priced, unit_costs
from inspections.serializers.fields import MAX_ID

from .forecasts import named_in_address

_PAGE_SIZE = 100


def money_field(label: Any, **options: Any) -> forms.DecimalField:
    options = {"min_value": 0, "required": False, **options}
    return number_fields.AmountField(label=label, max_digits=14, decimal_places=2, **options)


class ListChoice(forms.Form):
    state = forms.ChoiceField(choices=LIST_NAMES, required=False)
    structure = forms.IntegerField(required=False, min_value=0, max_value=MAX_ID)
    adopted = forms.RegexField(r"^[0-9a-f]{32}$", required=False)


class StepForm(forms.Form):
    #: What the step sets besides its fields.
    sets: dict[str, str] = {}

    revision = forms.IntegerField(widget=forms.HiddenInput)


class PlanForm(StepForm):
    sets = {"status": WorkStatus.PLANNED}

    year = forms.IntegerField(label=_("Year"), min_value=1800, max_value=3000)


class AmountForm(StepForm):
    kind = forms.CharField(
        label=_("Kind of work"), max_length=200, widget=forms.TextInput({"list": "kinds"})
    )
    quantity = number_fields.FloatField(
        label=_("Quantity"), required=False, min_value=0, max_value=1e9
    )
    unit = forms.CharField(label=_("Unit"), max_length=16, required=False)
    currency = forms.RegexField(
        r"^[A-Za-z]{3}$",
        label=_("Currency"),
        max_length=3,
        error_messages={"invalid": _("Give the currency's three letters, such as EUR.")},
    )


class EstimateForm(AmountForm):
    estimate = money_field(_("Your estimate"))
    field_order = ["kind", "quantity", "unit", "estimate"]


class DoneForm(AmountForm):
    sets = {"status": WorkStatus.DONE}

    done_on = forms.DateField(
        label=_("Done on"), widget=forms.DateInput({"type": "date"}, "%Y-%m-%d")
    )
    cost = money_field(_("Real cost"))
    field_order = ["done_on", "kind", "quantity", "unit", "cost"]


class DropForm(StepForm):
    sets = {"status": WorkStatus.DROPPED}

    note = forms.CharField(label=_("Reason"), max_length=500)


class RecommendForm(StepForm):
    sets = {"status": WorkStatus.RECOMMENDED, "note": ""}


_FORMS = {
    "plan": PlanForm,
    "estimate": EstimateForm,
    "done": DoneForm,
    "drop": DropForm,
    "recommend": RecommendForm,
    "undo": StepForm,
}


@require_safe
def work_list(request: HttpRequest) -> HttpResponse:
    user, asked = user_of(request), named_in_address(ListChoice(request.GET))
    rows, structure = access.visible(user, Work), None
    if asked["structure"] is not None:
        structure = access.get(user, Structure, asked["structure"])
        rows = rows.filter(structure=structure)
    counts = rows.aggregate(**{f"n_{key}": Count("pk", filter=one) for key, one in LISTS.items()})
    lists = [(key, LIST_NAMES[key], counts[f"n_{key}"]) for key in LISTS]
    state = asked["state"] or next((key for key, _name, count in lists if count), "recommended")
    page = Paginator(listed(rows, state), _PAGE_SIZE).get_page(request.GET.get("page"))
    context = {
        "structure": structure,
        "lists": lists,
        "state": state,
        "page": page,
        "rows": priced(user, page),
        "adoptions": [] if structure else standing_adoptions(user),
    }
    return render(request, "inspections/planning/work_list.html", context)


@form_page
def work_page(request: HttpRequest, pk: int) -> HttpResponse:
    user = user_of(request)
    work, pressed = access.get(user, Work, pk), request.POST.get("do")
    initial = {
        **vars(work),
        "year": work.year or usual_first_year(),
        "done_on": work.done_on or timezone.localdate(),
    }
    shown = {
        name: form(request.POST if name == pressed else None, initial=initial, auto_id=f"{name}_%s")
        for name, form in _FORMS.items()
    }
    if request.method == "POST" and pressed not in shown:
        raise NotFound
    if pressed and (form := shown[pressed]).is_valid():
        with errors_into(form):
            details = {**form.cleaned_data, **form.sets}
            revision = details.pop("revision")
            if pressed == "undo":
                undo(user, work, revision)
            else:
                change_work(user, work, revision, details)
            messages.success(
                request, _("It is undone.") if pressed == "undo" else _("It is saved.")
            )
            return redirect("work", pk)
    held = access.permissions(user, work.structure)
    counts = not work.replaced_by_id and (work.done_on or not work.measure.removed)
    steps: list[Any] = list(work.steps.select_related("by", "undone_by").reverse()[:_PAGE_SIZE])
    for one in steps:
        one.status_name = LIST_NAMES[one.after["status"]]
        one.done_on = parse_date(one.after["done_on"] or "")
    learned = unit_costs(user, work.structure.organisation_id).by_key.values()
    context = {
        "row": priced(user, [work])[0],
        "work": work,
        "forms": shown,
        # Whatever has changed meanwhile, a refusal is shown.
        "refusals": shown[pressed].non_field_errors() if pressed else [],
        "findings": work.structure.findings.filter(pk__in=work.measure.findings).order_by("number"),
        "steps": steps,
        "kinds": sorted({one.kind for one in learned}),
        "may_plan": counts and Permission.PLAN in held,
        "may_finish": counts and Permission.FINISH_WORK in held,
        "may_undo": counts
        and needed_for(work.status) in held
        and any(not one.undone_by for one in steps),
    }
    return render(request, "inspections/planning/work.html", context)


@require_safe
def costs_page(request: HttpRequest) -> HttpResponse:
    user = user_of(request)
    organisations = list(access.visible(user, Organisation))
    rows = [
        (one, cost) for one in organisations for cost in unit_costs(user, one.pk).by_key.values()
    ]
    context = {
        "page": Paginator(rows, _PAGE_SIZE).get_page(request.GET.get("page")),
        "several_owners": len(organisations) > 1,
    }
    return render(request, "inspections/planning/costs.html", context)
