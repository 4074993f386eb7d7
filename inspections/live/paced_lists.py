"""Send a room's lists of people and pointers, whose cost would else grow by the square."""

import asyncio
import json
from collections.abc import Callable, Collection
from itertools import islice
from typing import Any

from .outbox import Outbox

#: The changes of this time go out together.
GATHER_SECONDS = 0.08
#: The most that goes out at once. In a large room the others get their turn soon after, so that
#: the presenter's view does not stall.
_BYTES_AT_ONCE = 500_000


class PacedList:
    """One message that every member of a room gets anew whenever it changes."""

    def __init__(
        self, topic: str, content: Callable[[], dict[str, Any]], members: Collection[Outbox]
    ) -> None:
        self._topic, self._content, self._members = topic, content, members
        self._text = ""
        self._may_have_changed = False
        #: Those who lack the last text, in the order of their turns.
        self._behind: dict[Outbox, None] = {}
        self._timer: asyncio.TimerHandle | None = None

    def note_change(self) -> None:
        self._may_have_changed = True
        self._schedule()

    def welcome(self, outbox: Outbox) -> None:
        """Send it to a new member at once, and to the others if that has changed it."""
        self._refresh()
        self._behind.pop(outbox, None)
        outbox.put_latest(self._topic, self._text)
        self._schedule()

    def _refresh(self) -> None:
        self._may_have_changed = False
        text = json.dumps({"type": self._topic, **self._content()})
        if text != self._text:
            self._text = text
            self._behind |= dict.fromkeys(self._members)

    def _schedule(self) -> None:
        if not self._timer and (self._behind or self._may_have_changed):
            self._timer = asyncio.get_running_loop().call_later(GATHER_SECONDS, self._send)

    def _send(self) -> None:
        self._timer = None
        if self._may_have_changed:
            self._refresh()
        for outbox in list(islice(self._behind, max(1, _BYTES_AT_ONCE // len(self._text)))):
            del self._behind[outbox]
            if outbox in self._members:
                outbox.put_latest(self._topic, self._text)
        self._schedule()
