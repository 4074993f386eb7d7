from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django.views.decorators.cache import never_cache

from inspections.actions.accounts import tokens
from inspections.models import ApiToken
from inspections.pages.core.context import user_of
from inspections.pages.core.forms import chosen, errors_into

from .sign_in import form_page


class TokenForm(forms.Form):
    name = forms.CharField(label=gettext_lazy("What will use it?"), max_length=200)


@never_cache
@form_page
def tokens_page(request: HttpRequest) -> HttpResponse:
    user = user_of(request)
    if "revoke" in request.POST:
        tokens.revoke(chosen(request, ApiToken, "revoke"))
        messages.success(request, _("The token is revoked."))
        return redirect(request.path)
    form, issued = TokenForm(request.POST or None), None
    if form.is_valid():
        if "rename" in request.POST:
            tokens.rename(chosen(request, ApiToken, "rename"), form.cleaned_data["name"])
            messages.success(request, _("The token is renamed."))
            return redirect(request.path)
        with errors_into(form):
            issued = tokens.issue(user, form.cleaned_data["name"])
            form = TokenForm()
    context = {"form": form, "issued": issued, "tokens": user.tokens.all()}
    return render(request, "inspections/tokens.html", context)
