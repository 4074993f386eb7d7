"""Choose the database, the queue, the file storage and the log format from the environment."""

import os
from pathlib import Path
from typing import Any
from urllib.parse import parse_qsl, unquote, urlencode, urlsplit

from inspections.messages import BadInput

from .environment import whole_number


def _url(name: str, schemes: tuple[str, ...], example: str) -> str:
    text = os.environ.get(name, "").strip()
    try:
        fits = not text or (urlsplit(text).scheme in schemes and urlsplit(text).port != 0)
    except ValueError:
        fits = False
    if not fits:
        raise BadInput("%(name)s must look like %(example)s.", name=name, example=example)
    return text


def database(folder: Path) -> dict[str, Any]:
    example = "postgresql://user:password@host/dim"
    if url := _url("DIM_DATABASE_URL", ("postgres", "postgresql"), example):
        import dj_database_url

        found: dict[str, Any] = dict(dj_database_url.parse(url, conn_health_checks=True))
        pool = {
            "min_size": 1,
            "max_size": whole_number("DIM_DATABASE_CONNECTIONS", 20),
            "timeout": 15,
        }
        found["OPTIONS"] = {"connect_timeout": 5, **found.get("OPTIONS", {}), "pool": pool}
        return found
    return {
        "ENGINE": "dim_site.sqlite",
        "NAME": folder / "dim.sqlite3",
        "OPTIONS": {
            # A deferred transaction that later writes fails at once if another writer came first.
            "transaction_mode": "IMMEDIATE",
            "timeout": 30,
            "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL",
        },
    }


def redis_url() -> str:
    return _url("DIM_REDIS_URL", ("redis", "rediss", "unix"), "redis://host:6379/0")


def rq_queue(url: str) -> dict[str, Any]:
    """Return django-rq's settings for one queue.

    Beside a URL it ignores all other options of the client, so the timeouts go into the URL. A
    worker lengthens the one for reading by itself, to wait for tasks.
    """
    address, _, query = url.partition("?")
    options = {"socket_connect_timeout": "2", "socket_timeout": "2", **dict(parse_qsl(query))}
    # Jobs enforce their own limits.
    return {"URL": f"{address}?{urlencode(options)}", "DEFAULT_TIMEOUT": -1}


def bucket() -> dict[str, Any] | None:
    example = "s3://key:secret@bucket/folder?endpoint=https://host&region=eu-central-1"
    if not (text := _url("DIM_S3_URL", ("s3",), example)):
        return None
    url = urlsplit(text)
    query, folder = dict(parse_qsl(url.query)), url.path.strip("/")
    if not url.hostname or query.keys() - {"endpoint", "region"}:
        raise BadInput("DIM_S3_URL must look like %(example)s.", example=example)
    return {
        "name": url.hostname,
        "prefix": f"{folder}/" if folder else "",
        "endpoint_url": query.get("endpoint"),
        "region_name": query.get("region"),
        "aws_access_key_id": url.username and unquote(url.username),
        "aws_secret_access_key": url.password and unquote(url.password),
    }


def logs_json() -> bool:
    chosen = os.environ.get("DIM_LOG_FORMAT", "").strip().lower() or "text"
    if chosen not in ("text", "json"):
        raise BadInput("DIM_LOG_FORMAT must be text or json.")
    return chosen == "json"


def log_formatter() -> dict[str, Any]:
    if not logs_json():
        return {"format": "%(asctime)s %(levelname)s %(name)s: %(message)s"}
    return {
        "()": "pythonjsonlogger.json.JsonFormatter",
        "fmt": "%(levelname)s %(name)s %(process)d %(message)s",
        "rename_fields": {"levelname": "level", "name": "logger"},
        "timestamp": "time",
    }
