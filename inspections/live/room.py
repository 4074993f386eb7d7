"""What the members of a review share, apart from events."""

import asyncio
import json
import logging
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from typing import Any

from channels.db import database_sync_to_async
from django.conf import settings
from django.db import DatabaseError

from inspections.actions import reviews

from .outbox import Outbox

log = logging.getLogger(__name__)

#: Pointers and presence go out together this often, so that their cost does not grow by the square.
_GATHER_SECONDS = 0.08
#: A presenter who has not come yet, as after a restart, is awaited this many times as long.
_PATIENCE = 4


@dataclass
class Member:
    #: {id, name, votes}
    person: dict[str, Any]
    pointer: list[float] | None = None
    #: What they have a form open for, such as `finding:7`.
    editing: str | None = None


class Room:
    def __init__(self, review_id: int) -> None:
        self.review_id = review_id
        self._members: dict[Outbox, Member] = {}
        #: The presenter's last message on each topic, for those who come late.
        self._view: dict[str, str] = {}
        #: Null once the review is closed.
        self.presenter: int | None = None
        self._seq = -1
        self._handover: asyncio.TimerHandle | None = None
        self._due: set[Callable[[], None]] = set()

    def share(self, sender: Outbox, topic: str, message: dict[str, Any]) -> None:
        self._view[topic] = text = json.dumps(message)
        for outbox in self._members:
            if outbox is not sender:
                outbox.put_latest(topic, text)

    def point(self, sender: Outbox, point: list[float] | None) -> None:
        self._members[sender].pointer = point
        self._soon(self._send_pointers)

    def edit(self, sender: Outbox, subject: str | None) -> None:
        self._members[sender].editing = subject
        self._soon(self._send_presence)

    def learn(self, seq: int, presenter: int | None) -> None:
        """Who has the lead as of an event. Older news is ignored."""
        if seq > self._seq:
            self._seq, changed = seq, presenter != self.presenter
            self.presenter = presenter
            if changed:
                self._await_presenter(_PATIENCE)

    def enter(self, outbox: Outbox, person: dict[str, Any]) -> None:
        if person["id"] not in self._present():
            _later(reviews.note_attendance, self.review_id, person["id"], here=True)
        self._members[outbox] = Member(person)
        self._send_presence()
        for topic, text in self._view.items():
            outbox.put_latest(topic, text)
        if person["id"] == self.presenter or not self._handover:
            self._await_presenter(_PATIENCE)

    def leave(self, outbox: Outbox) -> None:
        member = self._members.pop(outbox)
        if member.person["id"] not in self._present():
            _later(reviews.note_attendance, self.review_id, member.person["id"], here=False)
        if member.person["id"] == self.presenter or not self._members:
            self._await_presenter()
        if not self._members:
            del _rooms[self.review_id]
        self._soon(self._send_presence)
        if member.pointer:
            self._soon(self._send_pointers)

    def _present(self) -> list[int]:
        return [member.person["id"] for member in self._members.values()]

    def _await_presenter(self, patience: int = 1) -> None:
        if self._handover:
            self._handover.cancel()
        self._handover = None
        if self._members and self.presenter and self.presenter not in self._present():
            seconds = settings.LEAD_GRACE_SECONDS * patience
            self._handover = asyncio.get_running_loop().call_later(seconds, self._pass_lead)

    def _pass_lead(self) -> None:
        _later(reviews.pass_lead, self.review_id, self.presenter, self._present())
        self._await_presenter()  # So far there may be nobody who can take it.

    def _soon(self, send: Callable[[], None]) -> None:
        def run() -> None:
            self._due.discard(send)
            send()

        if send not in self._due:
            self._due.add(send)
            asyncio.get_running_loop().call_later(_GATHER_SECONDS, run)

    def _send_presence(self) -> None:
        members = self._members.values()
        people = {one.person["id"]: one.person for one in members}
        editing = [{**one.person, "subject": one.editing} for one in members if one.editing]
        self._send({"type": "presence", "people": list(people.values()), "editing": editing})

    def _send_pointers(self) -> None:
        pointers = [{**m.person, "point": m.pointer} for m in self._members.values() if m.pointer]
        self._send({"type": "pointers", "pointers": pointers})

    def _send(self, message: dict[str, Any]) -> None:
        text = json.dumps(message)
        for outbox in self._members:
            outbox.put_latest(message["type"], text)


def room_of(review_id: int) -> Room:
    """It lasts until its last member leaves."""
    return _rooms.get(review_id) or _rooms.setdefault(review_id, Room(review_id))


def _later(write: Callable[..., None], *arguments: Any, **options: Any) -> None:
    """Write in order, on a thread of its own: waiting for the database must not hold up events."""

    async def run() -> None:
        try:
            await database_sync_to_async(write, thread_sensitive=False, executor=_writer)(
                *arguments, **options
            )
        except DatabaseError:
            log.exception("A review's attendance or lead could not be stored.")

    _writing.add(task := asyncio.create_task(run()))
    task.add_done_callback(_writing.discard)


_rooms: dict[int, Room] = {}
_writer = ThreadPoolExecutor(1)
_writing: set[asyncio.Task[None]] = set()
