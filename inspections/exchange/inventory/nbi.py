"""The US National Bridge Inventory by the 1995 coding guide.

Its delimited file is in metres and packed degrees. The tables of the FHWA's InfoBridge have the
same items under headers such as "8 - Structure Number", in feet, decimal degrees and words.
"""

import datetime
import math
import re
from collections import defaultdict
from xml.sax.saxutils import unescape

from inspections.exchange.catalog_tables import MAX_MONTHS
from inspections.exchange.grids import NBI_COLUMN, Grid
from inspections.exchange.tables import Names, Table, is_blank
from inspections.exchange.values import Dates, Day, Numbers, text_of
from inspections.messages import BadInput, Message, gettext_noop
from inspections.ratings.us import COMPONENT_SCALE
from inspections.text_normalisation import fold

from . import nbi_codes, places
from .doubts import Doubts
from .entries import Choices, Entry, Inventory, Rating, checked
from .particulars import FOOT_M, LONGEST_M, SHORTEST_M, WIDEST_M
from .us_states import state_code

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
    "owner": "OWNER_022",
    "load": "DESIGN_LOAD_031",
    "design": "STRUCTURE_TYPE_043B",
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
#: By the number of the item, with which InfoBridge begins a header.
_ITEMS = {
    **{
        header.rpartition("_")[2].lstrip("0"): meaning
        for meaning, header in _HEADERS.items()
        if re.search(r"_\d{3}[A-Z]?$", header)
    },
    "CAT10": "stated",
    "CAT29": "area",
}
_MILE_KM = 1.609344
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


def names_in(grids: list[Grid]) -> Names:
    """Return each meaning's header if this is the National Bridge Inventory, and else nothing."""
    for row in (row for grid in grids for row in grid.rows[:50]):
        headers = [text_of(cell) for cell in row]
        if fold(NBI_COLUMN) in map(fold, headers):
            return NAMES
        items = {
            _ITEMS[item[1].upper()]: (header,)
            for header in reversed(headers)
            if (item := re.match(r"(\w{1,5}) - [^,;\t]+$", header)) and item[1].upper() in _ITEMS
        }
        if "structurenumber" in fold(items.get("number", ("",))[0]):
            return items
    return {}


def read_nbi(table: Table, choices: Choices) -> Inventory:
    found = Inventory(
        "nbi",
        COMPONENT_SCALE.key,
        problems=table.problems,
        notes=list(table.grid.notes),
        fold_rows=choices.fold_rows,
    )
    found.crs, under, doubts = "EPSG:4326, WGS 84", 0, Doubts()
    numeric = ("km", "length", "width", "area", *_COMPONENTS)
    numbers = table.numbers(table.columns.get(key, "") for key in numeric)
    dates = Dates(table.cell(row, "date") for row in table.rows)
    for row in table.rows:
        read = _Row(table, row, numbers, dates, doubts)
        if read.is_route_under:
            under += 1
            continue
        try:
            found.add(read.entry(choices.day))
        except BadInput as error:
            table.note(row, error)
    found.notes += doubts.notes()
    if any(rating.day is None for entry in found.entries.values() for rating in entry.ratings):
        found.needs.append("date")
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
    def __init__(
        self, table: Table, row: int, numbers: Numbers, dates: Dates, doubts: Doubts
    ) -> None:
        self._table, self._row = table, row
        self._numbers, self._dates, self._doubts = numbers, dates, doubts

    @property
    def is_route_under(self) -> bool:
        record = self.code("record").casefold()
        return record not in ("", "1") and not re.search(r"\bon\b", record)

    def text(self, meaning: str) -> str:
        return " ".join(unescape(self._table.text(self._row, meaning)).strip("'").split())

    def code(self, meaning: str) -> str:
        """Its digits, although a spreadsheet has written them as 6.0 or 38,554,636."""
        text = self.text(meaning)
        if re.fullmatch(r"-?[1-9]\d{0,2}([.,' ]\d{3})+", text):
            return re.sub(r"[.,' ]", "", text)
        return re.sub(r"(?<=\d)[.,]0+$", "", text)

    def number(self, meaning: str) -> float:
        """Return a minor value in metric units, or 0 if it is blank or cannot be used."""
        cell, header = self._table.cell(self._row, meaning), self._table.columns.get(meaning, "")
        if is_blank(cell):
            return 0
        try:
            value = self._numbers.read(cell)
        except BadInput:
            self._doubts.add(header, self._row, cell)
            return 0
        if re.search(r"(?i)\b(ft|feet)\b", header):
            return round(value * FOOT_M ** (2 if meaning == "area" else 1), 2)
        return round(value * _MILE_KM, 3) if "mile" in header.casefold() else value

    def _year_built(self) -> int | None:
        """The coding guide writes an unknown year as 0."""
        if not self.code("built").strip("0"):
            return None
        return self._doubts.year(self._table.columns["built"], self._row, self.text("built"))

    def _material(self) -> str | None:
        is_worded = self.text("kind")[:1].isalpha()
        return self.text("kind")[:200] if is_worded else _MATERIALS.get(round(self.number("kind")))

    def _in_words(self, meaning: str, words: dict[str, str]) -> str:
        """Decode an item, which InfoBridge gives in words already."""
        text = self.code(meaning)
        code = re.sub(r"^0+(?=.)", "", text.partition(" - ")[0]).upper()
        if code in words:
            return words[code]
        if is_blank(text) or text.casefold() in ("n", "unknown"):
            return ""
        if len(code) > 2 and not code.isdecimal():
            return text[:200]
        self._doubts.add(self._table.columns[meaning], self._row, text)
        return ""

    def _angle(self, meaning: str) -> float:
        """Return degrees without their sign, which follows from the state."""
        text = self.text(meaning).replace("\N{MINUS SIGN}", "-")
        is_decimal = "decimal" in self._table.columns.get(meaning, "").casefold()
        if is_decimal and re.fullmatch(r"-?\d{1,3}([.,]\d+)?", text):
            return abs(float(text.replace(",", ".")))
        return _degrees(self.code(meaning))

    def _component(self, name: str) -> int:
        try:
            value = self._numbers.read(self.code(name).partition(" - ")[0])
        except BadInput as error:
            raise error.about(self._table.columns[name]) from error
        return round(Rating(COMPONENT_SCALE.key, value, None).value)

    def entry(self, otherwise: Day | None) -> Entry:
        text, code, number = self.text, self.code, self.number
        if not 0 < len(text("number")) <= 64:
            raise BadInput(gettext_noop("It has no structure number."))
        state = state_code(code("state").partition(" - ")[0])
        if len(state) > 3:
            raise BadInput(gettext_noop("“%(text)s” is no US state."), text=state[:60])
        months, length, width = number("interval"), number("length"), number("width")
        area = number("area") or round(length * width, 2)
        kilometre = number("km")
        fields = {
            "inventory_id": re.sub(r"^(\d+)\.0$", r"\1", text("number")),
            "state_code": state,
            "name": " / ".join(filter(None, [text("carried"), text("crossed")]))[:200],
            "road": text("carried")[:200],
            "location": text("location")[:200],
            "chainage": kilometre and f"km {kilometre:g}",
            "material": self._material(),
            "year_built": self._year_built(),
            "interval_months": 1 <= months <= MAX_MONTHS and round(months),
            "deck_area_m2": 0 < area <= 1e7 and area,
            "owner": self._in_words("owner", nbi_codes.OWNERS),
            "structural_type": self._in_words("design", nbi_codes.STRUCTURAL_TYPES),
            "length_m": SHORTEST_M <= length <= LONGEST_M and length,
            "width_m": SHORTEST_M <= width <= WIDEST_M and width,
            "load_class": self._in_words("load", nbi_codes.DESIGN_LOADS),
            "crosses": text("crossed")[:200],
        }
        entry = Entry(self._row, {name: value for name, value in fields.items() if value})
        if traffic := number("traffic"):
            entry.custom = {"Average daily traffic": f"{traffic:.10g}"}
        if text("latitude") or text("longitude"):
            east, north = _SIGNS.get(state[:2], (-1, 1))
            entry.place = east * self._angle("longitude"), north * self._angle("latitude")
            entry.place_text = f"{text('latitude')}, {text('longitude')}"
        rated = [name for name in _COMPONENTS if text(name).upper() not in ("", "N")]
        if marks := {name: self._component(name) for name in rated}:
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
        day, month_only = self._inspected()
        if not (day or otherwise) and "date" in self._table.columns:
            raise BadInput(gettext_noop("Its rating has no date. Give one for such rows."))
        details = {"components": marks}
        return Rating(COMPONENT_SCALE.key, float(lowest), day or otherwise, month_only, details)

    def _inspected(self) -> tuple[Day | None, bool]:
        """Return the date of the inspection, and whether only its month is known."""
        text = self.code("date")
        if month := re.fullmatch(r"(0?[1-9]|1[0-2])(?:(\d\d)|/(\d{4}))", text):
            now = datetime.date.today().year
            year = int(month[3]) if month[3] else now - (now - int(month[2])) % 100
            return checked(Day(datetime.date(max(year, 1), int(month[1]), 1))), True
        if is_blank(text) or text.isdecimal():
            return None, False
        if re.fullmatch(r"[A-Za-z]{3,9}[ -]\d{2,4}", text):
            return checked(self._dates.read(f"1 {text}")), True
        return checked(self._dates.read(text)), False
