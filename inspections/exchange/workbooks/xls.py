"""Read an .xls workbook. Unlike calamine, xlrd tells its errors and number formats."""

import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import xlrd

from inspections.exchange.cells import Cell, FormulaError, Merge

from . import number_formats
from .sheets import Sheet, cell_of, check_extent


def read_sheets(path: Path, most_rows: int) -> Iterator[Sheet]:
    """Yield the visible sheets, or raise `ValueError` for a file that is no such workbook."""
    try:
        workbook = xlrd.open_workbook(
            file_contents=path.read_bytes(),
            formatting_info=True,
            ragged_rows=True,
            logfile=sys.stderr,
        )
    except Exception as error:  # For a damaged file, xlrd raises whatever its parsing meets.
        raise ValueError(path.name) from error
    for stored in workbook.sheets():
        if stored.visibility:
            continue
        sheet = Sheet(stored.name)
        for row in range(stored.nrows):
            for column, cell in enumerate(stored.row(row)):
                sheet.put(row, column, _cell(workbook, cell))
        for top, below, left, beyond in stored.merged_cells:
            sheet.merges.append(Merge(top, left, below - 1, beyond - 1))
        sheet.drop_strays()
        check_extent(sheet.name, sheet.cells, most_rows)
        yield sheet


def _cell(workbook: Any, cell: Any) -> Cell:
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return FormulaError(xlrd.error_text_from_code.get(cell.value, "#N/A"))
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return cell_of(bool(cell.value))
    if cell.ctype == xlrd.XL_CELL_DATE:
        return cell_of(xlrd.xldate_as_datetime(cell.value, workbook.datemode))
    if cell.ctype == xlrd.XL_CELL_NUMBER:
        form = workbook.format_map.get(workbook.xf_list[cell.xf_index].format_key)
        return number_formats.formatted(cell.value, (form and form.format_str) or "")
    return cell_of(cell.value)
