"""An inventory as any table, with columns that the user may map."""

import math
import re
from collections import Counter

from inspections.exchange.catalog_tables import MAX_MONTHS
from inspections.exchange.tables import Table, is_blank, names_of
from inspections.exchange.values import Dates
from inspections.messages import BadInput, gettext_noop
from inspections.ratings.fields import Field
from inspections.ratings.registry import SCALES
from inspections.text_normalisation import fold

from . import places
from .entries import Choices, Entry, Inventory, Rating, checked

#: The meaning of a column that is kept under its own header.
CUSTOM = "custom"
_MOST_CUSTOM = 50


def _field(key: str, label: str, *aliases: str, within: tuple[float, float] | None = None) -> Field:
    return Field(key, label, range=within, required=False, aliases=aliases)


_PLAIN = (
    _field(
        "inventory_id",
        gettext_noop("Inventory id"),
        "id",
        "structure number",
        "bridge id",
        "Bauwerksnr",
        "Bauwerksnummer",
        "BwNr",
        "Objektnummer",
        "number",
        "Nr",
    ),
    _field(
        "name",
        gettext_noop("Name"),
        "structure",
        "bridge",
        "structure name",
        "bridge name",
        "Bauwerksname",
        "Bauwerk",
        "Bezeichnung",
    ),
    _field("road", gettext_noop("Road"), "route", "Strasse"),
    _field("chainage", gettext_noop("Chainage"), "km", "station", "Kilometrierung"),
    _field(
        "location", gettext_noop("Location"), "place", "town", "municipality", "Ort", "Gemeinde"
    ),
    _field("material", gettext_noop("Material"), "Baustoff"),
    _field("year_built", gettext_noop("Year built"), "built", "Baujahr", within=(1, 2200)),
    _field(
        "deck_area_m2",
        gettext_noop("Deck area, m²"),
        "deck area",
        "area",
        "Fläche",
        "Brückenfläche",
        within=(0, 10**7),
    ),
    _field("importance", gettext_noop("Importance"), "weight", "Bedeutung", within=(0.01, 1000)),
    _field(
        "interval_months",
        gettext_noop("Months between main inspections"),
        "interval",
        within=(1, MAX_MONTHS),
    ),
)
FIELDS = (
    *_PLAIN,
    _field(
        "rating",
        gettext_noop("Rating"),
        *(name for scale in SCALES.values() for name in scale.column_names),
        "Zustandsklasse",
        "condition",
        "class",
        "Note",
    ),
    _field(
        "date",
        gettext_noop("Date of the rating"),
        "inspection date",
        "inspected",
        "year",
        "Prüfdatum",
        "Datum",
        "Jahr",
    ),
    _field("scale", gettext_noop("Scale of the ratings")),
    _field("latitude", gettext_noop("Latitude"), "lat", "Breitengrad"),
    _field("longitude", gettext_noop("Longitude"), "lon", "lng", "long", "Längengrad"),
    _field("east", gettext_noop("Easting"), "geo e", "x", "e", "Ost", "Ostwert", "Rechtswert"),
    _field("north", gettext_noop("Northing"), "geo n", "y", "n", "Nord", "Nordwert", "Hochwert"),
)
NAMES = names_of(FIELDS)
_SCALE_BY_HEADER = {fold(name): key for key, scale in SCALES.items() for name in scale.column_names}
_LENGTHS = {"inventory_id": 64, "chainage": 64}


def read_table(table: Table, choices: Choices) -> Inventory:
    columns, found = (
        table.columns,
        Inventory("table", problems=table.problems, notes=table.grid.notes),
    )
    named = Counter(fold(table.text(row, "scale")) for row in table.rows)
    found.scale = (
        choices.scale
        or _SCALE_BY_HEADER.get(fold(columns.get("rating", "")))
        or next((key for key, _count in named.most_common() if key in SCALES), "")
    )
    meanings = {header: meaning for meaning, header in columns.items()}
    custom = [header for header in table.headers if choices.columns.get(header) == CUSTOM]
    if len(custom) > _MOST_CUSTOM:
        raise BadInput(
            gettext_noop("At most %(count)d columns can be kept as they are."), count=_MOST_CUSTOM
        )
    for header in table.headers:
        example = next(
            (row[header] for row in table.rows.values() if row.get(header, "") != ""), ""
        )
        found.columns.append(
            (header, CUSTOM if header in custom else meanings.get(header, ""), str(example)[:60])
        )
    if not columns.keys() & {"inventory_id", "name"}:
        found.needs.append("columns")
        return found
    reader = _Rows(table, choices, found.scale, custom)
    for row in table.rows:
        try:
            found.add(reader.entry(row))
        except BadInput as error:
            table.note(row, error)
    if "rating" in columns and not found.scale:
        found.needs.append("scale")
    if "rating" in columns and "date" not in columns and not choices.date:
        found.needs.append("date")
    _place(found, choices.crs or (places.WORLD if reader.axes[0] == "longitude" else ""))
    return found


def _place(found: Inventory, crs: str) -> None:
    placed = [entry for entry in found.entries.values() if entry.place]
    if placed and crs:
        system = places.system(crs)
        found.crs = f"{system.to_string()}, {system.name}"
        places.locate(placed, system)
    elif placed:
        found.needs.append("crs")
        found.likely_crs = places.likely_systems(placed)


class _Rows:
    def __init__(self, table: Table, choices: Choices, scale: str, custom: list[str]) -> None:
        self._table, self._scale, self._custom, self._day = table, scale, custom, choices.day
        degrees = {"latitude", "longitude"} <= table.columns.keys()
        self.axes = ("longitude", "latitude") if degrees else ("east", "north")
        numeric = [*(one.key for one in _PLAIN if one.numeric), "rating", *self.axes]
        self._numbers = table.numbers(table.columns.get(key, "") for key in numeric)
        self._dates = Dates(table.cell(row, "date") for row in table.rows)
        self._fields = [one for one in _PLAIN if one.key in table.columns]

    def entry(self, row: int) -> Entry:
        table = self._table
        fields = table.values(row, self._fields, self._numbers)
        if not fields.keys() & {"inventory_id", "name"}:
            raise BadInput(gettext_noop("It has neither a name nor an inventory id."))
        for key, most in _LENGTHS.items():
            if len(fields.get(key, "")) > most:
                text = gettext_noop("%(field)s must be a text of at most %(limit)d characters.")
                raise BadInput(text, field=table.columns[key], limit=most)
        for key in fields.keys() & {"year_built", "interval_months"}:
            fields[key] = round(fields[key])
        entry = Entry(row, fields)
        for header in self._custom:
            if (cell := table.rows[row].get(header, "")) != "":
                entry.custom[header[:80]] = (cell if isinstance(cell, str) else f"{cell:.15g}")[
                    :500
                ]
        cells = [table.cell(row, axis) for axis in self.axes]
        if not all(map(is_blank, cells)):
            entry.place = self._coordinate(cells[0]), self._coordinate(cells[1])
            entry.place_text = ", ".join(table.text(row, axis) for axis in self.axes)
        if self._scale and not is_blank(table.cell(row, "rating")):
            entry.ratings.append(self._rating(row))
        return entry

    def _coordinate(self, cell: str | float) -> float:
        """Not a number where it cannot be read, which flags the place and keeps the row."""
        # Degrees are never in the thousands, so three decimals are decimals.
        plain = isinstance(cell, str) and re.fullmatch(r"-?\d{1,3}[.,]\d{3}", cell)
        try:
            return (
                float(str(cell).replace(",", "."))
                if plain and self.axes[0] == "longitude"
                else self._numbers.read(cell)
            )
        except BadInput:
            return math.nan

    def _rating(self, row: int) -> Rating:
        table, date = self._table, self._table.cell(row, "date")
        named = fold(table.text(row, "scale"))
        scale = named if named in SCALES else self._scale
        classes = SCALES[scale].classes if scale else None
        worded = table.text(row, "rating")[0].isalpha()
        cell = table.cell(row, "rating")
        value = classes.clean(cell) if classes and worded else self._numbers.read(cell)
        day = self._day if is_blank(date) else checked(self._dates.read(date))
        if day is None and "date" in table.columns:
            raise BadInput(gettext_noop("Its rating has no date. Give one for such rows."))
        return Rating(scale, float(value), day)
