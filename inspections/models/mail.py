from datetime import timedelta

from django.db import models
from django.utils.translation import gettext_lazy as _

#: How long a mail is tried again after temporary faults.
RETRY_PERIOD = timedelta(days=3)
#: How long a failed mail is kept after its last attempt.
FAILURE_KEPT = timedelta(days=30)


class MailKind(models.TextChoices):
    NOTICE = "notice"
    #: Its link is made at each attempt, so the row holds no secret.
    PASSWORD_LINK = "password_link"


class MailStatus(models.TextChoices):
    WAITING = "waiting", _("Waiting")
    SENDING = "sending", _("Being sent")
    FAILED = "failed", _("Failed")


class MailFault(models.TextChoices):
    CONNECTION = "connection", _("The connection to the mail server failed.")
    LOGIN = "login", _("The mail server did not accept the site's login.")
    TOKEN = "token", _("The site got no token to log in to the mail server.")
    SENDER = "sender", _("The mail server refused the site's own address.")
    RECIPIENT = "recipient", _("The mail server refused this address.")
    MESSAGE = "message", _("The mail server refused the message.")
    ADDRESS = "address", _("The person has no usable e-mail address.")
    INTERRUPTED = "interrupted", _("The site was interrupted while it sent this.")


class Mail(models.Model):
    """A message in the outbox. Its row goes once the mail server has accepted it."""

    kind = models.CharField(max_length=16, choices=MailKind, default=MailKind.NOTICE)
    # Whose notice it is, and about what. A password link belongs to its recipient alone.
    organisation = models.ForeignKey("Organisation", models.CASCADE, null=True, related_name="+")
    structure = models.ForeignKey("Structure", models.CASCADE, null=True, related_name="+")
    #: Null in a notice that release 0.1.0 queued, which named only an address.
    recipient = models.ForeignKey("User", models.CASCADE, null=True, related_name="unsent_mail")
    address = models.CharField(max_length=254)
    subject = models.TextField()
    body = models.TextField(blank=True)
    #: The same in every attempt, so that a mailbox can drop a repeat.
    message_id = models.CharField(max_length=320)
    created_at = models.DateTimeField(auto_now_add=True)
    status = models.CharField(max_length=16, choices=MailStatus, default=MailStatus.WAITING)
    #: When the next attempt may begin. While one is under way, that is when its claim runs out.
    due_at = models.DateTimeField(null=True, db_index=True)
    retry_until = models.DateTimeField()
    attempts = models.PositiveIntegerField(default=0)
    tried_at = models.DateTimeField(null=True)
    fault = models.CharField(max_length=16, choices=MailFault, blank=True)
    #: The other side's own words.
    answer = models.TextField(blank=True)

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return f"Mail {self.pk} to {self.address}"
