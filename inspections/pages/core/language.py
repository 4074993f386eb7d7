"""Choose a language, and give scripts their translations."""

import functools
import hashlib

from django.conf import settings
from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import translation
from django.utils.cache import get_conditional_response
from django.utils.http import url_has_allowed_host_and_scheme
from django.utils.translation import gettext as _
from django.views.decorators.cache import cache_control
from django.views.decorators.http import require_http_methods, require_safe
from django.views.i18n import JavaScriptCatalog

from inspections import languages
from inspections.actions.accounts import accounts
from inspections.errors import Invalid
from inspections.models import User

_COOKIE_SECONDS = 365 * 86_400


@login_not_required
@require_http_methods(["GET", "POST"])
def choose(request: HttpRequest) -> HttpResponse:
    """A blank language gives the choice back to the browser."""
    if request.method == "GET":
        return render(
            request, "inspections/language.html", {"back": request.GET.get("next") or "/"}
        )
    code, back = request.POST.get("language", ""), request.POST.get("next", "")
    if code and code not in dict(settings.LANGUAGES):
        raise Invalid(_("This language is not offered."))
    if isinstance(request.user, User):
        accounts.choose_language(request.user, code)
    is_ours = back.startswith("/") and url_has_allowed_host_and_scheme(back, None)
    response = redirect(back if is_ours and back.isprintable() else "home")
    if code:
        response.set_cookie(
            settings.LANGUAGE_COOKIE_NAME,
            code,
            _COOKIE_SECONDS,
            secure=request.is_secure(),
            httponly=True,
            samesite="Lax",
        )
    else:
        response.delete_cookie(settings.LANGUAGE_COOKIE_NAME)
    return response


@login_not_required
@require_safe
@cache_control(no_cache=True)
def translations(request: HttpRequest) -> HttpResponse:
    """The address names the language, so a page that is kept offline gets its own."""
    script, etag = _script(
        languages.offered(request.GET.get("language", "")) or languages.current()
    )
    response = HttpResponse(script, "text/javascript; charset=utf-8", headers={"ETag": etag})
    return get_conditional_response(request, etag, response=response) or response


@functools.cache
def _script(language: str) -> tuple[bytes, str]:
    with translation.override(language):
        script = JavaScriptCatalog().get(HttpRequest(), packages="inspections").content
    return script, f'"{hashlib.sha256(script).hexdigest()[:32]}"'
