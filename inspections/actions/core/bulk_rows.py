"""Update many rows with one statement, which `bulk_update` takes far longer to build."""

from collections.abc import Iterable, Sequence
from typing import Any

from django.db import connections, router
from django.db.models import Model


def update_rows(rows: Sequence[Model], names: Iterable[str]) -> None:
    """Store these fields of the rows, which are of one table."""
    if rows:
        table = type(rows[0])
        attributes = [field.attname for field in _fields(table, names)]
        values = [[row.pk, *(getattr(row, name) for name in attributes)] for row in rows]
        update_values(table, attributes, values)


def update_values(table: type[Model], names: Iterable[str], rows: Sequence[Sequence[Any]]) -> None:
    """Store rows that are given as their id, followed by the values of these fields."""
    if not rows:
        return
    database, fields = connections[router.db_for_write(table)], _fields(table, names)
    quoted = database.ops.quote_name
    assignments = ", ".join(f"{quoted(field.column)} = %s" for field in fields)
    statement = f"UPDATE {quoted(table._meta.db_table)} SET {assignments} WHERE id = %s"
    prepared = [
        [*map(lambda field, value: field.get_db_prep_save(value, database), fields, values), pk]
        for pk, *values in rows
    ]
    with database.cursor() as cursor:
        cursor.executemany(statement, prepared)


def _fields(table: type[Model], names: Iterable[str]) -> list[Any]:
    return [table._meta.get_field(name) for name in names]
