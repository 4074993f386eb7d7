from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from inspections import access
from inspections.access import Permission
from inspections.actions.core import catalog
from inspections.exchange.catalog_tables import MAX_MONTHS
from inspections.models import CatalogEntry, CatalogKind, Organisation
from inspections.pages.accounts.sign_in import form_page
from inspections.pages.core.context import user_of
from inspections.pages.core.forms import errors_into
from inspections.ratings.measurements import OFFERS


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
            "interval_months": kind == CatalogKind.INSPECTION,
            "retired": initial is not None,
        }
        self.fields = {name: field for name, field in self.fields.items() if wanted.get(name, True)}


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


def _back(organisation: int, kind: str) -> HttpResponse:
    return redirect(f"{reverse('catalog', args=[organisation])}?kind={kind}")


@form_page
def catalog_page(request: HttpRequest, pk: int) -> HttpResponse:
    user = user_of(request)
    organisation = access.get(user, Organisation, pk)
    access.require(user, Permission.MANAGE_CATALOG, organisation)
    kind = next((one for one in CatalogKind if one == request.GET.get("kind")), CatalogKind.FINDING)
    importing = "import" in request.POST
    form = EntryForm(pk, kind, None if importing else request.POST or None)
    upload = ImportForm(request.POST, request.FILES) if importing else ImportForm()
    if form.is_valid():
        with errors_into(form):
            entry = catalog.create_entry(user, organisation, kind, **form.cleaned_data)
            messages.success(request, _("“%(name)s” is added.") % {"name": entry})
            return _back(pk, kind)
    if upload.is_valid():
        with errors_into(upload):
            done = catalog.import_catalog(user, organisation, kind, **upload.cleaned_data)
            messages.success(
                request,
                _("%(added)d added, %(changed)d changed, %(retired)d retired.") % vars(done),
            )
            for note in done.notes:
                messages.warning(request, note)
            return _back(pk, kind)
    entries = catalog.in_tree_order(catalog.Choices(pk, kind).rows)
    context = {
        "organisation": organisation,
        "kind": kind,
        "kinds": CatalogKind.choices,
        "entries": [(min(depth, 4), entry) for depth, entry in entries],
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
    title = str(entry)
    if form.is_valid():
        with errors_into(form):
            if "delete" in request.POST:
                catalog.delete_entry(user, entry)
                messages.success(request, _("“%(name)s” is deleted.") % {"name": title})
            else:
                catalog.update_entry(user, entry, **form.cleaned_data)
                messages.success(request, _("“%(name)s” is saved.") % {"name": entry})
            return _back(entry.organisation_id, entry.kind)
    return render(
        request, "inspections/catalog_entry.html", {"entry": entry, "title": title, "form": form}
    )
