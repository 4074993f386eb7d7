from typing import Any

from django import forms
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext_lazy as _

from inspections import access
from inspections.access import Permission
from inspections.actions.stock import campaigns
from inspections.models import Campaign, Inspection, InspectionStatus
from inspections.pages.accounts.sign_in import form_page
from inspections.pages.core.context import user_of
from inspections.pages.core.forms import errors_into
from inspections.queries import lists

_PAGE_SIZE = 200
_DATE = forms.DateInput({"type": "date"}, "%Y-%m-%d")


class CampaignForm(forms.Form):
    name = forms.CharField(label=_("Name"), max_length=200)
    starts = forms.DateField(label=_("Starts"), required=False, widget=_DATE)
    ends = forms.DateField(label=_("Ends"), required=False, widget=_DATE)


@form_page
def campaigns_page(request: HttpRequest) -> HttpResponse:
    user = user_of(request)
    organisations = access.organisations_for(user, Permission.MANAGE_STRUCTURES)
    form = CampaignForm(request.POST or None)
    if len(organisations) > 1:
        form.fields["organisation"] = forms.ModelChoiceField(organisations, label=_("Organisation"))
    if form.is_valid():
        with errors_into(form):
            return redirect("campaign", campaigns.create_campaign(user, **form.cleaned_data).pk)
    rows: list[Any] = list(access.visible(user, Campaign))
    statuses = lists.statuses_by_campaign(user)
    for row in rows:
        row.total, row.approved = (
            statuses[row.pk].total(),
            statuses[row.pk][InspectionStatus.APPROVED],
        )
        row.closed = statuses[row.pk][InspectionStatus.CLOSED]
    context = {"campaigns": rows, "form": form if organisations else None}
    return render(request, "inspections/campaigns.html", context)


@form_page
def campaign_page(request: HttpRequest, pk: int) -> HttpResponse:
    user = user_of(request)
    campaign = access.get(user, Campaign, pk)
    form = CampaignForm(request.POST or None, initial=vars(campaign))
    if form.is_valid():
        with errors_into(form):
            if "delete" in request.POST:
                campaigns.delete_campaign(user, campaign)
                return redirect("campaigns")
            campaigns.update_campaign(user, campaign, **form.cleaned_data)
            return redirect("campaign", pk)
    manages = Permission.MANAGE_STRUCTURES in access.permissions(user, campaign.organisation)
    shown = access.visible(user, Inspection).select_related("structure")
    rows = lists.inspections(user, shown, {"campaign": pk}, by_name=True)
    context = {
        "campaign": campaign,
        "page": Paginator(rows, _PAGE_SIZE).get_page(request.GET.get("page")),
        "form": form if manages else None,
    }
    return render(request, "inspections/campaign.html", context)
