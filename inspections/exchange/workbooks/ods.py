"""Read an OpenDocument spreadsheet.

Each of its cells states its kind, its value and the text that it shows. calamine passes on only
the value, and no merged cells.
"""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element, iterparse
from zipfile import ZipFile

from inspections.exchange.cells import ERROR_TEXT, Cell, Formatted, FormulaError, Merge, tidy
from inspections.exchange.grids import check_size
from inspections.ratings.measurements import unit_called

from .number_formats import percentage
from .sheets import Sheet, check_extent

CONTENT = "content.xml"
_OFFICE, _STYLE, _TABLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("office", "style", "table", "text")
)
_LONGEST_SPACE = 1000
#: A whole number that is shown with leading zeros or within a text, such as 0012 or B-12.
_CODE = re.compile(r"0\d[\d -]*|[^\W\d]+[ .-]*\d[\d -]*|\d+(-\d+)+")


def read_sheets(archive: ZipFile, most_rows: int) -> Iterator[Sheet]:
    """Yield the visible sheets."""
    hidden_styles, sheet, row = set(), Sheet(""), 0
    with archive.open(CONTENT) as xml:
        for _event, node in iterparse(xml):
            if (
                node.tag == f"{_STYLE}style"
                and node.find(f"*[@{_TABLE}display='false']") is not None
            ):
                hidden_styles.add(node.get(f"{_STYLE}name"))
            elif node.tag == f"{_TABLE}table-row":
                row += _read_row(sheet, node, row, most_rows)
                node.clear()
            elif node.tag == f"{_TABLE}table":
                if node.get(f"{_TABLE}style-name") not in hidden_styles:
                    sheet.name = node.get(f"{_TABLE}name", "")
                    sheet.drop_strays()
                    check_extent(sheet.name, sheet.cells, most_rows)
                    yield sheet
                sheet, row = Sheet(""), 0


def _read_row(sheet: Sheet, node: Element, row: int, most_rows: int) -> int:
    """Put a row's cells into the sheet, and return how many equal rows it stands for."""
    height, column = _count(node, "rows-repeated"), 0
    for child in node:
        width = _count(child, "columns-repeated")
        if child.tag == f"{_TABLE}table-cell" and (cell := _cell(child)) != "":
            check_size(height, width, most_rows)
            for down in range(height):
                for across in range(width):
                    sheet.put(row + down, column + across, cell)
            rows, columns = _count(child, "rows-spanned"), _count(child, "columns-spanned")
            if rows * columns > 1:
                sheet.merges.append(Merge(row, column, row + rows - 1, column + columns - 1))
        column += width
    return height


def _count(node: Element, name: str) -> int:
    return max(1, int(node.get(f"{_TABLE}number-{name}", 1)))


def _cell(node: Element) -> Cell:
    kind, formula = node.get(f"{_OFFICE}value-type"), node.get(f"{_TABLE}formula")
    shown = tidy("\n".join(map(_text, node.iterfind(f"{_TEXT}p"))))
    if formula and (ERROR_TEXT.fullmatch(shown) or not (kind or len(node))):
        return FormulaError(shown or formula.partition(":")[2])
    if kind == "percentage":
        return percentage(float(node.attrib[f"{_OFFICE}value"]))
    if kind in ("float", "currency"):
        return _number(float(node.attrib[f"{_OFFICE}value"]), shown)
    if kind == "date":
        return node.attrib[f"{_OFFICE}date-value"][:10]
    if kind == "boolean":
        return "yes" if node.get(f"{_OFFICE}boolean-value", "").lower() == "true" else "no"
    return tidy(node.get(f"{_OFFICE}string-value", "")) or shown


def _number(value: float, shown: str) -> Cell:
    if unit := unit_called(shown.lstrip("-0123456789.,' ")):
        return Formatted(value, f"{value:.15g}", unit)
    return Formatted(value, shown) if _CODE.fullmatch(shown) else value


def _text(node: Element) -> str:
    if node.tag == f"{_TEXT}s":
        return " " * min(int(node.get(f"{_TEXT}c", 1)), _LONGEST_SPACE)
    own = {f"{_TEXT}tab": "\t", f"{_TEXT}line-break": "\n"}.get(node.tag, node.text or "")
    return own + "".join(_text(child) + (child.tail or "") for child in node)
