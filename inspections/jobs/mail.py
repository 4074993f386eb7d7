import logging

from django.core.mail import send_mail
from django_tasks import task

log = logging.getLogger(__name__)


@task()
def send_notice(address: str, subject: str, body: str) -> None:
    try:
        send_mail(subject, body, None, [address])
    except OSError as error:
        log.error("A notice could not be mailed to %s: %s", address, error)
