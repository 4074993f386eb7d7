from typing import Any

from django import forms
from django.core.paginator import Paginator
from django.db.models import OuterRef, QuerySet, Subquery
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext_lazy as _

from inspections import access
from inspections.access import Permission
from inspections.actions import structures, todo
from inspections.listing import lists
from inspections.models import Inspection, Organisation, Review, Seal, Structure
from inspections.ratings.registry import SCHEMES

from .context import user_of
from .sign_in import form_page

_PAGE_SIZE = 50


class StructureForm(forms.Form):
    name = forms.CharField(label=_("Name of the new structure"), max_length=200)
    scheme = forms.ChoiceField(
        label=_("Rating scheme"),
        choices=[(key, _(one.name)) for key, one in SCHEMES.items()],
        required=False,
    )
    organisation = forms.ModelChoiceField(Organisation.objects.none(), label=_("Organisation"))

    def __init__(self, choices: QuerySet[Organisation], data: Any) -> None:
        super().__init__(data)
        if len(choices) > 1:
            self.fields["organisation"].queryset = choices  # type: ignore[attr-defined]
        else:
            del self.fields["organisation"]

    def clean_scheme(self) -> str:
        return self.cleaned_data["scheme"] or "kuba"


@form_page
def home(request: HttpRequest) -> HttpResponse:
    user = user_of(request)
    if user.is_guest:
        link = access.guest_link(user)
        return redirect("review", link.review_id) if link else redirect("sign-in")
    organisations = access.organisations_for(user, Permission.MANAGE_STRUCTURES)
    form = StructureForm(organisations, request.POST or None)
    if form.is_valid():
        return redirect("structure", structures.create_structure(user, **form.cleaned_data).pk)
    search = request.GET.get("search", "").replace("\0", "").strip()[:200]
    latest = Inspection.objects.filter(structure=OuterRef("pk"))
    sealed = Seal.objects.filter(inspection__structure=OuterRef("pk"))
    approved = sealed.order_by("-inspection__date", "-inspection", "-revision")
    rows = (
        access.visible(user, Structure)
        .select_related("organisation")
        .annotate(
            rating=Subquery(approved.values("rating")[:1]),
            rated=Subquery(approved.values("inspection")[:1]),
            latest=Subquery(latest.values("pk")[:1]),
        )
    )
    reviews = access.visible(user, Review).filter(closed_at=None).order_by("-id")
    page: Any = Paginator(lists.structures(user, rows, search), _PAGE_SIZE).get_page(
        request.GET.get("page")
    )
    known = Inspection.objects.in_bulk([pk for row in page for pk in (row.rated, row.latest) if pk])
    for row in page:
        row.rated, row.latest = known.get(row.rated), known.get(row.latest)
    context = {
        "page": page,
        "search": search,
        "form": form if organisations else None,
        "reviews": reviews.select_related("inspection__structure", "presenter")[:10],
        "tasks": todo.waiting_for(user),
    }
    return render(request, "inspections/home.html", context)
