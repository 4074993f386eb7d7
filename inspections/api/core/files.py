"""Answer with a stored file. The view has passed the access gate before it comes here."""

import gzip
import re
import sys
from collections.abc import AsyncIterator, Iterator
from io import BufferedIOBase
from pathlib import Path

from asgiref.sync import sync_to_async
from django.core.handlers.asgi import ASGIRequest
from django.http import (
    HttpResponse,
    HttpResponseBase,
    HttpResponseNotModified,
    StreamingHttpResponse,
)
from django.utils.http import content_disposition_header
from django.utils.translation import gettext as _
from rest_framework.request import Request

from inspections.errors import Refusal

_BLOCK_BYTES = 2**19
MEDIA_TYPES = {
    "pdf": "application/pdf",
    "csv": "text/csv; charset=utf-8",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "xml": "application/xml",
    "json": "application/json",
}


class FileMissing(Refusal):
    status = 410
    code = "file_missing"

    def __init__(self) -> None:
        super().__init__(_("This file is missing from the server's storage."))


def send_file(
    request: Request,
    path: Path,
    media_type: str,
    *,
    download_as: str | None = None,
    gzipped: bool = False,
    for_good: bool = False,
) -> HttpResponseBase:
    if not path.exists():
        raise FileMissing
    # A browser keeps the bytes. Unless it may do so for good, it asks each time if it still may.
    keeping = "max-age=31536000, immutable" if for_good else "no-cache"
    size = path.stat().st_size
    tag = f'{"W/" if gzipped else ""}"{path.name}-{path.stat().st_mtime_ns}"'
    headers = {"ETag": tag, "Cache-Control": f"private, {keeping}"}
    if request.headers.get("If-None-Match") == headers["ETag"]:
        return HttpResponseNotModified(headers=headers)
    unpack = gzipped and "gzip" not in request.headers.get("Accept-Encoding", "")
    part = None if gzipped else _range_asked(request, tag, size)
    if part is not None:
        if not part:
            return HttpResponse(status=416, headers={"Content-Range": f"bytes */{size}"})
        headers["Content-Range"] = f"bytes {part.start}-{part.stop - 1}/{size}"
    if not unpack:
        headers["Content-Length"] = str(len(part) if part else size)
    if not gzipped:
        headers["Accept-Ranges"] = "bytes"
    else:
        headers["Vary"] = "Accept-Encoding"
        if not unpack:
            headers["Content-Encoding"] = "gzip"
    if download_as:
        headers["Content-Disposition"] = _disposition(download_as)
    blocks = _blocks(path, unpack, part or range(sys.maxsize))
    # Under ASGI, Django reads a synchronous iterator into memory whole.
    content = _in_thread(blocks) if isinstance(request._request, ASGIRequest) else blocks
    return StreamingHttpResponse(content, media_type, 206 if part else 200, headers=headers)


def _range_asked(request: Request, tag: str, size: int) -> range | None:
    """The one run of bytes that is wanted, as when a video seeks. None stands for the whole."""
    asked = re.fullmatch(r"bytes=(\d{0,19})-(\d{0,19})", request.headers.get("Range", ""))
    if not asked or not any(asked.groups()) or request.headers.get("If-Range", tag) != tag:
        return None
    first, last = asked.groups()
    if not first:
        return range(max(0, size - int(last)), size)
    return range(int(first), min(size, int(last or size) + 1))


def send_bytes(content: bytes, name: str) -> HttpResponse:
    """Answer with a file that was just made. Its name's ending gives its type."""
    headers = {
        "Content-Disposition": _disposition(name),
        "Cache-Control": "private, no-store",
    }
    return HttpResponse(content, content_type=MEDIA_TYPES[name.rpartition(".")[2]], headers=headers)


def _disposition(name: str) -> str:
    printable = "".join(character for character in name if character.isprintable())
    return content_disposition_header(True, printable) or "attachment"


def _blocks(path: Path, unpack: bool, part: range) -> Iterator[bytes]:
    file: BufferedIOBase
    with gzip.open(path) if unpack else path.open("rb") as file:
        file.seek(part.start)
        while block := file.read(min(_BLOCK_BYTES, part.stop - file.tell())):
            yield block


async def _in_thread(blocks: Iterator[bytes]) -> AsyncIterator[bytes]:
    while block := await sync_to_async(lambda: next(blocks, b""), thread_sensitive=False)():
        yield block
