"""The FHWA's XML of element quantities, as the rows of a table."""

import re

from defusedxml import DefusedXmlException, ElementTree

from inspections.messages import BadInput, gettext_noop

from .grids import Cell, check_size

_COLUMNS = ("STRUCNUM", "EN", "TOTALQTY", "CS1", "CS2", "CS3", "CS4")
#: From this number on, an element under a parent is a defect: a part of the parent's quantities.
_FIRST_DEFECT = 1000


def element_rows(text: str) -> list[list[Cell]]:
    try:
        root = ElementTree.fromstring(re.sub(r"^\s*(<\?xml[^>]*>)?", "", text))
    except (ElementTree.ParseError, DefusedXmlException) as error:
        raise BadInput(
            gettext_noop("The XML cannot be read: %(cause)s."), cause=str(error)
        ) from error
    rows: list[list[Cell]] = [list(_COLUMNS)]
    for node in root.iter():
        if _name(node.tag) == "FHWAED":
            record = {_name(child.tag): (child.text or "").strip() for child in node}
            number = record.get("EN", "")
            defect = record.get("EPN") and number.isdecimal() and float(number) >= _FIRST_DEFECT
            rows.append([] if defect else [record.get(column, "") for column in _COLUMNS])
    if len(rows) == 1:
        raise BadInput(gettext_noop("This XML has no FHWA element records (FHWAED)."))
    check_size(len(rows), len(_COLUMNS))
    return rows


def _name(tag: str) -> str:
    return tag.rpartition("}")[2].upper()
