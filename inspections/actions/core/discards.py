"""Give up stored files. `jobs.file_clearing` deletes them, once nothing can still want them.

Files are shared by checksum, and each is stored before the row that names it. So whoever deletes a
row cannot know whether its file is free.
"""

from collections.abc import Iterable
from datetime import datetime, timedelta

from django.conf import settings
from django.utils import timezone
from django.utils.translation import gettext as _

from inspections.errors import Gone
from inspections.models import DiscardedFile, HistoryImport, Import, InventoryImport


def discard(keys: Iterable[str]) -> None:
    """Call it in the transaction that deletes the rows which name these files."""
    DiscardedFile.objects.bulk_create(
        [DiscardedFile(key=key) for key in sorted(set(keys))],
        update_conflicts=True,
        unique_fields=["key"],
        update_fields=["since"],
    )


def reprieve(key: str) -> None:
    """Call it before storing a file, which may be there already and about to be deleted.

    If that is under way, this waits for it, and the file is then stored anew.
    """
    discarded = DiscardedFile.objects.filter(key=key)
    if discarded.exists():
        discarded.update(since=timezone.now())


def upload_kept_until(attempt: Import | InventoryImport | HistoryImport) -> datetime:
    """Return when the upload of an import that brought nothing in is given up."""
    ended = attempt.job.alive_at or attempt.job.created_at
    return ended + timedelta(days=settings.IMPORT_KEEP_DAYS)


def require_upload(attempt: Import | InventoryImport | HistoryImport) -> None:
    if not attempt.checksum:
        raise Gone(_("This file was never imported, and has been cleared away. Upload it again."))
