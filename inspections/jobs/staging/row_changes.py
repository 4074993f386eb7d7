"""Find the rows in which a stage differs from what was copied, and write those to the site."""

import sqlite3
from collections import defaultdict
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from django.db import connection, transaction
from django.db.models import Model

from . import plain_rows
from .overtaking import Overtaken
from .plain_rows import Row
from .stage import Stage


class Edit(NamedTuple):
    before: Any
    after: Any


@dataclass
class TableChanges:
    table: type[Model]
    added: list[Row] = field(default_factory=list)
    #: By a row's key, and then by column.
    edited: dict[Any, dict[str, Edit]] = field(default_factory=dict)
    deleted: list[Row] = field(default_factory=list)

    def delete_on_site(self) -> None:
        columns = plain_rows.columns_of(self.table)
        key, name = columns[0], self.table._meta.db_table
        untouched = f'SELECT "{key}" FROM ({{rows}}) AS given, "{name}" WHERE {_match(columns)}'
        self._write(f'DELETE FROM "{name}" WHERE "{key}" IN ({untouched})', columns, self.deleted)

    def edit_on_site(self) -> None:
        """Set only the changed values, so that what others have changed beside them stays."""
        alike: dict[tuple[str, ...], list[Row]] = defaultdict(list)
        for key, edits in self.edited.items():
            if edits:
                before, after = zip(*edits.values(), strict=True)
                alike[tuple(edits)].append((key, *before, *after))
        for columns, rows in alike.items():
            compared = [plain_rows.columns_of(self.table)[0], *columns]
            setting = ", ".join(
                f'"{column}" = given.column{place}'
                for place, column in enumerate(columns, len(compared) + 1)
            )
            statement = (
                f'UPDATE "{self.table._meta.db_table}" SET {setting} '
                f"FROM ({{rows}}) AS given WHERE {_match(compared)}"
            )
            self._write(statement, [*compared, *columns], rows)

    def _write(self, statement: str, columns: list[str], rows: list[Row]) -> None:
        spelled = plain_rows.for_site(self.table, columns, rows)
        if plain_rows.execute(statement, self.table, columns, spelled) != len(rows):
            raise Overtaken(self.table.__name__)


def _match(columns: list[str]) -> str:
    """Spell that a stored row still has the first values of a given one, beginning with its key."""
    key, *others = columns
    same = "IS" if connection.vendor == "sqlite" else "IS NOT DISTINCT FROM"
    # SQLite must find the row by its key, and the plus keeps it from any other index.
    plain = "+" if connection.vendor == "sqlite" else ""
    values = (f'{plain}"{name}" {same} given.column{place}' for place, name in enumerate(others, 2))
    return " AND ".join([f'"{key}" = given.column1', *values])


class RowChanges:
    """All that the work on a stage has changed. Find them before taking the lock."""

    def __init__(self, stage: Stage) -> None:
        self._after_commit = stage.after_commit
        with stage.beside_base() as database:
            self._tables = {table: _changes_to(table, database) for table in stage.scope}

    def __getitem__(self, table: type[Model]) -> TableChanges:
        return self._tables[table]

    def publish(self) -> None:
        """Write them, in the job's last transaction. Foreign keys are checked at its end."""
        for changes in self._tables.values():
            changes.delete_on_site()
            changes.edit_on_site()
            if changes.added:
                plain_rows.insert(changes.table, changes.added)
        for hook in self._after_commit:
            transaction.on_commit(hook, robust=True)


def _changes_to(table: type[Model], database: sqlite3.Connection) -> TableChanges:
    name, columns = table._meta.db_table, plain_rows.columns_of(table)
    key = columns[0]

    def only_in(one: str, other: str) -> list[Row]:
        return database.execute(
            f'SELECT {plain_rows.listed(columns)} FROM {one}."{name}" '
            f'WHERE "{key}" NOT IN (SELECT "{key}" FROM {other}."{name}") ORDER BY "{key}"'
        ).fetchall()

    old, new = (", ".join(f'{side}."{column}"' for column in columns) for side in ("old", "new"))
    pairs = database.execute(
        f'SELECT {old}, {new} FROM base."{name}" AS old JOIN main."{name}" AS new USING ("{key}") '
        f"WHERE ({old}) IS NOT ({new})"
    )
    edited = {
        pair[0]: {
            column: Edit(before, after)
            for column, before, after in zip(columns, pair, pair[len(columns) :], strict=False)
            if before != after
        }
        for pair in pairs
    }
    added = plain_rows.for_site(table, columns, only_in("main", "base"))
    return TableChanges(table, added, edited, only_in("base", "main"))
