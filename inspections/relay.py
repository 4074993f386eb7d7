"""Pass fleeting news between processes through Redis. Nothing that must last depends on it.

Each process has one subscription, and fans out to its sockets itself.
"""

import functools
import json
import logging
import threading
import time
import uuid
from collections.abc import Callable
from typing import Any

from django.conf import settings
from django.dispatch import receiver

from . import signals

log = logging.getLogger(__name__)

News = dict[str, Any]
_RETRY_SECONDS, _QUIET_SECONDS = 0.5, 2


class Relay:
    def __init__(self, url: str) -> None:
        from redis import Redis

        self._redis = Redis.from_url(url, socket_connect_timeout=2, socket_timeout=5)
        # Channels ignore the database's number, which is what keeps two sites apart.
        self._channel = f"dim:{self._redis.get_connection_kwargs().get('db', 0)}:live"
        self.name = uuid.uuid4().hex
        self._unsent: dict[tuple[object, ...], str] = {}
        self._filled = threading.Condition()
        self._listening = False
        #: Since when, by the monotonic clock, news has been arriving. None while it is not.
        self.connected_at: float | None = None
        threading.Thread(target=self._send, daemon=True).start()

    def publish(self, kind: str, *subject: object, **news: Any) -> None:
        """Never waits. Unsent news of the same kind and subject is replaced."""
        text = json.dumps({"from": self.name, "kind": kind, "subject": subject, **news})
        with self._filled:
            self._unsent[kind, *subject] = text
            self._filled.notify()

    def _send(self) -> None:
        from redis import RedisError

        while True:
            with self._filled:
                self._filled.wait_for(lambda: self._unsent)
                texts, self._unsent = self._unsent.values(), {}
            try:
                for text in texts:
                    self._redis.publish(self._channel, text)
            except RedisError:
                time.sleep(_RETRY_SECONDS)

    def listen(self, hear: Callable[[News], object]) -> None:
        """`hear` is called on another thread, also with `{kind: "connected"}` after each break."""
        if not self._listening:
            self._listening = True
            threading.Thread(target=self._receive, args=[hear], daemon=True).start()

    def _receive(self, hear: Callable[[News], object]) -> None:
        from redis import RedisError

        while True:
            try:
                self._follow(hear)
            except (RedisError, TimeoutError) as error:
                if self.connected_at is not None:
                    log.error("Redis does not answer: %r", error)
                self.connected_at = None
                time.sleep(_RETRY_SECONDS)

    def _follow(self, hear: Callable[[News], object]) -> None:
        with self._redis.pubsub() as subscription:
            subscription.subscribe(self._channel)
            asked = False
            while True:
                message = subscription.get_message(timeout=_QUIET_SECONDS)
                if message is None and asked:
                    raise TimeoutError
                if asked := message is None:
                    subscription.ping()
                elif message["type"] == "subscribe":
                    self.connected_at = time.monotonic()
                    hear({"kind": "connected"})
                elif message["type"] == "message":
                    news = json.loads(message["data"])
                    if news["from"] != self.name:
                        hear(news)


_relay = functools.cache(Relay)


def configured() -> Relay | None:
    return _relay(settings.REDIS_URL) if settings.REDIS_URL else None


def publish(kind: str, *subject: object, **news: Any) -> None:
    if relay := configured():
        relay.publish(kind, *subject, **news)


@receiver(signals.events_committed)
def _tell_of_events(inspection_id: int, **kwargs: Any) -> None:
    publish("events", inspection_id)


@receiver(signals.access_changed)
def _tell_of_access(user_id: int, **kwargs: Any) -> None:
    publish("access", user_id)
