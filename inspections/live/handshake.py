"""Find out who is on a socket, and whether the page that opened it is ours."""

from importlib import import_module
from typing import Any
from urllib.parse import urlsplit

from django.conf import settings
from django.contrib import auth
from django.http import HttpRequest, parse_cookie
from django.http.request import split_domain_port, validate_host

from inspections.actions.accounts import tokens
from inspections.models import User

Scope = dict[str, Any]


def _header(scope: Scope, name: bytes) -> str:
    return dict(scope["headers"]).get(name, b"").decode("latin-1")


def origin_is_ours(scope: Scope) -> bool:
    """Tell whether the socket comes from our own page, or from no page at all.

    Browsers always name the origin. Its port counts, because cookies ignore ports.
    """
    host, origin = _header(scope, b"host").lower(), _header(scope, b"origin").lower()
    if not validate_host(split_domain_port(host)[0], settings.ALLOWED_HOSTS):
        return False
    try:
        return origin in ("", settings.PUBLIC_URL) or urlsplit(origin).netloc == host
    except ValueError:
        return False


def credentials_in(scope: Scope) -> tuple[str, str]:
    """Return all that `user_of` goes by."""
    return _header(scope, b"authorization"), _header(scope, b"cookie")


def user_of(scope: Scope) -> User | None:
    """Look the user up afresh, so that a socket ends with its session or token."""
    if authorization := _header(scope, b"authorization"):
        scheme, _, token = authorization.partition(" ")
        return tokens.use(token.strip()) if scheme.lower() == "token" else None
    key = parse_cookie(_header(scope, b"cookie")).get(settings.SESSION_COOKIE_NAME)
    request = HttpRequest()
    request.session = import_module(settings.SESSION_ENGINE).SessionStore(key)
    user = auth.get_user(request)
    return user if isinstance(user, User) else None
