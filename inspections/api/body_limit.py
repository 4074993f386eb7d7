"""Refuse an oversized request at once. Django would first write all of it to disk."""

import json
import re
from collections.abc import Awaitable, Callable, Mapping
from typing import Any

from django.conf import settings

from inspections.actions.uploads import too_large

from .errors import refusal_body

Message = Mapping[str, Any]
Receive = Callable[[], Awaitable[Message]]
Send = Callable[[Message], Awaitable[None]]

_UPLOADS = {
    re.compile(r"/api/v1/structures/\d+/models/"): "MAX_MODEL_BYTES",
    re.compile(r"/api/v1/findings/\d+/photos/"): "MAX_PHOTO_BYTES",
    re.compile(r"/api/v1/structures/\d+/meshes/"): "MAX_MESH_BYTES",
    re.compile(r"/api/v1/(findings|structures)/\d+/documents/"): "MAX_DOCUMENT_BYTES",
    re.compile(r"/api/v1/structures/\d+/imports/"): "MAX_IMPORT_BYTES",
    re.compile(r"/api/v1/catalog/import/|/organisations/\d+/catalog/"): "MAX_CATALOG_BYTES",
}
_MULTIPART_OVERHEAD = 2**16


def _limit_for(path: str) -> int:
    names = (name for route, name in _UPLOADS.items() if route.fullmatch(path))
    return getattr(settings, next(names, "DATA_UPLOAD_MAX_MEMORY_SIZE"))


class BodyLimit:
    def __init__(self, application: Callable[..., Awaitable[None]]) -> None:
        self.application = application

    async def __call__(self, scope: Message, receive: Receive, send: Send) -> None:
        limit = _limit_for(scope["path"])
        room = limit + _MULTIPART_OVERHEAD
        if int(dict(scope["headers"]).get(b"content-length", 0)) > room:
            await _refuse(send, limit)
            return

        async def counted() -> Message:
            """For a chunked request, which declares no length."""
            nonlocal room
            message = await receive()
            room -= len(message.get("body", b""))
            if room >= 0:
                return message
            await _refuse(send, limit)
            return {"type": "http.disconnect"}

        await self.application(scope, counted, send)


async def _refuse(send: Send, limit: int) -> None:
    body = json.dumps(refusal_body(too_large(limit))).encode()
    headers = [(b"content-type", b"application/json"), (b"content-length", b"%d" % len(body))]
    await send({"type": "http.response.start", "status": 413, "headers": headers})
    await send({"type": "http.response.body", "body": body})
