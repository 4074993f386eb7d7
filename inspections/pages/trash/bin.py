from django import forms
from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _

from inspections import access
from inspections.access import Permission
from inspections.actions.trash import bin
from inspections.errors import Conflict, NotFound
from inspections.pages.accounts.sign_in import form_page
from inspections.pages.core.context import user_of
from inspections.pages.core.questions import ask_first

_PAGE_SIZE = 50


class RestoreForm(forms.Form):
    kind = forms.ChoiceField(choices=[(key, key) for key in bin.KINDS])
    id = forms.IntegerField(min_value=1, max_value=10**18)


def _restore(request: HttpRequest, form: RestoreForm) -> HttpResponse:
    restored = bin.restore(user_of(request), form.cleaned_data["kind"], form.cleaned_data["id"])
    messages.success(request, _("“%(name)s” is restored.") % {"name": restored.name})
    return redirect("bin")


@form_page
def bin_page(request: HttpRequest) -> HttpResponse:
    user = user_of(request)
    if request.method == "POST":
        form = RestoreForm(request.POST)
        if not form.is_valid():
            raise NotFound
        try:
            return ask_first(request, lambda: _restore(request, form))
        except Conflict as refusal:
            messages.error(request, str(refusal))
        return redirect("bin")
    page = Paginator(bin.contents(user), _PAGE_SIZE).get_page(request.GET.get("page"))
    context = {
        "page": page,
        "items": bin.described(list(page)),
        "administered": access.organisations_for(user, Permission.EMPTY_BIN),
    }
    return render(request, "inspections/bin.html", context)
