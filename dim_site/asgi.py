import os

import django
from asgiref.sync import sync_to_async
from django.core.handlers.asgi import ASGIHandler
from django.http import HttpRequest, HttpResponseBase


class OneThreadHandler(ASGIHandler):
    """Our views are synchronous. Django would change threads twice for each middleware's hook."""

    def load_middleware(self, is_async: bool = False) -> None:
        super().load_middleware(is_async=False)

    async def get_response_async(self, request: HttpRequest) -> HttpResponseBase:
        return await sync_to_async(self.get_response)(request)


os.environ.setdefault("DJANGO_SETTINGS_MODULE", "dim_site.settings")
django.setup(set_prefix=False)
django_application = OneThreadHandler()

# These import models, which needs the set-up above.
from channels.routing import ProtocolTypeRouter  # noqa: E402

from inspections.live.routing import sockets  # noqa: E402
from inspections.middleware.body_limit import BodyLimit  # noqa: E402
from inspections.middleware.loopback import LoopbackIsSecure  # noqa: E402

application = ProtocolTypeRouter(
    {"http": LoopbackIsSecure(BodyLimit(django_application)), "websocket": sockets}
)
