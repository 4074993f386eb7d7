"""Read the table that a rating scheme asks for."""

from collections import defaultdict
from pathlib import Path

from inspections.messages import BadInput, Message, gettext_noop
from inspections.ratings import us
from inspections.ratings.fields import Values, missing
from inspections.ratings.scheme import Derivation, Scheme, Sheet, listed
from inspections.spelling import fold

from . import finding_tables
from .grids import read_grids
from .tables import Table, find_tables, names_of
from .values import Dates, Day

STRUCTURE = {"structure": ("STRUCNUM", "structure", "structure number", "bridge")}
_TOTALS = ("total", "totals", "sum", "summe", "gesamt", "ukupno")


def sheet_rows(table: Table, sheet: Sheet) -> dict[int, Values]:
    """The complete rows, by number. The others are noted as the table's problems."""
    table.require(one.key for one in sheet.fields if one.required)
    numbers = table.numbers(table.columns.get(one.key, "") for one in sheet.fields if one.numeric)
    rows = {}
    for row in table.rows:
        if fold(table.text(row, sheet.fields[0].key)) in _TOTALS:
            continue
        try:
            values = table.values(row, sheet.fields, numbers)
            if absent := missing(sheet.fields, values):
                raise BadInput(gettext_noop("It has no %(names)s."), names=", ".join(absent))
            sheet.check(values)
            rows[row] = values
        except BadInput as error:
            table.note(row, error)
    return rows


def by_structure(table: Table, rows: dict[int, Values]) -> dict[str, dict[int, Values]]:
    found: dict[str, dict[int, Values]] = defaultdict(dict)
    for row, values in rows.items():
        found[table.text(row, "structure")][row] = values
    return found


def of_structure(structures: dict[str, dict[int, Values]], wanted: str) -> dict[int, Values]:
    for name, rows in structures.items():
        if name.lstrip("0").lower() == wanted.strip().lstrip("0").lower():
            return rows
    raise BadInput(
        gettext_noop(
            "The table has no structure with the inventory id “%(wanted)s”. It has: %(names)s."
        ),
        wanted=wanted,
        names=listed([*structures]),
    )


def rate_file(
    path: Path, scheme: Scheme, *, structure: str = "", year: int | None = None, encoding: str = ""
) -> Derivation:
    history = {key: finding_tables.NAMES[key] for key in ("date", "inspection", "number")}
    names = {**names_of(scheme.table.fields), **STRUCTURE, **history}
    table, *others = find_tables(read_grids(path, encoding), names)
    if others:
        raise BadInput(gettext_noop("Several sheets hold such a table. Save one on its own."))
    rows = sheet_rows(table, scheme.table)
    _stop_at_problem(table)
    structures, notes = by_structure(table, rows), list(table.grid.notes)
    if structure:
        rows = of_structure(structures, structure)
    elif len(structures) > 1 and scheme.key != us.HealthIndex.key:
        raise BadInput(
            gettext_noop("The table has several structures. Choose one with --structure: %(all)s."),
            all=listed([*structures]),
        )
    out = scheme.rate_table(_open_rows(table, rows, year, scheme, notes))
    if out.rating is None:
        raise BadInput(gettext_noop("The table has nothing to rate."))
    if len(structures) > 1 and not structure:
        notes.append(
            Message(
                gettext_noop(
                    "The file has %(count)d structures. The rating is of all their elements "
                    "together, and each group is one structure. --structure rates one alone."
                ),
                {"count": len(structures)},
            )
        )
        each = {name: us.health_index([*own.values()]) for name, own in structures.items()}
        out.groups = {name: index for name, index in each.items() if index is not None}
    out.steps[:0] = notes
    return out


def _open_rows(
    table: Table, rows: dict[int, Values], year: int | None, scheme: Scheme, notes: list[Message]
) -> dict[int, Values]:
    """Of a table with several inspections, the rows that count in the last."""
    dates = Dates(table.cell(row, "date") for row in rows)
    visits: dict[Day | None, list[int]] = defaultdict(list)
    several = year or len({table.cell(row, "date") for row in rows}) > 1
    for row in rows:
        try:
            visits[dates.read(table.cell(row, "date")) if several else None].append(row)
        except BadInput as error:
            table.note(row, error)
    _stop_at_problem(table)
    numbers = {row: table.text(row, "number") for row in rows}
    numbered = all(number.isdecimal() and len(number) < 10 for number in numbers.values()) and all(
        len({int(numbers[row]) for row in own}) == len(own) for own in visits.values()
    )
    days = [day for day in sorted(filter(None, visits)) if not year or day.date.year <= year]
    if year and not (days and days[-1].date.year == year):
        raise BadInput(gettext_noop("The table has no inspection in %(year)d."), year=year)
    by_damage = scheme.table.fields == scheme.severity
    counted: dict[int, Values] = {}
    for day in days or visits:
        kind = table.text(visits[day][0], "inspection") if visits[day] else ""
        if not (numbered and by_damage) or finding_tables.means_main(kind):
            counted = {}
        counted |= {int(numbers[row]) if numbered else row: rows[row] for row in visits[day]}
    if days:
        text = gettext_noop(
            "Rated as of the inspection of %(day)s, with %(count)d rows that count."
        )
        notes.append(Message(text, {"day": str(days[-1]), "count": len(counted)}))
    if by_damage and not numbered:
        notes.append(Message(gettext_noop("Each damage has the number of its row.")))
    return counted


def _stop_at_problem(table: Table) -> None:
    if table.problems:
        first = min(table.problems, key=lambda problem: problem.row or 0)
        raise BadInput(first.message.template, **first.message.values).in_row(first.row)
