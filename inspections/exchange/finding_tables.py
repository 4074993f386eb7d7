"""Read a table of findings: one observation a row."""

import hashlib
import re
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import count
from typing import Any

from inspections.messages import BadInput, Message, gettext_noop
from inspections.ratings.fields import Field, Values
from inspections.ratings.measurements import unit_called
from inspections.ratings.scheme import Scheme, listed
from inspections.text_normalisation import fold

from . import structure_names
from .cells import Cell, FormulaError
from .row_versions import RowVersion, read_version
from .tables import Names, Table, is_blank, names_of
from .values import Dates, Day, Numbers, text_of

#: Each meaning's label, then the other names of its column.
NAMES: dict[str, Sequence[str]] = {
    "date": (gettext_noop("Date"), "inspection date", "Datum", "Prüfdatum", "year", "Jahr"),
    "inspection": (
        gettext_noop("Inspection type"),
        "inspection",
        "Prüfungsart",
        "Prüfung",
        "Inspektion",
    ),
    "number": (
        gettext_noop("Number"),
        "no",
        "nr",
        "#",
        "finding",
        "finding number",
        "Nummer",
        "Schadensnummer",
        "id",
    ),
    "code": (gettext_noop("Type code"), "code", "catalog code"),
    "type": (
        gettext_noop("Type"),
        "damage type",
        "finding type",
        "damage",
        "defect",
        "Schadensart",
        "Schaden",
        "Befund",
        "Typ",
    ),
    "description": (
        gettext_noop("Description"),
        "text",
        "Beschreibung",
        "comment",
        "remarks",
        "notes",
        "note",
        "Bemerkung",
    ),
    "part": (gettext_noop("Part"), "component", "Bauteil", "location", "Ort"),
    "element": (gettext_noop("Element"), "GlobalId", "GUID", "IfcGuid"),
    "x": ("X",),
    "y": ("Y",),
    "z": ("Z",),
    "outcome": (gettext_noop("Outcome"),),
    "merged_into": (gettext_noop("Merged into"),),
    "damage_group": (gettext_noop("Damage group"), "Schadensgruppe"),
    "photo": (
        gettext_noop("Photos"),
        "photo",
        "image",
        "images",
        "picture",
        "Foto",
        "Fotos",
        "Bild",
    ),
    "version": (gettext_noop("Record version"),),
    **structure_names.NAMES,
}
OUTCOME = Field(
    "outcome",
    NAMES["outcome"][0],
    {
        "new": ["new", "neu"],
        "seen": ["seen", "seen again"],
        "unchanged": ["unchanged", "unverändert"],
        "worse": ["worse", "schlechter"],
        "repaired": ["repaired", "behoben"],
        "not_found": ["not found", "no longer found"],
        "merged": ["merged"],
        "not_revisited": ["not revisited"],
    },
)
MAX_NUMBER = 10**9
_NUMBERS = [Field(key, key, range=(1, MAX_NUMBER)) for key in ("number", "merged_into")]
_AXES = [Field(axis, axis, range=(-(10**8), 10**8)) for axis in "xyz"]
_TEXTS = {
    "description": 10_000,
    "part": 200,
    "element": 200,
    "damage_group": 200,
    "type": 1000,
    "code": 1000,
}
_MAIN = (
    "main",
    "main inspection",
    "principal",
    "principal inspection",
    "Hauptprüfung",
    "Hauptinspektion",
    "H",
    "HP",
)
_MINOR = (
    "minor",
    "minor inspection",
    "intermediate",
    "Einfache Prüfung",
    "Zwischeninspektion",
    "E",
    "EP",
)
_ANSWERS = {
    **dict.fromkeys(("yes", "y", "true", "ja", "x", "1"), True),
    **dict.fromkeys(("no", "n", "false", "nein", "0"), False),
}
YES_NO, TEXT, NUMBER = "yes/no", "text", "number"
#: The columns of our own export that follow from others. A rating does where no one enters it.
ELEMENT_NAME, SCORE = "Element name", "Rating"


@dataclass
class FindingRow:
    table: str
    row: int
    day: Day | None
    inspection: str
    number: int | None
    #: The texts that are not blank, by meaning.
    texts: dict[str, str]
    position: list[float] | None
    outcome: str | None
    merged_into: int | None
    severity: Values
    #: Of its damage group, where people rate those.
    rating: int | None
    measurements: list[dict[str, Any]]
    photos: list[str]
    #: The same whenever the same row is imported, however its file was saved.
    key: str = field(default="", repr=False)
    #: Of a row of our own export.
    version: RowVersion | None = None
    #: The header of each measurement's column.
    headings: list[str] = field(default_factory=list)
    #: The filled cells of the `derived_in` columns, by header.
    derived: dict[str, Cell] = field(default_factory=dict)


def names_for(scheme: Scheme) -> Names:
    names = {**NAMES, **names_of(_rated(scheme))}
    if "group" not in names:
        names["damage_group"] = (*NAMES["damage_group"], "group", "Gruppe")
    return names


def means_main(text: str) -> bool:
    return fold(text) in map(fold, _MAIN)


def means_minor(text: str) -> bool:
    return fold(text) in map(fold, _MINOR)


def means_closed(text: str) -> bool:
    closed = (OUTCOME.choices[key] for key in ("repaired", "not_found", "merged"))
    return any(fold(text) == fold(name) for names in closed for name in names)


def is_our_export(table: Table) -> bool:
    """Tell whether a table of findings is one that we wrote, edited or not."""
    return "version" in table.columns and bool(table.columns.keys() & {"number", "code", "type"})


def derived_in(table: Table) -> list[str]:
    """Return the headers of the columns that our export has only for its reader."""
    unread = [header for header in table.headers if header not in table.columns.values()]
    return [header for header in unread if header in (ELEMENT_NAME, SCORE) and is_our_export(table)]


def photo_names(text: str) -> list[str]:
    """Return the file names that a cell lists."""
    names = re.split(r"[;|\n]|(?<=\.\w{3}),|(?<=\.\w{4}),", text)
    return [name.strip() for name in names if not is_blank(name.strip())]


def measurement_columns(measurements: Iterable[dict[str, Any]]) -> dict[str, dict[str, Any]]:
    """Return a finding's measurements by the headers that they are exported under."""
    columns: dict[str, dict[str, Any]] = {}
    for measurement in measurements:
        kind = {bool: YES_NO, str: TEXT}.get(type(measurement["value"]))
        unit = kind or measurement["unit"] or NUMBER
        for repeat in count(1):
            own_set = measurement["set"] + f" {repeat}" * (repeat > 1)
            name = ": ".join(filter(None, [own_set.strip(), measurement["name"]]))
            if (header := f"{name} [{unit}]") not in columns:
                columns[header] = measurement
                break
    return columns


def measured_in(table: Table, chosen: Mapping[str, str]) -> dict[str, tuple[str, str, str]]:
    """The set, name and unit of each column that is headed like "Width [mm]" or "A: Width (mm)"."""
    found = {}
    for header in table.headers:
        match = re.fullmatch(
            r"(?:(.{1,64}?): )?(.{1,80}?) ?(?:\[([^\[]{1,16})\]|\((.{1,16})\))", header, re.DOTALL
        )
        free = header not in table.columns.values() and header not in chosen
        if match and free and (unit := unit_called(match[3] or match[4]) or match[3]):
            found[header] = ((match[1] or "")[:60], match[2], unit)
    return found


def finding_rows(table: Table, scheme: Scheme, chosen: Mapping[str, str]) -> list[FindingRow]:
    """The rows that can be read. The others are noted as the table's problems."""
    if not table.columns.keys() & {"code", "type", "description", "number", "S"}:
        table.require(["type"])
    note_shared_severities(table, scheme)
    measured = measured_in(table, chosen)
    numeric = [table.columns.get(one.key, "") for one in (*_AXES, *_NUMBERS, *_rated(scheme))]
    numbers = table.numbers([*numeric, *measured])
    dates = Dates(table.cell(row, "date") for row in table.rows)
    rows, repeats, derived = [], Counter[str](), derived_in(table)
    for number in table.rows:
        try:
            row = _read(table, number, scheme, numbers, dates)
            measurements = _measurements(table, number, measured, numbers)
        except BadInput as error:
            table.note(number, error)
            continue
        row.headings, row.measurements = list(measurements), list(measurements.values())
        cells = table.rows[number]
        row.derived = {header: cells[header] for header in derived if cells.get(header, "") != ""}
        texts = sorted((meaning, fold(text)) for meaning, text in row.texts.items())
        content = repr(
            [
                row.number,
                texts,
                row.position,
                row.outcome,
                row.merged_into,
                row.severity,
                row.rating,
            ]
            + [[fold(one["name"]), one["value"], one["unit"]] for one in row.measurements]
            + [fold(name) for name in row.photos]
        )
        # Two equal rows of one inspection are two findings.
        same = f"{structure_names.named_in(table, number)}{row.day}{content}"
        repeats[same] += 1
        row.key = hashlib.sha256(f"{content}{repeats[same]}".encode()).hexdigest()
        rows.append(row)
    return rows


def note_shared_severities(table: Table, scheme: Scheme) -> None:
    """Name the rows that may be one damage, described on several lines, or several alike."""
    keys = [field.key for field in scheme.severity if field.numeric and field.key in table.columns]
    rows = [
        row
        for row in (table.rows if keys and table.grid.merges else ())
        if all(table.is_merged_with_above(row, key) for key in keys)
        and table.cell(row, "number") == ""
    ]
    if rows:
        text = gettext_noop(
            "These rows share their severity with the row above, and each counts as a damage of "
            "its own. Join those that describe one: %(rows)s."
        )
        table.add_notes(Message(text, {"rows": listed(rows)}))


def _rated(scheme: Scheme) -> Sequence[Field]:
    return (scheme.group_rating,) if scheme.rates_groups else scheme.severity


def _read(table: Table, row: int, scheme: Scheme, numbers: Numbers, dates: Dates) -> FindingRow:
    texts = {meaning: text for meaning in _TEXTS if (text := table.text(row, meaning))}
    for meaning, text in texts.items():
        if len(text) > _TEXTS[meaning]:
            raise BadInput(
                gettext_noop("%(field)s must be a text of at most %(limit)d characters."),
                field=table.columns[meaning],
                limit=_TEXTS[meaning],
            )
    values = table.values(row, (*_NUMBERS, *_AXES, OUTCOME), numbers)
    if any(isinstance(values.get(one.key), float) for one in _NUMBERS):
        raise BadInput(gettext_noop("A finding's number must be a whole number."))
    position = [float(values[axis]) for axis in "xyz" if axis in values]
    if len(position) in (1, 2):
        raise BadInput(gettext_noop("A position needs all of X, Y and Z."))
    if "date" in table.columns and is_blank(table.cell(row, "date")):
        raise BadInput(gettext_noop("It has no %(names)s."), names=table.columns["date"])
    rated = table.values(row, _rated(scheme), numbers)
    if not (texts or values or rated):
        raise BadInput(gettext_noop("It says nothing about a finding."))
    return FindingRow(
        table=table.name,
        row=row,
        day=dates.read(table.cell(row, "date")) if "date" in table.columns else None,
        inspection=table.text(row, "inspection"),
        number=values.get("number"),
        texts={m: text for m, text in texts.items() if m != "element" or not is_blank(text)},
        position=position or None,
        outcome=values.get("outcome"),
        merged_into=values.get("merged_into"),
        severity={} if scheme.rates_groups else rated,
        rating=rated.get("rating"),
        measurements=[],
        photos=photo_names(table.text(row, "photo")),
        version=read_version(table.text(row, "version")),
    )


def _measurements(
    table: Table, row: int, measured: Mapping[str, tuple[str, str, str]], numbers: Numbers
) -> dict[str, dict[str, Any]]:
    found = {}
    for header, (group, name, unit) in measured.items():
        cell = table.rows[row].get(header, "")
        if cell == "" or (unit != TEXT and is_blank(cell)):  # As a text, "none" is an answer.
            continue
        if isinstance(cell, FormulaError):
            raise cell.refusal(header)
        value: Any = text_of(cell)[:200]
        try:
            if unit == YES_NO and (value := _ANSWERS.get(value.lower())) is None:
                raise BadInput(
                    gettext_noop("“%(text)s” is neither yes nor no."), text=text_of(cell)[:60]
                )
            if unit not in (YES_NO, TEXT):
                number = numbers.read(cell, unit)
                value = Field(header, header, range=(-(10**9), 10**9)).clean(number)
        except BadInput as error:
            raise error.about(header) from error
        unit = "" if unit in (YES_NO, TEXT, NUMBER) else unit
        found[header] = {"name": name, "value": value, "unit": unit, "set": group}
    return found
