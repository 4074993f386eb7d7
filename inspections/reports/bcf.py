"""Make an inspection's BCF file in a child process, and keep it for a day."""

import contextlib
import hashlib
import json
import logging
import threading
import time
from dataclasses import asdict
from pathlib import Path

from django.utils.translation import gettext as _

from inspections import storage
from inspections.actions.chunks import structure_chunks
from inspections.actions.topic_names import project_guid
from inspections.child import ChildCrashed, Limits, run_child
from inspections.errors import Conflict
from inspections.models import Inspection

log = logging.getLogger(__name__)

_LIMITS = Limits(seconds=900, memory_bytes=6 * 2**30)
_FOLDER, _KEPT_SECONDS = "derived/bcf", 86400
_writers = threading.BoundedSemaphore(2)


def export(inspection: Inspection, version: str) -> Path:
    from .bcf_topics import Topics

    structure, models = inspection.structure, inspection.ifc_models.all()
    request = json.dumps(
        {
            "version": version,
            "project": {
                "guid": project_guid(structure),
                "name": structure.name,
                "models": [(one.file_name, one.uploaded_at.isoformat()) for one in models],
            },
            "chunks": list(map(str, structure_chunks(models))),
            "topics": [
                (asdict(topic), list(map(asdict, shots)))
                for topic, shots in Topics(inspection).all()
            ],
        }
    )
    key = f"{_FOLDER}/{hashlib.sha256(request.encode()).hexdigest()}.bcf"
    if _age_s(storage.path_of(key)) < _KEPT_SECONDS / 2:
        return storage.path_of(key)
    for path in storage.path_of(_FOLDER).glob("*"):
        if _age_s(path) > _KEPT_SECONDS:
            with contextlib.suppress(OSError):
                path.unlink()
    with _writers, storage.scratch_folder() as folder:
        (folder / "request.json").write_text(request, "utf-8")
        try:
            list(run_child("inspections.exchange.bcf.export_child", [folder], _LIMITS))
        except ChildCrashed as error:
            log.error("BCF failed for %s: %s\n%s", inspection, error, error.log)
            raise Conflict(
                _("The BCF file could not be made. The server's log has the cause.")
            ) from error
        storage.keep(folder / "export.bcf", key, replace=True)
    return storage.path_of(key)


def _age_s(path: Path) -> float:
    try:
        return time.time() - path.stat().st_mtime
    except FileNotFoundError:
        return float("inf")
