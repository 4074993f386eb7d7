"""Ending a person's browser sessions, and with them their sockets."""

from django.db import transaction
from django.db.models import F

from inspections import signals
from inspections.models import User


def end_all(user: User) -> None:
    """A page keeps its own session by calling `update_session_auth_hash` afterwards."""
    User.objects.filter(pk=user.pk).update(session_epoch=F("session_epoch") + 1)
    user.refresh_from_db(fields=["session_epoch"])
    recheck_sockets(user)


def recheck_sockets(user: User) -> None:
    transaction.on_commit(lambda: signals.access_changed.send(None, user_id=user.pk))
