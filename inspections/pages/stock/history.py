"""Import the past inspections of many structures: upload, preview, and the result."""

from typing import Any

from django import forms
from django.core.paginator import Paginator
from django.db.models import Case, Count, When
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from inspections import access
from inspections.access import Permission
from inspections.actions.core import discards, jobs
from inspections.actions.imports import history_imports
from inspections.models import HistoryImport, HistoryLine, HistoryOutcome
from inspections.pages.accounts.sign_in import form_page
from inspections.pages.core.context import user_of
from inspections.pages.core.forms import errors_into

from .inventory import UploadForm

_RECENT, _PAGE = 20, 50
#: They need the reader, so they come first.
_LEFT_OUT = (
    HistoryOutcome.FAILED,
    HistoryOutcome.UNKNOWN,
    HistoryOutcome.AMBIGUOUS,
    HistoryOutcome.FORBIDDEN,
)


@form_page
def imports_page(request: HttpRequest) -> HttpResponse:
    user = user_of(request)
    organisations = history_imports.organisations_of(user)
    if not organisations:
        raise access.refusal(Permission.CLOSE_HISTORY)
    form = UploadForm(request, organisations)
    if form.is_valid():
        with errors_into(form):
            made = history_imports.upload_history(user, preview=True, **form.cleaned_data)
            return redirect("stock-history", made.pk)
    done = access.visible(user, HistoryImport).filter(preview=False).select_related("job")
    context = {"form": form, "done": done[:_RECENT], "most": history_imports.MAX_STRUCTURES}
    return render(request, "inspections/stock/history_imports.html", context)


class ChoicesForm(forms.Form):
    encoding = forms.CharField(
        label=gettext_lazy("Encoding"),
        max_length=32,
        required=False,
        help_text=gettext_lazy("Only if letters are garbled, such as cp1250."),
    )
    file_wins = forms.BooleanField(
        label=gettext_lazy(
            "Where the file and the record have both changed a value, take the file's"
        ),
        required=False,
    )


@form_page
def import_page(request: HttpRequest, pk: int) -> HttpResponse:
    user = user_of(request)
    source = access.get(user, HistoryImport, pk)
    job = source.job
    if "cancel" in request.POST or "undo" in request.POST:
        if "undo" in request.POST:
            history_imports.undo_history(user, source)
        elif job.status in jobs.ACTIVE:
            jobs.cancel_job(user, job)
        return redirect("stock-history", pk)
    form = ChoicesForm(request.POST or None, initial=source.choices)
    if form.is_valid():
        with errors_into(form):
            preview = "import" not in request.POST
            made = history_imports.repeat_history(
                user, source, preview=preview, **form.cleaned_data
            )
            return redirect("stock-history", made.pk)
    lines = access.visible(user, HistoryLine).filter(source=source)
    counts = dict(lines.order_by().values_list("outcome").annotate(Count("pk")))
    urgency = Case(
        When(outcome__in=_LEFT_OUT, then=0),
        When(result__effects__0__isnull=False, then=1),
        When(result__warnings__0__isnull=False, then=1),
        default=2,
    )
    ordered = lines.select_related("structure").order_by(urgency, "pk")
    page = Paginator(ordered, _PAGE).get_page(request.GET.get("page"))
    context = {
        "source": source,
        "job": job,
        "working": job.status in jobs.ACTIVE,
        "kept_until": discards.upload_kept_until(source),
        "form": form,
        "totals": [
            (outcome.label, counts[outcome], outcome in _LEFT_OUT)
            for outcome in HistoryOutcome
            if outcome in counts
        ],
        "ready": counts.get(HistoryOutcome.READY, 0),
        "imported": counts.get(HistoryOutcome.IMPORTED, 0),
        "better": lines.filter(result__effects__0__isnull=False).count(),
        "page": page,
        "lines": [_shown(line) for line in page],
    }
    return render(request, "inspections/stock/history_import.html", context)


def _shown(line: HistoryLine) -> dict[str, Any]:
    result = line.result or {}
    warnings = result.get("warnings", [])
    return {
        "line": line,
        "is_left_out": line.outcome in _LEFT_OUT,
        "result": result,
        "inspections": []
        if line.outcome == HistoryOutcome.TAKEN_BACK
        else result.get("inspections"),
        "problems": [
            _placed(problem, problem["message"]) for problem in result.get("problems", [])
        ],
        "notes": [note for note in result.get("notes", []) if note not in warnings],
        "missing": [_placed(photo, photo["name"]) for photo in result.get("missing_photos", [])],
    }


def _placed(place: dict[str, Any], text: str) -> str:
    row = place["row"] and _("Row %(row)d") % place
    return ": ".join(filter(None, [place["table"], row, text]))
