"""Let `__in` take a list of any length, although SQLite limits a query's parameters.

A long list travels as one JSON array. That holds for Django's own uses of the lookup too, such as
prefetching and cascading deletes. Its bulk writes already go in batches.
"""

import json
from collections.abc import Sequence
from typing import Any

from django.db.models.lookups import In

#: Far below the limit, because one query may have many lists.
_LONGEST_PLAIN_LIST = 500


def _as_sqlite(lookup: In, compiler: Any, connection: Any) -> tuple[str, Sequence[Any]]:
    sql, parameters = lookup.as_sql(compiler, connection)
    if len(parameters) <= _LONGEST_PLAIN_LIST:
        return sql, parameters
    subject, _, listed = sql.rpartition(" IN (")
    count = listed.count("%s")
    is_plain_list = listed == ", ".join(["%s"] * count) + ")"
    if not is_plain_list:
        return sql, parameters
    earlier, values = parameters[:-count], parameters[-count:]
    if not all(isinstance(value, int | str) for value in values):  # JSON keeps only these exactly.
        return sql, parameters
    array = json.dumps(values, ensure_ascii=False)
    return f"{subject} IN (SELECT value FROM json_each(%s))", [*earlier, array]


def install() -> None:
    """Django prefers a method that is named after the database to `as_sql`."""
    In.as_sqlite = _as_sqlite  # type: ignore[attr-defined]
