"""Hold what the members of a review share apart from events: presence, pointers and the view."""

import asyncio
import contextlib
import json
import logging
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from typing import Any

from channels.db import database_sync_to_async
from django.conf import settings
from django.db import DatabaseError

from inspections import relay
from inspections.actions.reviews import reviews

from .outbox import Outbox
from .paced_lists import GATHER_SECONDS, PacedList

log = logging.getLogger(__name__)

#: A presenter who moves sends more often than this.
_BETWEEN_MOVES_SECONDS = 0.1
#: A presenter who has not come yet, as after a restart, is awaited this many times as long.
_PATIENCE = 4
#: Each server tells the others this often who is with it. After a few misses, they are gone.
_HEARTBEAT_SECONDS, _GONE_SECONDS = 1.5, 6


@dataclass
class Member:
    #: The person's `id` and `name`, and whether they have a vote, as `votes`.
    person: dict[str, Any]
    pointer: list[float] | None = None
    #: What they have a form open for, such as `finding:7`.
    editing: str | None = None
    #: Where they point on a drawing: its `id`, and [u, v] as `at`.
    on_drawing: dict[str, Any] | None = None


class Room:
    def __init__(self, review_id: int) -> None:
        self.review_id = review_id
        self._members: dict[Outbox, Member] = {}
        #: The presenter's last message on each topic, for those who come late.
        self._view: dict[str, str] = {}
        #: The topics of those that are about to go out, each with its sender.
        self._unshown: dict[str, Outbox | None] = {}
        self._view_sent = asyncio.Event()
        #: The presenter's id, or None once the review is closed.
        self.presenter: int | None = None
        self._seq = -1
        self._handover: asyncio.TimerHandle | None = None
        self._presence = PacedList("presence", self._list_people, self._members)
        self._pointers = PacedList("pointers", self._list_pointers, self._members)
        self._publication: asyncio.TimerHandle | None = None
        #: Each other server's members, and when it last listed them.
        self._remote_members: dict[str, tuple[list[Member], float]] = {}
        self._heartbeat: asyncio.TimerHandle | None = None
        self.greet()

    def share(self, sender: Outbox, topic: str, message: dict[str, Any]) -> None:
        text = json.dumps(message)
        relay.publish("view", self.review_id, topic, text=text)
        self._show(topic, text, sender)

    def _show(self, topic: str, text: str, sender: Outbox | None = None) -> None:
        self._view[topic] = text
        if not self._unshown:
            # Of moves that have piled up on a busy server, only the last one goes out.
            asyncio.get_running_loop().call_soon(self._send_view)
        self._unshown[topic] = sender

    def _send_view(self) -> None:
        unshown, self._unshown = self._unshown, {}
        for topic, sender in unshown.items():
            text = self._view[topic]
            for outbox in self._members:
                if outbox is not sender:
                    outbox.put_latest(topic, text)
        self._view_sent.set()
        self._view_sent.clear()

    async def next_view(self) -> None:
        """Wait until a move of the presenter has just gone out, unless none comes."""
        with contextlib.suppress(TimeoutError):
            async with asyncio.timeout(_BETWEEN_MOVES_SECONDS):
                await self._view_sent.wait()

    def point(
        self, sender: Outbox, point: list[float] | None, on_drawing: dict[str, Any] | None = None
    ) -> None:
        self._members[sender].pointer = point
        self._members[sender].on_drawing = on_drawing
        self._publish_soon()
        self._pointers.note_change()

    def edit(self, sender: Outbox, subject: str | None) -> None:
        self._members[sender].editing = subject
        self._publish_soon()
        self._presence.note_change()

    def set_presenter(self, seq: int, presenter: int | None) -> None:
        """Note who has the lead as of an event. Older news is ignored."""
        if seq > self._seq:
            changed = presenter != self.presenter
            self._seq, self.presenter = seq, presenter
            if changed:
                self._await_presenter(_PATIENCE)

    def enter(self, outbox: Outbox, person: dict[str, Any]) -> None:
        if person["id"] not in self._present():
            _write_later(reviews.note_attendance, self.review_id, person["id"], here=True)
        self._members[outbox] = Member(person)
        self._publish_soon()
        self._presence.welcome(outbox)
        for topic, text in self._view.items():
            outbox.put_latest(topic, text)
        if person["id"] == self.presenter or not self._handover:
            self._await_presenter(_PATIENCE)

    def leave(self, outbox: Outbox) -> None:
        member = self._members.pop(outbox)
        if member.person["id"] not in self._present():
            _write_later(reviews.note_attendance, self.review_id, member.person["id"], here=False)
        if member.person["id"] == self.presenter or not self._members:
            self._await_presenter()
        if self._members:
            self._publish_soon()
        else:
            self._publish_members()
            del _rooms[self.review_id]
        self._presence.note_change()
        if _pointing([member]):
            self._pointers.note_change()

    def greet(self) -> None:
        """Ask the other servers who is there, and what the presenter shows."""
        relay.publish("hello", self.review_id)

    def receive(self, news: relay.News) -> None:
        """Take in another server's members or view, or answer its greeting."""
        if news["kind"] == "members":
            self._replace_members(news["from"], [Member(**member) for member in news["members"]])
        elif news["kind"] == "view":
            topic = news["subject"][1]
            is_known_repeat = news.get("again") and self._view.get(topic) == news["text"]
            if not is_known_repeat:
                self._show(topic, news["text"])
        else:
            self._publish_members()
            ids_here = [member.person["id"] for member in self._members.values()]
            if self.presenter in ids_here:
                for topic, text in self._view.items():
                    relay.publish("view", self.review_id, topic, text=text, again=True)

    # These are their names in release 0.1.0.
    learn = set_presenter
    hear = receive

    def _replace_members(self, server: str, members: list[Member]) -> None:
        had_lead = self.presenter in self._present()
        before, _last_seen = self._remote_members.pop(server, ([], 0))
        if members:
            self._remote_members[server] = members, time.monotonic()
        if _presence(before) != _presence(members):
            self._presence.note_change()
        if _pointing(before) != _pointing(members):
            self._pointers.note_change()
        if had_lead != (self.presenter in self._present()):
            self._await_presenter()

    def _publish_soon(self) -> None:
        if relay.configured() and not self._publication:
            loop = asyncio.get_running_loop()
            self._publication = loop.call_later(GATHER_SECONDS, self._publish_members)

    def _publish_members(self) -> None:
        if not relay.configured():
            return
        if self._publication:
            self._publication.cancel()
            self._publication = None
        members = [vars(member).copy() for member in self._members.values()]
        relay.publish("members", self.review_id, members=members)
        if self._members and not self._heartbeat:
            self._heartbeat = asyncio.get_running_loop().call_later(
                _HEARTBEAT_SECONDS, self._send_heartbeat
            )

    def _send_heartbeat(self) -> None:
        self._heartbeat = None
        if self._members:
            self._publish_members()
        if not _relay_is_reliable():
            return
        for server, (_members, last_seen) in list(self._remote_members.items()):
            if last_seen < time.monotonic() - _GONE_SECONDS:
                self._replace_members(server, [])

    def _everyone(self) -> list[Member]:
        others = (
            member for members, _last_seen in self._remote_members.values() for member in members
        )
        return [*self._members.values(), *others]

    def _present(self) -> list[int]:
        return [member.person["id"] for member in self._everyone()]

    def _await_presenter(self, patience: int = 1) -> None:
        if self._handover:
            self._handover.cancel()
        self._handover = None
        presenter_is_away = self.presenter and self.presenter not in self._present()
        if self._members and presenter_is_away:
            seconds = settings.LEAD_GRACE_SECONDS * patience
            self._handover = asyncio.get_running_loop().call_later(seconds, self._pass_lead)

    def _pass_lead(self) -> None:
        if _relay_is_reliable():
            _write_later(reviews.pass_lead, self.review_id, self.presenter, self._present())
        self._await_presenter()  # So far there may be nobody who can take it.

    def _list_people(self) -> dict[str, Any]:
        members = self._everyone()
        people = {member.person["id"]: member.person for member in members}
        editing = [
            {**member.person, "subject": member.editing} for member in members if member.editing
        ]
        return {"people": list(people.values()), "editing": editing}

    def _list_pointers(self) -> dict[str, Any]:
        pointers = [
            {**member.person, "point": member.pointer}
            for member in self._everyone()
            if member.pointer
        ]
        on_drawings = [
            {**member.person, "drawing": member.on_drawing}
            for member in self._everyone()
            if member.on_drawing
        ]
        return {"pointers": pointers} | ({"on_drawings": on_drawings} if on_drawings else {})


def _presence(members: list[Member]) -> list[tuple[dict[str, Any], str | None]]:
    return [(member.person, member.editing) for member in members]


def _pointing(members: list[Member]) -> list[Member]:
    return [member for member in members if member.pointer or member.on_drawing]


def room_of(review_id: int) -> Room:
    """Return the review's room, which lasts until its last member leaves."""
    return _rooms.get(review_id) or _rooms.setdefault(review_id, Room(review_id))


def tell_rooms(news: relay.News) -> None:
    if news["kind"] == "connected":
        for room in _rooms.values():
            room.greet()
            room.receive(news)
    elif addressed := _rooms.get(news["subject"][0]):
        addressed.receive(news)


def _relay_is_reliable() -> bool:
    """Tell whether silence from another server means that it is gone, and not that Redis was."""
    others = relay.configured()
    if not others:
        return True
    since = others.connected_at
    return since is not None and since < time.monotonic() - _GONE_SECONDS


def _write_later(write: Callable[..., None], *arguments: Any, **options: Any) -> None:
    """Write in order, on a thread of its own: waiting for the database must not hold up events."""

    async def run() -> None:
        try:
            await database_sync_to_async(write, thread_sensitive=False, executor=_writer)(
                *arguments, **options
            )
        except DatabaseError as error:
            log.error("A review's attendance or lead could not be stored: %r", error)

    _writing.add(task := asyncio.create_task(run()))
    task.add_done_callback(_writing.discard)


_rooms: dict[int, Room] = {}
_writer = ThreadPoolExecutor(1)
_writing: set[asyncio.Task[None]] = set()
