"""The last step of every way in: the second factor, for those who have one."""

import time

from django import forms
from django.contrib import auth, messages
from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from inspections.actions.accounts import accounts, two_factor
from inspections.models import User
from inspections.pages.core.forms import errors_into

_WAITING = "waiting_for_code"
_CODE_SECONDS = 600
_LINK_USED_AT = "link_used_at"
#: For this long after using a sign-in link, the old password is not asked for.
_LINK_GRACE_SECONDS = 3600
_FEW_RECOVERY_CODES = 3


class CodeForm(forms.Form):
    code = forms.CharField(
        label=gettext_lazy("Code"),
        max_length=40,
        widget=forms.TextInput({"autocomplete": "one-time-code", "autocapitalize": "none"}),
    )


def enter(request: HttpRequest, user: User, to: str = "/", by_link: bool = False) -> HttpResponse:
    """Sign in someone who has shown a first factor. `to` must be an address on this site."""
    if not two_factor.is_on(user):
        return _admit(request, user, to, by_link)
    auth.logout(request)
    request.session[_WAITING] = {
        "user": user.pk,
        "hash": user.get_session_auth_hash(),
        "until": time.time() + _CODE_SECONDS,
        "to": to,
        "by_link": by_link,
    }
    return redirect("sign-in-code")


def came_by_link(request: HttpRequest) -> bool:
    return bool(time.time() - request.session.get(_LINK_USED_AT, 0) < _LINK_GRACE_SECONDS)


def end_link_grace(request: HttpRequest) -> None:
    request.session.pop(_LINK_USED_AT, None)


@login_not_required
@never_cache
@require_http_methods(["GET", "POST"])
def code_page(request: HttpRequest) -> HttpResponse:
    waiting = request.session.get(_WAITING, {})
    user = User.objects.filter(pk=waiting.get("user", 0), is_active=True).first()
    if (
        not user
        or waiting["hash"] != user.get_session_auth_hash()
        or time.time() > waiting["until"]
    ):
        messages.error(request, _("That sign-in has expired. Start again."))
        return redirect("sign-in")
    form = CodeForm(request.POST or None)
    form.fields["code"].widget.attrs["autofocus"] = True
    if form.is_valid():
        with errors_into(form):
            two_factor.check(user, form.cleaned_data["code"])
            if user.recovery_codes.count() <= _FEW_RECOVERY_CODES:
                advice = _("Your recovery codes are running out. Renew them on your account page.")
                messages.warning(request, advice)
            return _admit(request, user, waiting["to"], waiting["by_link"])
    return render(request, "inspections/sign_in_code.html", {"form": form, "person": user})


def _admit(request: HttpRequest, user: User, to: str, by_link: bool) -> HttpResponse:
    auth.login(request, user, backend="django.contrib.auth.backends.ModelBackend")
    accounts.note_language(user)
    request.session.pop(_WAITING, None)
    if by_link:
        request.session[_LINK_USED_AT] = time.time()
    return HttpResponseRedirect(to)
