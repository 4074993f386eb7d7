"""A private SQLite database with a copy of some rows, which takes the site's place in a thread."""

import itertools
import shutil
import sqlite3
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

from django.db import DEFAULT_DB_ALIAS, OperationalError, connections, transaction
from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.models import Model
from django.db.utils import ConnectionHandler

from inspections.backup.consistent_read import one_moment
from inspections.jobs.progress import Progress

from . import plain_rows
from .scopes import Scope

Columns = dict[type[Model], list[str]]

#: Above any id of a site, so that nothing which is cached by id mistakes a preview's rows.
_FIRST_PREVIEW_ID = 2**48
_AUTOMATIC_ID = "integer NOT NULL PRIMARY KEY AUTOINCREMENT"
_statements: dict[type[Model], list[str]] = {}


@contextmanager
def _as_default(database: BaseDatabaseWrapper) -> Iterator[None]:
    former, connections[DEFAULT_DB_ALIAS] = connections[DEFAULT_DB_ALIAS], database
    try:
        yield
    finally:
        connections[DEFAULT_DB_ALIAS] = former


def _statements_for(table: type[Model], database: BaseDatabaseWrapper) -> list[str]:
    """Spell the table with its indexes. Its new rows ask the stage for their ids."""
    if table not in _statements:
        with database.schema_editor(collect_sql=True, atomic=False) as editor:
            editor.create_model(table)
        name = table._meta.db_table
        own_id = f"bigint NOT NULL PRIMARY KEY DEFAULT (next_id('{name}'))"
        # Those of its many-to-many fields come along, and are tables of their own to a scope.
        _statements[table] = [
            statement.replace(_AUTOMATIC_ID, own_id)
            for statement in editor.collected_sql
            if f'TABLE "{name}" (' in statement or f'ON "{name}" (' in statement
        ]
    return _statements[table]


class Stage:
    """It is filled when it is made, with the rows as they are at one moment."""

    def __init__(self, progress: Progress, folder: Path, scope: Scope, *, preview: bool) -> None:
        self.scope = scope
        #: What the work has asked to be done after its commit.
        self.after_commit: list[Callable[[], object]] = []
        self._progress, self._preview = progress, preview
        self._site = connections[DEFAULT_DB_ALIAS]
        self._path, self._base_path = folder / "stage.sqlite3", folder / "base.sqlite3"
        self._ids = {table._meta.db_table: self._new_ids(table) for table in scope}
        #: Why no id could be had. SQLite only says that our function failed.
        self._failure: Exception | None = None
        self._fill()
        if not preview:
            shutil.copyfile(self._path, self._base_path)

    @contextmanager
    def active(self, before_query: Callable[[], None] = lambda: None) -> Iterator[None]:
        """Send this thread's queries to the stage. Cancel is noticed between any two."""

        def pulsing(execute: Callable[..., Any], *arguments: Any) -> Any:
            before_query()
            with _as_default(self._site):
                self._progress.pulse()
            try:
                return execute(*arguments)
            except OperationalError as error:
                if str(error).startswith("no such table"):
                    # As it is, it would pass for a database that does not answer.
                    raise LookupError(f"The stage has {error}.") from error
                raise
            finally:
                if failure := self._failure:
                    self._failure = None
                    raise failure

        with self._opened() as database, _as_default(database), transaction.atomic():
            with database.execute_wrapper(pulsing):
                yield
            self.after_commit += [hook for _savepoints, hook, _robust in database.run_on_commit]
            database.run_on_commit.clear()

    @contextmanager
    def writing_to_site(self) -> Iterator[None]:
        """Step out of an active stage, for a short transaction of the job's."""
        with _as_default(self._site), self._progress.writing():
            yield

    @contextmanager
    def beside_base(self) -> Iterator[sqlite3.Connection]:
        """Open the rows as they are now, as `main`, and as they were copied, as `base`."""
        with closing(sqlite3.connect(self._path)) as database:
            database.execute("ATTACH ? AS base", [str(self._base_path)])
            yield database

    def as_copied(self, wanted: Columns) -> dict[type[Model], list[plain_rows.Row]]:
        """Return these columns of each table, as they were before the work."""
        with closing(sqlite3.connect(self._base_path)) as database:
            return {
                table: database.execute(
                    f'SELECT {plain_rows.listed(columns)} FROM "{table._meta.db_table}"'
                ).fetchall()
                for table, columns in wanted.items()
            }

    @contextmanager
    def _opened(self) -> Iterator[Any]:
        settings = {
            "ENGINE": "dim_site.sqlite",
            "NAME": self._path,
            "OPTIONS": {"init_command": "PRAGMA journal_mode=MEMORY; PRAGMA synchronous=OFF"},
        }
        with closing(ConnectionHandler({DEFAULT_DB_ALIAS: settings})[DEFAULT_DB_ALIAS]) as database:
            # Rows may point out of the scope. The site's database checks what is published.
            database.disable_constraint_checking()
            database.connection.create_function("next_id", 1, self._next_id)
            yield database

    def _fill(self) -> None:
        with self._opened() as database:
            tables = {table: _statements_for(table, database) for table in self.scope}
        with closing(sqlite3.connect(self._path)) as database, database, one_moment():
            database.executescript("PRAGMA journal_mode=OFF; PRAGMA synchronous=OFF; BEGIN")
            for table, rows in self.scope.items():
                creation, *indexes = tables[table]
                columns = plain_rows.columns_of(table)
                database.execute(creation)
                database.executemany(
                    f'INSERT INTO "{table._meta.db_table}" ({plain_rows.listed(columns)}) '
                    f"VALUES ({', '.join('?' * len(columns))})",
                    plain_rows.read(rows, columns),
                )
                for index in indexes:
                    database.execute(index)

    def _next_id(self, table_name: str) -> int:
        try:
            return next(self._ids[table_name])
        except Exception as error:
            self._failure = error
            raise

    def _new_ids(self, table: type[Model]) -> Iterator[int]:
        """Ids stand in events and digests, so a row needs its final one from the start."""
        if self._preview:
            yield from itertools.count(_FIRST_PREVIEW_ID)
        for doublings in itertools.count():
            with self.writing_to_site():
                reserved = plain_rows.reserve_ids(table, min(2**doublings, 8192))
            yield from reserved
