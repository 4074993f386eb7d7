"""Minor values that cannot be used as they stand. They cost a note, and never the row."""

import re
from collections import defaultdict

from inspections.exchange.grids import Cell
from inspections.exchange.values import text_of
from inspections.messages import Message, gettext_noop
from inspections.ratings.scheme import listed

LEFT_BLANK = gettext_noop(
    "Values under “%(column)s” that cannot be used, and stay blank: %(count)d. See row %(rows)s."
)
_APPROXIMATE = gettext_noop(
    "Values under “%(column)s” of which only the year is taken: %(count)d. See row %(rows)s."
)
_EXAMPLES = 10
_LAST_YEAR = 2200


def first_few(texts: list[str]) -> str:
    """Return enough of a list to find the fault by."""
    return listed(texts, _EXAMPLES)


class Doubts:
    """Gathers them by column, so that 10,000 unknown years make one note."""

    def __init__(self) -> None:
        self._cells: dict[tuple[str, str], list[str]] = defaultdict(list)

    def add(self, column: str, row: int, cell: Cell, template: str = LEFT_BLANK) -> None:
        self._cells[column, template].append(f"{row} (“{text_of(cell)[:30]}”)")

    def year(self, column: str, row: int, cell: Cell) -> int | None:
        """Return the one year that the cell names, as in "1984", "1,984" or "ca. 1900"."""
        text = text_of(cell)
        plain = re.fullmatch(r"([12]?)[.,' ]?([0-9]{3})(?:[.,]0+)?", text)
        years = [plain[1] + plain[2]] if plain else re.findall(r"\b[12][0-9]{3}(?![0-9])", text)
        if len(years) != 1 or not 100 <= int(years[0]) <= _LAST_YEAR:
            self.add(column, row, cell)
            return None
        if not plain:
            self.add(column, row, cell, _APPROXIMATE)
        return int(years[0])

    def notes(self) -> list[Message]:
        return [
            Message(template, {"column": column, "count": len(cells), "rows": first_few(cells)})
            for (column, template), cells in self._cells.items()
        ]
