"""Move rows between databases as tuples, spelled as SQLite stores them. Models would be slow."""

from collections.abc import Iterator, Sequence
from datetime import date, datetime
from decimal import Decimal
from itertools import chain
from typing import Any

from django.db import connection
from django.db.models import BooleanField, DateField, DecimalField, Model, QuerySet

Row = tuple[Any, ...]

#: Rows in one statement. With one each, SQLite's journal for the triggers triples the time.
_AT_ONCE = 200


def columns_of(table: type[Model]) -> list[str]:
    """List them in the order that a row has. It begins with the primary key."""
    key = table._meta.pk
    return [str(field.column) for field in sorted(table._meta.fields, key=lambda f: f is not key)]


def listed(columns: Sequence[str]) -> str:
    return ", ".join(f'"{column}"' for column in columns)


def _places_of(table: type[Model], columns: Sequence[str], *kinds: type) -> list[int]:
    wanted = {field.column for field in table._meta.fields if isinstance(field, kinds)}
    return [place for place, column in enumerate(columns) if column in wanted]


def _spelled(value: date | Decimal | float | None) -> str | float | None:
    if isinstance(value, datetime):
        return str(value.replace(tzinfo=None))  # Both databases answer in UTC.
    if isinstance(value, date):
        return value.isoformat()
    return float(value) if isinstance(value, Decimal) else value


def read(rows: QuerySet[Model], columns: Sequence[str]) -> Iterator[Row]:
    """Yield these columns of the rows, in the order of their keys."""
    if rows.query.is_empty():
        return
    respelled = _places_of(rows.model, columns, DateField, DecimalField)
    query = rows.order_by("pk").values_list(*columns).query
    for batch in query.get_compiler(connection=connection).execute_sql(chunked_fetch=True):
        for row in batch:
            values = list(row)
            for place in respelled:
                values[place] = _spelled(values[place])
            yield tuple(values)


def for_site(table: type[Model], columns: Sequence[str], rows: list[Row]) -> list[Row]:
    """Spell the rows as the site's database takes them."""
    flags = set(_places_of(table, columns, BooleanField))
    if connection.vendor == "sqlite" or not flags:
        return rows
    return [
        tuple(
            bool(value) if place in flags and value is not None else value
            for place, value in enumerate(row)
        )
        for row in rows
    ]


def insert(table: type[Model], rows: list[Row]) -> None:
    """Add whole rows that `for_site` has spelled."""
    columns = columns_of(table)
    target = f'"{table._meta.db_table}" ({listed(columns)})'
    if connection.vendor == "sqlite":
        execute(f"INSERT INTO {target} {{rows}}", table, columns, rows)
        return
    with (
        connection.cursor() as cursor,
        connection.wrap_database_errors,
        cursor.copy(f"COPY {target} FROM STDIN") as copy,
    ):
        for row in rows:
            copy.write_row(row)


def execute(statement: str, table: type[Model], columns: Sequence[str], rows: list[Row]) -> int:
    """Run a statement with `{rows}` as VALUES of these columns. Returns how many rows it wrote."""
    marks = ["%s"] * len(columns)
    if connection.vendor == "postgresql":
        # A type without its length, to which a cast would cut a text silently.
        types = {field.column: field.rel_db_type(connection) or "" for field in table._meta.fields}
        marks = [f"%s::{types[column].partition('(')[0]}" for column in columns]
    row_marks, count = f"({', '.join(marks)})", 0
    with connection.cursor() as cursor:
        for start in range(0, len(rows), _AT_ONCE):
            batch = rows[start : start + _AT_ONCE]
            values = f"VALUES {', '.join([row_marks] * len(batch))}"
            cursor.execute(statement.format(rows=values), list(chain.from_iterable(batch)))
            count += cursor.rowcount
    return count


def reserve_ids(table: type[Model], count: int) -> Sequence[int]:
    """Take ids that the site's database will never give out. Call it in a transaction."""
    name = table._meta.db_table
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            cursor.execute(
                "SELECT nextval(pg_get_serial_sequence(%s, 'id')) FROM generate_series(1, %s)",
                [name, count],
            )
            return [pk for (pk,) in cursor.fetchall()]
        cursor.execute("SELECT seq FROM sqlite_sequence WHERE name = %s", [name])
        (last,) = cursor.fetchone() or (0,)
        cursor.execute("DELETE FROM sqlite_sequence WHERE name = %s", [name])
        cursor.execute("INSERT INTO sqlite_sequence VALUES (%s, %s)", [name, last + count])
        return range(last + 1, last + count + 1)
