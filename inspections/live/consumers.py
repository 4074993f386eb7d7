"""Serve the sockets of inspections and of reviews."""

import asyncio
import contextlib
import json
import logging
from collections import defaultdict
from dataclasses import dataclass, replace
from datetime import datetime
from typing import Any
from urllib.parse import parse_qs

from channels.consumer import get_handler_name
from channels.db import database_sync_to_async
from channels.exceptions import StopConsumer
from channels.generic.websocket import AsyncWebsocketConsumer
from django.conf import settings
from django.dispatch import receiver
from django.utils import timezone, translation
from django.utils.translation import gettext as _
from prometheus_client import Gauge

from inspections import access, languages, relay, signals
from inspections.errors import Forbidden, NotFound, Refusal
from inspections.models import Inspection, Review, User
from inspections.queries.guest_view import GuestView, guest_view
from inspections.serializers.fields import PersonSerializer

from . import feed, handshake, protocol
from .outbox import SEND_NOW, Outbox
from .room import room_of, tell_rooms

log = logging.getLogger(__name__)

#: How long a socket can outlive access that another process took away.
RECHECK_SECONDS = 30

CLOSE_NO_ACCESS = 4403
#: The client has events that the server lacks, as after a restore. It must load the state anew.
CLOSE_AHEAD = 4409
CLOSE_TRY_AGAIN = 1013


@dataclass(frozen=True)
class Admission:
    user: User
    inspection: Inspection
    review: Review | None
    takes_part: bool = False
    #: A guest's link stops working at this time.
    expires_at: datetime | None = None
    guest: GuestView | None = None


class InspectionSocket(AsyncWebsocketConsumer):
    """This socket sends every event after `?after=` in order, or without that only new ones."""

    channel_layer_alias = None
    #: What the path names.
    table: type[Inspection | Review] = Inspection

    def __init__(self) -> None:
        super().__init__()
        self.outbox = Outbox()
        self.guest: GuestView | None = None
        self.allowance = protocol.RateLimit()
        self.recheck = asyncio.Event()
        self.loop = asyncio.get_running_loop()
        self.cleanup = contextlib.ExitStack()
        self.tasks: list[asyncio.Task[None]] = []

    async def __call__(self, scope: Any, receive: Any, send: Any) -> None:
        # Channels lets others run between two messages. A busy server would then pass on every
        # camera move that has piled up, where only the last one counts, and never catch up.
        self.scope, self.base_send = scope, send
        with self.cleanup, contextlib.suppress(StopConsumer):
            while True:
                await self.dispatch(await receive())

    async def dispatch(self, message: dict[str, Any]) -> None:
        # Channels would wait for the database thread before each camera move.
        await getattr(self, get_handler_name(message))(message)

    def find(self, user: User, pk: int) -> Admission:
        return Admission(user, access.get(user, Inspection, pk), None)

    @database_sync_to_async
    def admit(self) -> Admission | None:
        if (user := handshake.user_of(self.scope)) is None:
            return None
        link = access.guest_link(user) if user.is_guest else None
        try:
            admission = self.find(user, self.scope["url_route"]["kwargs"]["pk"])
            return replace(
                admission, expires_at=link.expires_at if link else None, guest=guest_view(user)
            )
        except NotFound:
            return None

    @database_sync_to_async
    def may_stay(self) -> bool:
        user, pk = handshake.user_of(self.scope), self.scope["url_route"]["kwargs"]["pk"]
        return user is not None and access.visible(user, self.table).filter(pk=pk).exists()

    async def connect(self) -> None:
        after = parse_qs(self.scope["query_string"].decode("latin-1")).get("after", [""])[0]
        well_formed = after == "" or (after.isdecimal() and len(after) < 19)
        may_ask = well_formed and handshake.origin_is_ours(self.scope)
        admission = await self.admit() if may_ask else None
        if not admission:
            await self.close()
            return
        self.language = languages.wanted_in(self.scope, admission.user)
        translation.activate(self.language)  # For this socket's task alone.
        if len(_sockets[admission.user.pk]) >= (limit := settings.MAX_SOCKETS_PER_USER):
            reason = _("A user may have %(limit)d sockets open.") % {"limit": limit}
            await self.base_send({"type": "websocket.http.response.start", "status": 403})
            await self.base_send({"type": "websocket.http.response.body", "body": reason.encode()})
            return
        self.user, inspection = admission.user, admission.inspection
        _sockets[self.user.pk].add(self)
        self.cleanup.callback(_sockets[self.user.pk].discard, self)
        self.outbox.seq = int(after) if after else inspection.seq
        self.guest = admission.guest
        if self.guest:
            self.outbox.seq = max(self.outbox.seq, self.guest.history_seq)
        await self.accept()
        if self.outbox.seq > inspection.seq:
            await self.close(CLOSE_AHEAD)
            return
        self.follow_others()
        feed.subscribe(inspection.pk, inspection.seq, self.on_event)
        self.cleanup.callback(feed.unsubscribe, inspection.pk, self.on_event)
        self.joined(admission)
        for work in (self.deliver(inspection.pk), self.watch_access(admission)):
            self.tasks.append(asyncio.create_task(self.until_closed(work)))
            self.cleanup.callback(self.tasks[-1].cancel)

    def follow_others(self) -> None:
        if other_servers := relay.configured():
            loop = self.loop
            other_servers.listen(lambda news: loop.call_soon_threadsafe(_receive_relayed, news))

    def joined(self, admission: Admission) -> None:
        """Let a subclass act once the socket is open."""

    def on_event(self, event: feed.PublishedEvent) -> None:
        self.notice(event)
        self.outbox.put_event(event.seq, self.text_of(event))

    def text_of(self, event: feed.PublishedEvent) -> str:
        """Return the message of an event, as this socket's user may read it."""
        return event.text_in(self.language, self.guest)

    def notice(self, event: feed.PublishedEvent) -> None:
        """Let a subclass act on each event. It may be called twice with the same one."""

    async def until_closed(self, work: Any) -> None:
        """Run `work`, then close with the code that it returns."""
        try:
            code = await work
        except OSError:
            return  # The client has gone.
        except Exception:
            log.exception("A socket failed.")
            code = CLOSE_TRY_AGAIN
        # The client's reply to the close takes a while, and sending an event meanwhile would fail.
        for task in self.tasks:
            if task is not asyncio.current_task():
                task.cancel()
        with contextlib.suppress(OSError, RuntimeError):
            await self.close(code)

    async def deliver(self, inspection_id: int) -> int:
        while missed := await feed.read_events(inspection_id, self.outbox.seq):
            for event in missed:
                self.notice(event)
                await self.send(self.text_of(event))
                self.outbox.seq = event.seq
        if offered := (self.scope.get("extensions") or {}).get(SEND_NOW):
            self.outbox.send_now = offered["send"]
        while (text := await self.outbox.take()) is not None:
            await self.send(text)
        return CLOSE_TRY_AGAIN

    async def watch_access(self, admission: Admission) -> int:
        subject = self.scope["path"], handshake.credentials_in(self.scope)
        # Each has its own moment, so that those who came together are not checked together.
        phase = hash(subject) % (RECHECK_SECONDS * 1000) / 1000
        while True:
            turn = RECHECK_SECONDS - (self.loop.time() + phase) % RECHECK_SECONDS
            ends = admission.expires_at
            left = (ends - timezone.now()).total_seconds() if ends else turn
            with contextlib.suppress(TimeoutError):
                async with asyncio.timeout(min(left, turn)):
                    await self.recheck.wait()
            if not self.recheck.is_set():
                await self.lull()
            # A check that is under way may have begun before the change that we are told of.
            is_routine = not self.recheck.is_set()
            self.recheck.clear()
            if not await (self._check_once_for(subject) if is_routine else self.may_stay()):
                return CLOSE_NO_ACCESS

    async def lull(self) -> None:
        """Let a subclass wait for a moment at which a routine check delays nobody."""

    async def _check_once_for(self, subject: object) -> bool:
        """Share one check among the sockets that have the same path and credentials."""
        if subject not in _checks:
            _checks[subject] = asyncio.ensure_future(self.may_stay())
            _checks[subject].add_done_callback(lambda _check: _checks.pop(subject))
        return await asyncio.shield(_checks[subject])

    async def receive(self, text_data: str | None = None, bytes_data: bytes | None = None) -> None:
        try:
            self.allowance.spend()
            message = protocol.parse(text_data)
            if message["type"] == "ping":
                self.outbox.put_latest("pong", json.dumps({"type": "pong", "seq": self.outbox.seq}))
            else:
                self.share(message)
        except Refusal as refusal:
            error = {"type": "error", "code": refusal.code, "detail": str(refusal)}
            self.outbox.put_latest("error", json.dumps(error))

    def share(self, message: dict[str, Any]) -> None:
        raise Forbidden(_("Only the presenter of an open review shares their view."))


class ReviewSocket(InspectionSocket):
    """A review's socket also carries presence, pointers and the presenter's view."""

    table = Review

    def find(self, user: User, pk: int) -> Admission:
        review = access.get(user, Review, pk)
        inspection = review.inspection
        review.refresh_from_db(fields=["presenter", "closed_at"])  # No older than the `seq`.
        permissions = access.permissions(user, inspection.structure)
        return Admission(user, inspection, review, access.Permission.TAKE_PART in permissions)

    def joined(self, admission: Admission) -> None:
        review = admission.review
        assert review is not None
        self.room = room_of(review.pk)
        self.room.set_presenter(
            admission.inspection.seq, None if review.closed_at else review.presenter_id
        )
        person = {**PersonSerializer(self.user).data, "votes": admission.takes_part}
        self.room.enter(self.outbox, person)
        self.cleanup.callback(self.room.leave, self.outbox)

    def notice(self, event: feed.PublishedEvent) -> None:
        review = event.data
        if event.kind.startswith("review.") and review["id"] == self.room.review_id:
            self.room.set_presenter(
                event.seq, None if review["closed_at"] else review["presenter"]["id"]
            )

    async def lull(self) -> None:
        await self.room.next_view()

    def share(self, message: dict[str, Any]) -> None:
        if message["type"] == "pointer":
            self.room.point(self.outbox, message.get("point"), message.get("drawing"))
        elif message["type"] == "editing":
            self.room.edit(self.outbox, message.get("subject"))
        elif self.room.presenter == self.user.pk:
            self.room.share(self.outbox, protocol.topic_of(message), message)
        else:
            super().share(message)


class NoSuchSocket(AsyncWebsocketConsumer):
    channel_layer_alias = None

    async def connect(self) -> None:
        await self.close()


_sockets: defaultdict[int, set[InspectionSocket]] = defaultdict(set)
_checks: dict[object, asyncio.Future[bool]] = {}


@receiver(signals.access_changed)
def _recheck(user_id: int, **kwargs: Any) -> None:
    for socket in tuple(_sockets.get(user_id, ())):
        socket.loop.call_soon_threadsafe(socket.recheck.set)


def _receive_relayed(news: relay.News) -> None:
    """Pass on what another process has published."""
    if news["kind"] == "events":
        feed.wake(*news["subject"])
    elif news["kind"] == "access":
        _recheck(*news["subject"])
    else:
        tell_rooms(news)


Gauge("dim_sockets", "Open sockets.").set_function(lambda: sum(map(len, list(_sockets.values()))))
