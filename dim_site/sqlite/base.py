"""Under ASGI each request has a new thread, and so a new connection, which parses the schema anew.

With IDLE_CONNECTIONS in the database's settings, that many closed ones wait to be used again.
"""

import contextlib
import sqlite3
from collections import deque
from typing import Any
from weakref import WeakSet

from django.db.backends.sqlite3 import base

from inspections.text_normalisation import search_form

from . import long_lists

#: SQLite's own default, and so the limit on Windows. Some Linux systems allow more. With the same
#: limit everywhere, no query can pass our tests and then fail for a user.
MAX_PARAMETERS = 32_766

long_lists.install()

_idle: deque[sqlite3.Connection] = deque()


class DatabaseWrapper(base.DatabaseWrapper):
    def get_new_connection(self, conn_params: dict[str, Any]) -> sqlite3.Connection:
        self._cursors: WeakSet[sqlite3.Cursor] = WeakSet()
        if self.settings_dict.get("IDLE_CONNECTIONS"):
            with contextlib.suppress(IndexError):
                return _idle.pop()
        connection = super().get_new_connection(conn_params)
        connection.setlimit(sqlite3.SQLITE_LIMIT_VARIABLE_NUMBER, MAX_PARAMETERS)
        connection.create_function("search_form", 1, search_form, deterministic=True)
        return connection

    def create_cursor(self, name: str | None = None) -> Any:
        self._cursors.add(cursor := super().create_cursor(name))
        return cursor

    def _close(self) -> None:
        if self.connection is None:
            return
        wanted = len(_idle) < self.settings_dict.get("IDLE_CONNECTIONS", 0)
        # Inside an atomic block, Django goes on holding the connection that it has closed.
        busy = self.in_atomic_block or self.connection.in_transaction
        with self.wrap_database_errors:
            if not wanted or busy or self.errors_occurred:
                self.connection.close()
                return
            # One that is half read would show the next user the database as it was then.
            for cursor in list(self._cursors):
                cursor.close()
        _idle.append(self.connection)
