"""What every worker and server tidies up by itself."""

import contextlib
import logging
import shutil
import threading
import time
from collections.abc import Callable
from datetime import timedelta
from importlib import import_module

from django.conf import settings
from django.db import connections
from django.db.models import Q
from django.utils import timezone

from inspections import storage
from inspections.actions.drawings import uploads as drawing_uploads
from inspections.actions.media import resumable_uploads
from inspections.errors import as_refusal
from inspections.models import DiscardedFile
from inspections.reports import export_cache
from inspections.search import refresh

from . import expiry
from .file_clearing import clear_files
from .mail import send_due
from .runner import recover_abandoned

log = logging.getLogger(__name__)

_HOUR, _DAY = 3600, 86400


def tidy_machine() -> None:
    """Drop old exports and what a killed process left behind, and trim the bucket's cache."""
    for path in settings.FILE_UPLOAD_TEMP_DIR.iterdir():
        with contextlib.suppress(OSError):
            if path.stat().st_mtime < time.time() - _DAY:
                shutil.rmtree(path) if path.is_dir() else path.unlink()
    export_cache.clear_old()
    if settings.BUCKET:
        storage.trim_cache(set(DiscardedFile.objects.values_list("key", flat=True)))


def tidy_site() -> None:
    from django_tasks_db.models import DBTaskResult

    for key, stored_at in storage.keys_under("passing/"):
        if stored_at < time.time() - _HOUR:
            storage.remove(key)
    resumable_uploads.expire()
    import_module(settings.SESSION_ENGINE).SessionStore.clear_expired()
    yesterday = timezone.now() - timedelta(days=1)
    # One that never finished was running when its worker died.
    DBTaskResult.objects.filter(Q(finished_at__lt=yesterday) | Q(started_at__lt=yesterday)).delete()
    expiry.expire_uploads()
    drawing_uploads.forget_ended()
    expiry.expire_rows()
    clear_files()


def refresh_listings() -> None:
    """So that few changes are left for the next reader of a list."""
    refresh.catch_up(pause_seconds=0.1)


def start(*, as_worker: bool) -> None:
    _repeat(tidy_machine, _HOUR / 6)
    if as_worker:
        _repeat(tidy_site, _HOUR)
        _repeat(refresh_listings, 60)
        _repeat(send_due, 5)
        _repeat(recover_abandoned, settings.JOB_SILENCE_SECONDS / 8)


def _repeat(chore: Callable[[], None], seconds: float) -> None:
    def loop() -> None:
        time.sleep(min(seconds, 30))
        while True:
            try:
                chore()
            except Exception as error:
                log.error("%s failed: %r", chore.__name__, error, exc_info=not as_refusal(error))
            connections.close_all()
            time.sleep(seconds)

    threading.Thread(target=loop, daemon=True).start()
