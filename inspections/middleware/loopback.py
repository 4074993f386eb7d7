"""Let scripts on the server's own machine do without TLS."""

from collections.abc import Awaitable, Callable

from django.conf import settings
from django.http.request import split_domain_port

from inspections.address import LOOPBACK

from .body_limit import Message, Receive, Send


class LoopbackIsSecure:
    """A request from this machine to its loopback name is not redirected to HTTPS."""

    def __init__(self, application: Callable[..., Awaitable[None]]) -> None:
        self.application = application

    async def __call__(self, scope: Message, receive: Receive, send: Send) -> None:
        host, _port = split_domain_port(dict(scope["headers"]).get(b"host", b"").decode("latin-1"))
        client = (scope.get("client") or [""])[0]
        if settings.SECURE_SSL_REDIRECT and host in LOOPBACK and client in ("127.0.0.1", "::1"):
            scope = {**scope, "scheme": "https"}
        await self.application(scope, receive, send)
