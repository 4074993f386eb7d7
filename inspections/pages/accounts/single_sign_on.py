"""Going to the OpenID Connect provider, and coming back."""

from typing import Any

from django.conf import settings
from django.contrib import auth, messages
from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.http import url_has_allowed_host_and_scheme
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_GET, require_POST

from inspections.actions.accounts import identities, one_time_links
from inspections.errors import NotFound
from inspections.models import LinkKind
from inspections.pages.core.context import user_of

from .complete_sign_in import enter


def leave(request: HttpRequest, **purpose: Any) -> HttpResponse:
    """A page that moves on, since our content security policy lets no form end on another site."""
    if not settings.OIDC_ISSUER:
        raise NotFound
    from inspections import oidc

    url = oidc.begin(request, purpose)
    response = render(request, "inspections/single_sign_on.html", {"url": url})
    response["Refresh"] = f"0; url={url}"
    return response


@login_not_required
@never_cache
@require_POST
def start(request: HttpRequest) -> HttpResponse:
    to = request.POST.get("next", "")
    return leave(request, to=to if url_has_allowed_host_and_scheme(to, None) else "/")


@login_not_required
@never_cache
@require_GET
def come_back(request: HttpRequest) -> HttpResponse:
    if not settings.OIDC_ISSUER:
        raise NotFound
    from inspections import oidc

    claims, purpose = oidc.finish(request)
    if "invitation" in purpose:
        invitation = (
            one_time_links.usable(LinkKind.INVITATION).filter(pk=purpose["invitation"]).first()
        )
        if invitation is None:
            raise one_time_links.DeadLink
        return enter(request, identities.accept_invitation(claims, invitation))
    if "connect" in purpose:
        if purpose["connect"] != request.user.pk:
            raise NotFound
        identities.connect(user_of(request), claims)
        auth.update_session_auth_hash(request, user_of(request))
        done = _("From now on you sign in with %(provider)s.")
        messages.success(request, done % {"provider": settings.OIDC_NAME})
        return redirect("account")
    return enter(request, identities.account_of(claims), purpose["to"])
