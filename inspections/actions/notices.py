"""Tell people by e-mail what waits for them, where SMTP is set."""

from collections.abc import Iterable

from django.conf import settings
from django.urls import reverse

from inspections import access
from inspections.access import Permission
from inspections.models import User

from . import jobs
from .changes import Change


def tell(
    change: Change, people: Iterable[User | None], news: str, text: str = "", query: str = "rating"
) -> None:
    """Not the one who acts, nor one who has lost their role. A slow server holds nobody up."""
    if not settings.EMAIL_HOST:
        return
    inspection = change.inspection
    wanted = {person.pk for person in people if person} - {change.user.pk}
    members = access.people_who_may(Permission.COMMENT, inspection.structure).filter(pk__in=wanted)
    subject = " ".join(f"{news}: {inspection}".split())
    link = f"{settings.PUBLIC_URL}{reverse('inspection', args=[inspection.pk])}?{query}"
    body = "\n\n".join(filter(None, [f"{subject} ({change.user})", text, link]))
    for address in set(members.exclude(email="").values_list("email", flat=True)):
        jobs.send("inspections.jobs.mail.send_notice", address, subject, body)
