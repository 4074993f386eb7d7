"""Read an archive into a site, wholly or not at all."""

from pathlib import Path
from typing import IO

from django.apps.registry import Apps
from django.db import DatabaseError, connection, transaction
from django.utils.translation import gettext as _

from inspections import storage
from inspections.actions.core import jobs
from inspections.errors import Conflict, Invalid
from inspections.models import Job, JobStatus
from inspections.search import refresh
from inspections.search import schema as listings

from . import archive, rows, sequences
from .create import FOLDERS, Contents, is_altered_original
from .schema import Schema, finish_loading


def restore(source: Path, *, overwrite: bool = False) -> Contents:
    schema = Schema()
    if schema.is_from_later_release:
        raise Conflict(_("A later release has migrated this site. Restore with that release."))
    if schema.holds_data() and not overwrite:
        raise Conflict(_("This site has data. Add --overwrite to replace all of it."))
    with archive.reading(source) as reader:
        targets = schema.targets_for({(app, name) for app, name in reader.manifest["migrations"]})
        contents = Contents(reader.manifest["made_at"])
        try:
            # SQLite alters tables inside a transaction only if this was done before it began.
            with connection.constraint_checks_disabled(), transaction.atomic():
                listings.drop_triggers()
                apps = schema.emptied_at(targets)
                _load(reader, apps, contents)
                finish_loading(apps)
                # After the migrations, since SQLite forgets the count of a table that is rebuilt.
                sequences.continue_after(reader.manifest.get("last_ids", {}))
                listings.install()
                _drop_cached_files()
                _queue_unfinished_jobs()
        except DatabaseError as error:
            text = _("The database refused the backup, and is as it was: %(cause)s")
            raise Invalid(text % {"cause": error}) from error
    refresh.catch_up()
    return contents


def _load(reader: archive.Reader, apps: Apps, contents: Contents) -> None:
    tables = rows.tables_of(apps)
    for name, content in reader.members():
        kind, _slash, rest = name.partition("/")
        label = rest.partition("/")[0]
        if kind == "files":
            _keep(rest, content)
            contents.files += 1
        elif label in tables:
            try:
                contents.rows += rows.insert_part(tables[label], content)
            except DatabaseError as error:
                raise DatabaseError(f"{label}: {error}") from error
        else:
            text = _("The table %(name)s is left out, as this site does not have its app.")
            if (warning := text % {"name": label}) not in contents.warnings:
                contents.warnings.append(warning)


def _keep(key: str, content: IO[bytes]) -> None:
    if not key.startswith(FOLDERS) or {"..", ""} & set(key.split("/")) or "\\" in key:
        raise Invalid(_("The backup names a file outside the store: %(key)s") % {"key": key})
    with storage.scratch_folder() as folder:
        checksum = storage.receive(content, folder / "file")
        # A good copy mends a damaged one, and a damaged one never replaces anything.
        storage.keep(folder / "file", key, replace=not is_altered_original(key, checksum))


def _drop_cached_files() -> None:
    """Some are named after ids and event numbers, which will now be given out again."""
    for key, _stored_at in storage.keys_under("derived/"):
        if not key.startswith(FOLDERS):
            storage.remove(key)


def _queue_unfinished_jobs() -> None:
    unfinished = Job.objects.filter(status__in=jobs.ACTIVE)
    unfinished.update(status=JobStatus.QUEUED, progress=0, attempts=0, alive_at=None)
    for job in unfinished:
        jobs.enqueue(job)
