"""Files that take a while to make. Each is kept for a day, under the digest of its content."""

import contextlib
import hashlib
import json
import logging
import threading
import time
from collections.abc import Callable, Iterator
from pathlib import Path

from django.utils.translation import gettext as _
from filelock import FileLock, Timeout

from inspections import storage
from inspections.child_process import ChildCrashed, Limits, run_child
from inspections.errors import Conflict

from .progress import OnProgress, unwatched

log = logging.getLogger(__name__)

KEPT_SECONDS = 86400
_writers = threading.BoundedSemaphore(2)
#: Gets a scratch folder, and returns the file that it has made there.
Make = Callable[[Path], Path]


def digest_of(content: object) -> str:
    return hashlib.sha256(json.dumps(content, default=str).encode()).hexdigest()


def kept_file(
    structure: int | None, content: object, make: Make, on_wait: Callable[[], None] = lambda: None
) -> Path:
    """Return the file for this content. Of all who ask for it on this machine, one makes it."""
    digest = digest_of(content)
    key = storage.export_key(structure, digest)
    if not _is_fresh(key):
        with one_at_a_time(digest, on_wait):
            if not _is_fresh(key):
                with storage.scratch_folder() as folder:
                    storage.keep(make(folder), key, replace=True)
    return storage.path_of(key)


def kept_export(content: object, make: Make) -> Path:
    """As `kept_file`, for what only requests make. A server makes two of these at once."""

    def in_turn(folder: Path) -> Path:
        with _writers:
            return make(folder)

    return kept_file(None, content, in_turn)


@contextlib.contextmanager
def one_at_a_time(name: str, on_wait: Callable[[], None] = lambda: None) -> Iterator[None]:
    """Hold a lock among the threads and processes of this machine. It ends with its process."""
    lock = FileLock(storage.path_of(storage.export_key(None, f"{name}.lock")))
    while not lock.is_locked:
        try:
            lock.acquire(timeout=0.2)
        except Timeout:
            on_wait()
    try:
        yield
    finally:
        lock.release()


def run_writer(
    module: str, folder: Path, request: object, limits: Limits, on_progress: OnProgress = unwatched
) -> None:
    """Run a child on `request.json`. It may send records with a `fraction`."""
    (folder / "request.json").write_text(json.dumps(request), "utf-8")
    fraction = 0.0

    def tick() -> None:
        on_progress(fraction)

    try:
        for record in run_child(module, [folder], limits, tick):
            fraction = record.get("fraction", fraction)
    except ChildCrashed as error:
        log.error("%s failed: %s\n%s", module, error, error.log)
        raise Conflict(_("The file could not be made. The server's log has the cause.")) from error


def clear_old() -> None:
    """Drop the kept files, and those of jobs, that are older than a day."""
    for folder in (storage.EXPORTS, storage.DOWNLOADS):
        storage.remove_under(folder, stored_before=time.time() - KEPT_SECONDS)


def _is_fresh(key: str) -> bool:
    """One that will soon be cleared is made again, so that no download loses its file."""
    try:
        return time.time() - storage.path_of(key).stat().st_mtime < KEPT_SECONDS / 2
    except FileNotFoundError:
        return False
