"""The delimited file of the US National Bridge Inventory, in metres, by the 1995 coding guide."""

import datetime
import math
import re
from collections import defaultdict
from xml.sax.saxutils import unescape

from inspections.exchange.catalog_tables import MAX_MONTHS
from inspections.exchange.grids import NBI_COLUMN
from inspections.exchange.tables import Table
from inspections.exchange.values import Day, Numbers
from inspections.messages import BadInput, Message, gettext_noop
from inspections.ratings.us import COMPONENT_SCALE

from . import places
from .entries import Choices, Entry, Inventory, Rating, checked

_COMPONENTS = {
    "deck": "DECK_COND_058",
    "superstructure": "SUPERSTRUCTURE_COND_059",
    "substructure": "SUBSTRUCTURE_COND_060",
    "culvert": "CULVERT_COND_062",
}
_HEADERS = {
    **_COMPONENTS,
    "number": NBI_COLUMN,
    "state": "STATE_CODE_001",
    "record": "RECORD_TYPE_005A",
    "crossed": "FEATURES_DESC_006A",
    "carried": "FACILITY_CARRIED_007",
    "location": "LOCATION_009",
    "km": "KILOPOINT_011",
    "latitude": "LAT_016",
    "longitude": "LONG_017",
    "built": "YEAR_BUILT_027",
    "traffic": "ADT_029",
    "kind": "STRUCTURE_KIND_043A",
    "length": "STRUCTURE_LEN_MT_049",
    "width": "DECK_WIDTH_MT_052",
    "date": "DATE_OF_INSPECT_090",
    "interval": "INSPECT_FREQ_MONTHS_091",
    "stated": "BRIDGE_CONDITION",
    "area": "DECK_AREA",
}
NAMES = {meaning: (header,) for meaning, header in _HEADERS.items()}
#: Item 43A.
_MATERIALS = {
    1: "Concrete",
    2: "Concrete, continuous",
    3: "Steel",
    4: "Steel, continuous",
    5: "Prestressed concrete",
    6: "Prestressed concrete, continuous",
    7: "Timber",
    8: "Masonry",
    9: "Aluminium or iron",
}
#: Guam and the Northern Marianas lie east of Greenwich, and American Samoa south of the equator.
_SIGNS = {"66": (1, 1), "69": (1, 1), "60": (-1, -1)}


def read_nbi(table: Table, choices: Choices) -> Inventory:
    found = Inventory(
        "nbi", COMPONENT_SCALE.key, problems=table.problems, notes=list(table.grid.notes)
    )
    found.crs, under = "EPSG:4326, WGS 84", 0
    numeric = ("km", "length", "width", "area", *_COMPONENTS)
    numbers = table.numbers(table.columns.get(key, "") for key in numeric)
    for row in table.rows:
        read = _Row(table, row, numbers)
        if read.code("record") not in ("", "1"):
            under += 1
            continue
        try:
            found.add(read.entry(choices.day))
        except BadInput as error:
            table.note(row, error)
    if under:
        text = gettext_noop("%(count)d records of routes under a structure are left out.")
        found.notes.append(Message(text, {"count": under}))
    by_state = defaultdict(list)
    for entry in found.entries.values():
        by_state[entry.key[0]].append(entry)
    for entries in by_state.values():
        if placed := [entry for entry in entries if entry.place]:
            places.locate(placed, places.system(places.WORLD))
    return found


def _degrees(packed: str) -> float:
    """Degrees, minutes and hundredths of seconds. Some give over 60 seconds."""
    if not re.fullmatch(r"-?\d{1,9}", packed):
        return math.nan
    degrees, rest = divmod(abs(int(packed)), 10**6)
    minutes, hundredths = divmod(rest, 10**4)
    return degrees + minutes / 60 + hundredths / 360_000 if minutes <= 60 else math.nan


class _Row:
    def __init__(self, table: Table, row: int, numbers: Numbers) -> None:
        self._table, self._row, self._numbers = table, row, numbers

    def text(self, meaning: str) -> str:
        return " ".join(unescape(self._table.text(self._row, meaning)).strip("'").split())

    def code(self, meaning: str) -> str:
        """Its digits, although a spreadsheet has written them as 6.0 or 38,554,636."""
        text = self.text(meaning)
        if re.fullmatch(r"-?[1-9]\d{0,2}([.,' ]\d{3})+", text):
            return re.sub(r"[.,' ]", "", text)
        return re.sub(r"(?<=\d)[.,]0+$", "", text)

    def number(self, meaning: str) -> float:
        cell = self._table.cell(self._row, meaning)
        try:
            return self._numbers.read(cell) if cell != "" else 0
        except BadInput as error:
            raise error.about(_HEADERS[meaning]) from error

    def entry(self, otherwise: Day | None) -> Entry:
        text, code, number = self.text, self.code, self.number
        if not 0 < len(text("number")) <= 64:
            raise BadInput(gettext_noop("It has no structure number."))
        state = code("state").zfill(2)[:3] if text("state") else ""
        built, months = number("built"), number("interval")
        area = number("area") or round(number("length") * number("width"), 2)
        fields = {
            "inventory_id": re.sub(r"^(\d+)\.0$", r"\1", text("number")),
            "state_code": state,
            "name": " / ".join(filter(None, [text("carried"), text("crossed")]))[:200],
            "road": text("carried")[:200],
            "location": text("location")[:200],
            "chainage": number("km") and f"km {number('km'):g}",
            "material": _MATERIALS.get(round(number("kind"))),
            "year_built": 1 <= built <= 2200 and round(built),
            "interval_months": 1 <= months <= MAX_MONTHS and round(months),
            "deck_area_m2": 0 < area <= 1e7 and area,
        }
        entry = Entry(self._row, {name: value for name, value in fields.items() if value})
        custom = {"Length, m": number("length"), "Average daily traffic": number("traffic")}
        entry.custom = {name: f"{value:.10g}" for name, value in custom.items() if value}
        if text("latitude") or text("longitude"):
            east, north = _SIGNS.get(state[:2], (-1, 1))
            entry.place = east * _degrees(code("longitude")), north * _degrees(code("latitude"))
            entry.place_text = f"{text('latitude')}, {text('longitude')}"
        rated = [name for name in _COMPONENTS if text(name).upper() not in ("", "N")]
        if marks := {
            name: round(Rating(COMPONENT_SCALE.key, number(name), None).value) for name in rated
        }:
            entry.ratings.append(self._rating(marks, otherwise))
        return entry

    def _rating(self, marks: dict[str, int], otherwise: Day | None) -> Rating:
        lowest, stated = min(marks.values()), self.text("stated")[:1].upper()
        if stated in tuple("GFP") and stated != COMPONENT_SCALE.band(lowest).label[0]:
            raise BadInput(
                gettext_noop(
                    "It states the condition %(stated)s, but its lowest component is %(lowest)d."
                ),
                stated=stated,
                lowest=lowest,
            )
        packed = re.fullmatch(r"(0?[1-9]|1[0-2])(\d\d)", self.code("date"))
        if not packed and not otherwise:
            raise BadInput(gettext_noop("Its rating has no date. Give one for such rows."))
        day = otherwise
        if packed:
            year = datetime.date.today().year
            day = checked(
                Day(datetime.date(year - (year - int(packed[2])) % 100, int(packed[1]), 1))
            )
        return Rating(COMPONENT_SCALE.key, float(lowest), day, bool(packed), {"components": marks})
