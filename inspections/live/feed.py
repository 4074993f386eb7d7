"""Follow the event table. It is the only source of events, so none is lost between processes."""

import asyncio
import contextlib
import json
import logging
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from channels.db import database_sync_to_async
from django.db import Error
from django.dispatch import receiver
from django.utils import translation

from inspections import signals, stored_translation
from inspections.models import Event
from inspections.queries.guest_view import GuestView
from inspections.serializers.events import EventSerializer

log = logging.getLogger(__name__)

#: How long a change made by another process, such as the worker, can take to be seen.
POLL_SECONDS = 0.5
_BATCH = 500


@dataclass(frozen=True)
class PublishedEvent:
    seq: int
    kind: str
    data: dict[str, Any]
    message: dict[str, Any]
    _texts: dict[tuple[str, GuestView | None], str] = field(default_factory=dict)

    def text_in(self, language: str, guest: GuestView | None = None) -> str:
        """Return the socket message, encoded once for all with that language and that view."""
        if (language, guest) not in self._texts:
            message = guest.event(self.message) if guest else self.message
            with translation.override(language):
                translated = stored_translation.translate(message, EventSerializer)
                self._texts[language, guest] = json.dumps(translated)
        return self._texts[language, guest]


Published = PublishedEvent  # This is its name in release 0.1.0.
Listener = Callable[[PublishedEvent], None]


@database_sync_to_async
def read_events(inspection_id: int, after: int) -> list[PublishedEvent]:
    events = Event.objects.filter(inspection=inspection_id, seq__gt=after)[:_BATCH]
    return [
        PublishedEvent(row["seq"], row["kind"], row["data"], {"type": "event", **row})
        for row in EventSerializer(events, many=True).data
    ]


class Feed:
    def __init__(self, inspection_id: int, seq: int) -> None:
        self.inspection_id = inspection_id
        self.seq = seq
        self.listeners: list[Listener] = []
        self.loop = asyncio.get_running_loop()
        self.wake = asyncio.Event()
        self.task = asyncio.create_task(self._follow())

    async def _follow(self) -> None:
        while True:
            self.wake.clear()
            try:
                events = await read_events(self.inspection_id, self.seq)
            except Error as error:
                log.error("Events could not be read; trying again: %r", error)
                events = []
            for event in events:
                self.seq = event.seq
                for listener in self.listeners:
                    listener(event)
            if len(events) < _BATCH:
                with contextlib.suppress(TimeoutError):
                    async with asyncio.timeout(POLL_SECONDS):
                        await self.wake.wait()


_feeds: dict[int, Feed] = {}


def subscribe(inspection_id: int, seq: int, listener: Listener) -> None:
    """Call `listener` with new events. It reads for itself those that came before this call."""
    if inspection_id not in _feeds:
        _feeds[inspection_id] = Feed(inspection_id, seq)
    _feeds[inspection_id].listeners.append(listener)


def unsubscribe(inspection_id: int, listener: Listener) -> None:
    feed = _feeds[inspection_id]
    feed.listeners.remove(listener)
    if not feed.listeners:
        _feeds.pop(inspection_id).task.cancel()


@receiver(signals.events_committed)
def wake(inspection_id: int, **kwargs: Any) -> None:
    if feed := _feeds.get(inspection_id):
        feed.loop.call_soon_threadsafe(feed.wake.set)
