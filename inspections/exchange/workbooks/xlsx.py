"""Read an .xlsx workbook.

calamine reads the values. It gives an error as a blank, knows no number formats, and allocates
the whole rectangle up to the last cell. So each sheet's XML is surveyed first.
"""

import functools
import io
import posixpath
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import IO
from xml.etree import ElementTree
from zipfile import ZipFile

from python_calamine import CalamineWorkbook, SheetVisibleEnum

from inspections.exchange.cells import FormulaError, Merge, cell_name
from inspections.messages import BadInput, gettext_noop

from . import number_formats
from .sheets import Place, Sheet, cell_of, check_extent, strays_in

WORKBOOK = "xl/workbook.xml"
#: calamine needs 32 bytes for each cell of the rectangle, however few of them are filled.
_MOST_EMPTY_CELLS = 10_000_000
_CELL = re.compile(rb"""<((?:\w+:)?c)\s[^>]*?\br=["'](\w+)["'][^>]*(?<!/)>.*?</\1>""", re.DOTALL)


@dataclass
class _Survey:
    #: The columns of each row that have a value.
    filled: dict[int, list[int]] = field(default_factory=dict)
    errors: dict[Place, FormulaError] = field(default_factory=dict)
    #: The number formats that add to their cell's meaning.
    formats: dict[Place, str] = field(default_factory=dict)
    merges: list[Merge] = field(default_factory=list)


def read_sheets(archive: ZipFile, file: IO[bytes], most_rows: int) -> Iterator[Sheet]:
    """Yield the visible sheets of the workbook in `file`, which is open as `archive`."""
    parts, formats = _sheet_parts(archive), _formats_by_style(archive)
    file.seek(0)
    workbook = CalamineWorkbook.from_filelike(file)
    for about in workbook.sheets_metadata:
        if about.visible != SheetVisibleEnum.Visible:
            continue
        name, part = about.name, parts[about.name]
        with archive.open(part) as xml:
            survey = _survey(xml, formats)
        sheet = Sheet(name, merges=survey.merges, strays=strays_in(survey.filled))
        for row, column in sheet.strays:
            survey.filled[row].remove(column)
            survey.errors.pop((row, column), None)
        _check_room(name, {row: own for row, own in survey.filled.items() if own}, most_rows)
        if any(survey.filled.values()):
            source = _without(archive, part, sheet.strays) if sheet.strays else workbook
            _put_values(sheet, source, survey.formats)
        for place, error in survey.errors.items():
            sheet.put(*place, error)
        yield sheet


def read_binary_sheets(file: IO[bytes], most_rows: int) -> Iterator[Sheet]:
    """Yield the visible sheets of an .xlsb workbook, with their values alone."""
    file.seek(0)
    workbook = CalamineWorkbook.from_filelike(file)
    for about in workbook.sheets_metadata:
        if about.visible == SheetVisibleEnum.Visible:
            sheet = Sheet(about.name)
            _put_values(sheet, workbook, {})
            sheet.drop_strays()
            check_extent(sheet.name, sheet.cells, most_rows)
            yield sheet


def _put_values(sheet: Sheet, workbook: CalamineWorkbook, formats: dict[Place, str]) -> None:
    rows = workbook.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False)
    for row, values in enumerate(rows):
        for column, value in enumerate(values):
            if value != "":
                cell = cell_of(value)
                if isinstance(cell, float) and (code := formats.get((row, column))):
                    cell = number_formats.formatted(cell, code)
                sheet.put(row, column, cell)


def _check_room(name: str, filled: dict[int, list[int]], most_rows: int) -> None:
    height, width = check_extent(name, filled, most_rows)
    if height * width - sum(map(len, filled.values())) > _MOST_EMPTY_CELLS:
        text = gettext_noop(
            "The sheet “%(name)s” reaches to %(cell)s, but is mostly empty. "
            "Delete what lies outside its table."
        )
        raise BadInput(text, name=name, cell=cell_name(height - 1, width - 1))


def _without(archive: ZipFile, part: str, strays: list[Place]) -> CalamineWorkbook:
    """Open a copy of the workbook that lacks some cells of one sheet."""
    names, copy = {cell_name(*place).encode() for place in strays}, io.BytesIO()
    with ZipFile(copy, "w") as output:
        for member in archive.namelist():
            content = archive.read(member)
            if member == part:
                content = _CELL.sub(lambda cell: b"" if cell[2] in names else cell[0], content)
                content = re.sub(rb"<(\w+:)?dimension\b[^>]*/>", b"", content, count=1)
            output.writestr(member, content)
    copy.seek(0)
    return CalamineWorkbook.from_filelike(copy)


def _survey(xml: IO[bytes], formats: dict[str, str]) -> _Survey:
    survey, row = _Survey(), -1
    for _event, node in ElementTree.iterparse(xml):
        if node.tag.endswith("}row"):
            row = int(float(node.get("r", row + 2))) - 1
            _survey_row(survey, node, row, formats)
            node.clear()
        elif node.tag.endswith("}mergeCell"):
            first, _colon, last = node.attrib["ref"].partition(":")
            survey.merges.append(Merge(*_place(first), *_place(last or first)))
    return survey


def _survey_row(
    survey: _Survey, node: ElementTree.Element, row: int, formats: dict[str, str]
) -> None:
    namespace, column = node.tag.removesuffix("row"), -1
    value_tag, formula_tag = f"{namespace}v", f"{namespace}f"
    for cell in node:
        name = cell.get("r")
        column = _column(name.rstrip("0123456789")) if name else column + 1
        if not len(cell):
            continue
        survey.filled.setdefault(row, []).append(column)
        kind, value = cell.get("t"), cell.findtext(value_tag)
        if kind == "e":
            survey.errors[row, column] = FormulaError(value or "#N/A")
        elif not value and kind != "str" and (formula := cell.findtext(formula_tag)) is not None:
            # Programs that write formulas leave it to the spreadsheet to compute them.
            survey.errors[row, column] = FormulaError(f"={formula}")
        elif code := formats.get(cell.get("s", "0")):
            survey.formats[row, column] = code


def _place(name: str) -> Place:
    letters = name.rstrip("0123456789")
    return int(name.removeprefix(letters)) - 1, _column(letters)


@functools.cache
def _column(letters: str) -> int:
    number = 0
    for letter in letters.upper().replace("$", ""):
        number = number * 26 + ord(letter) - ord("A") + 1
    return number - 1


def _root(archive: ZipFile, part: str) -> ElementTree.Element:
    return ElementTree.fromstring(archive.read(_member(archive, part)))


def _member(archive: ZipFile, part: str) -> str:
    """Return the zip's name for a part, which may differ in its letter case and its slashes."""
    return {name.lower().replace("\\", "/"): name for name in archive.namelist()}[part.lower()]


def _sheet_parts(archive: ZipFile) -> dict[str, str]:
    """Return the member that holds each sheet, by the sheet's name."""
    links = _root(archive, "xl/_rels/workbook.xml.rels")
    targets = {link.attrib["Id"]: link.attrib["Target"] for link in links}
    parts = {}
    for sheet in _root(archive, WORKBOOK).iterfind("{*}sheets/{*}sheet"):
        link = next((value for key, value in sheet.items() if key.endswith("}id")), "")
        if link:
            target = targets[link].lstrip("/").removeprefix("xl/")
            parts[sheet.attrib["name"]] = _member(archive, posixpath.normpath(f"xl/{target}"))
    return parts


def _formats_by_style(archive: ZipFile) -> dict[str, str]:
    """Return the number formats that add to a number's meaning, by the index of each style."""
    try:
        styles = _root(archive, "xl/styles.xml")
    except KeyError:
        return {}
    codes = number_formats.BUILT_IN | {
        int(form.attrib["numFmtId"]): form.get("formatCode", "")
        for form in styles.iterfind("{*}numFmts/{*}numFmt")
    }
    used = (
        codes.get(int(style.get("numFmtId", 0)), "")
        for style in styles.iterfind("{*}cellXfs/{*}xf")
    )
    return {str(at): code for at, code in enumerate(used) if number_formats.adds_meaning(code)}
