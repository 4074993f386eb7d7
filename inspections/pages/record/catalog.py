from dataclasses import astuple
from typing import Any

from django import forms
from django.contrib import messages
from django.core import signing
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from inspections import access
from inspections.access import Permission
from inspections.actions.core import catalog
from inspections.errors import NotFound
from inspections.exchange.catalog_tables import MAX_MONTHS, EntryRow, interval_column
from inspections.models import CatalogEntry, CatalogKind, Organisation
from inspections.pages.accounts.sign_in import form_page
from inspections.pages.core.context import user_of
from inspections.pages.core.forms import errors_into
from inspections.pages.core.questions import ask_first
from inspections.ratings.measurements import OFFERS
from inspections.ratings.registry import SCHEMES


class EntryForm(forms.Form):
    code = forms.CharField(label=_("Code"), max_length=32)
    name = forms.CharField(label=_("Name"), max_length=200)
    parent = forms.ChoiceField(label=_("Below"), required=False)
    selection = forms.ChoiceField(
        label=_("Selection code"),
        choices=[
            ("+", _("+ can be chosen")),
            ("*", _("* can be chosen")),
            ("-", _("- is a heading")),
        ],
    )
    measurements = forms.ChoiceField(
        label=_("Offers the measurements of"),
        required=False,
        choices=[("", ""), *((kind, _(label)) for kind, (label, _offers) in OFFERS.items())],
    )
    process = forms.ChoiceField(label=_("Usual damage process"), required=False)
    complete = forms.BooleanField(
        label=_("A main inspection, which covers the whole structure"), required=False
    )
    interval_months = forms.IntegerField(
        label=_("Due every so many months"), min_value=1, max_value=MAX_MONTHS, required=False
    )
    retired = forms.BooleanField(
        label=_("Retired: it stays on its findings, but is no longer offered"), required=False
    )

    def __init__(self, organisation: int, kind: str, data: Any, initial: Any = None) -> None:
        super().__init__(data, initial=initial)
        for name, source in (("parent", kind), ("process", CatalogKind.PROCESS)):
            entries = catalog.in_tree_order(catalog.Choices(organisation, source).rows)
            choices = [("", ""), *((entry.code, str(entry)) for _depth, entry in entries)]
            self.fields[name] = forms.ChoiceField(
                choices=choices, label=self.fields[name].label, required=False
            )
        wanted = {
            "measurements": kind == CatalogKind.FINDING,
            "process": kind == CatalogKind.FINDING,
            "complete": kind == CatalogKind.INSPECTION,
            # A new type has one interval. Its own page then has one for each scheme.
            "interval_months": kind == CatalogKind.INSPECTION and initial is None,
            "retired": initial is not None,
        }
        self.fields = {name: field for name, field in self.fields.items() if wanted.get(name, True)}

    def add_intervals(self, entry: CatalogEntry) -> None:
        """Add a field for the entry's interval in each scheme."""
        for key, months in entry.intervals.items():
            hint = str(_("Blank means that it is never due."))
            if standard := entry.standard_intervals.get(key):
                hint = _("The scheme's own interval is %(months)d. Blank means never.") % {
                    "months": standard
                }
            self.fields[interval_column(key)] = forms.IntegerField(
                label=_("Interval in months: %(scheme)s") % {"scheme": _(SCHEMES[key].name)},
                help_text=hint,
                initial=months,
                min_value=1,
                max_value=MAX_MONTHS,
                required=False,
            )
        self.fields["retired"] = self.fields.pop("retired")

    def details(self) -> dict[str, Any]:
        """Return the values as `catalog.update_entry` takes them."""
        details = dict(self.cleaned_data)
        columns = {key: interval_column(key) for key in SCHEMES}
        intervals = {key: details.pop(name) for key, name in columns.items() if name in details}
        return {**details, "intervals": intervals}


class ImportForm(forms.Form):
    file = forms.FileField(
        label=_("CSV or Excel file"),
        help_text=_("With the columns code and name, and optionally selection and parent."),
    )
    encoding = forms.CharField(
        label=_("Encoding of a CSV file"),
        required=False,
        max_length=32,
        help_text=_("Leave it blank to detect it, or name one such as cp1250."),
    )
    rename = forms.BooleanField(
        label=_("Let the file rename entries whose code exists"), required=False
    )
    retire_others = forms.BooleanField(
        label=_("Retire the entries that the file does not list"), required=False
    )


def _address(organisation: int, kind: str) -> str:
    return f"{reverse('catalog', args=[organisation])}?kind={kind}"


def _import(
    request: HttpRequest, organisation: Organisation, kind: str, upload: ImportForm
) -> HttpResponse:
    """Import the file. A question carries its rows along, as a browser cannot send it again."""
    if upload.is_bound:
        rows, notes = catalog.read_rows(
            upload.cleaned_data["file"], upload.cleaned_data["encoding"]
        )
    else:
        try:
            listed, notes = signing.loads(request.POST["rows"], salt=__name__)
        except signing.BadSignature as error:
            raise NotFound from error
        rows = [EntryRow(*row) for row in listed]
    choices = {name: bool(request.POST.get(name)) for name in ("rename", "retire_others")}

    def write() -> HttpResponse:
        done = catalog.import_rows(user_of(request), organisation, kind, rows, **choices)
        counts = _("%(added)d added, %(changed)d changed, %(retired)d retired.") % vars(done)
        messages.success(request, counts)
        for note in [*done.notes, *notes]:
            messages.warning(request, note)
        return redirect(_address(organisation.pk, kind))

    carried = signing.dumps([[astuple(row) for row in rows], notes], salt=__name__, compress=True)
    return ask_first(request, write, rows=carried)


def _add(
    request: HttpRequest, organisation: Organisation, kind: str, form: EntryForm
) -> HttpResponse:
    entry = catalog.create_entry(user_of(request), organisation, kind, **form.details())
    messages.success(request, _("“%(name)s” is added.") % {"name": entry})
    return redirect(_address(organisation.pk, kind))


def _intervals_in_words(entry: CatalogEntry) -> list[str]:
    intervals = entry.intervals
    if len(set(intervals.values())) == 1:
        months = entry.interval_months
        return [_("Every %(months)s months") % {"months": months}] if months else []
    return [
        _("%(scheme)s: every %(months)s months")
        % {"scheme": _(SCHEMES[key].name), "months": months}
        for key, months in intervals.items()
        if months
    ]


@form_page
def catalog_page(request: HttpRequest, pk: int) -> HttpResponse:
    user = user_of(request)
    organisation = access.get(user, Organisation, pk)
    access.require(user, Permission.MANAGE_CATALOG, organisation)
    kind = next((one for one in CatalogKind if one == request.GET.get("kind")), CatalogKind.FINDING)
    importing = "import" in request.POST
    form = EntryForm(pk, kind, None if importing else request.POST or None)
    was_asked = "rows" in request.POST
    upload = ImportForm()
    if importing and not was_asked:
        upload = ImportForm(request.POST, request.FILES)
    if form.is_valid():
        with errors_into(form):
            return ask_first(request, lambda: _add(request, organisation, kind, form))
    if importing and was_asked:
        return _import(request, organisation, kind, upload)
    if upload.is_valid():
        with errors_into(upload):
            return _import(request, organisation, kind, upload)
    entries = catalog.in_tree_order(catalog.Choices(pk, kind).rows)
    context = {
        "organisation": organisation,
        "kind": kind,
        "kinds": CatalogKind.choices,
        "entries": [(min(depth, 4), entry, _intervals_in_words(entry)) for depth, entry in entries],
        "form": form,
        "upload": upload,
    }
    return render(request, "inspections/catalog.html", context)


@form_page
def entry_page(request: HttpRequest, pk: int) -> HttpResponse:
    user = user_of(request)
    entry = access.get(user, CatalogEntry, pk)
    access.require(user, Permission.MANAGE_CATALOG, entry.organisation)
    links = {
        "name": entry.label,
        "parent": entry.parent and entry.parent.code,
        "process": entry.process and entry.process.code,
    }
    form = EntryForm(
        entry.organisation_id, entry.kind, request.POST or None, {**vars(entry), **links}
    )
    if entry.kind == CatalogKind.INSPECTION:
        form.add_intervals(entry)
    title = str(entry)

    def write() -> HttpResponse:
        if "delete" in request.POST:
            catalog.delete_entry(user, entry)
            text = _("“%(name)s” is in the bin, from where you can restore it.") % {"name": title}
        else:
            catalog.update_entry(user, entry, **form.details())
            text = _("“%(name)s” is saved.") % {"name": entry}
        messages.success(request, text)
        return redirect(_address(entry.organisation_id, entry.kind))

    if form.is_valid():
        with errors_into(form):
            return ask_first(request, write)
    return render(
        request, "inspections/catalog_entry.html", {"entry": entry, "title": title, "form": form}
    )
