"""Read an Excel or OpenDocument workbook. It runs in a child, as the parser is native."""

import sys
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path
from xml.etree.ElementTree import ParseError

from inspections.child_process import Send, serve
from inspections.messages import BadInput, gettext_noop
from inspections.zip_files import open_zip

from .workbooks.sheets import Sheet

#: What reading a zip of XML files raises if a part of it is absent or malformed.
_DAMAGED = (zipfile.BadZipFile, zlib.error, EOFError, ParseError, LookupError, ValueError)


def _sheets(path: Path, most_rows: int) -> Iterator[Sheet]:
    from .workbooks import ods, xlsx

    with path.open("rb") as file:
        if file.read(2) != b"PK":
            from .workbooks import xls

            yield from xls.read_sheets(path, most_rows)
            return
        with open_zip(path) as archive:
            if ods.CONTENT in archive.namelist():
                yield from ods.read_sheets(archive, most_rows)
            elif "xl/workbook.bin" in archive.namelist():
                yield from xlsx.read_binary_sheets(file, most_rows)
            else:
                yield from xlsx.read_sheets(archive, file, most_rows)


def _read(send: Send) -> None:
    from python_calamine import CalamineError

    try:
        for sheet in _sheets(Path(sys.argv[1]), int(sys.argv[2])):
            if sheet.cells:
                send(sheet.as_record())
    except (CalamineError, *_DAMAGED) as error:
        raise BadInput(
            gettext_noop("This is not a workbook, or it is damaged or has a password.")
        ) from error


if __name__ == "__main__":
    serve(_read)
