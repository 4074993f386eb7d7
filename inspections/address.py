"""Where the site is reached: the URL in its links, and the host names that it answers to."""

import ipaddress
import socket
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import urlsplit

from inspections.messages import BadInput, gettext_noop

LOOPBACK = ["127.0.0.1", "localhost", "[::1]"]
DEFAULT_PORT = 8000
_FILE = "last-address"


@dataclass(frozen=True)
class Address:
    url: str
    hosts: list[str]

    @property
    def secure(self) -> bool:
        return self.url.startswith("https:")

    @property
    def https_settings(self) -> dict[str, bool | int]:
        flags = ("SESSION_COOKIE_SECURE", "CSRF_COOKIE_SECURE", "SECURE_SSL_REDIRECT")
        return {
            **dict.fromkeys(flags, self.secure),
            "SECURE_HSTS_SECONDS": 31_536_000 * self.secure,
        }

    @classmethod
    def public(cls, url: str, more_hosts: list[str] | None = None) -> "Address":
        """Normalise a URL to the spelling that browsers send as its origin."""
        try:
            parts = urlsplit(url.strip())
            port = parts.port
        except ValueError:
            parts, port = urlsplit(""), None
        extras = parts.path.strip("/") or parts.query or parts.username
        if parts.scheme not in ("http", "https") or not parts.hostname or extras:
            raise BadInput(
                gettext_noop(
                    "The public URL must look like https://bridges.example.org, with no path. "
                    "It is “%(url)s”."
                ),
                url=url,
            )
        host = _bracketed(parts.hostname)
        suffix = "" if port in (None, {"http": 80, "https": 443}[parts.scheme]) else f":{port}"
        return cls(f"{parts.scheme}://{host}{suffix}", [host, *(more_hosts or []), *LOOPBACK])

    @classmethod
    def listening(cls, host: str, port: int, *, tls: bool, public_url: str | None) -> "Address":
        hosts = _own_names() if host in ("0.0.0.0", "::") else [_bracketed(host)]
        return cls.public(public_url or f"{'https' if tls else 'http'}://{hosts[0]}:{port}", hosts)

    @classmethod
    def remembered(cls, data_folder: Path, public_url: str | None) -> "Address":
        """The public URL if one is set, else where `dim serve` last listened."""
        path = data_folder / _FILE
        last = path.read_text("utf-8") if path.exists() else ""
        return cls.public(public_url or last or f"http://127.0.0.1:{DEFAULT_PORT}")

    def remember(self, data_folder: Path) -> None:
        (data_folder / _FILE).write_text(self.url, "utf-8")


def _bracketed(host: str) -> str:
    return f"[{host}]" if ":" in host else host


def _own_names() -> list[str]:
    """This machine's addresses and name, with the one that colleagues can best use first."""
    import psutil

    up = {name for name, state in psutil.net_if_stats().items() if state.isup}
    addresses = [
        ipaddress.ip_address(entry.address.partition("%")[0])
        for name, entries in psutil.net_if_addrs().items()
        for entry in entries
        if name in up and entry.family in (socket.AF_INET, socket.AF_INET6)
    ]
    addresses.sort(key=lambda ip: (ip.is_loopback, ip.is_link_local, ip.version))
    name = socket.gethostname().lower()
    return [*(_bracketed(str(ip)) for ip in addresses), name, f"{name}.local"]
