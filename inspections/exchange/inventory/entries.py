"""What an inventory file says, and what the user says of it."""

import datetime
from dataclasses import dataclass, field
from typing import Any

from inspections.exchange.tables import Problem
from inspections.exchange.values import Dates, Day
from inspections.messages import BadInput, Message, gettext_noop
from inspections.ratings.registry import SCALES


@dataclass(frozen=True)
class Choices:
    #: A meaning for each header. Blank leaves it out.
    columns: dict[str, str] = field(default_factory=dict)
    #: Of the coordinates, such as "EPSG:25832".
    crs: str = ""
    #: Of the ratings that have none of their own.
    date: str = ""
    scale: str = ""
    encoding: str = ""
    skip_problems: bool = False

    @property
    def day(self) -> Day | None:
        return checked(Dates([]).read(self.date)) if self.date else None


def checked(day: Day) -> Day:
    if not datetime.date(1800, 1, 1) <= day.date <= datetime.date.today() + datetime.timedelta(1):
        text = gettext_noop("The date %(date)s lies in the future, or before 1800.")
        raise BadInput(text, date=str(day))
    return day


@dataclass(frozen=True)
class Rating:
    scale: str
    value: float
    #: None until the user gives one.
    day: Day | None
    month_only: bool = False
    details: dict[str, Any] = field(default_factory=dict)

    def __post_init__(self) -> None:
        scale = SCALES[self.scale]
        if not scale.allows(self.value):
            raise BadInput(
                gettext_noop(
                    "%(value)g is no rating on this scale, which runs from %(low)g to %(high)g."
                ),
                value=self.value,
                low=scale.low,
                high=scale.high,
            )


@dataclass
class Entry:
    """One structure."""

    row: int
    #: By the names of the structure's fields. What the file leaves blank is absent.
    fields: dict[str, Any]
    custom: dict[str, str] = field(default_factory=dict)
    ratings: list[Rating] = field(default_factory=list)
    #: East and north, and how the file wrote them.
    place: tuple[float, float] | None = None
    place_text: str = ""

    @property
    def key(self) -> tuple[str, str]:
        fields = self.fields
        return key_of(
            fields.get("inventory_id", ""), fields.get("state_code", ""), fields.get("name", "")
        )

    @property
    def name(self) -> str:
        return self.fields.get("name") or self.fields["inventory_id"]


def key_of(inventory_id: str, state_code: str, name: str) -> tuple[str, str]:
    """The same for one structure, however its id is padded. Without an id, its name tells."""
    if not inventory_id.strip():
        return "name", name.casefold()
    return state_code[:2], "".join(inventory_id.casefold().split()).lstrip("0") or "0"


@dataclass
class Inventory:
    #: `table`, `nbi` or `elements`.
    kind: str
    scale: str = ""
    entries: dict[tuple[str, str], Entry] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)
    notes: list[Message] = field(default_factory=list)
    #: Which of `date`, `crs` and `scale` the user has yet to give.
    needs: list[str] = field(default_factory=list)
    #: Of a table: each header, with its meaning and an example.
    columns: list[tuple[str, str, str]] = field(default_factory=list)
    #: The name of the coordinate system, or else the codes and names of some that would fit.
    crs: str = ""
    likely_crs: list[tuple[str, str]] = field(default_factory=list)

    def add(self, entry: Entry) -> None:
        """Further rows of a structure are its history. The latest describes it."""
        known = self.entries.setdefault(entry.key, entry)
        if known is entry:
            return
        days = {rating.day for rating in known.ratings}
        if not entry.ratings or any(rating.day in days for rating in entry.ratings):
            text = gettext_noop("Row %(row)d has the same structure, and no other date.")
            raise BadInput(text, row=known.row)
        older, newer = sorted((known, entry), key=_last_day)
        self.entries[entry.key] = Entry(
            known.row,
            older.fields | newer.fields,
            older.custom | newer.custom,
            [*known.ratings, *entry.ratings],
            newer.place or older.place,
            newer.place_text or older.place_text,
        )


def _last_day(entry: Entry) -> datetime.date:
    return max((one.day.date for one in entry.ratings if one.day), default=datetime.date.min)
