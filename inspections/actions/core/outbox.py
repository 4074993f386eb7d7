"""The mail that is yet to be sent. The table is what counts, and the queue only wakes a worker."""

from datetime import timedelta
from email.utils import make_msgid
from typing import Any
from urllib.parse import urlsplit

from django.conf import settings
from django.db import transaction
from django.db.models import F, QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _

from inspections import access
from inspections.errors import Conflict
from inspections.models import Mail, MailFault, MailStatus, Organisation, User
from inspections.models.mail import FAILURE_KEPT, RETRY_PERIOD

from . import jobs

_FIRST_WAIT, _LONGEST_WAIT = timedelta(seconds=15), timedelta(hours=1)
#: Longer than all the timeouts of one attempt together.
CLAIM = timedelta(minutes=10)
_MAX_ANSWER = 500


def add(address: str, subject: str, body: str, **about: Any) -> Mail:
    """Store a mail that is due at once, without waking a worker."""
    now = timezone.now()
    return Mail.objects.create(
        address=address,
        subject=subject,
        body=body,
        message_id=make_msgid(domain=urlsplit(settings.PUBLIC_URL).hostname),
        due_at=now,
        retry_until=now + RETRY_PERIOD,
        **about,
    )


@transaction.atomic
def post(recipient: User, subject: str, body: str, **about: Any) -> None:
    """Have a mail sent if the caller's transaction commits."""
    mail = add(recipient.email, subject, body, recipient=recipient, **about)
    jobs.send("inspections.jobs.mail.send_new", mail.pk)


def due() -> QuerySet[Mail]:
    """Return what waits for an attempt, with what a worker was sending when it died."""
    return Mail.objects.filter(due_at__lte=timezone.now()).order_by("due_at")


def claim(mail_id: int) -> Mail | None:
    """Begin an attempt. Of several workers that ask, one gets the mail."""
    now, asked = timezone.now(), due().filter(pk=mail_id)
    if not asked.exists() or not asked.update(
        status=MailStatus.SENDING, due_at=now + CLAIM, tried_at=now, attempts=F("attempts") + 1
    ):
        return None
    return Mail.objects.select_related("recipient", "structure").filter(pk=mail_id).first()


def finish(mail: Mail) -> None:
    """Forget a mail that was accepted, or is no longer wanted."""
    Mail.objects.filter(pk=mail.pk).delete()


def note_failure(mail: Mail, fault: MailFault, answer: str, *, temporary: bool) -> None:
    """End the claimed attempt. Each wait for the next is twice the last, up to an hour."""
    now = timezone.now()
    again = temporary and now < mail.retry_until
    wait = min(_FIRST_WAIT * 2 ** min(mail.attempts - 1, 16), _LONGEST_WAIT)
    printable = "".join(letter if letter.isprintable() else " " for letter in answer)
    Mail.objects.filter(pk=mail.pk, tried_at=mail.tried_at).update(
        status=MailStatus.WAITING if again else MailStatus.FAILED,
        due_at=now + wait if again else None,
        address=mail.address,
        fault=fault,
        answer=" ".join(printable.split())[:_MAX_ANSWER],
    )


def send_again(mail: Mail) -> None:
    """Try a mail now, and for the whole period anew. The gate shows a mail only to an admin."""
    if not _make_due(Mail.objects.filter(pk=mail.pk)):
        raise _being_sent()


def send_all_again(user: User, organisation: Organisation) -> int:
    """Do so with all of an organisation's mail, and return how many those are."""
    access.require(user, access.Permission.MANAGE_PEOPLE, organisation)
    return _make_due(access.mail_of([organisation]))


def discard(mail: Mail) -> None:
    if not Mail.objects.filter(pk=mail.pk).exclude(status=MailStatus.SENDING).delete()[0]:
        raise _being_sent()


def clear_old() -> None:
    """Drop failed mail that was left alone, and mail that no worker could try for as long."""
    long_ago = timezone.now() - FAILURE_KEPT
    old = Mail.objects.filter(status=MailStatus.FAILED, tried_at__lt=long_ago)
    old |= Mail.objects.filter(due_at__lt=long_ago)
    if old.exists():
        old.delete()


def _make_due(mails: QuerySet[Mail]) -> int:
    if not settings.EMAIL_HOST:
        raise Conflict(_("This site sends no e-mail."))
    now = timezone.now()
    return mails.exclude(status=MailStatus.SENDING).update(
        status=MailStatus.WAITING, due_at=now, retry_until=now + RETRY_PERIOD
    )


def _being_sent() -> Conflict:
    return Conflict(_("This mail is being sent at this moment."))
