"""Find a table's header among its rows, and read its columns by meaning."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from inspections.messages import BadInput, Message, gettext_noop
from inspections.ratings.fields import Field
from inspections.text_normalisation import fold

from .grids import Cell, Grid
from .values import Numbers, text_of

#: The names that each meaning's column may have, the most telling first.
Names = Mapping[str, Sequence[str]]

_HEADER_WITHIN = 50
_TOTALS = ("total", "totals", "sum", "summe", "gesamt", "ukupno")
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
            worded = one.choices and text_of(cell)[0].isalpha()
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
    return isinstance(cell, str) and (not cell or cell.lower() in _NOTHING)


def names_of(fields: Iterable[Field]) -> dict[str, Sequence[str]]:
    return {one.key: (one.key, one.label, *one.aliases) for one in fields}


def find_tables(
    grids: list[Grid], names: Names, chosen: Mapping[str, str] | None = None
) -> list[Table]:
    """The reading in which most columns are known, and further sheets with the same columns.

    `chosen` gives meanings by header, and comes before `names`. A blank meaning leaves it out.
    """
    headed = [found for grid in grids if (found := _header(grid, names, chosen or {}))]
    if not headed:
        raise BadInput(gettext_noop("The file is empty."))
    _, _, best = max(headed, key=lambda found: found[0])
    same = [
        _fill(table, start)
        for _, start, table in headed
        if table is best or (table.grid.sheet and table.columns.keys() == best.columns.keys())
    ]
    if not any(table.rows or table.problems for table in same):
        raise BadInput(gettext_noop("The table has no rows below its header."))
    return same


def _header(
    grid: Grid, names: Names, chosen: Mapping[str, str]
) -> tuple[tuple[int, int], int, Table] | None:
    candidates: list[tuple[tuple[int, int], int, Table]] = []
    for index, row in enumerate(grid.rows):
        if filled := sum(cell != "" for cell in row):
            headers = _unique([text_of(cell) for cell in row])
            # By the names alone, so that leaving a column out does not move the header.
            known = len(_columns(headers, names, {}))
            if known == 1 and candidates and any(text_of(cell).isdecimal() for cell in row):
                known = 0  # One known word beside a number is a value, such as "North".
            table = Table(grid, headers, _columns(headers, names, chosen), name=grid.sheet)
            candidates.append(((known if filled > 1 else 0, filled), index, table))
        if len(candidates) == _HEADER_WITHIN:
            break
    widest = max((score[1] for score, _, _ in candidates), default=0)
    # One known word in a short row is a title, such as "Date: 2019".
    likely = [one for one in candidates if one[0][0] > 1 or one[0][1] * 2 > widest]
    return max(likely, key=lambda one: (one[0][0], one[0][0] or one[0][1]), default=None)


def _unique(headers: list[str]) -> list[str]:
    seen = Counter[str]()
    unique = []
    for number, header in enumerate(headers, 1):
        seen[fold(header)] += 1
        repeat = f" #{number}" if seen[fold(header)] > 1 or not header else ""
        unique.append(f"{header[:150]}{repeat}".strip())
    return unique


def _columns(headers: list[str], names: Names, chosen: Mapping[str, str]) -> dict[str, str]:
    columns = {chosen[header]: header for header in headers if chosen.get(header) in names}
    free = {fold(header) or header: header for header in headers if header not in chosen}
    for rank in range(max(map(len, names.values()))):
        for meaning, spellings in names.items():
            if meaning not in columns and rank < len(spellings):
                key = fold(spellings[rank]) or spellings[rank]
                if key in free:
                    columns[meaning] = free.pop(key)
    return columns


def _fill(table: Table, start: int) -> Table:
    rows = table.grid.rows
    header = [fold(text_of(cell)) for cell in rows[start]]
    for name in table.columns.values():
        if header.count(fold(name)) > 1 and fold(name):
            twice = BadInput(gettext_noop("Two columns are called “%(name)s”."), name=name)
            table.note(start + 1, twice)
    for number, row in enumerate(rows[start + 1 :], start + 2):
        filled = [text_of(cell) for cell in row if cell != ""]
        remark = len(header) > 1 and filled and row[0] != "" and filled[0].startswith("# ")
        if not filled or remark or row == rows[start]:
            continue
        if fold(filled[0]) in _TOTALS:
            text = gettext_noop("Row %(row)d is a total, and is left out.")
            table.grid.notes = [*table.grid.notes, Message(text, {"row": number})]
        elif any(cell != "" for cell in row[len(header) :]):
            table.note(number, BadInput(gettext_noop("It has more cells than the header.")))
        else:
            table.rows[number] = dict(zip(table.headers, row, strict=False))
    return table
