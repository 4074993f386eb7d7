"""Read the table that a rating scheme asks for."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import pairwise
from pathlib import Path

from inspections.messages import BadInput, Message, gettext_noop
from inspections.ratings.fields import Values, missing
from inspections.ratings.scheme import Derivation, Scheme, Sheet, listed

from . import defect_rows, finding_tables
from .grids import read_grids
from .tables import Table, find_tables, names_of
from .values import Dates, Day

STRUCTURE = {"structure": ("STRUCNUM", "structure", "structure number", "bridge")}


def names_for(sheet: Sheet) -> dict[str, Sequence[str]]:
    """Return the names of the columns that a table of this sheet may have."""
    defects = defect_rows.NAMES if defect_rows.occur_in(sheet) else {}
    return {**names_of(sheet.fields), **STRUCTURE, **defects}


def required_of(sheet: Sheet) -> list[str]:
    """Return the meanings of the columns that a table of this sheet must have."""
    return [field.key for field in sheet.fields if field.required]


def sheet_rows(table: Table, sheet: Sheet, *, allow_gaps: bool = False) -> dict[int, Values]:
    """The sound rows, by number. The others are noted as the table's problems."""
    table.require(required_of(sheet))
    if defect_rows.occur_in(sheet):
        defect_rows.leave_out(table)
    numbers = table.numbers(table.columns.get(one.key, "") for one in sheet.fields if one.numeric)
    rows = {}
    for row in table.rows:
        if _continues_an_element(table, row, sheet):
            continue
        try:
            values = table.values(row, sheet.fields, numbers)
            if not (absent := missing(sheet.fields, values)):
                sheet.check(values)
            elif not (allow_gaps and values):
                raise BadInput(gettext_noop("It has no %(names)s."), names=", ".join(absent))
            rows[row] = values
        except BadInput as error:
            table.note(row, error)
    return rows


def _continues_an_element(table: Table, row: int, sheet: Sheet) -> bool:
    """Tell whether a row is only the lower part of an element, whose cells are all merged."""
    return table.is_merged_with_above(row, "element") and all(
        table.is_merged_with_above(row, meaning) or table.cell(row, meaning) == ""
        for meaning in (*names_of(sheet.fields), "structure", "date")
    )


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
    history = {
        key: finding_tables.NAMES[key] for key in ("date", "inspection", "number", "outcome")
    }
    names = {**names_for(scheme.table), **history}
    table, *others = find_tables(read_grids(path, encoding), names, {}, required_of(scheme.table))
    if others:
        raise BadInput(gettext_noop("Several sheets hold such a table. Save one on its own."))
    rows = sheet_rows(table, scheme.table)
    table.stop_at_problem()
    if not rows:
        raise BadInput(gettext_noop("The table has nothing to rate."))
    finding_tables.note_shared_severities(table, scheme)
    structures, notes = by_structure(table, rows), list(table.grid.notes)
    if structure:
        rows = of_structure(structures, structure)
    elif len(structures) > 1 and not scheme.pools_structures:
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
        each = {name: scheme.rate_table(own).rating for name, own in structures.items()}
        out.groups = {name: rating for name, rating in each.items() if rating is not None}
    out.steps[:0] = notes
    return out


def _visits(table: Table, rows: dict[int, Values], year: int | None) -> dict[Day | None, list[int]]:
    """The rows of each date up to that year, earliest first."""
    if not year and len({table.cell(row, "date") for row in rows}) == 1:
        return {None: list(rows)}
    dates = Dates(table.cell(row, "date") for row in rows)
    visits: dict[Day, list[int]] = defaultdict(list)
    for row in rows:
        try:
            visits[dates.read(table.cell(row, "date"))].append(row)
        except BadInput as error:
            raise error.in_row(row) from error
    if year and all(day.date.year != year for day in visits):
        raise BadInput(gettext_noop("The table has no inspection in %(year)d."), year=year)
    return {day: visits[day] for day in sorted(visits) if not year or day.date.year <= year}


def _open_rows(
    table: Table, rows: dict[int, Values], year: int | None, scheme: Scheme, notes: list[Message]
) -> dict[int, Values]:
    """The rows that count at last. What only a minor inspection leaves out still does."""
    visits = _visits(table, rows, year)
    numbers = {row: table.text(row, "number") for row in rows}
    by_damage = scheme.table.fields == scheme.severity
    if by_damage:
        _refuse_split_damage(table, visits.values())
    numbered = by_damage and all(text.isdecimal() and len(text) < 10 for text in numbers.values())
    numbered = numbered and all(
        len({int(numbers[row]) for row in own}) == len(own) for own in visits.values()
    )

    def subject(row: int) -> object:
        if by_damage:
            return int(numbers[row]) if numbered else row
        return table.text(row, "structure"), rows[row]["element"]

    counted: list[int] = []
    for own in visits.values():
        main = any(finding_tables.means_main(table.text(row, "inspection")) for row in own)
        listed_again = set(map(subject, own))
        counted = [row for row in counted if not main and subject(row) not in listed_again]
        counted += [
            row for row in own if not finding_tables.means_closed(table.text(row, "outcome"))
        ]
    if day := next(reversed(visits), None):
        notes.append(Message(gettext_noop("Rated as of %(day)s."), {"day": str(day)}))
    if len(counted) < len(rows):
        text = gettext_noop("%(count)d of the %(all)d rows are open damage, as last seen.")
        notes.append(Message(text, {"count": len(counted), "all": len(rows)}))
    if by_damage and not numbered:
        notes.append(Message(gettext_noop("Each damage has the number of its row.")))
    return {int(numbers[row]) if numbered else row: rows[row] for row in counted}


def _refuse_split_damage(table: Table, visits: Iterable[list[int]]) -> None:
    """Refuse one damage whose number is merged over several rows, which would count as several."""
    for rows in visits if table.grid.merges else ():
        for above, row in pairwise(rows):
            is_repeat = table.cell(row, "number") == table.cell(above, "number")
            if is_repeat and table.is_merged_with_above(row, "number"):
                text = gettext_noop("It shares its number with the row above. Give it its own.")
                raise BadInput(text).in_row(row)
