"""Send what is in the outbox."""

import logging
import re
import time
from collections.abc import Callable

from django.conf import settings
from django.db import OperationalError, close_old_connections
from django_tasks import task

from inspections import smtp
from inspections.actions.accounts import accounts
from inspections.actions.core import notifications, outbox
from inspections.models import Mail, MailFault, MailKind, MailStatus, Structure

log = logging.getLogger(__name__)


@task()
def send_new(mail_id: int) -> None:
    """Make the first attempt, unless the mail server is in trouble.

    Then `send_due` makes it, in its own thread, so that no other task waits for a timeout.
    """
    in_trouble = Mail.objects.exclude(status=MailStatus.FAILED).filter(
        fault__in=[MailFault.CONNECTION, MailFault.TOKEN]
    )
    if not in_trouble.exists():
        _attempt(mail_id)


@task()
def send_notice(address: str, subject: str, body: str) -> None:
    """Take over a notice that release 0.1.0 queued. The link at its end tells whose it is."""
    link = re.search(r"/inspections/(\d{1,18})/\S*\Z", body)
    structure = Structure.objects.filter(inspections=link[1]).first() if link else None
    organisation = structure.organisation if structure else None
    mail = outbox.add(address, subject, body, structure=structure, organisation=organisation)
    send_new.call(mail.pk)


def send_due() -> None:
    """Try again what is due, and send what the queue has lost."""
    outbox.clear_old()
    if settings.EMAIL_HOST:
        for mail_id in list(outbox.due().values_list("pk", flat=True)):
            _attempt(mail_id)


def _attempt(mail_id: int) -> None:
    if (mail := outbox.claim(mail_id)) is None:
        return
    try:
        _send(mail)
    except smtp.NotSent as error:
        log.error("%s was not sent: %s", mail, error)
        outbox.note_failure(mail, error.fault, error.answer, temporary=error.temporary)
    except Exception:
        log.exception("%s was not sent.", mail)
        outbox.note_failure(mail, MailFault.INTERRUPTED, "", temporary=True)
    else:
        _insist(lambda: outbox.finish(mail))


def _send(mail: Mail) -> None:
    """Send it to the address that the person has now, if it is still meant for them."""
    if mail.kind == MailKind.PASSWORD_LINK:
        _send_password_link(mail)
    elif notifications.is_still_wanted(mail):
        mail.address = mail.recipient.email if mail.recipient else mail.address
        if not mail.address:
            raise smtp.NotSent(MailFault.ADDRESS)
        smtp.send(mail.address, mail.subject, mail.body, mail.message_id)


def _send_password_link(mail: Mail) -> None:
    if (written := accounts.write_password_mail(mail)) is None:
        return
    body, issued = written
    try:
        # Each attempt has a link of its own, so a mailbox must not take it for a repeat.
        message_id = mail.message_id.replace("<", f"<{mail.attempts}.")
        smtp.send(mail.address, mail.subject, body, message_id)
    except smtp.NotSent as error:
        # A spam filter may quote the link in its answer, which admins read.
        issued.link.delete()
        answer = error.answer.replace(issued.secret, "\N{HORIZONTAL ELLIPSIS}")
        raise smtp.NotSent(error.fault, answer, temporary=error.temporary) from None


def _insist(write: Callable[[], None]) -> None:
    """Outwait a busy database, because a mail whose claim runs out is sent again."""
    deadline = time.monotonic() + outbox.CLAIM.total_seconds()
    while True:
        try:
            return write()
        except OperationalError:
            if time.monotonic() > deadline:
                raise
        close_old_connections()
        time.sleep(1)
