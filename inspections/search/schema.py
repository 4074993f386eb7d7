"""Make the derived tables, and the triggers that mark what has changed in the record."""

import hashlib
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from django.db import connection, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.models import Model

from inspections import models

from . import refresh, text_index
from .tables import NAMES, SEARCHED, TALLIES, TYPES, Layout, Stale

_TABLES: tuple[type[Model], ...] = (Layout, Stale, *TALLIES, *TALLIES.values())
#: Raise it when rows are to be copied in another way, though their columns stay.
_VERSION = 3


@dataclass(frozen=True)
class _Watch:
    table: type[Model]
    listings: tuple[str, ...]
    #: What to mark, in terms of `{row}`.
    subject: str
    #: Columns that change often, and that no listing depends on.
    ignored: str = ""
    #: If not, a row matters only through others that point to it.
    comes_and_goes: bool = True
    #: The listings that a new row is in by itself, if those are not all.
    when_new: tuple[str, ...] = ()

    def events(self) -> Iterator[tuple[str, str, list[str]]]:
        """Each kind of statement, its condition, and the rows that it has."""
        differs = "IS NOT" if connection.vendor == "sqlite" else "IS DISTINCT FROM"
        columns = sorted(
            connection.ops.quote_name(str(field.column))
            for field in self.table._meta.fields
            if field.name not in self.ignored.split() and field.get_internal_type() != "JSONField"
        )
        changed = " OR ".join(f"OLD.{name} {differs} NEW.{name}" for name in columns)
        yield "UPDATE", f"WHEN ({changed})", ["OLD", "NEW"]
        if self.comes_and_goes:
            yield from (("INSERT", "", ["NEW"]), ("DELETE", "", ["OLD"]))


_EVERY, _FINDINGS = tuple(NAMES.values()), ("findings",)
_ITS_STRUCTURE = "{row}.structure_id"
_WATCHES = (
    _Watch(models.Structure, _EVERY, "{row}.id", "last_finding_number", when_new=("structures",)),
    _Watch(
        models.Inspection,
        ("inspections", "findings"),
        _ITS_STRUCTURE,
        "seq record_seq last_group_number rating proposed_rating rating_outdated",
    ),
    _Watch(models.Finding, _FINDINGS, _ITS_STRUCTURE),
    _Watch(
        models.Observation,
        _FINDINGS,
        "(SELECT structure_id FROM inspections_finding WHERE id = {row}.finding_id)",
        "revision group",
    ),
    _Watch(models.Element, _FINDINGS, _ITS_STRUCTURE, comes_and_goes=False),
    _Watch(models.CatalogEntry, (TYPES,), "{row}.id", comes_and_goes=False),
)


def _mark(listing: str, subject: str) -> str:
    writer = "0" if connection.vendor == "sqlite" else "txid_current()"
    return (
        f"INSERT INTO listing_stale (listing, subject, writer) "
        f"SELECT '{listing}', {subject}, {writer} WHERE {subject} IS NOT NULL AND NOT EXISTS ("
        f"SELECT 1 FROM listing_stale "
        f"WHERE listing = '{listing}' AND subject = {subject} AND writer = {writer});"
    )


def _trigger(name: str, when: str, body: str) -> list[str]:
    if connection.vendor == "sqlite":
        return [f"CREATE TRIGGER {name} AFTER {when} BEGIN {body} END"]
    return [
        f"CREATE OR REPLACE FUNCTION {name}() RETURNS trigger LANGUAGE plpgsql "
        # A restore fills the table of marks fast, so a plan made while it was empty must not scan.
        f"SET enable_seqscan = off AS $$ BEGIN {body} RETURN NULL; END $$",
        f"CREATE TRIGGER {name} AFTER {when} EXECUTE FUNCTION {name}()",
    ]


def _triggers() -> dict[str, list[str]]:
    made = {}
    for watch in _WATCHES:
        table = watch.table._meta.db_table
        for event, condition, rows in watch.events():
            subjects = [watch.subject.format(row=row) for row in rows]
            listings = (event == "INSERT" and watch.when_new) or watch.listings
            body = " ".join(_mark(name, subject) for name in listings for subject in subjects)
            name = f"listing_mark_{watch.table._meta.model_name}_{event.lower()}"
            made[name] = _trigger(name, f"{event} ON {table} FOR EACH ROW {condition}", body)
    if connection.vendor == "postgresql":
        emptied = ", ".join(table._meta.db_table for table in _TABLES if table is not Layout)
        name = "listing_mark_truncate"
        made[name] = _trigger(name, "TRUNCATE ON inspections_structure", f"TRUNCATE {emptied};")
    return made


def _table_statements() -> Iterator[str]:
    # The editor only spells them. It could not run in the transaction of a restore on SQLite.
    editor: Any = connection.schema_editor()
    for table in _TABLES:
        columns = (
            f"{editor.quote_name(field.column)} {editor.column_sql(table, field)[0]} "
            + (field.db_type_suffix(connection) or "")
            for field in table._meta.fields
        )
        # Only a key of exactly this type is SQLite's own row number.
        spelled = ", ".join(columns)
        if connection.vendor == "sqlite":
            spelled = spelled.replace("bigint", "integer")
        yield f"CREATE TABLE {table._meta.db_table} ({spelled})"
        yield from (str(index.create_sql(table, editor)) for index in table._meta.indexes)


def _present_triggers() -> list[str]:
    sqlite = connection.vendor == "sqlite"
    catalogue = "sqlite_master" if sqlite else "(SELECT tgname AS name FROM pg_trigger) AS triggers"
    with connection.cursor() as cursor:
        cursor.execute(f"SELECT name FROM {catalogue} WHERE name LIKE 'listing_mark_%'")
        return [name for (name,) in cursor.fetchall()]


def drop_triggers() -> None:
    """Before the record's tables are altered, which a trigger that names them would prevent."""
    drop = "DROP TRIGGER {}" if connection.vendor == "sqlite" else "DROP FUNCTION {} CASCADE"
    with connection.cursor() as cursor:
        for name in _present_triggers():
            cursor.execute(drop.format(name))


def install() -> None:
    """Unless all is in place, begin anew, with every structure marked. The record is migrated."""
    triggers = _triggers()
    statements = [*_table_statements(), *(one for group in triggers.values() for one in group)]
    digest = hashlib.sha256(repr((_VERSION, statements)).encode()).hexdigest()
    if set(_present_triggers()) == triggers.keys() and Layout.objects.filter(pk=digest).exists():
        return
    with transaction.atomic(), connection.cursor() as cursor:
        drop_triggers()
        for name in sorted(connection.introspection.table_names(cursor)):
            if name.startswith("listing_"):
                cursor.execute(f"DROP TABLE IF EXISTS {name}")
        for statement in statements:
            cursor.execute(statement)
        for table in SEARCHED:
            text_index.make_index(table)
        for listing in _EVERY:
            cursor.execute(
                "INSERT INTO listing_stale (listing, subject, writer) "
                "SELECT %s, id, 0 FROM inspections_structure",
                [listing],
            )
        Layout.objects.create(digest=digest)


def before_migrate(plan: list[Any] | None = None, **_signal: Any) -> None:
    if plan:
        drop_triggers()


def after_migrate(**_signal: Any) -> None:
    executor = MigrationExecutor(connection)
    if not executor.migration_plan(executor.loader.graph.leaf_nodes()):
        install()
        refresh.catch_up()
