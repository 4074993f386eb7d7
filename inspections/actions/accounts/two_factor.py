"""The second factor: an authenticator app, and recovery codes for when it is lost."""

import base64
import math
import re
import secrets

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import ngettext
from django_otp.plugins.otp_totp.models import TOTPDevice

from inspections.errors import Conflict, Forbidden, Invalid
from inspections.models import User
from inspections.models.accounts import digest_of

from . import people, sessions

RECOVERY_CODES = 10


def apps_in_use() -> QuerySet[TOTPDevice]:
    return TOTPDevice.objects.filter(confirmed=True)


def is_on(user: User) -> bool:
    return apps_in_use().filter(user=user).exists()


def new_key() -> str:
    return secrets.token_hex(20)


def app_for(user: User, key: str) -> TOTPDevice:
    """Not stored until a code shows that the app has the key."""
    return TOTPDevice(user=user, key=key, name="app")


def turn_on(user: User, key: str, code: str) -> list[str]:
    """Returns the recovery codes. Sessions that never gave a code end."""
    with transaction.atomic():
        User.objects.select_for_update().get(pk=user.pk)
        if is_on(user):
            raise Conflict(_("Two-factor sign-in is already on."))
        if not app_for(user, key).verify_token(_plain(code)):
            raise _wrong_code()
        _note(user, has_second_factor=True)
        sessions.end_all(user)
        return _new_recovery_codes(user)


def check(user: User, code: str) -> None:
    """Use up a code of either kind. Each wrong one doubles the wait before the app's next."""
    code = _plain(code)
    with transaction.atomic():
        app = apps_in_use().select_for_update().filter(user=user).first()
        if app is None:
            raise Invalid(_("Two-factor sign-in is off for this account."), field="code")
        # Recovery codes are too long to guess, so they work during the wait too.
        if user.recovery_codes.filter(digest=digest_of(code)).delete()[0]:
            app.throttle_reset()
            return
        allowed, why = app.verify_is_allowed()
        if not allowed:
            raise _too_soon(math.ceil((why["locked_until"] - timezone.now()).total_seconds()))
        if app.verify_token(code):
            return
    # Outside the transaction, which has counted the failure.
    raise _wrong_code()


def renew_recovery_codes(user: User, code: str) -> list[str]:
    check(user, code)
    return _new_recovery_codes(user)


def turn_off(user: User, code: str) -> None:
    check(user, code)
    forget(user)


def reset_for(user: User, person: User) -> None:
    """For an admin, when a member has lost both the app and the recovery codes."""
    people.require_whole_account(user, person)
    if person == user:
        raise Forbidden(_("Turn off your own second factor on your account page, with a code."))
    reset(person)


@transaction.atomic
def reset(person: User) -> None:
    """The lost phone may also be signed in, so the person's sessions end."""
    forget(person)
    sessions.end_all(person)


@transaction.atomic
def forget(user: User) -> None:
    TOTPDevice.objects.filter(user=user).delete()
    user.recovery_codes.all().delete()
    _note(user, has_second_factor=False)
    sessions.recheck_sockets(user)


def _note(user: User, *, has_second_factor: bool) -> None:
    user.has_second_factor = has_second_factor
    user.save(update_fields=["has_second_factor"])


@transaction.atomic
def _new_recovery_codes(user: User) -> list[str]:
    user.recovery_codes.all().delete()
    codes = [base64.b32encode(secrets.token_bytes(10)).decode() for _code in range(RECOVERY_CODES)]
    for code in codes:
        user.recovery_codes.create(digest=digest_of(_plain(code)))
    return ["-".join(re.findall("....", code.lower())) for code in codes]


def _plain(code: str) -> str:
    return re.sub(r"[\s-]", "", code).lower()


def _wrong_code() -> Invalid:
    return Invalid(_("That code is wrong, or was used before."), field="code")


def _too_soon(seconds: int) -> Invalid:
    text = ngettext(
        "After a wrong code, wait %(count)d second, or use a recovery code.",
        "After a wrong code, wait %(count)d seconds, or use a recovery code.",
        seconds,
    )
    return Invalid(text % {"count": seconds}, field="code")
