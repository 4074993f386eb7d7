"""An organisation's demand for the second factor. The gate in `access` enforces it."""

from django.conf import settings
from django.db import transaction
from django.db.models import Exists, OuterRef, QuerySet
from django.urls import reverse
from django.utils.translation import gettext as _

from inspections import access, languages
from inspections.access import Permission
from inspections.actions.core import outbox
from inspections.errors import Conflict
from inspections.models import ApiToken, Organisation, User

from . import sessions, two_factor


def members_without(organisation: Organisation) -> QuerySet[User]:
    """Return the members who have no second factor, each with `has_tokens`."""
    members = User.objects.filter(pk__in=organisation.grants.values("user"))
    without = members.filter(has_second_factor=False)
    tokens = ApiToken.objects.filter(user=OuterRef("pk"))
    return without.annotate(has_tokens=Exists(tokens)).order_by("full_name", "pk")


@transaction.atomic
def set_required(user: User, organisation: Organisation, required: bool) -> None:
    """Switch it on or off. Members without a second factor are shut out at once, and told so."""
    access.require(user, Permission.MANAGE_PEOPLE, organisation)
    if required and not two_factor.is_on(user):
        raise Conflict(_("Set up your own two-factor sign-in first, on your account page."))
    unchanged = Organisation.objects.filter(pk=organisation.pk, requires_two_factor=not required)
    changed = unchanged.update(requires_two_factor=required)
    organisation.requires_two_factor = required
    if changed and required:
        for member in members_without(organisation):
            sessions.recheck_sockets(member)
            if settings.EMAIL_HOST and member.email:
                _tell(member, organisation)


def _tell(member: User, organisation: Organisation) -> None:
    with languages.mailed_to(member):
        subject = _("%(name)s requires two-factor sign-in") % {"name": organisation.name}
        advice = _("Your roles there are paused until you have set it up on your account page.")
    subject = " ".join(subject.split())
    body = "\n\n".join([subject, advice, settings.PUBLIC_URL + reverse("two-factor")])
    outbox.post(member, subject, body, organisation=organisation)
