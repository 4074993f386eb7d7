"""Let `dim serve` frame a message once, and write it to each socket without waking a task."""

import functools
from typing import Any

from uvicorn.protocols.websockets.websockets_sansio_impl import WebSocketsSansIOProtocol
from websockets.frames import Frame, Opcode
from websockets.http11 import Request

from .outbox import SEND_NOW


@functools.lru_cache(maxsize=8)
def _framed(text: str) -> bytes:
    return Frame(Opcode.TEXT, text.encode()).serialize(mask=False)


class DirectSending(WebSocketsSansIOProtocol):
    """Offers `send_now` to each socket's consumer, as an extension of ASGI."""

    def handle_connect(self, event: Request) -> None:
        super().handle_connect(event)
        if not self.close_sent:
            extensions: Any = self.scope["extensions"]
            extensions[SEND_NOW] = {"send": self.send_now}

    def send_now(self, text: str) -> bool:
        """Send the text unless the client is slow or gone, and tell whether it was sent."""
        if self.close_sent or not self.writable.is_set() or self.transport.is_closing():
            return False
        self.transport.write(_framed(text))
        return True
