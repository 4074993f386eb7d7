"""Make an inspection's report from its snapshot. That of an approved one is made once, for good."""

import json
from pathlib import Path

from django.utils.translation import gettext as _

from inspections import languages, memory, storage
from inspections.actions.media import media_files
from inspections.errors import Conflict
from inspections.messages import BadInput
from inspections.models import Chunk, Inspection, Seal
from inspections.queries import seals
from inspections.queries.chunks import files_to_draw

from . import typesetting
from .content import Content
from .export_cache import digest_of, kept_file, one_at_a_time
from .progress import OnProgress, between, unwatched
from .typesetting import template_text, typeset_in
from .wording import Json

#: A released name.
log = typesetting.log

_TEMPLATE = "report.typ"
#: The share of the work that is done once the content is put into words.
_WORDED = 0.3


class Pictures:
    """The previews that a document shows."""

    def __init__(self) -> None:
        self.files: dict[str, str] = {}
        #: What `drawings.cut_outs.CutOut` takes, by the name of its file.
        self.cut_outs: dict[str, Json] = {}
        self.any_lost = False

    def name_of(self, checksum: str) -> str | None:
        """None if the picture is lost."""
        try:
            self.files[f"{checksum}.jpg"] = str(media_files.preview_path(checksum, "preview"))
        except BadInput:
            self.any_lost = True
            return None
        return f"{checksum}.jpg"

    def drawing(self, checksum: str) -> str | None:
        """A PNG of ours, which is printed as it is."""
        if not (path := storage.path_of(storage.original_key(checksum))).exists():
            self.any_lost = True
            return None
        self.files[f"{checksum}.png"] = str(path)
        return f"{checksum}.png"

    def cut_out(self, described: Json) -> str:
        self.cut_outs[name := f"cut-out-{len(self.cut_outs)}.jpg"] = described
        return name

    def added_to(self, content: Json) -> Json:
        return {**content, "files": self.files, "cut_outs": self.cut_outs}


def kept_pdf(
    structure: int | None,
    template: str,
    content: Json,
    pictures: Pictures,
    on_progress: OnProgress = unwatched,
) -> Path:
    whole = pictures.added_to(content)
    making = between(on_progress, _WORDED, 1)
    return kept_file(
        structure,
        [template_text(template), whole],
        lambda folder: typeset_in(folder, template, whole, making),
        lambda: making(0),
    )


def typeset(template: str, content: Json, pictures: Pictures) -> bytes:
    return kept_pdf(None, template, content, pictures).read_bytes()


def report(inspection: Inspection, sealed: Seal | None) -> bytes:
    return report_file(inspection, sealed).read_bytes()


def report_file(
    inspection: Inspection, sealed: Seal | None, on_progress: OnProgress = unwatched
) -> Path:
    """Return the report of a sealed revision or, without one, of the inspection as it is now."""
    if sealed is None:
        content, pictures = _worded(_draft_snapshot(inspection), "", False, on_progress)
        return kept_pdf(inspection.structure_id, _TEMPLATE, content, pictures, on_progress)
    if not seals.is_intact(sealed):
        raise Conflict(_("The snapshot does not match its checksum."))
    superseded = _is_superseded(sealed)
    key = storage.report_key(sealed.checksum, languages.current(), superseded=superseded)
    with one_at_a_time(digest_of(key), lambda: on_progress(0)):
        if (path := storage.path_of(key)).exists():
            return path
        content, pictures = _worded(sealed.snapshot, sealed.checksum, superseded, on_progress)
        if pictures.any_lost:  # The file may come back from a backup, so this is not for good.
            return kept_pdf(inspection.structure_id, _TEMPLATE, content, pictures, on_progress)
        with storage.scratch_folder() as folder:
            whole = pictures.added_to(content)
            made = typeset_in(folder, _TEMPLATE, whole, between(on_progress, _WORDED, 1))
            if not storage.path_of(key).exists():  # Another machine may have been quicker.
                storage.keep(made, key)
    return path


def is_made(sealed: Seal) -> bool:
    """Tell whether this revision's report is kept in the present language."""
    superseded = _is_superseded(sealed)
    key = storage.report_key(sealed.checksum, languages.current(), superseded=superseded)
    return storage.path_of(key).exists()


def _is_superseded(sealed: Seal) -> bool:
    later = Seal.objects.filter(inspection=sealed.inspection_id, revision__gt=sealed.revision)
    return later.exists()


def _draft_snapshot(inspection: Inspection) -> str:
    """As text, like a sealed one. What serializers return holds on to every row that they read."""
    text = json.dumps(seals.take_snapshot(inspection))
    memory.release_unused()
    return text


def _worded(
    snapshot_text: str, checksum: str, superseded: bool, on_progress: OnProgress
) -> tuple[Json, Pictures]:
    """The content goes through text, or its many small parts would pin the snapshot's memory."""
    on_progress(_WORDED / 2)
    text, pictures = _content_text(snapshot_text, checksum, superseded)
    memory.release_unused()
    content, pictures.cut_outs = json.loads(text)
    return content, pictures


def _content_text(snapshot_text: str, checksum: str, superseded: bool) -> tuple[str, Pictures]:
    snapshot, pictures = seals.as_read(json.loads(snapshot_text)), Pictures()
    worded = Content(snapshot, pictures.name_of, pictures.drawing, pictures.cut_out)
    content = worded.build(checksum, superseded)
    pictures.any_lost |= worded.pages.drawings.any_lost
    chunks = Chunk.objects.filter(
        model__in=[model["id"] for model in snapshot["models"]], layer="structure"
    )
    paths = [path for chunk in chunks for path in files_to_draw(chunk, most_tiles=12)]
    content["chunks"] = [str(path) for path in paths if path.exists()]
    pictures.any_lost |= len(content["chunks"]) < len(paths)
    text, pictures.cut_outs = json.dumps([content, pictures.cut_outs]), {}
    return text, pictures
