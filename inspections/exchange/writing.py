"""Write tables in which text stays text."""

import csv
import io
import re
from collections.abc import Mapping, Sequence

from .cells import ERROR_TEXT

Rows = Sequence[Sequence[str | float | None]]


def csv_bytes(rows: Rows, *, decimal_mark: str = ".") -> bytes:
    """With a byte-order mark, without which Excel garbles umlauts.

    Where the decimal mark is a comma, Excel expects semicolons between the cells.
    """
    output = io.StringIO()
    writer = csv.writer(output, delimiter=";" if decimal_mark == "," else ",")
    for row in rows:
        writer.writerow(
            str(cell).replace(".", decimal_mark) if isinstance(cell, float) else _guarded(cell)
            for cell in row
        )
    return output.getvalue().encode("utf-8-sig")


def _guarded(cell: str | float | None) -> str | float | None:
    if not isinstance(cell, str):
        return cell
    # The last would lose its own apostrophe, which the reader takes for a spreadsheet's.
    is_taken_for_more = (
        re.match(r"'*[-+=@\t\r\n]", cell)
        or ERROR_TEXT.fullmatch(cell.lstrip("'"))
        or re.fullmatch(r"'+\d[\d.,]*", cell)
    )
    return f"'{cell}" if is_taken_for_more else cell


def workbook_bytes(sheets: Mapping[str, Rows]) -> bytes:
    import xlsxwriter

    output = io.BytesIO()
    with xlsxwriter.Workbook(output, {"in_memory": True}) as workbook:
        bold = workbook.add_format({"bold": True})
        for name, rows in sheets.items():
            sheet = workbook.add_worksheet(name[:31])
            for r, row in enumerate(rows):
                for c, cell in enumerate(row):
                    if isinstance(cell, str) and cell:
                        sheet.write_string(r, c, cell, None if r else bold)
                    elif isinstance(cell, int | float):
                        sheet.write_number(r, c, cell)
            sheet.freeze_panes(1, 0)
            sheet.autofilter(0, 0, len(rows) - 1, len(rows[0]) - 1)
            sheet.autofit(400)
    return output.getvalue()
