"""Take a drawing's file, and make a drawing of each page. `jobs.drawings` does the long part."""

from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import PurePath
from typing import Any

from django.conf import settings
from django.core.files import File
from django.db import transaction
from django.utils.translation import gettext as _

from inspections import access, storage
from inspections.access import Permission
from inspections.actions.core import jobs
from inspections.actions.core.changes import lock_structure
from inspections.actions.core.discards import discard
from inspections.actions.core.uploads import Received, receiving
from inspections.drawings import preparing
from inspections.drawings.pages import Page
from inspections.errors import Conflict, Invalid
from inspections.models import Drawing, DrawingUpload, Job, Structure, User

from . import editing
from .announcing import announce, set_values

PREPARATION = "drawing"


def upload_drawing(
    user: User,
    structure: Structure,
    file: File,
    replaces: int | None = None,
    page: int | None = None,
) -> Job:
    """Queue a file's pages, or one `page`, which may be the revision that `replaces` a drawing."""
    access.require(user, Permission.MANAGE_DRAWINGS, structure)
    earlier = None
    if replaces is not None:
        earlier = structure.drawings.filter(pk=replaces, current=True).first()
        if earlier is None:
            text = _("A revision replaces a current drawing of this structure.")
            raise Invalid(text, field="replaces")
    with receiving(file, settings.MAX_DRAWING_BYTES) as received:
        count = preparing.count_pages(received.path)
        if earlier:
            page = page or _page_that_revises(earlier, count)
            if (earlier.checksum, earlier.page) == (received.checksum, page):
                raise Conflict(_("This is the same file as the present revision."), field="file")
        if page and count and page > count:
            raise Invalid(_("The file has no page %(page)d.") % {"page": page}, field="page")
        received.keep()
    asked = {"structure": structure, "checksum": received.checksum, "page": page}
    with transaction.atomic():
        lock_structure(structure.pk)
        waiting = DrawingUpload.objects.filter(job__status__in=jobs.ACTIVE, replaces=earlier)
        if same := waiting.filter(**asked).first():
            return same.job
        job = Job.objects.create(structure=structure, kind=PREPARATION, created_by=user)
        DrawingUpload.objects.create(
            job=job,
            file_name=received.name[-255:],
            size=received.size,
            page_count=count,
            replaces=earlier,
            **asked,
        )
        jobs.enqueue(job)
    return job


def _page_that_revises(earlier: Drawing, count: int) -> int:
    if count == 1:
        return 1
    if count and earlier.page > count:
        text = _("The file has %(count)d pages. Say which is the new revision.")
        raise Invalid(text % {"count": count}, field="page")
    return earlier.page


def store_pages(
    checksum: str,
    page_count: int = 1,
    only: int | None = None,
    on_progress: Callable[[float], None] = lambda fraction: None,
) -> list[Page]:
    """Read a stored original, and store the tiles of its pages once all of them are made."""
    original = storage.path_of(storage.original_key(checksum))
    stored = {PurePath(key).stem for key, _at in storage.keys_under(storage.drawing_key(checksum))}
    with storage.scratch_folder() as folder:
        pages = preparing.prepare(
            original,
            folder,
            page_count=page_count,
            only=only,
            stored=stored,
            on_progress=on_progress,
        )
        for made in sorted(folder.glob("*.zip")):
            storage.keep(made, storage.drawing_key(checksum, made.stem))
    return pages


def add_made_drawing(user: User, structure: Structure, file: Received, **values: Any) -> Drawing:
    """Add a one-page file that we have made, without a job. `values` are further columns.

    This is for a caller that has checked access. It takes a child process, so hold no lock.
    """
    file.keep()
    page = store_pages(file.checksum, only=1)[0]
    described = {"file_name": file.name, "checksum": file.checksum, "size": file.size}
    with transaction.atomic():
        lock_structure(structure.pk)
        drawing = _new(user, DrawingUpload(structure=structure, **described), page, values)
        announce(user, "added", [drawing])
    return drawing


@dataclass
class Outcome:
    #: One for each page, whether it is new or not.
    drawings: list[Drawing] = field(default_factory=list)
    #: Those that are new, or have come back from the bin.
    added: list[Drawing] = field(default_factory=list)


def add_pages(user: User, upload: DrawingUpload, pages: list[Page]) -> Outcome:
    """Make drawings of the pages that the structure does not have yet. Hold its lock."""
    if upload.replaces_id:
        revision = _add_revision(user, upload, pages[0])
        return Outcome([revision], [revision])
    outcome = Outcome()
    same_file = upload.structure.drawings.filter(checksum=upload.checksum)
    for page in pages:
        known = same_file.filter(page=page.number).order_by("-current", "id")
        drawing = known.filter(binned_at=None).first()
        if drawing is None:
            if drawing := known.first():
                editing.take_from_bin(user, drawing)
            else:
                is_one_of_many = len(pages) > 1 or upload.page_count > 1
                drawing = _new(user, upload, page, {"name": _name(upload, page, is_one_of_many)})
            outcome.added.append(drawing)
        outcome.drawings.append(drawing)
    announce(user, "added", outcome.added)
    return outcome


def _name(upload: DrawingUpload, page: Page, is_one_of_many: bool) -> str:
    stem = PurePath(upload.file_name).stem[:120].strip() or _("Drawing")
    if not is_one_of_many:
        return stem
    if page.title:
        return f"{stem}, {page.title[:70]}"
    return _("%(name)s, page %(page)d") % {"name": stem, "page": page.number}


def _new(user: User, upload: DrawingUpload, page: Page, values: dict[str, Any]) -> Drawing:
    return upload.structure.drawings.create(
        file_name=upload.file_name,
        checksum=upload.checksum,
        size=upload.size,
        page=page.number,
        width=page.width,
        height=page.height,
        recipe=page.recipe,
        added_by=user,
        **{"name": _name(upload, page, is_one_of_many=False), "scale": page.scale, **values},
    )


def _add_revision(user: User, upload: DrawingUpload, page: Page) -> Drawing:
    """It does not take over the scale, since it may be drawn or scanned to another."""
    earlier = Drawing.objects.get(pk=upload.replaces_id or 0)
    if not earlier.current:
        raise Conflict(_("Someone else has replaced or removed this drawing meanwhile."))
    values = {"name": earlier.name, "replaces": earlier, "revision": earlier.revision + 1}
    if abs(page.width * earlier.height / (page.height * earlier.width) - 1) < 0.02:
        values |= {"rotation": earlier.rotation, "crop": earlier.crop}
    set_values(user, earlier, current=False)
    revision = _new(user, upload, page, values)
    announce(user, "added", [revision])
    return revision


@transaction.atomic
def forget_ended() -> None:
    """Give up the files of jobs that failed or were cancelled, with any tiles that they left."""
    ended = DrawingUpload.objects.exclude(job__status__in=jobs.ACTIVE)
    checksums = dict(ended.values_list("pk", "checksum"))
    discard(map(storage.original_key, checksums.values()))
    DrawingUpload.objects.filter(pk__in=checksums).delete()
