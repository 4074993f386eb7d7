"""Exports that a child process makes. Each is kept for a day, under the digest of its content."""

import contextlib
import hashlib
import json
import logging
import threading
import time
from collections.abc import Callable
from pathlib import Path

from django.utils.translation import gettext as _

from inspections import storage
from inspections.child_process import ChildCrashed, Limits, run_child
from inspections.errors import Conflict

log = logging.getLogger(__name__)

_FOLDER, _KEPT_SECONDS = "derived/exports", 86400
_writers = threading.BoundedSemaphore(2)


def kept_export(content: object, make: Callable[[Path], Path]) -> Path:
    """`make` gets a scratch folder, and returns the file that it has made there."""
    key = f"{_FOLDER}/{hashlib.sha256(json.dumps(content).encode()).hexdigest()}"
    if _age_s(storage.path_of(key)) < _KEPT_SECONDS / 2:
        return storage.path_of(key)
    for path in storage.path_of(_FOLDER).glob("*"):
        if _age_s(path) > _KEPT_SECONDS:
            with contextlib.suppress(OSError):
                path.unlink()
    with _writers, storage.scratch_folder() as folder:
        storage.keep(make(folder), key, replace=True)
    return storage.path_of(key)


def run_writer(module: str, folder: Path, request: object, limits: Limits) -> None:
    (folder / "request.json").write_text(json.dumps(request), "utf-8")
    try:
        list(run_child(module, [folder], limits))
    except ChildCrashed as error:
        log.error("%s failed: %s\n%s", module, error, error.log)
        raise Conflict(_("The file could not be made. The server's log has the cause.")) from error


def _age_s(path: Path) -> float:
    try:
        return time.time() - path.stat().st_mtime
    except FileNotFoundError:
        return float("inf")
