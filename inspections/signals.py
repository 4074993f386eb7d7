"""Sent after a commit, so that sockets in this process need not wait for their next poll."""

from django.dispatch import Signal

#: An inspection has new events. Argument: `inspection_id`.
events_committed = Signal()

#: A user's roles or sessions changed. Argument: `user_id`.
access_changed = Signal()
