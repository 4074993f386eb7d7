"""Run a reader on an uploaded drawing. `preparing` starts this, and says what it answers."""

import json
import sys
from dataclasses import asdict
from pathlib import Path

from inspections.child_process import Record, Send, serve
from inspections.messages import BadInput, gettext_noop

from .formats import format_at
from .pages import Page, Reader, check_pixels


def reader_of(path: Path) -> Reader:
    kind = format_at(path)
    if kind == "PDF":
        from .pdf import PdfReader

        return PdfReader(path)
    if kind == "DXF":
        from .dxf.reader import DxfReader

        return DxfReader(path)
    from .raster import RasterReader

    return RasterReader(path, kind)


def _count_pages(path: Path) -> int:
    if format_at(path) == "PDF":
        from .pdf import PdfReader

        return PdfReader(path).check()
    return len(reader_of(path).pages())


def _write_pages(request: Record, send: Send) -> None:
    from .tiling import write_pyramid

    reader = reader_of(Path(request["original"]))
    pages = [Page(**request["again"])] if "again" in request else reader.pages()
    if wanted := request.get("only"):
        if wanted > len(pages):
            raise BadInput(gettext_noop("The file has no page %(page)d."), page=wanted)
        pages = [pages[wanted - 1]]
    for index, page in enumerate(pages):

        def report(rows: int, index: int = index, height: int = page.height) -> None:
            send({"progress": (index + rows / height) / len(pages)})

        check_pixels(page.number, page.width, page.height)
        if page.picture_name not in request.get("stored", ()):
            target = Path(request["folder"], f"{page.picture_name}.zip")
            write_pyramid(page, reader.draw(page), target, report)
        send({"page": asdict(page)})


def _work(send: Send) -> None:
    request = json.loads(sys.argv[1])
    if "folder" in request:
        _write_pages(request, send)
    else:
        send({"count": _count_pages(Path(request["original"]))})


if __name__ == "__main__":
    serve(_work)
