import time

from django import forms
from django.contrib import auth, messages
from django.contrib.auth.forms import PasswordChangeForm, SetPasswordForm
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from inspections.actions import accounts

from .context import user_of
from .forms import plain_password_fields
from .sign_in import LINK_USED_AT, form_page

#: For this long after using a sign-in link, the old password is not asked for.
_LINK_GRACE_SECONDS = 3600


class ProfileForm(forms.Form):
    full_name = forms.CharField(label=gettext_lazy("Your name"), max_length=150)
    email = forms.EmailField(label=gettext_lazy("E-mail address"), max_length=254, required=False)


@form_page
def account(request: HttpRequest) -> HttpResponse:
    user = user_of(request)
    posted = request.POST.get("do")
    profile = ProfileForm(
        request.POST if posted == "profile" else None,
        initial={"full_name": user.full_name, "email": user.email},
    )
    came_by_link = time.time() - request.session.get(LINK_USED_AT, 0) < _LINK_GRACE_SECONDS
    ask_old = user.has_usable_password() and not came_by_link
    password = (PasswordChangeForm if ask_old else SetPasswordForm)(
        user, request.POST if posted == "password" else None
    )
    plain_password_fields(password)
    if profile.is_valid():
        accounts.update_profile(user, **profile.cleaned_data)
        messages.success(request, _("Your details are saved."))
        return redirect("account")
    if password.is_valid():
        accounts.set_password(user, password.cleaned_data["new_password1"])
        auth.update_session_auth_hash(request, user)
        request.session.pop(LINK_USED_AT, None)
        messages.success(request, _("Your new password is set."))
        return redirect("account")
    grants = user.grants.select_related("organisation", "structure")
    context = {"profile": profile, "password": password, "grants": grants}
    return render(request, "inspections/account.html", context)
