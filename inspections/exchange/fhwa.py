"""The FHWA's XML of element quantities: read as records or as the rows of a table, and written."""

import io
import re
from collections.abc import Iterable, Iterator
from xml.sax.saxutils import escape

from defusedxml import DefusedXmlException, ElementTree

from inspections.messages import BadInput, gettext_noop
from inspections.ratings.us import QUANTITIES, HealthIndex
from inspections.ratings.us import records_of as records_of

from .grids import Cell, check_size
from .xml_files import for_parser, without_declaration

Record = dict[str, str]

#: In the order of the schema, after the state and the structure's number.
ELEMENT_TAGS = ("EN", "EPN", "TOTALQTY", "CS1", "CS2", "CS3", "CS4")
#: The key of the stock's scale whose ratings keep such records.
SCALE = HealthIndex.key
_COLUMNS = ("STRUCNUM", "EN", *QUANTITIES)
#: From this number on, an element under a parent is a defect: a part of the parent's quantities.
FIRST_DEFECT = 1000


def read_records(text: bytes | str) -> Iterator[Record]:
    """Yield the records of a file, each with its values by their tags in capitals."""
    xml = without_declaration(text).encode() if isinstance(text, str) else for_parser(text)
    count = 0
    try:
        for _event, node in ElementTree.iterparse(io.BytesIO(xml)):
            if _name(node.tag) == "FHWAED":
                yield {_name(child.tag): (child.text or "").strip() for child in node}
                node.clear()
                count += 1
    except (ElementTree.ParseError, DefusedXmlException) as error:
        raise BadInput(
            gettext_noop("The XML cannot be read: %(cause)s."), cause=str(error)
        ) from error
    if not count:
        raise BadInput(gettext_noop("This XML has no FHWA element records (FHWAED)."))


def is_defect(record: Record) -> bool:
    number = record.get("EN", "")
    return bool(record.get("EPN")) and number.isdecimal() and float(number) >= FIRST_DEFECT


def element_rows(text: bytes | str) -> list[list[Cell]]:
    rows: list[list[Cell]] = [list(_COLUMNS)]
    for record in read_records(text):
        rows.append([] if is_defect(record) else [record.get(column, "") for column in _COLUMNS])
        check_size(len(rows), len(_COLUMNS))
    return rows


def xml_bytes(records: Iterable[Record], remarks: Iterable[str] = ()) -> bytes:
    lines = ['<?xml version="1.0" encoding="utf-8"?>', "<FHWAELEMENT>"]
    for record in records:
        tags = [tag for tag in ("STATE", "STRUCNUM", *ELEMENT_TAGS) if record.get(tag)]
        inner = [f"    <{tag}>{escape(_printable(record[tag]))}</{tag}>" for tag in tags]
        lines += ["  <FHWAED>", *inner, "  </FHWAED>"]
    lines += [f"  <!-- {re.sub('-+', '-', _printable(remark))} -->" for remark in remarks]
    return "\n".join([*lines, "</FHWAELEMENT>", ""]).encode()


def _printable(text: str) -> str:
    return "".join(filter(str.isprintable, text))


def _name(tag: str) -> str:
    return tag.rpartition("}")[2].upper()
