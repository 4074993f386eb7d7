"""Queue the messages of one socket, so that a slow client delays nobody else."""

import asyncio
from collections import deque
from collections.abc import Awaitable, Callable
from weakref import WeakKeyDictionary

#: A client that is further behind is disconnected, and catches up from the table.
MAX_WAITING_EVENTS = 5000

Send = Callable[[str], Awaitable[None]]


class Outbox:
    """An outbox holds what one socket has yet to be sent. Events keep their order, and go first."""

    def __init__(self) -> None:
        self._events: deque[tuple[int, str]] = deque()
        self._latest: dict[str, str] = {}
        self._filled = asyncio.Event()
        self._delivery: _Delivery | None = None
        #: The number of the last event that the client has.
        self.seq = 0
        self.overflowed = False

    def put_event(self, seq: int, text: str) -> None:
        if len(self._events) < MAX_WAITING_EVENTS and not self.overflowed:
            self._events.append((seq, text))
        else:
            self.overflowed = True
        self._wake()

    def put_latest(self, topic: str, text: str) -> None:
        """Queue a message that replaces any unsent one on its topic."""
        self._latest[topic] = text
        self._wake()

    def _wake(self) -> None:
        if self._delivery:
            self._delivery.request()
        else:
            self._filled.set()

    def take_now(self) -> str | None:
        """Return the next message, or None if there is none or events had to be dropped."""
        if self.overflowed:
            return None
        while self._events:
            seq, text = self._events.popleft()
            if seq > self.seq:
                self.seq = seq
                return text
        return self._latest.pop(next(iter(self._latest))) if self._latest else None

    async def take(self) -> str | None:
        """Wait for the next message. It is None once events had to be dropped."""
        while (text := self.take_now()) is None and not self.overflowed:
            self._filled.clear()
            await self._filled.wait()
        return text

    async def deliver(self, send: Send) -> None:
        """Have each message sent as it comes, until events had to be dropped or sending fails."""
        self._delivery = _Delivery(self, send)
        self._delivery.request()
        await self._delivery.ended


class _Delivery:
    def __init__(self, outbox: Outbox, send: Send) -> None:
        loop = asyncio.get_running_loop()
        self.ended: asyncio.Future[None] = loop.create_future()
        self._outbox, self._send = outbox, send
        self._round = _rounds.setdefault(loop, _Round())
        self._is_requested = False

    def request(self) -> None:
        if not self._is_requested:
            self._is_requested = True
            self._round.add(self)

    async def flush(self) -> None:
        try:
            while not self.ended.done() and (text := self._outbox.take_now()) is not None:
                await self._send(text)
        except Exception as error:
            if not self.ended.done():
                self.ended.set_exception(error)
        if self._outbox.overflowed and not self.ended.done():
            self.ended.set_result(None)
        self._is_requested = False


class _Round:
    """One task serves all sockets in turn, as waking a task for each costs as much as sending.

    Sending waits only for a client that is slow. The task stays with it, and a new one goes on.
    """

    def __init__(self) -> None:
        self._waiting: deque[_Delivery] = deque()
        self._tasks: set[asyncio.Task[None]] = set()
        self._is_served = False

    def add(self, delivery: _Delivery) -> None:
        self._waiting.append(delivery)
        if not self._is_served:
            self._serve_the_rest()

    def _serve_the_rest(self) -> None:
        self._is_served = bool(self._waiting)
        if self._waiting:
            self._tasks.add(task := asyncio.create_task(self._serve()))
            task.add_done_callback(self._tasks.discard)

    async def _serve(self) -> None:
        # It runs as soon as this task ends or has to wait.
        asyncio.get_running_loop().call_soon(self._serve_the_rest)
        while self._waiting:
            await self._waiting.popleft().flush()


_rounds: WeakKeyDictionary[asyncio.AbstractEventLoop, _Round] = WeakKeyDictionary()
