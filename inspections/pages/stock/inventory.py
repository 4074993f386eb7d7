"""Import an inventory: upload, preview with choices, and the result."""

from typing import Any

from django import forms
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from inspections import access
from inspections.access import Permission
from inspections.actions.core import discards, jobs
from inspections.actions.stock import inventory
from inspections.models import Condition, InventoryImport, JobStatus, Organisation, Structure
from inspections.pages.accounts.sign_in import form_page
from inspections.pages.core.context import user_of
from inspections.pages.core.forms import errors_into
from inspections.ratings.registry import SCALES

_RECENT = 20


class UploadForm(forms.Form):
    file = forms.FileField(label=gettext_lazy("File"), max_length=255)

    def __init__(self, request: HttpRequest, organisations: QuerySet[Organisation]) -> None:
        super().__init__(*((request.POST, request.FILES) if request.method == "POST" else ()))
        if len(organisations) > 1:
            choice = forms.ModelChoiceField(organisations, label=_("Organisation"))
            self.fields["organisation"] = choice


@form_page
def imports_page(request: HttpRequest) -> HttpResponse:
    user = user_of(request)
    organisations = access.organisations_for(user, Permission.MANAGE_STRUCTURES)
    if not organisations:
        raise access.refusal(Permission.MANAGE_STRUCTURES)
    form = UploadForm(request, organisations)
    if form.is_valid():
        with errors_into(form):
            made = inventory.upload_inventory(user, preview=True, **form.cleaned_data)
            return redirect("stock-import", made.pk)
    done = (
        access.visible(user, InventoryImport)
        .filter(preview=False)
        .select_related("job__created_by")
    )
    return render(request, "inspections/stock/imports.html", {"form": form, "done": done[:_RECENT]})


class ChoicesForm(forms.Form):
    scale = forms.ChoiceField(label=gettext_lazy("Scale of the ratings"), required=False)
    date = forms.CharField(
        label=gettext_lazy("Date of the ratings"),
        max_length=32,
        required=False,
        help_text=gettext_lazy("A date or a year, for those that have none."),
    )
    crs = forms.CharField(
        label=gettext_lazy("Coordinate system"),
        max_length=32,
        required=False,
        help_text=gettext_lazy("Its EPSG code. Latitude and longitude need none."),
        widget=forms.TextInput({"list": "likely-systems"}),
    )
    encoding = forms.CharField(
        label=gettext_lazy("Encoding"),
        max_length=32,
        required=False,
        help_text=gettext_lazy("Only if letters are garbled, such as cp1250."),
    )
    skip_problems = forms.BooleanField(
        label=gettext_lazy("Leave out the rows with problems"), required=False
    )
    fold_rows = forms.BooleanField(
        label=gettext_lazy("Read differing rows of one id as one structure's history"),
        required=False,
        help_text=gettext_lazy("Only if it was renamed, rebuilt or surveyed again."),
    )
    file_wins = forms.BooleanField(
        label=gettext_lazy("Replace values that were entered by hand"), required=False
    )

    def __init__(self, data: Any, source: InventoryImport) -> None:
        found = _last_reading(source)
        super().__init__(data, initial={"scale": found.get("scale"), **source.choices})
        scales = [("", ""), *((key, _(scale.name)) for key, scale in SCALES.items())]
        self.fields["scale"].choices = scales  # type: ignore[attr-defined]
        kind = found.get("kind", "table")
        unused = {"table": (), "nbi": ("scale", "crs"), "elements": ("scale", "crs", "encoding")}[
            kind
        ]
        for name in unused:
            del self.fields[name]
        reasons = {
            "skip_problems": found.get("problem_count") or source.job.error,
            "fold_rows": found.get("differing"),
            "file_wins": found.get("kept_count"),
        }
        for name, reason in reasons.items():
            if not (reason or source.choices.get(name)):
                del self.fields[name]


def _last_reading(source: InventoryImport) -> dict[str, Any]:
    """Return the import's result. A refused one has none, so an earlier one of its file serves."""
    if source.job.result or source.undone or not source.checksum:
        return source.job.result or {}
    earlier = InventoryImport.objects.filter(
        organisation=source.organisation_id,
        checksum=source.checksum,
        pk__lt=source.pk,
        undone=False,
        job__status=JobStatus.DONE,
    ).first()
    return (earlier and earlier.job.result) or {}


def _is_in_stock(source: InventoryImport) -> bool:
    """An import that release 0.1.0 broke off has left a part of its rows."""
    if source.preview or source.undone:
        return False
    return source.job.status == JobStatus.DONE or any(
        rows.filter(source=source).exists() for rows in (Condition.objects, Structure._base_manager)
    )


def _columns(source: InventoryImport) -> list[tuple[str, str, str]]:
    """Return each header with an example, and with its meaning as the user last chose it."""
    chosen = {} if source.job.result else source.choices.get("columns", {})
    return [
        (header, chosen.get(header, meaning), example)
        for header, meaning, example in _last_reading(source).get("columns", [])
    ]


def _meanings() -> dict[str, str]:
    from inspections.exchange.inventory.columns import CUSTOM, FIELDS

    return {
        "": _("Leave out"),
        **{one.key: _(one.label) for one in FIELDS},
        CUSTOM: _("Keep under its own name"),
    }


def _dots(places: list[list[float]]) -> str:
    """An SVG path in a square of 100, with north up."""
    import numpy as np

    points = np.array(places)[:, ::-1] * [np.cos(np.radians(places[0][0])), -1]
    points = (points - (points.min(axis=0) + points.max(axis=0)) / 2) / (
        np.ptp(points, axis=0).max() or 1
    )
    return "".join(f"M{x:.1f} {y:.1f}h0" for x, y in (50 + 96 * points).tolist())


@form_page
def import_page(request: HttpRequest, pk: int) -> HttpResponse:
    user = user_of(request)
    source = access.get(user, InventoryImport, pk)
    job, found = source.job, source.job.result or {}
    if "cancel" in request.POST or "undo" in request.POST:
        if "undo" in request.POST:
            inventory.undo_inventory(user, source)
        elif job.status in jobs.ACTIVE:
            jobs.cancel_job(user, job)
        return redirect("stock-import", pk)
    form, meanings = ChoicesForm(request.POST or None, source), _meanings()
    shown_columns = _columns(source)
    if form.is_valid():
        columns = {
            header: meaning
            for number, (header, _was, _example) in enumerate(shown_columns)
            if (meaning := request.POST.get(f"column_{number}")) in meanings
        }
        choices = {**form.cleaned_data, **({"columns": columns} if columns else {})}
        made = inventory.repeat_inventory(
            user, source, preview="import" not in request.POST, **choices
        )
        return redirect("stock-import", made.pk)
    scale, places = SCALES.get(found.get("scale", "")), found.get("places")
    context = {
        "source": source,
        "job": job,
        "kept_until": discards.upload_kept_until(source),
        "working": job.status in jobs.ACTIVE,
        "found": found,
        "form": form,
        "meanings": meanings,
        "columns": shown_columns,
        "likely_crs": _last_reading(source).get("likely_crs"),
        "is_in_stock": _is_in_stock(source),
        "staying": source.undone and Structure.objects.filter(source=source).count(),
        "bands": [
            (_(scale.bands[n].label), scale.bands[n].colour, count) for n, count in found["bands"]
        ]
        if scale
        else [],
        "dots": places and _dots(places),
        "extent": places
        and [pick(one[axis] for one in places) for axis in (0, 1) for pick in (min, max)],
    }
    return render(request, "inspections/stock/import.html", context)
