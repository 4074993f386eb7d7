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

#: An address to which a secret may be sent: over TLS, or on this machine.
_PROTECTED = r"(https://[^/?#@\s]+|http://(localhost|127\.0\.0\.1)(:\d+)?)(/[^?#\s]*)?"
_EXCHANGE_SCOPE = "https://outlook.office365.com/.default"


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
    if issuer and (len(issuer) > 255 or not re.fullmatch(_PROTECTED, issuer)):
        raise BadInput("DIM_OIDC_ISSUER must look like https://login.example.org/realms/roads.")
    return issuer


def smtp_oauth() -> dict[str, str]:
    """Return the client credentials for the mail server's tokens, or nothing."""
    client = {
        name: os.environ.get(f"DIM_SMTP_OAUTH_{name.upper()}", "").strip()
        for name in ("token_url", "client_id", "client_secret")
    }
    if not any(client.values()):
        return {}
    if not all(client.values()):
        raise BadInput(
            "Set all of DIM_SMTP_OAUTH_TOKEN_URL, DIM_SMTP_OAUTH_CLIENT_ID and "
            "DIM_SMTP_OAUTH_CLIENT_SECRET, or none."
        )
    if not re.fullmatch(_PROTECTED, client["token_url"]):
        raise BadInput("DIM_SMTP_OAUTH_TOKEN_URL must look like https://login.example.org/token.")
    return {**client, "scope": os.environ.get("DIM_SMTP_OAUTH_SCOPE") or _EXCHANGE_SCOPE}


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
    login, oauth = unquote(url.username or ""), smtp_oauth()
    protected = url.scheme != "smtp" or url.hostname in ("localhost", "127.0.0.1")
    if oauth and (not login or url.password or not protected):
        raise BadInput(
            "With OAuth, DIM_SMTP_URL needs TLS, a mailbox and no password, as in "
            "smtp+tls://bridges%%40example.org@host:587."
        )
    is_address = re.fullmatch(r"[\w.+'-]+@[\w-]+(\.[\w-]+)+", login)
    sender = login if is_address else f"dim-review@{url.hostname}"
    return {
        **({"EMAIL_BACKEND": "inspections.smtp.OAuthBackend"} if oauth else {}),
        "EMAIL_HOST": url.hostname,
        "EMAIL_PORT": port,
        "EMAIL_HOST_USER": login,
        "EMAIL_HOST_PASSWORD": unquote(url.password or ""),
        "EMAIL_USE_TLS": url.scheme == "smtp+tls",
        "EMAIL_USE_SSL": url.scheme == "smtps",
        "EMAIL_TIMEOUT": 15,
        "DEFAULT_FROM_EMAIL": os.environ.get("DIM_MAIL_FROM") or sender,
    }
