"""Make an inspection's report from its snapshot."""

import json
import logging
import threading

from django.utils.translation import gettext as _

from inspections import storage
from inspections.actions import photos, seals
from inspections.child import ChildCrashed, Limits, run_child
from inspections.errors import Conflict
from inspections.messages import BadInput
from inspections.models import Chunk, Inspection, Seal

from .content import Content

log = logging.getLogger(__name__)

_LIMITS = Limits(seconds=900, memory_bytes=6 * 2**30)
_typesetters = threading.BoundedSemaphore(2)


def report(inspection: Inspection, sealed: Seal | None) -> bytes:
    """Of a sealed revision or, without one, of the inspection as it is now."""
    if sealed and not seals.is_intact(sealed):
        raise Conflict(_("The snapshot does not match its checksum."))
    snapshot = json.loads(sealed.snapshot) if sealed else seals.take_snapshot(inspection)
    superseded = (
        sealed is not None and inspection.seals.filter(revision__gt=sealed.revision).exists()
    )
    files: dict[str, str] = {}

    def photo(checksum: str) -> str | None:
        try:
            files[f"{checksum}.jpg"] = str(photos.preview_path(checksum, "preview"))
        except BadInput:
            return None
        return f"{checksum}.jpg"

    content = Content(snapshot, photo).build(sealed.checksum if sealed else "", superseded)
    chunks = Chunk.objects.filter(
        model__in=[one["id"] for one in snapshot["models"]], layer="structure"
    )
    paths = [storage.path_of(storage.chunk_key(chunk.checksum)) for chunk in chunks]
    content |= {"files": files, "chunks": [str(path) for path in paths if path.exists()]}
    with _typesetters, storage.scratch_folder() as folder:
        (folder / "content.json").write_text(json.dumps(content), "utf-8")
        try:
            list(run_child("inspections.reports.typeset_child", [folder], _LIMITS))
        except ChildCrashed as error:
            log.error("The report of inspection %d failed: %s\n%s", inspection.pk, error, error.log)
            raise Conflict(
                _("The report could not be made. The server's log has the cause.")
            ) from error
        return (folder / "report.pdf").read_bytes()
