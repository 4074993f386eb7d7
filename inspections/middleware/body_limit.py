"""Refuse an oversized request at once. Django would first write all of it to disk."""

import json
import re
from collections.abc import Awaitable, Callable, Mapping
from typing import Any

from django.conf import settings
from django.utils import translation

from inspections import languages
from inspections.actions.core.uploads import too_large
from inspections.actions.media.media_files import largest_limit, limit_for
from inspections.checks.checking import MAX_IDS_BYTES
from inspections.errors import Refusal, as_refusal
from inspections.exchange import inventory
from inspections.imaging.formats import START_BYTES

from .error_bodies import refusal_body

Message = Mapping[str, Any]
Receive = Callable[[], Awaitable[Message]]
Send = Callable[[Message], Awaitable[None]]

#: Each route's limit in bytes, or the setting that holds it.
_UPLOADS: dict[re.Pattern[str], int | str] = {
    re.compile(r"/api/v1/uploads/\d+/"): "MAX_PART_BYTES",
    re.compile(r"/api/v1/structures/\d+/models/"): "MAX_TEXTURED_MESH_BYTES",
    re.compile(r"/api/v1/structures/\d+/drawings/"): "MAX_DRAWING_BYTES",
    re.compile(r"/api/v1/inspections/\d+/scans/"): "MAX_SCAN_BYTES",
    re.compile(r"/api/v1/structures/\d+/meshes/"): "MAX_MESH_BYTES",
    re.compile(r"/api/v1/(findings|structures)/\d+/documents/"): "MAX_DOCUMENT_BYTES",
    re.compile(r"/api/v1/structures/\d+/imports/"): "MAX_IMPORT_BYTES",
    re.compile(r"/api/v1/catalog/import/|/organisations/\d+/catalog/"): "MAX_CATALOG_BYTES",
    re.compile(r"/api/v1/inventory-imports/|/stock/imports/"): inventory.MAX_BYTES,
    re.compile(r"/api/v1/history-imports/|/stock/history/"): "MAX_IMPORT_BYTES",
    re.compile(r"/api/v1/rule-sets/"): MAX_IDS_BYTES,
}
#: Here the limit depends on the kind of file, which its first bytes tell.
_MEDIA = re.compile(r"/api/v1/(findings/\d+/photos|inbox)/")
_FILE_PART = re.compile(rb"filename\*?=[^\r]{0,2000}(\r\n[^\r]{1,2000}){0,5}\r\n\r\n")
_MULTIPART_OVERHEAD = 2**16


def _limit_for(path: str) -> int:
    limits = (limit for route, limit in _UPLOADS.items() if route.fullmatch(path))
    limit = next(limits, "DATA_UPLOAD_MAX_MEMORY_SIZE")
    return limit if isinstance(limit, int) else getattr(settings, limit)


def _media_limit(body_start: bytes) -> int | None:
    """None until enough has come to tell."""
    part = _FILE_PART.search(body_start)
    if part and len(body_start) >= part.end() + START_BYTES:
        return limit_for(body_start[part.end() : part.end() + START_BYTES])
    return limit_for(b"") if len(body_start) >= _MULTIPART_OVERHEAD else None


class BodyLimit:
    def __init__(self, application: Callable[..., Awaitable[None]]) -> None:
        self.application = application

    async def __call__(self, scope: Message, receive: Receive, send: Send) -> None:
        unknown_kind = bool(_MEDIA.fullmatch(scope["path"]))
        limit = largest_limit() if unknown_kind else _limit_for(scope["path"])
        declared = int(dict(scope["headers"]).get(b"content-length", 0))
        if declared > limit + _MULTIPART_OVERHEAD:
            await _refuse(scope, send, limit)
            return
        # A chunked request declares no length, so it is counted.
        start, received = b"", 0

        async def counted() -> Message:
            nonlocal limit, received, start, unknown_kind
            message = await receive()
            received += len(message.get("body", b""))
            if unknown_kind:
                start += message.get("body", b"")[:_MULTIPART_OVERHEAD]
                if known := _media_limit(start):
                    limit, unknown_kind = known, False
            if max(declared, received) <= limit + _MULTIPART_OVERHEAD:
                return message
            await _refuse(scope, send, limit)
            return {"type": "http.disconnect"}

        try:
            await self.application(scope, counted, send)
        except OSError as error:  # Django spools the body before any view or middleware runs.
            if (refusal := as_refusal(error)) is None:
                raise
            await _answer(send, refusal)


async def _refuse(scope: Message, send: Send, limit: int) -> None:
    with translation.override(languages.wanted_in(scope)):
        refusal = too_large(limit)
    await _answer(send, refusal)


async def _answer(send: Send, refusal: Refusal) -> None:
    body = json.dumps(refusal_body(refusal)).encode()
    headers = [(b"content-type", b"application/json"), (b"content-length", b"%d" % len(body))]
    await send({"type": "http.response.start", "status": refusal.status, "headers": headers})
    await send({"type": "http.response.body", "body": body})
