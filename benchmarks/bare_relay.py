"""The peer of `meeting.py`: a WebSocket relay on the same server, with no checks and no state."""

import contextlib
import socket
from collections import defaultdict
from collections.abc import Awaitable, Callable
from typing import Any

import uvicorn

Message = dict[str, Any]
Send = Callable[[Message], Awaitable[None]]

_rooms: defaultdict[str, list[Send]] = defaultdict(list)


async def relay(scope: Message, receive: Callable[[], Awaitable[Message]], send: Send) -> None:
    await receive()
    await send({"type": "websocket.accept"})
    room = _rooms[scope["path"]]
    room.append(send)
    while (message := await receive())["type"] == "websocket.receive":
        for other in room:
            if other is not send:
                with contextlib.suppress(OSError, RuntimeError):
                    await other({"type": "websocket.send", "text": message["text"]})
    room.remove(send)


if __name__ == "__main__":
    listener = socket.create_server(("127.0.0.1", 0), backlog=2048)
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    print(listener.getsockname()[1], flush=True)
    config = uvicorn.Config(relay, lifespan="off", log_level="error", ws_per_message_deflate=False)
    uvicorn.Server(config).run([listener])
