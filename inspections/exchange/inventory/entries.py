"""What an inventory file says, and what the user says of it."""

import datetime
import math
import re
from dataclasses import dataclass, field
from typing import Any

from inspections.exchange.tables import Problem
from inspections.exchange.values import Dates, Day
from inspections.messages import BadInput, Message, gettext_noop
from inspections.ratings.registry import SCALES
from inspections.text_normalisation import fold

from .export_marks import Mark
from .us_states import state_code as code_of_state

#: Rows of one id that lie further apart are no survey of the same structure.
_SAME_PLACE_M = 10
_METRES_IN_A_DEGREE = 111_000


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
    #: Rows of one id are one structure's history, also where its name, year or place differs.
    fold_rows: bool = False
    #: The file replaces what people have entered by hand.
    file_wins: bool = False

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
    #: Where the id is made of a number and a part's number: the first of them.
    number: str = ""
    #: Of a row of the stock's own export.
    mark: Mark | None = None

    @property
    def key(self) -> tuple[str, str]:
        fields = self.fields
        return key_of(
            fields.get("inventory_id", ""), fields.get("state_code", ""), fields.get("name", "")
        )

    @property
    def has_id(self) -> bool:
        return "inventory_id" in self.fields

    @property
    def name(self) -> str:
        return self.fields.get("name") or self.fields["inventory_id"]

    @property
    def is_as_exported(self) -> bool:
        """Tell whether nobody has edited the description in this row of the stock's export."""
        return self.would_be_as_exported()

    def would_be_as_exported(self, **fields: str) -> bool:
        """Tell whether the row, with these fields in place of its own, is as it was exported."""
        if self.mark is None:
            return False
        position = dict(zip(("longitude", "latitude"), self.place or (), strict=False))
        return self.mark.describes(self.fields | position | fields)


def as_typed(inventory_id: str) -> str:
    """Return an id that a program took for a number, 6012701.0 or 6,012,701, as its digits."""
    if re.fullmatch(r"[0-9]+[.,]0|[1-9][0-9]{0,2}([,'][0-9]{3})+", inventory_id):
        return re.sub(r"[.,]0$|[,']", "", inventory_id)
    return inventory_id


def key_of(inventory_id: str, state_code: str, name: str) -> tuple[str, str]:
    """The same for one structure, however its id is padded. Without an id, its name tells."""
    if not inventory_id.strip():
        return "name", " ".join(name.casefold().split())
    number = as_typed("".join(inventory_id.casefold().split()).strip("'")).lstrip("0") or "0"
    return state_code and code_of_state(state_code)[:2], number


def may_be_one(key: tuple[str, str], other: tuple[str, str]) -> bool:
    """Tell whether two keys name one structure. An id without a state fits that of any state."""
    states = {key[0], other[0]}
    return key[1] == other[1] and (len(states) == 1 or ("" in states and "name" not in states))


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
    #: The user's choice of that name.
    fold_rows: bool = False
    #: How many rows are problems that this choice would settle.
    differing: int = 0
    #: It is the stock's own element XML, which has no dates.
    is_own_xml: bool = False

    def add(self, entry: Entry) -> None:
        """Further rows of a structure are its history. The latest describes it."""
        key = entry.key
        first = self.entries.get(key)
        if first and first.mark and entry.mark and first.mark.structure != entry.mark.structure:
            key = key[0], f"{key[1]} {entry.mark.structure}"
        known = self.entries.setdefault(key, entry)
        if known is entry:
            return
        older, newer = sorted((known, entry), key=_last_day)
        days = {rating.day for rating in known.ratings}
        has_other_date = entry.ratings and not any(rating.day in days for rating in entry.ratings)
        if not self.fold_rows and (difference := _difference(older, newer)):
            self.differing += bool(has_other_date)
            text = gettext_noop(
                "Row %(row)d is %(id)s too, but with %(difference)s. If they are parts of a "
                "structure, say which column holds the part's number."
            )
            name = entry.fields.get("inventory_id") or entry.name
            raise BadInput(text, row=known.row, id=name, difference=difference)
        if not has_other_date:
            text = gettext_noop("Row %(row)d has the same structure, and no other date.")
            raise BadInput(text, row=known.row)
        self.entries[key] = Entry(
            known.row,
            older.fields | newer.fields,
            older.custom | newer.custom,
            [*known.ratings, *entry.ratings],
            newer.place or older.place,
            newer.place_text or older.place_text,
            known.number,
            known.mark or entry.mark,
        )


def _last_day(entry: Entry) -> datetime.date:
    days = (rating.day.date for rating in entry.ratings if rating.day)
    return max(days, default=datetime.date.min)


def _difference(older: Entry, newer: Entry) -> Message | None:
    """Return what speaks against these being one structure at two times."""
    names = older.fields.get("name"), newer.fields.get("name")
    if names[0] and names[1] and fold(names[0]) != fold(names[1]):
        text = gettext_noop("another name (“%(one)s” and “%(other)s”)")
        return Message(text, {"one": names[0], "other": names[1]})
    years = older.fields.get("year_built"), newer.fields.get("year_built")
    if years[0] and years[1] and years[0] != years[1] and not _was_rebuilt(older, newer):
        text = gettext_noop("another year built (%(one)s and %(other)s)")
        return Message(text, {"one": years[0], "other": years[1]})
    if older.place and newer.place and _metres_between(older.place, newer.place) > _SAME_PLACE_M:
        text = gettext_noop("another position (%(one)s and %(other)s)")
        return Message(text, {"one": older.place_text, "other": newer.place_text})
    return None


def _was_rebuilt(older: Entry, newer: Entry) -> bool:
    """Tell whether the later year built lies between two ratings, as that of a replacement does."""
    built, rebuilt = sorted(entry.fields["year_built"] for entry in (older, newer))
    years = [rating.day.date.year for rating in (*older.ratings, *newer.ratings) if rating.day]
    if not years or (older.fields["year_built"] != built and len(years) == 2):
        return False
    return bool(min(years) <= rebuilt <= max(years))


def _metres_between(place: tuple[float, float], other: tuple[float, float]) -> float:
    """Roughly, as the system is not known yet. A zero stands for no position."""
    if 0 in (*place, *other):
        return 0
    is_in_degrees = max(map(abs, place)) <= 360
    return math.dist(place, other) * (_METRES_IN_A_DEGREE if is_in_degrees else 1)
