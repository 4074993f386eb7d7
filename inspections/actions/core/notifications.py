"""Tell people by e-mail what waits for them, where SMTP is set."""

from collections.abc import Iterable

from django.conf import settings
from django.urls import reverse
from django.utils.functional import Promise
from django.utils.translation import gettext

from inspections import access, languages
from inspections.access import Permission
from inspections.models import Grant, Mail, User

from . import outbox
from .changes import Change


def tell(
    change: Change,
    people: Iterable[User | None],
    news: str,
    text: str | Promise = "",
    query: str = "rating",
) -> None:
    """Queue a mail to each of these people, so that a slow mail server holds nobody up.

    The person who acts gets none, nor does anyone who has lost their role.

    `news` is a template, since each person gets it in their own language.
    """
    if not settings.EMAIL_HOST:
        return
    inspection = change.inspection
    wanted = {person.pk for person in people if person} - {change.user.pk}
    members = access.people_who_may(Permission.COMMENT, inspection.structure).filter(pk__in=wanted)
    link = f"{settings.PUBLIC_URL}{reverse('inspection', args=[inspection.pk])}?{query}"
    structure = inspection.structure
    for person in {member.email: member for member in members.exclude(email="")}.values():
        # What someone wrote is part of the record, which this person may not read for now.
        paused = access.awaiting_second_factor(person).filter(pk=structure.organisation_id)
        quoted = "" if paused.exists() else text
        with languages.mailed_to(person):
            subject = " ".join(f"{gettext(news)}: {inspection}".split())
            body = "\n\n".join(filter(None, [f"{subject} ({change.user})", str(quoted), link]))
        outbox.post(
            person, subject, body, structure=structure, organisation_id=structure.organisation_id
        )


def is_still_wanted(notice: Mail) -> bool:
    """Tell whether its recipient still has the role for which they were to get it."""
    if notice.recipient is None:
        return True
    if notice.structure is None:
        members = Grant.objects.filter(organisation=notice.organisation_id)
        return members.filter(user=notice.recipient).exists()
    members_there = access.people_who_may(Permission.COMMENT, notice.structure)
    return members_there.filter(pk=notice.recipient.pk).exists()
