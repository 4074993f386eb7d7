"""What the members of a review share, apart from events."""

import json
from typing import Any

from .outbox import Outbox


class Room:
    def __init__(self) -> None:
        self._members: dict[Outbox, dict[str, Any]] = {}
        #: The presenter's last message of each type, for those who come late.
        self._view: dict[str, str] = {}

    def share(self, sender: Outbox, message: dict[str, Any]) -> None:
        topic = message["type"]
        self._view[topic] = text = json.dumps(message)
        for outbox in self._members:
            if outbox is not sender:
                outbox.put_latest(topic, text)

    def _announce(self) -> None:
        people = {person["id"]: person for person in self._members.values()}
        text = json.dumps({"type": "presence", "people": list(people.values())})
        for outbox in self._members:
            outbox.put_latest("presence", text)

    @staticmethod
    def join(review_id: int, outbox: Outbox, person: dict[str, Any]) -> "Room":
        room = _rooms.setdefault(review_id, Room())
        room._members[outbox] = person
        room._announce()
        for topic, text in room._view.items():
            outbox.put_latest(topic, text)
        return room

    @staticmethod
    def leave(review_id: int, outbox: Outbox) -> None:
        room = _rooms[review_id]
        del room._members[outbox]
        room._announce()
        if not room._members:
            del _rooms[review_id]


_rooms: dict[int, Room] = {}
