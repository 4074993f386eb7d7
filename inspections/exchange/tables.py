"""Find a table's header among its rows, and read its columns by meaning."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from inspections.messages import BadInput, Message, gettext_noop
from inspections.ratings.fields import Field
from inspections.text_normalisation import fold

from . import totals
from .cells import Cell, FormulaError, cell_name
from .grids import Grid, stray_note
from .headers import DASH, header_from
from .values import Numbers, text_of

#: The names that each meaning's column may have, the most telling first.
Names = Mapping[str, Sequence[str]]

_HEADER_WITHIN = 50
#: It has room for a measurement's set, name and unit.
_LONGEST_HEADER = 170
_NOTHING = ("-", "\N{EN DASH}", "n/a", "na", "null", "none", "nan", "#n/a")


@dataclass(frozen=True)
class Problem:
    row: int | None
    message: Message
    #: The file or sheet, where there are several.
    table: str = ""


@dataclass
class Table:
    grid: Grid
    #: Unique, and never blank.
    headers: list[str]
    #: Each meaning's header.
    columns: dict[str, str]
    #: By the row's number as a spreadsheet shows it, then by header.
    rows: dict[int, dict[str, Cell]] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)
    name: str = ""

    def cell(self, row: int, meaning: str) -> Cell:
        return self.rows[row].get(self.columns.get(meaning, ""), "")

    def text(self, row: int, meaning: str) -> str:
        return text_of(self.cell(row, meaning))

    def add_notes(self, *notes: Message) -> None:
        """Add to the grid's notes, in a new list: copies of a grid share the old one."""
        self.grid.notes = [*self.grid.notes, *notes]

    def is_merged_with_above(self, row: int, meaning: str) -> bool:
        """Tell whether a cell is the lower part of a merged one."""
        return (row, self.columns.get(meaning)) in self._lower_parts

    @cached_property
    def _lower_parts(self) -> set[tuple[int, str | None]]:
        return {
            (index + 1, self.headers[merge.left])
            for merge in self.grid.merges
            for index in range(merge.top + 1, min(merge.bottom + 1, len(self.grid.rows)))
        }

    def numbers(self, headers: Iterable[str]) -> Numbers:
        wanted = set(headers)
        cells = (cell for row in self.rows.values() for h, cell in row.items() if h in wanted)
        return Numbers(cells, self.grid.separator)

    def values(self, row: int, fields: Sequence[Field], numbers: Numbers) -> dict[str, Any]:
        found = {}
        for one in fields:
            cell = self.cell(row, one.key)
            if is_blank(cell) if one.numeric or one.choices else cell == "":
                continue
            worded = one.choices and isinstance(cell, str) and cell[0].isalpha()
            try:
                value = numbers.read(cell) if one.numeric and not worded else text_of(cell)
            except BadInput as error:
                raise error.about(self.columns[one.key]) from error
            found[one.key] = one.clean(value)
        return found

    def note(self, row: int | None, error: BadInput) -> None:
        self.problems.append(Problem(row, error.message, self.name))

    def stop_at_problem(self) -> None:
        if self.problems:
            first = min(self.problems, key=lambda problem: problem.row or 0)
            raise BadInput(first.message.template, **first.message.values).in_row(first.row)

    def require(self, meanings: Iterable[str]) -> None:
        if absent := [meaning for meaning in meanings if meaning not in self.columns]:
            raise BadInput(
                gettext_noop("The table has no column for: %(absent)s. It has: %(headers)s."),
                absent=", ".join(absent),
                headers=", ".join(header[:40] for header in self.headers[:20]),
            )


def is_blank(cell: Cell) -> bool:
    is_nothing = isinstance(cell, str) and (not cell or cell.lower() in _NOTHING)
    return is_nothing and not isinstance(cell, FormulaError)


def names_of(fields: Iterable[Field]) -> dict[str, Sequence[str]]:
    return {one.key: (one.key, one.label, *one.aliases) for one in fields}


class _Header(NamedTuple):
    """A row, or a few, that may be a table's header."""

    #: How many of its names are known, and how many it has.
    known: int
    filled: int
    #: The indexes of its rows in the grid.
    rows: range
    names: list[str]
    #: Whether another table, with much the same columns, stands above it.
    is_second: bool = False


def find_tables(
    grids: list[Grid],
    names: Names,
    chosen: Mapping[str, str] | None = None,
    required: Iterable[str] = (),
) -> list[Table]:
    """The reading in which most columns are known, and further sheets with the same columns.

    `chosen` gives meanings by header, and comes before `names`. A blank meaning leaves it out.
    A reading with all the `required` meanings comes before any other.
    """
    tables = tables_in(grids, names, chosen or {}, required)
    require_rows(tables)
    return tables


def require_rows(tables: list[Table]) -> None:
    """Refuse tables that have nothing but their headers."""
    if not any(table.rows or table.problems for table in tables):
        raise BadInput(gettext_noop("The table has no rows below its header."))


def tables_in(
    grids: list[Grid], names: Names, chosen: Mapping[str, str], required: Iterable[str] = ()
) -> list[Table]:
    """Do as `find_tables`, but allow tables that have no rows."""
    headed = []
    for grid in grids:
        if header := _header(grid, names):
            headers = _unique(header.names)
            table = Table(grid, headers, _columns(headers, names, chosen), name=grid.sheet)
            headed.append((header, table))
    if not headed:
        raise BadInput(gettext_noop("The file is empty."))
    wanted = set(required)
    _, best = max(
        headed,
        key=lambda pair: (pair[1].columns.keys() >= wanted, pair[0].known, pair[0].filled),
    )
    return [
        _fill(table, header)
        for header, table in headed
        if table is best or (table.grid.sheet and table.columns.keys() == best.columns.keys())
    ]


def _header(grid: Grid, names: Names) -> _Header | None:
    spellings = {fold(name) or name for own in names.values() for name in own}
    # A sheet's row ends with its last filled cell, and a column there needs no name.
    width = max(map(len, grid.rows), default=0) if grid.sheet else 0
    candidates: list[_Header] = []
    for index, row in enumerate(grid.rows):
        if (candidates and index in candidates[-1].rows) or all(cell == "" for cell in row):
            continue
        texts, last = header_from(grid, index, lambda text: (fold(text) or text) in spellings)
        filled = sum(map(bool, texts))
        # By the names alone, so that leaving a column out does not move the header.
        known = len(_columns(_unique(texts), names, {})) if filled > 1 else 0
        if known == 1 and candidates and any(text_of(cell).isdecimal() for cell in row):
            known = 0  # One known word beside a number is a value, such as "North".
        texts += [""] * (width - len(texts))
        candidates.append(_Header(known, filled, range(index, last + 1), texts))
        if len(candidates) == _HEADER_WITHIN:
            break
    widest = max((header.filled for header in candidates), default=0)
    # One known word in a short row is a title, such as "Date: 2019".
    likely = [header for header in candidates if header.known > 1 or header.filled * 2 > widest]
    if not likely:
        return None
    best = max(likely, key=lambda header: (header.known, header.known or header.filled))
    return best._replace(is_second=_follows_a_table(best, candidates, names))


def _follows_a_table(header: _Header, candidates: list[_Header], names: Names) -> bool:
    """Tell whether rows above a header have most of its columns, and rows of their own."""
    meanings = _columns(_unique(header.names), names, {}).keys()
    for above in candidates[: max(0, candidates.index(header) - 1)]:
        shared = len(meanings & _columns(_unique(above.names), names, {}).keys())
        if shared > max(2, len(meanings) / 2):
            return True
    return False


def _identity(header: str) -> str:
    """Return what two headers share if they are the same. A unit in brackets counts exactly."""
    return header if header.endswith("]") else fold(header)


def _unique(headers: list[str]) -> list[str]:
    seen = Counter[str]()
    unique = []
    for number, header in enumerate(headers, 1):
        seen[_identity(header)] += 1
        repeat = f" #{number}" if seen[_identity(header)] > 1 or not header else ""
        unique.append(f"{header[:_LONGEST_HEADER]}{repeat}".strip())
    return unique


def _columns(headers: list[str], names: Names, chosen: Mapping[str, str]) -> dict[str, str]:
    columns = {chosen[header]: header for header in headers if chosen.get(header) in names}
    # Of two headers that are spelled alike, the first counts.
    free = {fold(header) or header: header for header in headers[::-1] if header not in chosen}
    for rank in range(max(map(len, names.values()))):
        for meaning, spellings in names.items():
            if meaning not in columns and rank < len(spellings):
                key = fold(spellings[rank]) or spellings[rank]
                if key in free:
                    columns[meaning] = free.pop(key)
    return columns


def _fill(table: Table, header: _Header) -> Table:
    identities = list(map(_identity, header.names))
    for name in table.columns.values():
        if identities.count(_identity(name)) > 1 and fold(name):
            twice = BadInput(gettext_noop("Two columns are called “%(name)s”."), name=name)
            table.note(header.rows.stop, twice)
    if header.is_second:
        second = gettext_noop("A second table starts here. Give each a sheet or a file of its own.")
        table.note(header.rows.start + 1, BadInput(second))
    rows, width, strays = table.grid.rows, len(header.names), []
    named_width = max(at for at, name in enumerate(header.names, 1) if name)
    # A table that was laid out for printing repeats its header on each page.
    repeated = rows[header.rows.start : header.rows.stop]
    for number, row in enumerate(rows[header.rows.stop :], header.rows.stop + 1):
        filled = [at for at, cell in enumerate(row) if cell != ""]
        is_empty = all(DASH.fullmatch(text_of(row[at])) for at in filled)
        if is_empty or row in repeated:
            continue
        if width > 1 and _is_remark(row[0]):
            if len(filled) > 1:
                text = gettext_noop("Row %(row)d starts with #, and is left out as a remark.")
                table.add_notes(Message(text, {"row": number}))
        elif len(filled) == 1 and filled[0] >= named_width and not _is_used(table, filled[0]):
            strays.append(cell_name(number - 1, filled[0]))
        elif filled[-1] >= width:
            table.note(number, BadInput(gettext_noop("It has more cells than the header.")))
        else:
            table.rows[number] = dict(zip(table.headers, row, strict=False))
    if strays:
        table.add_notes(stray_note(strays))
    _drop_totals(table)
    _drop_errors(table)
    return table


def _is_remark(first: Cell) -> bool:
    return isinstance(first, str) and bool(re.match(r"# (?!\d+$)", first))


def _is_used(table: Table, column: int) -> bool:
    return column < len(table.headers) and table.headers[column] in table.columns.values()


def _drop_totals(table: Table) -> None:
    used, separator = list(table.columns.values()), table.grid.separator
    found = totals.totals_among(table.rows, used, separator)
    for number in found:
        del table.rows[number]
    text = gettext_noop("Row %(row)d is a total, and is left out.")
    table.add_notes(*(Message(text, {"row": number}) for number in found))


def _drop_errors(table: Table) -> None:
    """Turn each row with an error in a column that is read into a problem."""
    for number, row in list(table.rows.items()):
        for header in table.columns.values():
            if isinstance(cell := row.get(header), FormulaError):
                table.note(number, cell.refusal(header))
                del table.rows[number]
                break
