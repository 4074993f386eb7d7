"""Write a running site into one archive."""

import io
import json
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath

from django.utils import timezone
from django.utils.translation import gettext as _

from inspections import storage
from inspections.errors import Conflict
from inspections.models import DiscardedFile

from . import archive, rows, sequences
from .consistent_read import one_moment
from .referenced_files import NamedFiles, named_files
from .schema import Schema

#: The last two could be rebuilt, but a large site would then show no models for days.
#: An approved report must stay the same bytes.
FOLDERS = ("originals/", storage.REPORTS, "derived/chunks/", "derived/sources/")
#: Sessions need the secret key, which stays behind. Jobs are queued anew from their own table.
#: Whoever was in the middle of an upload still has the file.
#: Mail that waited during a backup has mostly been sent since.
_LEFT_OUT = {
    "sessions",
    "django_tasks_database",
    "inspections.mail",
    "inspections.upload",
    "inspections.uploadpart",
}


@dataclass
class Contents:
    made_at: str
    rows: int = 0
    files: int = 0
    warnings: list[str] = field(default_factory=list)


def back_up(target: Path, note: str = "") -> Contents:
    """It does not migrate, so it also serves just before an upgrade."""
    contents = Contents(timezone.now().isoformat())
    with archive.writing(target) as writer, named_files() as named:
        with one_moment():
            schema = Schema()
            _check(schema)
            manifest = {
                "format": archive.FORMAT,
                "made_at": contents.made_at,
                "note": note,
                "migrations": sorted(schema.applied),
                "last_ids": sequences.last_ids(),
            }
            writer.add(archive.MANIFEST, io.BytesIO(json.dumps(manifest, indent=1).encode()))
            _add_rows(writer, schema, contents)
            unwanted = set()
            if schema.is_latest:
                named.add_all_rows()
                unwanted = _discarded(named)
        # A file is stored before the row that names it, and never changes. So all that the rows
        # need are there now, and the database need not be held while they are copied.
        for folder in FOLDERS:
            for key, _stored_at in storage.keys_under(folder):
                if key not in unwanted and key.rpartition("/")[0] + "/" not in unwanted:
                    named.add(key, "")
        for key, name in named:
            _add_file(writer, key, name, contents)
    return contents


def _discarded(named: NamedFiles) -> set[str]:
    """Return the keys of what only awaits its deletion, with the folders of such models."""
    keys = {key for key in DiscardedFile.objects.values_list("key", flat=True) if key not in named}
    originals = (PurePosixPath(key).name for key in keys if key.startswith("originals/"))
    return keys | set(map(storage.source_key, originals))


def is_altered_original(key: str, checksum: str) -> bool:
    return key.startswith("originals/") and PurePosixPath(key).name != checksum


def _check(schema: Schema) -> None:
    if schema.is_from_later_release:
        raise Conflict(_("A later release has migrated this site. Back it up with that release."))
    if not schema.holds_data():
        raise Conflict(_("This site is empty. Check DIM_DATA_DIR and the database's settings."))


def _add_rows(writer: archive.Writer, schema: Schema, contents: Contents) -> None:
    for label, table in rows.tables_of(schema.apps).items():
        if not _LEFT_OUT & {label, table._meta.app_label}:
            for number, (count, part) in enumerate(rows.parts_of(table)):
                writer.add(f"rows/{label}/{number:06}.jsonl.gz", io.BytesIO(part))
                contents.rows += count


def _add_file(writer: archive.Writer, key: str, name: str, contents: Contents) -> None:
    """A damaged site is still worth saving, so a fault only warns."""
    try:
        content = storage.opened(key)
    except FileNotFoundError:
        if name:
            contents.warnings.append(f"{name}: " + _("%(key)s is missing.") % {"key": key})
        return
    with content:
        checksum = writer.add(f"files/{key}", content)
    contents.files += 1
    if is_altered_original(key, checksum):
        problem = _("%(key)s does not match its checksum.") % {"key": key}
        contents.warnings.append(f"{name}: {problem}" if name else problem)
