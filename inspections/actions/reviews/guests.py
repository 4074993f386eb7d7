"""Let people without a role into one review, by a link that ends with it at the latest."""

import secrets
from datetime import timedelta
from functools import partial

from django.conf import settings
from django.db import transaction
from django.db.models import QuerySet
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _

from inspections import access, signals
from inspections.access import Permission
from inspections.errors import Conflict, Refusal
from inspections.models import Guest, GuestLink, Review, User
from inspections.models.accounts import digest_of

MOST_GUESTS_BY_A_LINK = 1000


class DeadGuestLink(Refusal):
    status = 410
    code = "dead_link"

    def __init__(self) -> None:
        super().__init__(_("This guest link has expired or was revoked, or its review has ended."))


def links_of(user: User, review: Review) -> QuerySet[GuestLink]:
    """Return the review's guest links that still work."""
    _require_host(user, review)
    return access.working_guest_links().filter(review=review)


def issue_link(
    user: User, review: Review, *, hours: float, may_comment: bool, note: str = ""
) -> tuple[GuestLink, str]:
    """Make a guest link, and return it with its URL, which cannot be shown again."""
    _require_host(user, review)
    if review.closed_at:
        raise Conflict(_("This review has ended."))
    secret = secrets.token_urlsafe(32)
    link = review.guest_links.create(
        digest=digest_of(secret),
        may_comment=may_comment,
        note=note,
        expires_at=timezone.now() + timedelta(hours=hours),
        created_by=user,
    )
    return link, settings.PUBLIC_URL + reverse("link-guest", args=[secret])


def find_link(secret: str) -> GuestLink:
    if link := access.working_guest_links().filter(digest=digest_of(secret)).first():
        return link
    raise DeadGuestLink


@transaction.atomic
def admit(link: GuestLink, name: str) -> User:
    if link.guests.count() >= MOST_GUESTS_BY_A_LINK:
        raise Conflict(
            _("At most %(count)d people can use one link. Ask for a new one.")
            % {"count": MOST_GUESTS_BY_A_LINK}
        )
    user = User(username=f"guest-{secrets.token_hex(12)}", full_name=name, is_guest=True)
    user.set_unusable_password()
    user.save()
    link.guests.create(user=user)
    # They can read the review from now on, with or without a socket.
    link.review.attendance.create(user=user)
    return user


@transaction.atomic
def revoke_link(user: User, link: GuestLink) -> None:
    _require_host(user, link.review)
    link.revoked = True
    link.save()
    _remove_guests(link.guests.all())


@transaction.atomic
def remove_guest(user: User, guest: Guest) -> None:
    _require_host(user, guest.link.review)
    _remove_guests(Guest.objects.filter(pk=guest.pk))


def turn_out_guests(review: Review) -> None:
    """Close the sockets of all guests, once their review has ended."""
    _recheck_sockets(Guest.objects.filter(link__review=review, removed=False))


def _remove_guests(guests: QuerySet[Guest]) -> None:
    guests.update(removed=True)
    _recheck_sockets(guests)


def _recheck_sockets(guests: QuerySet[Guest]) -> None:
    for user_id in guests.values_list("user", flat=True):
        transaction.on_commit(partial(signals.access_changed.send, None, user_id=user_id))


def _require_host(user: User, review: Review) -> None:
    access.require(user, Permission.MANAGE_STRUCTURES, review.inspection.structure)
