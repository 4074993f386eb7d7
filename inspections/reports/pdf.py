"""Typeset a PDF in a child process, and make an inspection's report from its snapshot."""

import json
import logging
import threading

from django.utils.translation import gettext as _

from inspections import storage
from inspections.actions.media import media_files
from inspections.child_process import ChildCrashed, Limits, run_child
from inspections.errors import Conflict
from inspections.messages import BadInput
from inspections.models import Chunk, Inspection, Seal
from inspections.queries import seals

from .content import Content
from .wording import Json

log = logging.getLogger(__name__)

_LIMITS = Limits(seconds=900, memory_bytes=6 * 2**30)
_typesetters = threading.BoundedSemaphore(2)


class Pictures:
    """The previews that a document shows."""

    def __init__(self) -> None:
        self.files: dict[str, str] = {}

    def name_of(self, checksum: str) -> str | None:
        """None if the picture is lost."""
        try:
            self.files[f"{checksum}.jpg"] = str(media_files.preview_path(checksum, "preview"))
        except BadInput:
            return None
        return f"{checksum}.jpg"

    def drawing(self, checksum: str) -> str | None:
        """A PNG of ours, which is printed as it is."""
        if not (path := storage.path_of(storage.original_key(checksum))).exists():
            return None
        self.files[f"{checksum}.png"] = str(path)
        return f"{checksum}.png"


def typeset(template: str, content: Json, pictures: Pictures) -> bytes:
    with _typesetters, storage.scratch_folder() as folder:
        text = json.dumps({**content, "files": pictures.files})
        (folder / "content.json").write_text(text, "utf-8")
        try:
            list(run_child("inspections.reports.typeset_child", [folder, template], _LIMITS))
        except ChildCrashed as error:
            log.error("%s failed for %s: %s\n%s", template, content["name"], error, error.log)
            raise Conflict(
                _("The PDF could not be made. The server's log has the cause.")
            ) from error
        return (folder / "document.pdf").read_bytes()


def report(inspection: Inspection, sealed: Seal | None) -> bytes:
    """Of a sealed revision or, without one, of the inspection as it is now."""
    if sealed and not seals.is_intact(sealed):
        raise Conflict(_("The snapshot does not match its checksum."))
    snapshot = json.loads(sealed.snapshot) if sealed else seals.take_snapshot(inspection)
    superseded = (
        sealed is not None and inspection.seals.filter(revision__gt=sealed.revision).exists()
    )
    pictures = Pictures()
    content = Content(seals.as_read(snapshot), pictures.name_of, pictures.drawing).build(
        sealed.checksum if sealed else "", superseded
    )
    chunks = Chunk.objects.filter(
        model__in=[one["id"] for one in snapshot["models"]], layer="structure"
    )
    paths = [storage.path_of(storage.chunk_key(chunk.checksum)) for chunk in chunks]
    content["chunks"] = [str(path) for path in paths if path.exists()]
    return typeset("report.typ", content, pictures)
