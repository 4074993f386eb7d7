"""Which account a person from the single sign-on provider has.

Only the provider's subject identifies them. Names and e-mail addresses never do: at many providers
people choose their own.
"""

import itertools
import re
from typing import Any

from django.conf import settings
from django.core.exceptions import ValidationError
from django.core.validators import validate_email
from django.db import transaction
from django.utils.translation import gettext as _

from inspections.errors import Conflict, Forbidden
from inspections.models import Identity, Link, User

from . import people, sessions

Claims = dict[str, Any]


def is_connected(user: User) -> bool:
    """An identity at a provider that the site no longer uses counts for nothing."""
    return Identity.objects.filter(user=user, issuer=settings.OIDC_ISSUER).exists()


def account_of(claims: Claims) -> User:
    user = _known(claims)
    if user is None:
        raise Forbidden(
            _(
                "No account here is connected to your %(provider)s sign-in. If you have an "
                "account, sign in with its password and connect it on your account page. "
                "Otherwise ask an admin for an invitation link."
            )
            % {"provider": settings.OIDC_NAME}
        )
    _take_address(user, claims)
    return user


@transaction.atomic
def accept_invitation(claims: Claims, invitation: Link) -> User:
    """Give the invited role to this person's account, which is created if they have none."""
    known = _known(claims)
    user = known or _new_account(claims)
    people.accept_invitation(user, invitation)
    if not known:
        Identity.objects.create(user=user, issuer=settings.OIDC_ISSUER, subject=claims["sub"])
    _take_address(user, claims)
    return user


@transaction.atomic
def connect(user: User, claims: Claims) -> None:
    """The password goes, so that whom the provider shuts out cannot sign in here either."""
    Identity.objects.filter(user=user).delete()
    identity, _created = Identity.objects.get_or_create(
        issuer=settings.OIDC_ISSUER, subject=claims["sub"], defaults={"user": user}
    )
    if identity.user != user:
        raise Conflict(_("That sign-in is already connected to another account."))
    user.set_unusable_password()
    user.save(update_fields=["password"])
    user.links.filter(used_at=None).delete()
    sessions.end_all(user)
    _take_address(user, claims)


def _known(claims: Claims) -> User | None:
    return User.objects.filter(
        is_active=True, identity__issuer=settings.OIDC_ISSUER, identity__subject=claims["sub"]
    ).first()


def _new_account(claims: Claims) -> User:
    email = _text(claims, "email")
    wish = User.normalize_username(_text(claims, "preferred_username") or email.partition("@")[0])
    stem = re.sub(r"[^\w.@+-]", "", wish)[:140] or "user"
    names = itertools.chain([stem], (f"{stem}-{number}" for number in itertools.count(2)))
    username = next(name for name in names if not User.objects.filter(username=name).exists())
    user = User(username=username, full_name=_text(claims, "name")[:150] or username)
    user.set_unusable_password()
    return user


def _take_address(user: User, claims: Claims) -> None:
    """Give an account without an address the provider's, once. The person may then remove it."""
    address = _verified_address(claims)
    unsettled = Identity.objects.filter(user=user, address_settled=False)
    if address and unsettled.exists():
        with transaction.atomic():
            if unsettled.update(address_settled=True) and not user.email:
                user.email = address
                user.save(update_fields=["email"])


def _verified_address(claims: Claims) -> str:
    """Return the address for which the provider vouches, or nothing.

    Entra ID has `xms_edov` in place of `email_verified`. Both are specified as booleans, and both
    also arrive as text.
    """
    verified = claims.get("email_verified", claims.get("xms_edov"))
    address = _text(claims, "email")
    return address if str(verified).lower() in ("true", "1") and _is_address(address) else ""


def _text(claims: Claims, name: str) -> str:
    value = claims.get(name)
    return "".join(filter(str.isprintable, value)).strip() if isinstance(value, str) else ""


def _is_address(text: str) -> bool:
    try:
        validate_email(text)
    except ValidationError:
        return False
    return len(text) <= 254
