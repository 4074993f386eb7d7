from typing import Any

from django import forms
from django.core.paginator import Paginator
from django.db.models import OuterRef, QuerySet, Subquery
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext_lazy as _

from inspections import access
from inspections.access import Permission
from inspections.actions import structures
from inspections.models import Inspection, InspectionStatus, Organisation, Review, Structure

from .context import user_of
from .sign_in import form_page

_PAGE_SIZE = 50


class StructureForm(forms.Form):
    name = forms.CharField(label=_("Name of the new structure"), max_length=200)
    organisation = forms.ModelChoiceField(Organisation.objects.none(), label=_("Organisation"))

    def __init__(self, choices: QuerySet[Organisation], data: Any) -> None:
        super().__init__(data)
        if len(choices) > 1:
            self.fields["organisation"].queryset = choices  # type: ignore[attr-defined]
        else:
            del self.fields["organisation"]


@form_page
def home(request: HttpRequest) -> HttpResponse:
    user = user_of(request)
    organisations = access.organisations_for(user, Permission.MANAGE_STRUCTURES)
    form = StructureForm(organisations, request.POST or None)
    if form.is_valid():
        return redirect("structure", structures.create_structure(user, **form.cleaned_data).pk)
    search = request.GET.get("search", "").replace("\0", "").strip()[:200]
    latest = Inspection.objects.filter(structure=OuterRef("pk"))
    approved = latest.filter(status=InspectionStatus.APPROVED)
    rows = (
        access.visible(user, Structure)
        .filter(name__icontains=search)
        .select_related("organisation")
        .annotate(
            rating=Subquery(approved.values("rating")[:1]),
            rated_on=Subquery(approved.values("date")[:1]),
            latest=Subquery(latest.values("pk")[:1]),
            latest_date=Subquery(latest.values("date")[:1]),
            latest_status=Subquery(latest.values("status")[:1]),
        )
    )
    reviews = access.visible(user, Review).filter(closed_at=None).order_by("-id")
    submitted = access.visible(user, Inspection).filter(status=InspectionStatus.SUBMITTED)
    context = {
        "page": Paginator(rows, _PAGE_SIZE).get_page(request.GET.get("page")),
        "search": search,
        "form": form if organisations else None,
        "reviews": reviews.select_related("inspection__structure", "presenter")[:10],
        "submitted": submitted.select_related("structure", "submitted_by")[:10],
    }
    return render(request, "inspections/home.html", context)
