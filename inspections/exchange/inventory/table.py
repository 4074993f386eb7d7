"""An inventory as any table, with columns that the user may map."""

import math
import re
from collections import Counter
from typing import Any

from inspections.exchange.grids import Cell
from inspections.exchange.tables import Table, is_blank
from inspections.exchange.values import Dates, Numbers, text_of
from inspections.messages import BadInput, Message, gettext_noop
from inspections.ratings.registry import SCALES
from inspections.text_normalisation import fold

from . import export_marks, particulars, places
from .angles import degrees_in
from .columns import CUSTOM as CUSTOM
from .columns import DESCRIBING
from .columns import FIELDS as FIELDS
from .columns import NAMES as NAMES
from .doubts import Doubts, first_few
from .entries import Choices, Entry, Inventory, Rating, as_typed, checked
from .us_states import state_code

_MOST_CUSTOM = 50
_SCALE_BY_HEADER = {fold(name): key for key, scale in SCALES.items() for name in scale.column_names}
_LONGEST_ID = _LONGEST_CHAINAGE = 64
#: The meanings that several columns may have. Their cells are joined, in this order.
_OF_THE_ID = ("inventory_id", "part")
#: The Swiss grids that count from Bern, where east and north are numbers of the same size.
_FROM_BERN = ("EPSG:21780", "EPSG:21782")


def read_table(table: Table, choices: Choices) -> Inventory:
    columns = table.columns
    found = Inventory(
        "table", problems=table.problems, notes=list(table.grid.notes), fold_rows=choices.fold_rows
    )
    named = Counter(fold(table.text(row, "scale")) for row in table.rows)
    found.scale = (
        choices.scale
        or _SCALE_BY_HEADER.get(fold(columns.get("rating", "")))
        or next((key for key, _count in named.most_common() if key in SCALES), "")
    )
    found.notes += [*_settle_swiss_axes(table, choices), *_settle_german_axes(table, choices)]
    meanings = _meanings(table, choices)
    for header in table.headers:
        example = next(
            (row[header] for row in table.rows.values() if row.get(header, "") != ""), ""
        )
        found.columns.append((header, meanings.get(header, ""), text_of(example)[:60]))
    if not columns.keys() & {"inventory_id", "name"}:
        found.needs.append("columns")
        return found
    reader = _Rows(table, choices, found.scale, meanings)
    for row in table.rows:
        try:
            found.add(reader.entry(row))
        except BadInput as error:
            table.note(row, error)
    found.notes += [*reader.doubts.notes(), *_histories(found), *_lone_cells(table)]
    found.notes += _assumed_metres(table)
    has_ratings = not all(is_blank(table.cell(row, "rating")) for row in table.rows)
    if has_ratings and not found.scale:
        found.needs.append("scale")
    if has_ratings and "date" not in columns and not choices.date:
        found.needs.append("date")
    _place(found, choices.crs or (places.WORLD if reader.axes[0] == "longitude" else ""))
    return found


def _meanings(table: Table, choices: Choices) -> dict[str, str]:
    """Return the meaning of each header that has one."""
    meanings = {header: meaning for meaning, header in table.columns.items()}
    for header in table.headers:
        chosen = choices.columns.get(header, "")
        if chosen in (CUSTOM, *_OF_THE_ID):
            meanings[header] = chosen
        elif table.columns.get(chosen, header) != header:
            raise BadInput(
                gettext_noop("“%(one)s” and “%(other)s” have the same meaning. Leave one out."),
                one=header,
                other=table.columns[chosen],
            )
    if list(meanings.values()).count(CUSTOM) > _MOST_CUSTOM:
        raise BadInput(
            gettext_noop("At most %(count)d columns can be kept as they are."), count=_MOST_CUSTOM
        )
    return meanings


def _settle_swiss_axes(table: Table, choices: Choices) -> list[Message]:
    """Take Y as the easting where the numbers cannot tell, unless the user has said otherwise."""
    east, north = table.columns.get("east", ""), table.columns.get("north", "")
    is_x_and_y = (fold(east), fold(north)) == ("x", "y")
    if not (is_x_and_y and choices.crs and places.system(choices.crs).to_string() in _FROM_BERN):
        return []
    if east not in choices.columns:
        table.columns |= {"east": north, "north": east}
    text = gettext_noop("Swiss surveys call the easting Y. Check what the columns X and Y mean.")
    return [Message(text)]


def _settle_german_axes(table: Table, choices: Choices) -> list[Message]:
    """Take "Länge" and "Breite" for longitude and latitude where they hold degrees."""
    columns = table.columns
    angles = {
        fold(header): header
        for header in table.headers
        if fold(header) in particulars.BARE_GERMAN
        and header not in choices.columns
        and _holds_degrees(table, header)
    }
    for meaning in particulars.DIMENSIONS:
        if columns.get(meaning) in angles.values():
            del columns[meaning]
    if len(angles) < 2 or columns.keys() & {"latitude", "longitude"}:
        return []
    columns["longitude"], columns["latitude"] = (angles[name] for name in particulars.BARE_GERMAN)
    text = gettext_noop("“%(one)s” and “%(other)s” hold degrees, and are read as coordinates.")
    return [Message(text, {"one": columns["longitude"], "other": columns["latitude"]})]


def _holds_degrees(table: Table, header: str) -> bool:
    cells = [text for row in table.rows.values() if (text := text_of(row.get(header, "")))]
    return "°" in header or 2 * sum(map(particulars.looks_like_degrees, cells)) > len(cells)


def _assumed_metres(table: Table) -> list[Message]:
    """An English table may well be in feet without saying so."""
    text = gettext_noop(
        "“%(name)s” names no unit, and is read in metres. For feet, add “(ft)” to its header."
    )
    return [
        Message(text, {"name": header})
        for meaning in particulars.DIMENSIONS
        if re.search(r"(?i)length|width", header := table.columns.get(meaning, ""))
        and not particulars.unit_in(header)
        and any(re.fullmatch(r"[\d.,]+", table.text(row, meaning)) for row in table.rows)
    ]


def _histories(found: Inventory) -> list[Message]:
    """Say which rows were folded, as parts may differ only in a column that is left out."""
    folded = [entry.name for entry in found.entries.values() if len(entry.ratings) > 1]
    text = gettext_noop(
        "Structures whose rows are read as one history (%(count)d): %(names)s. "
        "The latest row describes each."
    )
    return [Message(text, {"count": len(folded), "names": first_few(folded)})] if folded else []


def _lone_cells(table: Table) -> list[Message]:
    """Point out rows that may be a heading or a footnote, and would come in as structures."""
    lone = [
        f"{row} (“{filled[0][:30]}”)"
        for row, cells in table.rows.items()
        if len(filled := [text_of(cell) for cell in cells.values() if cell != ""]) == 1
    ]
    if not lone or 2 * len(lone) > len(table.rows):
        return []
    text = gettext_noop("Rows with a single cell, which may be no structures: %(rows)s.")
    return [Message(text, {"rows": first_few(lone)})]


def _place(found: Inventory, crs: str) -> None:
    placed = [entry for entry in found.entries.values() if entry.place]
    if not placed:
        return
    if crs:
        system = places.system(crs)
        found.crs = f"{system.to_string()}, {system.name}"
        if swapped := places.locate(placed, system):
            text = gettext_noop(
                "Positions that fit the system only with east and north swapped, "
                "and are read so: %(count)d."
            )
            found.notes.append(Message(text, {"count": swapped}))
    else:
        found.needs.append("crs")
    if 2 * sum("latitude" in entry.fields for entry in placed) < len(placed):
        found.likely_crs = places.likely_systems(placed)


class _Rows:
    def __init__(
        self, table: Table, choices: Choices, scale: str, meanings: dict[str, str]
    ) -> None:
        self._table, self._scale, self._day = table, scale, choices.day
        self._headers = {
            meaning: [header for header in table.headers if meanings.get(header) == meaning]
            for meaning in (CUSTOM, *_OF_THE_ID)
        }
        degrees = {"latitude", "longitude"} <= table.columns.keys()
        self.axes = ("longitude", "latitude") if degrees else ("east", "north")
        numeric = [*(field.key for field in DESCRIBING if field.numeric), "rating", *self.axes]
        cells = (
            table.cell(row, key) for key in numeric if key in table.columns for row in table.rows
        )
        self._numbers = Numbers(map(particulars.without_unit, cells), table.grid.separator)
        self._dates = Dates(table.cell(row, "date") for row in table.rows)
        self._fields = [field for field in DESCRIBING if field.key in table.columns]
        # Some programs put every text in single quotes. Elsewhere, they belong to the text.
        id_header = table.columns.get("inventory_id") or table.columns["name"]
        ids = [text_of(cells.get(id_header, "")) for cells in table.rows.values()]
        self._is_quoted = any(ids) and all(_unquoted(text) != text for text in ids if text)
        self.doubts = Doubts()

    def entry(self, row: int) -> Entry:
        table = self._table
        entry = Entry(row, self._description(row))
        self._identify(entry)
        for header in self._headers[CUSTOM]:
            if (cell := table.rows[row].get(header, "")) != "":
                entry.custom[header[:80]] = self._text(cell)[:500]
        east, north = (table.cell(row, axis) for axis in self.axes)
        if not (is_blank(east) and is_blank(north)):
            entry.place = self._coordinate(east, "longitude"), self._coordinate(north, "latitude")
            entry.place_text = ", ".join(table.text(row, axis) for axis in self.axes)
        if self._scale and not is_blank(table.cell(row, "rating")):
            entry.ratings.append(self._rating(row))
        return entry

    def _text(self, cell: Cell) -> str:
        return _unquoted(text_of(cell)) if self._is_quoted else text_of(cell)

    def _identify(self, entry: Entry) -> None:
        """Give the entry its id, which may span columns, and what else tells it from others."""
        table, cells = self._table, self._table.rows[entry.row]
        numbers, parts = (
            [
                text
                for header in self._headers[meaning]
                if (text := self._text(cells.get(header, "")))
            ]
            for meaning in _OF_THE_ID
        )
        entry.mark = export_marks.Mark.read(table.text(entry.row, export_marks.COLUMN))
        if not entry.mark:
            # A dash stands for no id, and must not join all such rows into one structure.
            numbers = [number for number in numbers if fold(number)]
        # A spreadsheet turns the part "01" into 1.
        parts = [re.sub(r"^0+(?=\d)", "", as_typed(part)) for part in parts if not is_blank(part)]
        if len(numbers) + len(parts) > 1:
            numbers = [as_typed(number) for number in numbers]
        if numbers:
            entry.fields["inventory_id"] = "-".join([*numbers, *parts])
            entry.number = "-".join(numbers) if parts else ""
        elif "name" not in entry.fields:
            raise BadInput(gettext_noop("It has neither a name nor an inventory id."))
        elif parts:
            entry.fields["name"] = ", ".join([entry.name, *parts])[:200]
        if len(entry.fields.get("inventory_id", "")) > _LONGEST_ID:
            text = gettext_noop("%(field)s must be a text of at most %(limit)d characters.")
            raise BadInput(text, field=table.columns["inventory_id"], limit=_LONGEST_ID)
        state = state_code(self._text(table.cell(entry.row, "state_code")))
        if len(state) > 3:
            self.doubts.add(table.columns["state_code"], entry.row, state)
        elif state:
            entry.fields["state_code"] = state

    def _description(self, row: int) -> dict[str, Any]:
        table, values = self._table, dict[str, Any]()
        for field in self._fields:
            header, cell = table.columns[field.key], table.cell(row, field.key)
            if field.key == "year_built":
                values[field.key] = None if is_blank(cell) else self.doubts.year(header, row, cell)
                continue
            try:
                if field.key in particulars.DIMENSIONS and not is_blank(cell):
                    values[field.key] = particulars.metres(field, header, cell, self._numbers)
                else:
                    values |= table.values(row, [field], self._numbers)
            except BadInput:
                self.doubts.add(header, row, cell)
        if len(values.get("chainage", "")) > _LONGEST_CHAINAGE:
            self.doubts.add(table.columns["chainage"], row, values.pop("chainage"))
        if "interval_months" in values:
            values["interval_months"] = round(values["interval_months"])
        return {
            key: self._text(value) if isinstance(value, str) else value
            for key, value in values.items()
            if value is not None and self._text(value)
        }

    def _coordinate(self, cell: Cell, axis: str) -> float:
        """Not a number where it cannot be read, which flags the place and keeps the row."""
        # Degrees are never in the thousands, so three decimals are decimals.
        plain = isinstance(cell, str) and re.fullmatch(r"-?\d{1,3}[.,]\d{3}", cell)
        if plain and self.axes[0] == "longitude":
            return float(str(cell).replace(",", "."))
        try:
            return self._numbers.read(cell)
        except BadInput:
            return math.nan if plain else degrees_in(text_of(cell), axis)

    def _rating(self, row: int) -> Rating:
        table, date = self._table, self._table.cell(row, "date")
        named = fold(table.text(row, "scale"))
        scale = named if named in SCALES else self._scale
        classes = SCALES[scale].classes if scale else None
        cell = table.cell(row, "rating")
        worded = isinstance(cell, str) and cell[0].isalpha()
        # A health index is often written as a percentage.
        unit = "%" if scale and SCALES[scale].high == 100 else ""
        value = classes.clean(cell) if classes and worded else self._numbers.read(cell, unit)
        day = self._day if is_blank(date) else checked(self._dates.read(date))
        if day is None and "date" in table.columns:
            raise BadInput(gettext_noop("Its rating has no date. Give one for such rows."))
        return Rating(scale, float(value), day)


def _unquoted(text: str) -> str:
    return text[1:-1].strip() if len(text) > 1 and text[0] == text[-1] == "'" else text
