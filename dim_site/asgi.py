import os

from django.core.asgi import get_asgi_application

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "dim_site.settings")
django_application = get_asgi_application()

# These import models, which needs the set-up above.
from channels.routing import ProtocolTypeRouter  # noqa: E402

from inspections.api.body_limit import BodyLimit  # noqa: E402
from inspections.api.loopback import LoopbackIsSecure  # noqa: E402
from inspections.live.routing import sockets  # noqa: E402

application = ProtocolTypeRouter(
    {"http": LoopbackIsSecure(BodyLimit(django_application)), "websocket": sockets}
)
