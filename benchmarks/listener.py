"""A WebSocket client that only listens, so lightly that a thousand do not hide the server."""

import asyncio
import base64
import os
from collections.abc import Callable
from typing import Any
from urllib.parse import urlsplit

_TEXT, _PING, _PONG = 1, 9, 10
_FINAL = _MASKED = 0x80


class Listener(asyncio.Protocol):
    def __init__(self, request: bytes, hear: Callable[[bytes], None]) -> None:
        self._request, self._hear, self._unread = request, hear, b""
        self.opened: asyncio.Future[bytes] = asyncio.get_running_loop().create_future()

    def connection_made(self, transport: Any) -> None:
        self._transport = transport
        transport.write(self._request)

    def data_received(self, data: bytes) -> None:
        data = self._unread + data
        if not self.opened.done() and b"\r\n\r\n" in data:
            answer, _, data = data.partition(b"\r\n\r\n")
            self.opened.set_result(answer)
        while self.opened.done() and len(data) >= 2:
            start = {126: 4, 127: 10}.get(data[1], 2)
            end = start + (int.from_bytes(data[2:start]) if start > 2 else data[1])
            if len(data) < end:
                break
            kind, payload, data = data[0] & 0x0F, data[start:end], data[end:]
            if kind == _TEXT:
                self._hear(payload)
            elif kind == _PING:
                head = bytes([_FINAL | _PONG, _MASKED | len(payload)])
                self._transport.write(head + bytes(4) + payload)
        self._unread = data


async def listen(
    url: str, headers: dict[str, str], hear: Callable[[bytes], None]
) -> asyncio.BaseTransport:
    """Open a socket, and have each text passed to `hear` until the transport is closed."""
    address = urlsplit(url)
    headers = headers | {
        "Host": address.netloc,
        "Upgrade": "websocket",
        "Connection": "Upgrade",
        "Sec-WebSocket-Key": base64.b64encode(os.urandom(16)).decode(),
        "Sec-WebSocket-Version": "13",
    }
    lines = [
        f"GET {address.path or '/'}?{address.query} HTTP/1.1",
        *map(": ".join, headers.items()),
    ]
    request = "\r\n".join([*lines, "", ""]).encode()
    transport, listener = await asyncio.get_running_loop().create_connection(
        lambda: Listener(request, hear), str(address.hostname), address.port or 80
    )
    answer = await listener.opened
    assert answer.startswith(b"HTTP/1.1 101"), answer
    return transport
