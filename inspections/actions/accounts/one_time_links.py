"""Secret links that work once. Only their digests are stored."""

import secrets
from dataclasses import dataclass
from datetime import timedelta
from typing import Any

from django.conf import settings
from django.db.models import QuerySet
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _

from inspections.errors import Refusal
from inspections.models import Link, LinkKind
from inspections.models.accounts import digest_of

LIFETIME = {
    LinkKind.SETUP: timedelta(days=1),
    LinkKind.SIGN_IN: timedelta(days=1),
    LinkKind.PASSWORD: timedelta(days=1),
    LinkKind.INVITATION: timedelta(days=14),
}


class DeadLink(Refusal):
    status = 410
    code = "dead_link"

    def __init__(self) -> None:
        super().__init__(
            _(
                "This link was already used, or has expired. If you used it yourself, go on from "
                "the start page. Otherwise ask for a new one."
            )
        )


@dataclass(frozen=True)
class IssuedLink:
    link: Link
    #: Known only now; it cannot be shown again.
    url: str

    @property
    def secret(self) -> str:
        return self.url.rstrip("/").rpartition("/")[2]


def issue(kind: LinkKind, **fields: Any) -> IssuedLink:
    secret = secrets.token_urlsafe(32)
    link = Link.objects.create(
        kind=kind, digest=digest_of(secret), expires_at=timezone.now() + LIFETIME[kind], **fields
    )
    return IssuedLink(link, settings.PUBLIC_URL + reverse(f"link-{kind}", args=[secret]))


def usable(kind: LinkKind) -> QuerySet[Link]:
    links = Link.objects.filter(kind=kind, used_at=None, expires_at__gt=timezone.now())
    return links.exclude(user__is_active=False)


def find(kind: LinkKind, secret: str) -> Link:
    link = usable(kind).filter(digest=digest_of(secret)).first()
    if link is None:
        raise DeadLink
    return link


def use_up(link: Link) -> None:
    """Of two requests that race for one link, only the first gets past this."""
    if not usable(LinkKind(link.kind)).filter(pk=link.pk).update(used_at=timezone.now()):
        raise DeadLink
