"""Queue the messages of one socket, so that a slow client delays nobody else."""

import asyncio
from collections import deque
from collections.abc import Callable

#: A client that is further behind is disconnected, and catches up from the table.
MAX_WAITING_EVENTS = 5000
#: The extension of ASGI by which our own server offers `Outbox.send_now`.
SEND_NOW = "dim.send_now"


class Outbox:
    """An outbox holds what one socket has yet to be sent. Events keep their order, and go first."""

    def __init__(self) -> None:
        self._events: deque[tuple[int, str]] = deque()
        self._latest: dict[str, str] = {}
        self._filled = asyncio.Event()
        #: Whether all is sent, and `take` waits for more.
        self._is_idle = False
        #: Sends a message at once if it can, and tells whether it did. That spares the queue.
        self.send_now: Callable[[str], bool] = lambda _text: False
        #: The number of the last event that the client has.
        self.seq = 0
        self.overflowed = False

    def put_event(self, seq: int, text: str) -> None:
        if self._is_idle and seq > self.seq and self.send_now(text):
            self.seq = seq
            return
        if len(self._events) < MAX_WAITING_EVENTS and not self.overflowed:
            self._events.append((seq, text))
        else:
            self.overflowed = True
        self._wake()

    def put_latest(self, topic: str, text: str) -> None:
        """Queue a message that replaces any unsent one on its topic."""
        if not (self._is_idle and self.send_now(text)):
            self._latest[topic] = text
            self._wake()

    def _wake(self) -> None:
        self._is_idle = False
        self._filled.set()

    async def take(self) -> str | None:
        """Return the next message, or None once events had to be dropped."""
        while not self.overflowed:
            if self._events:
                seq, text = self._events.popleft()
                if seq > self.seq:
                    self.seq = seq
                    return text
            elif self._latest:
                return self._latest.pop(next(iter(self._latest)))
            else:
                self._filled.clear()
                self._is_idle = True
                try:
                    await self._filled.wait()
                finally:
                    self._is_idle = False
        return None
