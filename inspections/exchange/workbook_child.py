"""Read an Excel or OpenDocument workbook. It runs in a child, as the parser is native."""

import datetime
import sys
from pathlib import Path
from typing import Any

from inspections.child_process import Send, serve
from inspections.messages import BadInput, gettext_noop

from .grids import Cell, check_size


def _cell(value: Any) -> Cell:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, datetime.date):
        return value.isoformat()[:10]
    return float(value) if isinstance(value, int | float) else str(value)


def _read(send: Send) -> None:
    from python_calamine import CalamineError, CalamineWorkbook, SheetVisibleEnum

    try:
        with Path(sys.argv[1]).open("rb") as file:
            workbook = CalamineWorkbook.from_filelike(file)
        for about in workbook.sheets_metadata:
            sheet = workbook.get_sheet_by_name(about.name)
            if about.visible == SheetVisibleEnum.Visible and sheet.end:
                check_size(sheet.end[0] + 1, sheet.end[1] + 1, int(sys.argv[2]))
                rows = sheet.to_python(skip_empty_area=False)
                send({"name": about.name, "rows": [list(map(_cell, row)) for row in rows]})
    except CalamineError as error:
        raise BadInput(
            gettext_noop("This is not a workbook, or it is damaged or has a password.")
        ) from error


if __name__ == "__main__":
    serve(_read)
