"""Keep the ids of deleted rows from being given out again after a restore.

Events, exported files and the unsent work of phones still name what was erased from the bin.
"""

from django.db import connection

_POSTGRESQL_SEQUENCES = """
    SELECT owner.relname, pg_sequence_last_value(counter.oid)
    FROM pg_class counter
    JOIN pg_depend link ON link.objid = counter.oid AND link.deptype IN ('a', 'i')
    JOIN pg_class owner ON owner.oid = link.refobjid
    WHERE counter.relkind = 'S' AND pg_table_is_visible(owner.oid)
"""


def last_ids() -> dict[str, int]:
    """Return the highest id that each of our tables has given out, by the table's name."""
    is_postgresql = connection.vendor == "postgresql"
    with connection.cursor() as cursor:
        cursor.execute(
            _POSTGRESQL_SEQUENCES if is_postgresql else "SELECT name, seq FROM sqlite_sequence"
        )
        found = cursor.fetchall()
    return {name: last for name, last in found if last and name.startswith("inspections_")}


def continue_after(wanted: dict[str, int]) -> None:
    """Have the tables give out only ids above the wanted ones."""
    present, tables = last_ids(), set(connection.introspection.table_names())
    with connection.cursor() as cursor:
        for name in sorted(tables & wanted.keys()):
            last = max(wanted[name], present.get(name, 0))
            if connection.vendor == "postgresql":
                cursor.execute("SELECT setval(pg_get_serial_sequence(%s, 'id'), %s)", [name, last])
            else:
                cursor.execute("DELETE FROM sqlite_sequence WHERE name = %s", [name])
                cursor.execute("INSERT INTO sqlite_sequence VALUES (%s, %s)", [name, last])
