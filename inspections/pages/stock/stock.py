"""The overview, the list behind each figure, the statistics and the map."""

from typing import Any

from django import forms
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django.views.decorators.http import require_GET
from rest_framework import serializers

from inspections import access, languages
from inspections.access import Permission
from inspections.actions.stock import maps
from inspections.errors import Invalid, NotFound
from inspections.exchange import fhwa
from inspections.models import Condition, Organisation
from inspections.pages.accounts.sign_in import form_page
from inspections.pages.core.context import user_of
from inspections.pages.core.forms import chosen, errors_into
from inspections.pages.structures.home import with_latest
from inspections.queries.stock import due, filters, overview, statistics
from inspections.ratings.registry import SCALES, SCHEMES

_PAGE_SIZE = 50
_ONLY = {
    "overdue": gettext_lazy("Inspection overdue"),
    "due": gettext_lazy("Inspection due within a year"),
    "submitted": gettext_lazy("Waiting for approval"),
    "worsening": gettext_lazy("Worsening"),
    "unrated": gettext_lazy("Not rated"),
    "faulty_position": gettext_lazy("Faulty coordinates"),
    "unplaced": gettext_lazy("Not on the map"),
}
_ORDERS = {
    "name": gettext_lazy("By name"),
    "worst": gettext_lazy("Worst first"),
    "worsening": gettext_lazy("Fastest worsening first"),
    "oldest": gettext_lazy("Longest uninspected first"),
}


def _asked(request: HttpRequest, form: type[serializers.Serializer]) -> dict[str, Any]:
    given = form(data=request.GET)
    if not given.is_valid():
        raise Invalid(
            _("This link has a faulty filter: %(names)s.") % {"names": ", ".join(given.errors)}
        )
    return dict(given.validated_data)


@require_GET
def overview_part(request: HttpRequest) -> HttpResponse:
    """The start page fetches it, and so shows its list without waiting for the totals."""
    found = overview.overview(user_of(request))
    for row in found["due"]:
        row["by_scheme"] = [
            (_(SCHEMES[key].name), months) for key, months in row["intervals"].items() if months
        ]
    found["several"] = len({one["organisation"] for one in found["due"]}) > 1
    return render(request, "inspections/stock/overview.html", found)


def _filtering(request: HttpRequest, asked: dict[str, Any]) -> dict[str, Any]:
    def without(name: str) -> str:
        query = request.GET.copy()
        for key in (name, "page"):
            query.pop(key, None)
        return f"?{query.urlencode()}"

    said = filters.in_words(user_of(request), asked)
    return {
        "asked": asked,
        "chips": [(name, request.GET[name], text, without(name)) for name, text in said.items()],
        "only": _ONLY,
        "scales": {key: _(scale.name) for key, scale in SCALES.items()},
    }


@require_GET
def structures_page(request: HttpRequest) -> HttpResponse:
    asked = _asked(request, filters.Filter)
    rows = filters.structures(user_of(request), asked)
    page: Any = Paginator(rows.values_list("pk", flat=True), _PAGE_SIZE).get_page(
        request.GET.get("page")
    )
    shown: list[Any] = with_latest(user_of(request), list(page))
    next_due = due.with_due(shown)
    for one in shown:
        one.due = next_due[one.pk]
    context = {
        **_filtering(request, asked),
        "page": page,
        "structures": shown,
        "orders": _ORDERS,
        "has_elements": Condition.objects.filter(
            scale=fhwa.SCALE, structure__in=rows.order_by()
        ).exists(),
    }
    return render(request, "inspections/stock/structures.html", context)


@require_GET
def statistics_page(request: HttpRequest) -> HttpResponse:
    asked = _asked(request, statistics.Asked)
    found = statistics.statistics(user_of(request), **asked)
    scale = SCHEMES[found["scheme"]].scale
    steps = (2, 3, 4, 5) if not scale.digits else (1.5, 2, 2.5, 3, 3.5)
    context = {
        **found,
        **asked,
        "schemes": {key: _(SCHEMES[key].name) for key in found["schemes"]},
        "thresholds": {value: languages.decimal(scale.text(value)) for value in steps},
        **{
            f"most_{name}": max((one["count"] for one in found[name]), default=0)
            for name in ("frequency", "severity")
        },
    }
    return render(request, "inspections/stock/statistics.html", context)


class TilesForm(forms.Form):
    tile_url = forms.CharField(
        label=gettext_lazy("Tile server"),
        max_length=500,
        required=False,
        widget=forms.TextInput({"placeholder": "https://tiles.example.org/{z}/{x}/{y}.png"}),
    )
    tile_credit = forms.CharField(
        label=gettext_lazy("Credit for the tiles"), max_length=200, required=False
    )


@form_page
def map_page(request: HttpRequest) -> HttpResponse:
    user, asked = user_of(request), _asked(request, filters.Filter)
    tile_forms = {
        one: TilesForm(initial=vars(one), auto_id=f"id_{one.pk}_%s")
        for one in access.organisations_for(user, Permission.MANAGE_CATALOG)
    }
    if request.method == "POST":
        if "organisation" not in request.POST:
            raise NotFound
        organisation = chosen(request, Organisation, "organisation")
        access.require(user, Permission.MANAGE_CATALOG, organisation)
        tile_forms[organisation] = form = TilesForm(
            request.POST, auto_id=f"id_{organisation.pk}_%s"
        )
        if form.is_valid():
            with errors_into(form):
                maps.set_tiles(user, organisation, **form.cleaned_data)
                return redirect("stock-map")
    tiles = access.visible(user, Organisation).exclude(tile_url="").first()
    legends = {
        key: {
            "name": _(scale.name),
            "bands": [
                {
                    "band": n,
                    "label": scale.numbered(n, _(scale.bands[n].label)),
                    "colour": scale.bands[n].colour,
                }
                for n in scale.best_first
            ],
        }
        for key, scale in SCALES.items()
    }
    context = {
        **_filtering(request, asked),
        "tile_forms": tile_forms,
        "unplaced": filters.structures(user, asked).filter(latitude=None).count(),
        "setup": {
            "scales": legends,
            "tiles": tiles and {"url": tiles.tile_url, "credit": tiles.tile_credit},
        },
    }
    response = render(request, "inspections/stock/map.html", context)
    if tiles:
        response._csp_update = {"img-src": [maps.origin_of(tiles.tile_url)]}  # type: ignore[attr-defined]
    return response
