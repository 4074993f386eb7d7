from django import forms
from django.contrib import auth, messages
from django.contrib.auth.forms import PasswordChangeForm, SetPasswordForm
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from inspections.actions.accounts import accounts, identities, two_factor
from inspections.models import User
from inspections.pages.core.context import user_of
from inspections.pages.core.forms import plain_password_fields

from . import single_sign_on
from .complete_sign_in import came_by_link, end_link_grace
from .sign_in import form_page


class ProfileForm(forms.Form):
    full_name = forms.CharField(label=gettext_lazy("Your name"), max_length=150)
    email = forms.EmailField(label=gettext_lazy("E-mail address"), max_length=254, required=False)


class ConnectForm(forms.Form):
    """Connecting replaces the password, so it asks for as much proof as changing it does."""

    password = forms.CharField(
        label=gettext_lazy("Your password here"),
        strip=False,
        widget=forms.PasswordInput({"autocomplete": "current-password"}),
    )

    def __init__(self, user: User, posted: QueryDict | None, ask: bool) -> None:
        super().__init__(posted)
        self.user = user
        if not ask:
            del self.fields["password"]

    def clean_password(self) -> None:
        if not self.user.check_password(self.cleaned_data["password"]):
            raise forms.ValidationError(_("The password is wrong."))


@form_page
def account(request: HttpRequest) -> HttpResponse:
    user = user_of(request)
    posted = request.POST.get("do")
    profile = ProfileForm(
        request.POST if posted == "profile" else None,
        initial={"full_name": user.full_name, "email": user.email},
    )
    connected, by_link = identities.is_connected(user), came_by_link(request)
    may_change = by_link or not connected
    ask_old = user.has_usable_password() and not by_link
    password = (PasswordChangeForm if ask_old else SetPasswordForm)(
        user, request.POST if posted == "password" and may_change else None
    )
    plain_password_fields(password)
    connect = ConnectForm(
        user, request.POST if posted == "connect" and may_change else None, ask_old
    )
    if connect.is_valid():
        return single_sign_on.leave(request, connect=user.pk)
    if profile.is_valid():
        accounts.update_profile(user, **profile.cleaned_data)
        messages.success(request, _("Your details are saved."))
        return redirect("account")
    if password.is_valid():
        accounts.set_password(user, password.cleaned_data["new_password1"])
        auth.update_session_auth_hash(request, user)
        end_link_grace(request)
        messages.success(request, _("Your new password is set."))
        return redirect("account")
    grants = user.grants.select_related("organisation", "structure")
    context = {
        "profile": profile,
        "password": password,
        "grants": grants,
        "connect": connect,
        "connected": connected,
        "may_change": may_change,
        "two_factor": two_factor.is_on(user),
    }
    return render(request, "inspections/account.html", context)
