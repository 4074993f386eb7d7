"""Rows as lines of JSON, which read the same into any database."""

import base64
import datetime
import gzip
import json
from collections.abc import Iterator
from decimal import Decimal
from typing import IO, Any
from uuid import UUID

from django.apps.registry import Apps
from django.db import DEFAULT_DB_ALIAS, connections
from django.db.models import JSONField, Model
from django.utils.duration import duration_iso_string

from inspections.models.sentences import SentenceJSONField

_PART_BYTES = 2 * 2**20
#: Few, as one row may hold a snapshot.
_FETCHED_AT_ONCE = 50


def tables_of(apps: Apps) -> dict[str, type[Model]]:
    """Those of every app, by label, with those behind many-to-many fields."""
    return {
        table._meta.label_lower: table
        for table in apps.get_models(include_auto_created=True)
        if table._meta.managed and not table._meta.proxy
    }


def parts_of(table: type[Model]) -> Iterator[tuple[int, bytes]]:
    """Gzipped parts, each with its number of rows. A part's first line names the columns."""
    fields = table._meta.local_concrete_fields
    columns = [field.attname for field in fields]
    encode = json.JSONEncoder(separators=(",", ":"), default=_as_text).encode
    rows = table._base_manager.order_by("pk").values_list(*columns).iterator(_FETCHED_AT_ONCE)
    while True:
        lines, size = [], 0
        for row in rows:
            lines.append(encode(list(map(_as_stored, fields, row))))
            size += len(lines[-1])
            if size >= _PART_BYTES:
                break
        if not lines:
            return
        text = "\n".join([encode(columns), *lines, ""])
        yield len(lines), gzip.compress(text.encode(), 4, mtime=0)


def insert_part(table: type[Model], part: IO[bytes]) -> int:
    """Past the models, which would set `auto_now` fields anew. Returns the number of rows."""
    connection = connections[DEFAULT_DB_ALIAS]
    known: dict[str, Any] = {field.attname: field for field in table._meta.local_concrete_fields}

    def prepared(field: Any, value: Any) -> Any:
        if value is None and isinstance(field, JSONField) and not field.null:
            return field.get_db_prep_value(None, connection)
        return None if value is None else field.get_db_prep_save(field.to_python(value), connection)

    with gzip.open(part) as lines:
        fields = [known[name] for name in json.loads(next(lines))]
        rows = [
            [prepared(*pair) for pair in zip(fields, json.loads(line), strict=True)]
            for line in lines
        ]
    quote = connection.ops.quote_name
    columns = ", ".join(quote(field.column) for field in fields)
    places = ", ".join(["%s"] * len(fields))
    with connection.cursor() as cursor:
        cursor.executemany(
            f"INSERT INTO {quote(table._meta.db_table)} ({columns}) VALUES ({places})", rows
        )
    return len(rows)


def _as_stored(field: Any, value: Any) -> Any:
    """Keep the messages of sentences, which plain JSON would reduce to their English text."""
    return field.get_prep_value(value) if isinstance(field, SentenceJSONField) else value


def _as_text(value: Any) -> str:
    """As the field's `to_python` reads it. Django's own encoder drops microseconds."""
    if isinstance(value, datetime.date | datetime.time):
        return value.isoformat()
    if isinstance(value, datetime.timedelta):
        return duration_iso_string(value)
    if isinstance(value, Decimal | UUID):
        return str(value)
    return base64.b64encode(value).decode()
