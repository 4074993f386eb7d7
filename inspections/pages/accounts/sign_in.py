"""The ways in: a password, and the four kinds of one-time link."""

from typing import Any

from django import forms
from django.conf import settings
from django.contrib import auth, messages
from django.contrib.auth import views as auth_views
from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.forms import AuthenticationForm, SetPasswordForm
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.shortcuts import redirect, render
from django.utils.http import url_has_allowed_host_and_scheme
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_GET, require_http_methods, require_POST

from inspections import signals
from inspections.actions.accounts import accounts, one_time_links, people
from inspections.models import LinkKind, User
from inspections.pages.core.forms import (
    FirstAdminForm,
    NewAccountForm,
    errors_into,
    plain_password_fields,
)

from . import single_sign_on
from .complete_sign_in import enter

form_page = require_http_methods(["GET", "POST"])


class SignInForm(AuthenticationForm):
    error_messages = {
        **AuthenticationForm.error_messages,
        "invalid_login": gettext_lazy("The user name or the password is wrong."),
    }


class SignInView(auth_views.LoginView):
    template_name = "inspections/sign_in.html"
    form_class = SignInForm

    def form_valid(self, form: AuthenticationForm) -> HttpResponse:
        return enter(self.request, form.get_user(), self.get_success_url())


sign_in = SignInView.as_view()


def attempted_username(request: HttpRequest, credentials: dict[str, Any] | None) -> str:
    """All spellings of a name share one count of failed attempts."""
    typed = (credentials or request.POST).get("username")
    return User.normalize_username(str(typed or ""))[:150]


@require_POST
def sign_out(request: HttpRequest) -> HttpResponse:
    user_id = request.user.pk
    auth.logout(request)
    signals.access_changed.send(None, user_id=user_id)
    then = request.POST.get("next", "")
    is_our_path = then.startswith("/") and url_has_allowed_host_and_scheme(then, None)
    return HttpResponseRedirect(then) if is_our_path else redirect("sign-in")


@login_not_required
@never_cache
@require_GET
def sign_in_link(request: HttpRequest, secret: str) -> HttpResponse:
    user = accounts.use_sign_in_link(one_time_links.find(LinkKind.SIGN_IN, secret))
    return enter(request, user, by_link=True)


@login_not_required
@never_cache
@form_page
def setup(request: HttpRequest, secret: str) -> HttpResponse:
    link = one_time_links.find(LinkKind.SETUP, secret)
    form = FirstAdminForm(request.POST or None)
    if form.is_valid():
        with errors_into(form):
            user, entered = form.save(commit=False), form.cleaned_data
            accounts.create_first_admin(
                link, user, entered["organisation"], engineer=entered["engineer"]
            )
            return enter(request, user)
    return render(request, "inspections/setup.html", {"form": form})


@login_not_required
@never_cache
@form_page
def invitation(request: HttpRequest, secret: str) -> HttpResponse:
    link = one_time_links.find(LinkKind.INVITATION, secret)
    if "with_provider" in request.POST:
        return single_sign_on.leave(request, invitation=link.pk)
    if "as_myself" in request.POST and isinstance(request.user, User) and not request.user.is_guest:
        people.accept_invitation(request.user, link)
        return redirect("home")
    form = NewAccountForm(request.POST or None)
    if form.is_valid():
        user = form.save(commit=False)
        people.accept_invitation(user, link)
        return enter(request, user)
    return render(request, "inspections/invitation.html", {"form": form, "link": link})


@login_not_required
@never_cache
@form_page
def password_link(request: HttpRequest, secret: str) -> HttpResponse:
    link = one_time_links.find(LinkKind.PASSWORD, secret)
    assert link.user is not None
    form = SetPasswordForm(link.user, request.POST or None)
    plain_password_fields(form)
    if form.is_valid():
        accounts.set_password(link.user, form.cleaned_data["new_password1"], link)
        messages.success(request, _("Your new password is set."))
        return enter(request, link.user)
    return render(request, "inspections/new_password.html", {"form": form, "person": link.user})


class ForgottenForm(forms.Form):
    email = forms.EmailField(label=gettext_lazy("E-mail address"))


@login_not_required
@form_page
def forgotten(request: HttpRequest) -> HttpResponse:
    form = ForgottenForm(request.POST or None)
    if sent := form.is_valid():
        accounts.mail_password_links(form.cleaned_data["email"])
    context = {"form": form, "sent": sent, "can_mail": bool(settings.EMAIL_HOST)}
    return render(request, "inspections/forgotten.html", context)
