"""The stored files that rows name."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from typing import Any

from django.db.models import Model, QuerySet

from inspections import storage
from inspections.models import (
    AgendaItem,
    Analysis,
    Attachment,
    Candidate,
    Chunk,
    Document,
    Drawing,
    DrawingUpload,
    HistoryImport,
    IfcModel,
    Import,
    InboxFile,
    InventoryImport,
    Mesh,
    ModelCheck,
    Photo,
    RuleSet,
    Scan,
    Tile,
    Topic,
)

#: The column with a file's checksum, and the one with a name that people know it by.
COLUMNS: dict[type[Model], tuple[str, str]] = {
    Photo: ("checksum", "file_name"),
    InboxFile: ("checksum", "file_name"),
    Document: ("checksum", "file_name"),
    Drawing: ("checksum", "file_name"),
    DrawingUpload: ("checksum", "file_name"),
    Attachment: ("checksum", "file_name"),
    Mesh: ("checksum", "file_name"),
    IfcModel: ("checksum", "file_name"),
    RuleSet: ("checksum", "file_name"),
    Import: ("checksum", "file_name"),
    InventoryImport: ("checksum", "file_name"),
    HistoryImport: ("checksum", "file_name"),
    ModelCheck: ("ids_checksum", "title"),
    Scan: ("checksum", "file_name"),
    AgendaItem: ("picture", "title"),
    Chunk: ("checksum", "model__file_name"),
    Tile: ("checksum", "overview__model__file_name"),
}


def files_named_by(rows: QuerySet[Any]) -> Iterator[tuple[str, str]]:
    """Yield the key of each file that these rows name, and what people know it by."""
    table = rows.model
    if table in COLUMNS:
        key_of = storage.chunk_key if table in (Chunk, Tile) else storage.original_key
        for pk, checksum, name in rows.values_list("pk", *COLUMNS[table]).iterator():
            if checksum:
                yield key_of(checksum), f"{name} ({table._meta.verbose_name} {pk})"
    elif table is Candidate:
        for pk, *meshes in rows.values_list("pk", "lost", "cutter").iterator():
            for checksum in meshes:
                yield storage.original_key(checksum), f"(scan candidate {pk})"
    elif table is Analysis:
        for pk, *files in rows.exclude(basis="").values_list("pk", *Analysis.FILES):
            for checksum in files:
                yield storage.original_key(checksum), f"(structural check {pk})"
    elif table is Topic:
        for pk, guid, views in rows.values_list("pk", "guid", "views").iterator(100):
            for view in views:
                if view.get("snapshot"):
                    yield storage.original_key(view["snapshot"]), f"{guid} (topic {pk})"


class NamedFiles:
    """Each key once, with the first row that names it. They wait on disk, not in memory."""

    def __init__(self, store: sqlite3.Connection) -> None:
        self._store = store
        store.execute("CREATE TABLE files (key TEXT PRIMARY KEY, name TEXT) WITHOUT ROWID")

    def add(self, key: str, name: str) -> None:
        self._store.execute("INSERT OR IGNORE INTO files VALUES (?, ?)", (key, name))

    def add_rows(self, rows: QuerySet[Any]) -> None:
        for key, name in files_named_by(rows):
            self.add(key, name)

    def add_all_rows(self) -> None:
        tables: list[type[Model]] = [*COLUMNS, Candidate, Analysis, Topic]
        for table in tables:
            self.add_rows(table._base_manager.order_by("pk"))

    def __contains__(self, key: str) -> bool:
        return bool(self._store.execute("SELECT 1 FROM files WHERE key = ?", [key]).fetchone())

    def __iter__(self) -> Iterator[tuple[str, str]]:
        return self._store.execute("SELECT key, name FROM files")


@contextmanager
def named_files() -> Iterator[NamedFiles]:
    with storage.scratch_folder() as folder, closing(sqlite3.connect(folder / "files")) as store:
        yield NamedFiles(store)
