"""Read the `DIM_…` environment variables, and prepare the data folder."""

import os
import re
import secrets
from pathlib import Path
from typing import Any
from urllib.parse import unquote, urlsplit

from filelock import FileLock
from platformdirs import user_data_path

from inspections.messages import BadInput


def data_folder() -> Path:
    chosen = os.environ.get("DIM_DATA_DIR") or user_data_path("dim-review", appauthor=False)
    folder = Path(chosen).expanduser().resolve()
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        (folder / "tmp").mkdir(exist_ok=True)
    except OSError as error:
        raise BadInput(
            "The data folder %(folder)s cannot be used: %(cause)s. Set DIM_DATA_DIR.",
            folder=folder,
            cause=error.strerror,
        ) from error
    return folder


def secret_key(folder: Path) -> str:
    """The key in DIM_SECRET_KEY, else one generated on first use that only we can read."""
    if key := os.environ.get("DIM_SECRET_KEY"):
        return key
    path = folder / "secret-key"
    with FileLock(folder / "secret-key.lock"):
        if not path.exists() or not path.stat().st_size:
            path.touch(mode=0o600)
            path.write_text(secrets.token_urlsafe(50), "utf-8")
        return path.read_text("utf-8").strip()


def whole_number(name: str, default: int, *, or_zero: bool = False) -> int:
    text = os.environ.get(name, "").strip() or str(default)
    if not text.isdecimal() or (int(text) < 1 and not or_zero):
        raise BadInput("%(name)s must be a whole number above 0.", name=name)
    return int(text)


def oidc_issuer() -> str:
    """The single sign-on provider, or nothing."""
    issuer = os.environ.get("DIM_OIDC_ISSUER", "").strip().rstrip("/")
    if bool(issuer) != bool(os.environ.get("DIM_OIDC_CLIENT_ID")):
        raise BadInput("Set both DIM_OIDC_ISSUER and DIM_OIDC_CLIENT_ID, or neither.")
    protected = r"(https://[^/?#@\s]+|http://(localhost|127\.0\.0\.1)(:\d+)?)(/[^?#\s]*)?"
    if issuer and (len(issuer) > 255 or not re.fullmatch(protected, issuer)):
        raise BadInput("DIM_OIDC_ISSUER must look like https://login.example.org/realms/roads.")
    return issuer


def mail_settings() -> dict[str, Any]:
    """Django's mail settings from DIM_SMTP_URL. Without it, EMAIL_HOST is empty."""
    url = urlsplit(os.environ.get("DIM_SMTP_URL", ""))
    if not url.geturl():
        return {"EMAIL_HOST": ""}
    ports = {"smtp": 25, "smtp+tls": 587, "smtps": 465}
    try:
        port = url.port or ports[url.scheme]
    except (KeyError, ValueError):
        port = None
    if not port or url.scheme not in ports or not url.hostname:
        raise BadInput("DIM_SMTP_URL must look like smtp+tls://user:password@host:587.")
    return {
        "EMAIL_HOST": url.hostname,
        "EMAIL_PORT": port,
        "EMAIL_HOST_USER": unquote(url.username or ""),
        "EMAIL_HOST_PASSWORD": unquote(url.password or ""),
        "EMAIL_USE_TLS": url.scheme == "smtp+tls",
        "EMAIL_USE_SSL": url.scheme == "smtps",
        "EMAIL_TIMEOUT": 15,
        "DEFAULT_FROM_EMAIL": os.environ.get("DIM_MAIL_FROM") or f"dim-review@{url.hostname}",
    }
