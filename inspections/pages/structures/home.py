from typing import Any

from django import forms
from django.core.paginator import Paginator
from django.db.models import OuterRef, QuerySet, Subquery
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext_lazy as _

from inspections import access
from inspections.access import Permission
from inspections.actions.structures import structures
from inspections.element_lists.templates import TEMPLATES
from inspections.models import Inspection, Organisation, Review, Structure, User
from inspections.pages.accounts.sign_in import form_page
from inspections.pages.core.context import user_of
from inspections.pages.core.number_fields import SpansField
from inspections.queries import lists, todo
from inspections.ratings.registry import DEFAULT_SCHEME, SCHEMES

_PAGE_SIZE = 50


class StructureForm(forms.Form):
    name = forms.CharField(label=_("Name of the new structure"), max_length=200)
    scheme = forms.ChoiceField(
        label=_("Rating scheme"),
        choices=[(key, _(one.name)) for key, one in SCHEMES.items()],
        required=False,
    )
    template = forms.ChoiceField(
        label=_("Elements from a template"),
        choices=[("", _("None")), *((key, _(own.label)) for key, own in TEMPLATES.items())],
        required=False,
    )
    spans = SpansField(label=_("Spans in metres"), required=False)
    organisation = forms.ModelChoiceField(Organisation.objects.none(), label=_("Organisation"))

    def __init__(self, choices: QuerySet[Organisation], data: Any) -> None:
        super().__init__(data)
        if len(choices) > 1:
            self.fields["organisation"].queryset = choices  # type: ignore[attr-defined]
        else:
            del self.fields["organisation"]

    def clean_scheme(self) -> str:
        return self.cleaned_data["scheme"] or DEFAULT_SCHEME


def with_latest(user: User, ids: list[int]) -> list[Any]:
    """These structures, in this order, with where they stand and their `latest` inspection."""
    latest = Inspection.objects.filter(structure=OuterRef("pk")).values("pk")[:1]
    rows = access.visible(user, Structure).select_related("organisation", "standing")
    found: dict[int, Any] = rows.annotate(latest=Subquery(latest)).in_bulk(ids)
    inspections = Inspection.objects.in_bulk([row.latest for row in found.values() if row.latest])
    several = access.visible(user, Organisation).count() > 1
    for row in found.values():
        row.latest = inspections.get(row.latest)
        over = "" if row.crosses in row.name else _("over %(name)s") % {"name": row.crosses}
        names = (row.inventory_id, row.road, over, row.organisation.name if several else "")
        row.known_as = [name for name in names if name and name != row.name]
    return [found[pk] for pk in ids if pk in found]


@form_page
def home(request: HttpRequest) -> HttpResponse:
    user = user_of(request)
    if user.is_guest:
        link = access.guest_link(user)
        return redirect("review", link.review_id) if link else redirect("sign-in")
    access.refuse_if_all_paused(user)
    organisations = access.organisations_for(user, Permission.MANAGE_STRUCTURES)
    form = StructureForm(organisations, request.POST or None)
    if form.is_valid():
        return redirect("structure", structures.create_structure(user, **form.cleaned_data).pk)
    search = request.GET.get("search", "").replace("\0", "").strip()[:200]
    listed = lists.structures(user, access.visible(user, Structure).only("pk"), search)
    page = Paginator(listed, _PAGE_SIZE).get_page(request.GET.get("page"))
    reviews = access.visible(user, Review).filter(closed_at=None).order_by("-id")
    context = {
        "page": page,
        "structures": with_latest(user, [one.pk for one in page]),
        "search": search,
        "form": form if organisations else None,
        "reviews": reviews.select_related("inspection__structure", "presenter")[:10],
        "tasks": todo.waiting_for(user),
        "failed_mail": todo.failed_mail(user),
    }
    return render(request, "inspections/home.html", context)
