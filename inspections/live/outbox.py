"""Queue the messages of one socket, so that a slow client delays nobody else."""

import asyncio
from collections import deque

#: A client that is further behind is disconnected, and catches up from the table.
MAX_WAITING_EVENTS = 5000


class Outbox:
    """An outbox holds what one socket has yet to be sent. Events keep their order, and go first."""

    def __init__(self) -> None:
        self._events: deque[tuple[int, str]] = deque()
        self._latest: dict[str, str] = {}
        self._filled = asyncio.Event()
        #: The number of the last event that the client has.
        self.seq = 0
        self.overflowed = False

    def put_event(self, seq: int, text: str) -> None:
        if len(self._events) < MAX_WAITING_EVENTS and not self.overflowed:
            self._events.append((seq, text))
        else:
            self.overflowed = True
        self._filled.set()

    def put_latest(self, topic: str, text: str) -> None:
        """Queue a message that replaces any unsent one on its topic."""
        self._latest[topic] = text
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
                await self._filled.wait()
        return None
