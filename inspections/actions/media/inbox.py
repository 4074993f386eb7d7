"""Take files into an inspection's inbox, and move them between it and the findings.

A move hides the file's row in one place and shows one in the other, so nothing is ever lost. It
answers with a `Step` that takes it back.
"""

from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

from django.core.files import File
from django.db import transaction
from django.db.models import QuerySet
from django.utils.translation import gettext as _

from inspections.access import Permission
from inspections.actions.core.changes import Change, changing, check_editable, locked
from inspections.actions.core.observations import Details
from inspections.actions.record import findings
from inspections.errors import Conflict, Invalid, Stale
from inspections.models import (
    Attachment,
    Document,
    InboxFile,
    Inspection,
    Observation,
    Outcome,
    Photo,
    User,
)
from inspections.serializers.attachments import AttachmentSerializer
from inspections.serializers.findings import DocumentSerializer
from inspections.serializers.inbox import InboxFileSerializer
from inspections.serializers.photos import PhotoSerializer

from . import attachments
from .media_files import examining, place_on
from .traced_lines import follow_photos

MAX_FILES = 5000
_LAYERS = ("marks", "scale", "placement")

Row = InboxFile | Photo | Document | Attachment
#: Ids, under `files`, `photos` and `documents`.
Ids = dict[str, list[int]]

_NAMES: dict[type[Row], str] = {
    InboxFile: "files",
    Photo: "photos",
    Document: "documents",
    Attachment: "attachments",
}


@dataclass
class Step:
    hide: Ids = field(default_factory=dict)
    show: Ids = field(default_factory=dict)
    #: Where the files went.
    finding: int | None = None
    #: The finding's revision, if it was recorded or marked as seen for the sake of these files.
    revision: int | None = None
    created: bool = False


def add_file(user: User, inspection: Inspection, file: File) -> tuple[InboxFile, bool]:
    """The file in the inbox, and whether it is new there. The same bytes wait only once."""
    check_editable(user, inspection, Permission.RECORD)
    with examining(file) as examined, locked(user, inspection, alters_record=False) as change:
        check_editable(user, change.inspection, Permission.RECORD)
        row, _created = change.inspection.inbox.get_or_create(
            checksum=examined.file.checksum,
            defaults={
                **examined.facts,
                "pages": examined.image.pages,
                "added_by": user,
                "removed": True,
            },
        )
        is_new = row.removed
        if is_new:
            _check_room(change.inspection, 1)
            row.removed, row.file_name = False, examined.facts["file_name"]
            row.save()
            change.emit("upload.added", InboxFileSerializer(row).data)
        examined.keep()
    return row, is_new


def remove_files(user: User, inspection: Inspection, files: list[int]) -> Step:
    with locked(user, inspection, alters_record=False) as change:
        check_editable(user, change.inspection, Permission.RECORD)
        rows = _shown(change.inspection, {"files": files})
        _announce(change, rows, "removed")
    return Step(show=_ids(rows))


def move(
    user: User, inspection: Inspection, ids: Ids, finding: int | None, *, keep: bool = False
) -> Step:
    """Put files and photos on a finding or, with none, into the inbox. `keep` leaves a copy."""
    with changing(user, inspection, Permission.RECORD) as change:
        step = Step(finding=finding)
        target = _observation(change.inspection, finding) if finding is not None else None
        pairs = [(row, _place(change, row, target)) for row in _shown(change.inspection, ids)]
        pairs = [(row, placed) for row, placed in pairs if placed != row]
        arrived = list({placed: None for _row, placed in pairs if placed.removed})
        left = [] if keep else [row for row, _placed in pairs]
        if target is None:
            _check_room(change.inspection, len(arrived))
        elif target.outcome == Outcome.NOT_REVISITED and "photos" in _ids(arrived):
            findings.note_visit(change, target)
            step.revision = target.revision
        _exchange(change, left, arrived)
        if step.revision is not None:
            step.revision = _revision_of(inspection, finding)  # A photo may have brought lines.
        step.hide, step.show = _ids(arrived), _ids(left)
    return step


def move_to_overview(user: User, inspection: Inspection, ids: Ids, *, keep: bool = False) -> Step:
    """Make files and photos the inspection's own overview photos and documents."""
    with changing(user, inspection, Permission.RECORD) as change:
        rows = [row for row in _shown(change.inspection, ids) if not isinstance(row, Attachment)]
        placed = [_place_in_overview(inspection, row) for row in rows]
        arrived, left = list({row: None for row in placed if row.removed}), [] if keep else rows
        _exchange(change, left, arrived)
    return Step(hide=_ids(arrived), show=_ids(left))


def move_to_new(
    user: User, inspection: Inspection, ids: Ids, details: Details, *, keep: bool = False
) -> Step:
    with transaction.atomic():
        observation = findings.record_finding(user, inspection, details)
        step = move(user, inspection, ids, observation.finding_id, keep=keep)
        step.revision, step.created = _revision_of(inspection, observation.finding_id), True
    return step


def undo(user: User, inspection: Inspection, step: Step) -> None:
    with transaction.atomic():
        with changing(user, inspection, Permission.RECORD) as change:
            hidden = _shown(change.inspection, step.hide)
            shown = [row for row in _listed(change.inspection, step.show) if row.removed]
            leaving = {row.checksum: row for row in hidden}
            for row in shown:
                if row.checksum in leaving:
                    _hand_over_layers(leaving[row.checksum], row)
            revision = _revision_of(inspection, step.finding)
            _exchange(change, hidden, shown)
        if step.finding is not None and step.revision is not None:
            _undo_visit(user, _observation(inspection, step.finding), step, revision)


def _revision_of(inspection: Inspection, finding: int | None) -> int | None:
    observations = inspection.observations.filter(finding=finding or 0)
    return observations.values_list("revision", flat=True).first()


def _undo_visit(user: User, observation: Observation, step: Step, revision: int | None) -> None:
    """Take the visit back, unless `revision`, from before the undo, shows more work since."""
    files = (observation.photos, observation.documents)
    if revision != step.revision or any(f.filter(removed=False) for f in files):
        return
    with suppress(Conflict, Invalid):
        if step.created:
            findings.remove_finding(user, observation)
        else:
            details: Details = {"outcome": Outcome.NOT_REVISITED}
            findings.update_finding(user, observation, observation.revision, details)


def _observation(inspection: Inspection, finding: int) -> Observation:
    if found := inspection.observations.filter(finding=finding).first():
        return findings.present(found)
    raise Invalid(_("This finding is not in this inspection."), field="finding")


def _listed(inspection: Inspection, ids: Ids) -> list[Row]:
    here = {"observation__inspection": inspection, "observation__removed": False}
    tables: dict[str, QuerySet[Any]] = {
        "files": inspection.inbox.select_related("photo"),
        "photos": Photo.objects.filter(**here).select_related("observation"),
        "documents": Document.objects.filter(**here).select_related("observation"),
        "attachments": inspection.attachments.select_related("added_by"),
    }
    rows = []
    for name, wanted in ids.items():
        # In the order that was given, which becomes that of a finding's photos.
        found = tables[name].in_bulk(wanted)
        if len(found) != len(set(wanted)):
            raise Invalid(_("One of these files is not in this inspection."), field=name)
        rows += [found[pk] for pk in dict.fromkeys(wanted)]
    return rows


def _shown(inspection: Inspection, ids: Ids) -> list[Row]:
    rows = _listed(inspection, ids)
    if gone := next((row for row in rows if row.removed), None):
        raise Stale(_("%(name)s has been moved or removed meanwhile.") % {"name": gone.file_name})
    return rows


def _ids(rows: Sequence[Row]) -> Ids:
    ids = defaultdict(list)
    for row in rows:
        ids[_NAMES[type(row)]].append(row.pk)
    return dict(ids)


def _check_room(inspection: Inspection, more: int) -> None:
    if inspection.inbox.filter(removed=False).count() + more > MAX_FILES:
        raise Conflict(
            _("An inbox holds at most %(limit)d files. Sort some first.") % {"limit": MAX_FILES}
        )


def _facts(row: Row) -> dict[str, Any]:
    assert not isinstance(row, Document)
    return {name: getattr(row, name) for name in row.FACTS}


def _pages(row: Row) -> int | None:
    return getattr(row, "pages", None) if _facts(row)["kind"] == "document" else None


def _place(change: Change, row: Row, target: Observation | None) -> Row:
    """Its row in the other place, which is hidden unless the same file is already there."""
    facts = _facts(row)
    placed: Row
    if target:
        placed, _created = place_on(target, facts, getattr(row, "pages", None), row.added_by)
    elif facts["kind"] == "document" and not _pages(row):
        text = _("An inbox takes photos, videos and PDFs, and %(name)s is none.")
        raise Invalid(text % {"name": row.file_name}, field="attachments")
    else:
        new = {**facts, "pages": _pages(row), "added_by": row.added_by, "removed": True}
        placed, _created = change.inspection.inbox.get_or_create(
            checksum=row.checksum, defaults=new
        )
    if placed != row:
        _hand_over_layers(row, placed)
    return placed


def _place_in_overview(inspection: Inspection, row: Row) -> Attachment:
    facts = {**_facts(row), "pages": _pages(row)}
    placed, _created = attachments.place(
        inspection.structure, inspection, {**facts, "added_by": row.added_by}
    )
    # A picture that was once kept as a document comes back as a photo.
    if placed.removed and placed.kind != facts["kind"]:
        vars(placed).update(facts)
        placed.save()
    return placed


def _layers(row: Row) -> dict[str, Any]:
    photo = row.photo if isinstance(row, InboxFile) else row
    return {name: getattr(photo, name) for name in _LAYERS} if isinstance(photo, Photo) else {}


def _hand_over_layers(source: Row, target: Row) -> None:
    """Marks, scale and placement go with a photo. They never replace those of a shown one."""
    layers = _layers(source)
    if not layers or layers == _layers(target):
        return
    if not target.removed:
        if any(layers.values()):
            text = _("%(name)s is already there, without these marks. Remove one of the two first.")
            raise Conflict(text % {"name": source.file_name})
    elif isinstance(target, InboxFile) and isinstance(source, Photo):
        target.photo = source
        target.save()
    elif isinstance(target, Photo):
        vars(target).update(layers, revision=target.revision + 1)
        target.save()


def _exchange(change: Change, hidden: Sequence[Row], shown: Sequence[Row]) -> None:
    _announce(change, [row for row in hidden if isinstance(row, InboxFile)], "sorted")
    _announce(change, [row for row in hidden if not isinstance(row, InboxFile)], "removed")
    _announce(change, shown, "added")
    follow_photos(change, hidden, shown)


def _announce(change: Change, rows: Sequence[Row], verb: str) -> None:
    """Hide or show the rows, with an event for each place."""
    places: dict[tuple[type[Row], int | None], list[Row]] = defaultdict(list)
    for row in rows:
        observation = getattr(row, "observation", None)
        places[type(row), observation and observation.finding_id].append(row)
    alters_record = change.alters_record
    for (table, _finding), listed in places.items():
        table.objects.filter(pk__in=[row.pk for row in listed]).update(removed=verb != "added")
        subject, form = {
            InboxFile: ("uploads", InboxFileSerializer),
            Photo: ("photos", PhotoSerializer),
            Document: ("documents", DocumentSerializer),
            Attachment: ("attachments", AttachmentSerializer),
        }[table]
        # The inbox is no part of the record.
        change.alters_record = table is not InboxFile
        change.emit_many(f"{subject}.{verb}", list(form(listed, many=True).data))
    change.alters_record = alters_record
