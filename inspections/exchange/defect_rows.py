"""Leave out the defects in a table of US element quantities.

A defect's row only says why a part of its element is in a state. Counted too, that part would
count twice.
"""

import re

from inspections.messages import Message, gettext_noop
from inspections.ratings.scheme import Sheet, listed
from inspections.ratings.us import QUANTITIES

from .fhwa import FIRST_DEFECT
from .tables import Table, is_blank

NAMES = {
    "parent": (gettext_noop("Parent element"), "EPN", "parent", "element parent number"),
    "defect": (gettext_noop("Defect number"), "defect"),
}


def occur_in(sheet: Sheet) -> bool:
    """Tell whether a sheet holds element quantities."""
    return {field.key for field in sheet.fields} >= set(QUANTITIES.values())


def leave_out(table: Table) -> None:
    """Remove the rows of defects from the table, and note which they were."""

    def element_of(row: int) -> tuple[str, ...]:
        return tuple(table.text(row, meaning) for meaning in ("structure", "date", "element"))

    def names_a_defect(row: int) -> bool:
        # A word may also describe a further stretch of the element, most of which is then sound.
        is_all_damaged = _is_nothing(table, row, QUANTITIES["CS1"])
        is_worded = not _is_nothing(table, row, "defect") and is_all_damaged
        return is_worded or _is_defect_number(table.text(row, "defect"))

    whole = {element_of(row) for row in table.rows if _is_nothing(table, row, "defect")}
    defects: list[int] = []
    doubtful: list[int] = []
    for row in table.rows:
        if names_a_defect(row) and element_of(row) in whole:
            defects.append(row)
        elif _is_defect_number(table.text(row, "element")):
            (doubtful if _is_nothing(table, row, "parent") else defects).append(row)
    for row in defects:
        del table.rows[row]
    if defects:
        text = gettext_noop("These rows are defects, which their elements include: %(rows)s.")
        table.add_notes(Message(text, {"rows": listed(defects)}))
    # Our own export has a version, and holds only what the rating has counted.
    if doubtful and "version" not in table.columns:
        text = gettext_noop(
            "These rows have a defect's number but no parent (EPN), so they count as elements: "
            "%(rows)s."
        )
        table.add_notes(Message(text, {"rows": listed(doubtful)}))


def _is_nothing(table: Table, row: int, meaning: str) -> bool:
    text = table.text(row, meaning)
    return is_blank(text) or not text.strip("0.,")


def _is_defect_number(text: str) -> bool:
    # A spreadsheet may have put a mark after its thousands.
    number = re.match(r"(\d{1,2})[,. ']?(\d{3})\b", text)
    return number is not None and int(number[1] + number[2]) >= FIRST_DEFECT
