"""Tell people by e-mail what waits for them, where SMTP is set."""

from collections.abc import Iterable

from django.conf import settings
from django.urls import reverse
from django.utils.functional import Promise
from django.utils.translation import gettext

from inspections import access, languages
from inspections.access import Permission
from inspections.models import User

from . import jobs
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
    for address, person in {one.email: one for one in members.exclude(email="")}.items():
        with languages.mailed_to(person):
            subject = " ".join(f"{gettext(news)}: {inspection}".split())
            body = "\n\n".join(filter(None, [f"{subject} ({change.user})", str(text), link]))
        jobs.send("inspections.jobs.mail.send_notice", address, subject, body)
