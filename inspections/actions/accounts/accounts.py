"""Accounts, and the ways into them."""

import logging
from datetime import timedelta

from axes.utils import reset as reset_attempts
from django.conf import settings
from django.contrib.auth.password_validation import validate_password
from django.core.exceptions import ValidationError
from django.db import transaction
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _

from inspections import languages
from inspections.actions.core import outbox
from inspections.errors import Invalid
from inspections.models import (
    Grant,
    Identity,
    Link,
    LinkKind,
    Mail,
    MailKind,
    MailStatus,
    Organisation,
    Role,
    User,
)

from . import identities, one_time_links, people, sessions, tokens

log = logging.getLogger(__name__)

MAX_RESET_MAILS_PER_HOUR = 3
#: Stands for the secret of a password link in the outbox.
_NO_SECRET_YET = "not-made-yet"


@transaction.atomic
def add_user(name: str, role: str, organisation_name: str | None = None) -> Grant:
    """For whoever runs the site: give a role, creating the account and organisation if new."""
    username = User.normalize_username(name)
    user = User.objects.filter(username=username).first()
    if user is None:
        user = User(username=username, full_name=name.strip())
        user.set_unusable_password()
        try:
            user.full_clean()
        except ValidationError as error:
            raise Invalid(
                _("A user name has 1 to 150 letters, digits and @ . + - _, with no spaces.")
            ) from error
        user.save()
    elif not user.is_active:
        raise Invalid(_("That account was removed. Choose another user name."))
    organisation = _organisation_called(organisation_name)
    return organisation.grants.get_or_create(user=user, role=role, structure=None)[0]


def issue_token(user: User) -> str:
    return tokens.issue(user, "dim add-user").secret


def called(name: str) -> User:
    user = User.objects.filter(username=User.normalize_username(name), is_active=True).first()
    if user is None:
        raise Invalid(_("There is no user called “%(name)s”.") % {"name": name})
    return user


def issue_sign_in_link(name: str) -> one_time_links.IssuedLink:
    return one_time_links.issue(LinkKind.SIGN_IN, user=called(name))


@transaction.atomic
def use_sign_in_link(link: Link) -> User:
    one_time_links.use_up(link)
    assert link.user is not None
    reset_attempts(username=link.user.username)
    return link.user


def needs_first_admin() -> bool:
    return not Grant.objects.filter(role=Role.ADMIN, organisation__is_demo=False).exists()


@transaction.atomic
def issue_setup_link() -> one_time_links.IssuedLink:
    Link.objects.filter(kind=LinkKind.SETUP).delete()
    return one_time_links.issue(LinkKind.SETUP)


@transaction.atomic
def create_first_admin(link: Link, user: User, organisation: str, *, engineer: bool) -> None:
    if not needs_first_admin():
        raise one_time_links.DeadLink
    one_time_links.use_up(link)
    user.save()
    home = _organisation_called(organisation)
    if home.is_demo:
        raise Invalid(_("That is the demo's name. Choose another."), field="organisation")
    for role in [Role.ADMIN, *([Role.ENGINEER] if engineer else [])]:
        home.grants.create(user=user, role=role)


@transaction.atomic
def set_password(user: User, password: str, link: Link | None = None) -> None:
    """Set a password, which ends the user's other sessions, unused links and single sign-on."""
    if link is not None:
        if link.created_by and not people.may_reset_password(link.created_by, user):
            raise one_time_links.DeadLink
        one_time_links.use_up(link)
    try:
        validate_password(password, user)
    except ValidationError as error:
        raise Invalid(" ".join(error.messages), field="new_password") from error
    user.set_password(password)
    user.save(update_fields=["password"])
    user.links.filter(used_at=None).update(used_at=timezone.now())
    user.unsent_mail.filter(kind=MailKind.PASSWORD_LINK).delete()
    reset_attempts(username=user.username)
    Identity.objects.filter(user=user).delete()
    sessions.recheck_sockets(user)


def update_profile(user: User, full_name: str, email: str) -> None:
    if email != user.email:
        Identity.objects.filter(user=user).update(address_settled=True)
    user.full_name, user.email = full_name, email
    user.save(update_fields=["full_name", "email"])


def choose_language(user: User, language: str) -> None:
    user.language = language
    user.save(update_fields=["language"])


def note_language(user: User) -> None:
    """Call this when they sign in."""
    if user.signed_in_language != languages.current():
        user.signed_in_language = languages.current()
        user.save(update_fields=["signed_in_language"])


def mail_password_links(email: str) -> None:
    """Mail a link for each account with this address. The caller never learns if there is one."""
    if not settings.EMAIL_HOST:
        return
    for user in User.objects.filter(email__iexact=email, is_active=True):
        if identities.is_connected(user):
            continue
        hour_ago = timezone.now() - timedelta(hours=1)
        sent = user.links.filter(kind=LinkKind.PASSWORD, created_at__gt=hour_ago)
        unsent = user.unsent_mail.filter(kind=MailKind.PASSWORD_LINK)
        pending = unsent.exclude(status=MailStatus.FAILED, created_at__lte=hour_ago)
        if sent.count() + pending.count() >= MAX_RESET_MAILS_PER_HOUR:
            log.warning("No further password link is mailed to %s this hour.", user.username)
            continue
        with languages.mailed_to(user):
            subject = _("Choose a new password for DIM Review")
            body = _(
                "Open this link within a day to choose a new password for the user name "
                "%(name)s:\n\n%(url)s\n\nIf you did not ask for it, ignore this message."
            ) % {"name": user.username, "url": settings.PUBLIC_URL + _link_path(_NO_SECRET_YET)}
        outbox.post(user, subject, body, kind=MailKind.PASSWORD_LINK)


def write_password_mail(mail: Mail) -> tuple[str, one_time_links.IssuedLink] | None:
    """Return the body and its new link, unless the account may no longer be opened that way."""
    user = mail.recipient
    if not user or user.email != mail.address or identities.is_connected(user):
        return None
    issued = one_time_links.issue(LinkKind.PASSWORD, user=user)
    return mail.body.replace(_link_path(_NO_SECRET_YET), _link_path(issued.secret)), issued


def _link_path(secret: str) -> str:
    return reverse("link-password", args=[secret])


def _organisation_called(name: str | None) -> Organisation:
    """The organisation of that name, created if new. Without a name, the site's first."""
    if name is None:
        first = Organisation.objects.order_by("is_demo", "id").first()
        return first or people.create_organisation(_("My organisation"))
    name = name.strip()
    if not 1 <= len(name) <= 200:
        raise Invalid(_("An organisation's name has 1 to 200 characters."), field="organisation")
    return Organisation.objects.filter(name__iexact=name).first() or people.create_organisation(
        name
    )
