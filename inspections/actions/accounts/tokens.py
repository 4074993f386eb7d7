"""API tokens. Only their digests are stored."""

import secrets
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from datetime import timedelta

from django.db import OperationalError, connection, transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from inspections.errors import Conflict, NotFound
from inspections.models import ApiToken, User
from inspections.models.accounts import digest_of

from . import sessions

MAX_TOKENS = 100
#: The last use is no more exact than this, so that most reads write nothing.
_USE_STEP = timedelta(minutes=1)


@dataclass(frozen=True)
class IssuedToken:
    token: ApiToken
    #: Known only now; it cannot be shown again.
    secret: str


@transaction.atomic
def issue(user: User, name: str) -> IssuedToken:
    if not User.objects.select_for_update().filter(pk=user.pk, is_active=True):
        raise NotFound
    if user.tokens.count() >= MAX_TOKENS:
        raise Conflict(
            _("An account has at most %(limit)d tokens. Revoke one first.") % {"limit": MAX_TOKENS}
        )
    secret = secrets.token_hex(32)
    return IssuedToken(user.tokens.create(name=name, digest=digest_of(secret)), secret)


def rename(token: ApiToken, name: str) -> None:
    token.name = name
    ApiToken.objects.filter(pk=token.pk).update(name=name)


def revoke(token: ApiToken) -> None:
    token.delete()
    sessions.recheck_sockets(token.user)


def use(secret: str) -> User | None:
    """Whose token this is."""
    working = ApiToken.objects.filter(user__is_active=True, digest=digest_of(secret))
    token, now = working.select_related("user").first(), timezone.now()
    if token is None:
        return None
    if token.last_used_at is None or now - token.last_used_at > _USE_STEP:
        with _if_possible_now():
            ApiToken.objects.filter(pk=token.pk).update(last_used_at=now)
    return token.user


@contextmanager
def _if_possible_now() -> Iterator[None]:
    """A read must neither wait for SQLite's one writer, nor fail because the disk is full."""
    if connection.vendor != "sqlite":
        with suppress(OperationalError):
            yield
        return
    database = connection.connection
    (patience_ms,) = database.execute("PRAGMA busy_timeout").fetchone()
    database.execute("PRAGMA busy_timeout = 50")
    try:
        with suppress(OperationalError):
            yield
    finally:
        database.execute(f"PRAGMA busy_timeout = {patience_ms}")
