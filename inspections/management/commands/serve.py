import contextlib
import gc
import os
import socket
import ssl
import sys
import tempfile
from pathlib import Path
from typing import Any

from django.conf import settings
from django.contrib.staticfiles import finders
from django.core.management.base import CommandParser
from django.db import connections
from django.utils.translation import gettext as _

from inspections import memory
from inspections.actions.accounts import accounts
from inspections.address import DEFAULT_PORT, LOOPBACK, Address
from inspections.errors import Invalid
from inspections.jobs import housekeeping
from inspections.management.base import DimCommand
from inspections.management.worker_process import running_worker

#: The most that macOS grants everywhere.
_OPEN_FILES = 10_240


class Command(DimCommand):
    help = "Migrate the database, then run the site and its background jobs."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--demo", action="store_true", help="Add a generated demo bridge.")
        parser.add_argument("--host", default="127.0.0.1", help="0.0.0.0 admits other machines.")
        parser.add_argument("--port", type=int, default=DEFAULT_PORT, help="0 takes a free one.")
        parser.add_argument(
            "--public-url",
            default=os.environ.get("DIM_PUBLIC_URL"),
            help="The address that people open. Default: DIM_PUBLIC_URL, else host and port.",
        )
        parser.add_argument("--no-worker", action="store_true", help="Leave jobs to `dim worker`.")
        parser.add_argument("--cert", type=Path, help="A PEM certificate, to speak HTTPS.")
        parser.add_argument("--key", type=Path, help="Its private key, if in a file of its own.")

    def handle(
        self, host: str, port: int, cert: Path | None, key: Path | None, **options: Any
    ) -> None:
        import uvicorn

        from inspections.live.direct_sending import DirectSending

        if not finders.find("inspections/workspace.js"):
            raise Invalid(_("The viewer is not built. Run: python scripts/start.py"))
        _check_certificate(cert, key)
        listener = _listen(host, port)
        address = Address.listening(
            host, listener.getsockname()[1], tls=bool(cert), public_url=options["public_url"]
        )
        _answer_to(address)
        # Django spools large requests to the temporary folder, which is often small or in memory.
        tempfile.tempdir = str(settings.FILE_UPLOAD_TEMP_DIR)
        demo_links = _demo_links() if options["demo"] else {}
        config = uvicorn.Config(
            settings.ASGI_APPLICATION.replace(".application", ":application"),
            ssl_certfile=cert,
            ssl_keyfile=key,
            lifespan="off",
            log_config=None,
            access_log=False,
            server_header=False,
            forwarded_allow_ips=settings.TRUSTED_PROXIES,
            ws=DirectSending,
            ws_max_size=2**20,
            ws_ping_interval=5,
            ws_per_message_deflate=False,
            timeout_keep_alive=30,
            timeout_graceful_shutdown=3,
        )
        config.load()
        _allow_many_sockets()
        memory.release_unused()  # What the migrations have left would be frozen too.
        gc.freeze()  # A full collection would walk all that is imported, and stall every meeting.
        self._greet(address, host, demo_links)
        housekeeping.start(as_worker=False)
        connections.close_all()
        connections["default"].settings_dict["IDLE_CONNECTIONS"] = 8  # PostgreSQL has a pool.
        worker = contextlib.nullcontext() if options["no_worker"] else running_worker()
        with worker, contextlib.suppress(KeyboardInterrupt):
            uvicorn.Server(config).run([listener])

    def _greet(self, address: Address, host: str, demo_links: dict[str, str]) -> None:
        setup = accounts.issue_setup_link().url if accounts.needs_first_admin() else None
        lines = [
            _("DIM Review is at %(url)s. Ctrl+C stops it.") % {"url": address.url},
            _("Its data is in %(folder)s.") % {"folder": settings.DATA_DIR},
        ]
        if not address.secure and host not in (*LOOPBACK, "::1"):
            lines.append(_("Passwords cross the network unencrypted. Use --cert for HTTPS."))
        if settings.REDIS_URL and not os.environ.get("DIM_SECRET_KEY"):
            lines.append(_("Give all machines the same DIM_SECRET_KEY, or sign-ins hold on one."))
        if demo_links:
            lines += ["", _("Sign in to the generated demo. Each link works once:")]
            lines += [f"  {role:<10} {url}" for role, url in demo_links.items()]
        if setup:
            lines += ["", _("Create your own organisation and its first admin:"), f"  {setup}"]
        document = {"url": address.url, "setup_url": setup, "demo": demo_links}
        self.report(document, "\n".join(lines))


def _demo_links() -> dict[str, str]:
    from inspections.demo.story import ensure_demo

    cast = ensure_demo()
    return {role: accounts.issue_sign_in_link(user.username).url for role, user in cast.items()}


def _answer_to(address: Address) -> None:
    settings.PUBLIC_URL = address.url
    settings.ALLOWED_HOSTS = address.hosts
    settings.CSRF_TRUSTED_ORIGINS = [address.url]
    for name, value in address.https_settings.items():
        setattr(settings, name, value)
    address.remember(settings.DATA_DIR)


def _listen(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        listener = socket.create_server((host, port), family=family, backlog=2048)
    except (OSError, OverflowError) as error:
        cause = os.strerror(n) if (n := getattr(error, "errno", 0) or 0) > 0 else error
        raise Invalid(
            _("Cannot listen on %(host)s port %(port)d: %(cause)s. Change --host or --port.")
            % {"host": host, "port": port, "cause": cause}
        ) from error
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def _allow_many_sockets() -> None:
    """Many systems begin with 256 or 1,024 open files, and allow more on request."""
    if sys.platform == "win32":
        return
    import resource

    allowed, most = resource.getrlimit(resource.RLIMIT_NOFILE)
    wanted = _OPEN_FILES if most == resource.RLIM_INFINITY else min(_OPEN_FILES, most)
    if allowed != resource.RLIM_INFINITY and allowed < wanted:
        with contextlib.suppress(OSError, ValueError):
            resource.setrlimit(resource.RLIMIT_NOFILE, (wanted, most))


def _check_certificate(cert: Path | None, key: Path | None) -> None:
    if cert is None:
        if key:
            raise Invalid(_("--key needs --cert."))
        return
    for path in filter(None, (cert, key)):
        if not path.is_file():
            raise Invalid(_("There is no file %(path)s.") % {"path": path})
    try:
        ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER).load_cert_chain(cert, key, password="")
    except OSError as error:
        raise Invalid(
            _("--cert and --key must be a PEM certificate and its unencrypted private key.")
        ) from error
