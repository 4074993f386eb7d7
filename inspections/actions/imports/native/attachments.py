"""Bring in the overview photos and documents of an imported record."""

from typing import Any

from django.utils.translation import gettext as _

from inspections.actions.media.attachments import facts_of
from inspections.models import Attachment, Inspection
from inspections.serializers.attachments import AttachmentSerializer

from .files import FileRestorer
from .restoring import Restoring, assign

Json = dict[str, Any]

_BLANK = {"caption": "", "date": None}


def write_to_structure(files: FileRestorer, record: Json) -> None:
    """What is here stays as it is, also in the bin or in an inspection that it was moved to."""
    own = files.structure.attachments
    in_inspections = {
        given["checksum"] for visit in record["inspections"] for given in visit["attachments"]
    }
    files.keeps_cover = own.exclude(cover_since=None).exists()
    for given in record["structure"]["attachments"]:
        same = own.filter(checksum=given["checksum"])
        if given["checksum"] in in_inspections:
            same = same.filter(inspection=None)
        if not same.exists() and (row := _new(files, given, None)):
            row.save()


def write_to_inspection(restoring: Restoring) -> None:
    change, conflicts = restoring.change, restoring.conflicts
    own = {row.checksum: row for row in change.inspection.attachments.all()}
    seen = {row["checksum"]: _details(row) for row in restoring.base.rows("attachments")}
    for given in restoring.given["attachments"]:
        row, saw, wanted = own.get(given["checksum"]), seen.get(given["checksum"]), _details(given)
        if row is None:
            if row := _new(restoring.files, given, change.inspection):
                row.save()
                own[row.checksum] = row
                change.emit("attachment.added", AttachmentSerializer(row).data)
            else:
                restoring.is_incomplete = True
            continue
        if saw == wanted:
            continue
        if row.removed and not conflicts.brings_back(
            "attachment", row.pk, row.file_name, is_changed_in_file=True
        ):
            continue
        before, verb = AttachmentSerializer(row).data, "restored" if row.removed else "updated"
        values = conflicts.merge(
            "attachment", row.pk, row.file_name, saw or _BLANK, wanted, _details(before)
        )
        if assign(row, {**values, "removed": False}):
            row.save()
            change.emit(f"attachment.{verb}", AttachmentSerializer(row).data, before)
    for checksum in seen.keys() - {given["checksum"] for given in restoring.given["attachments"]}:
        if checksum in own and not own[checksum].removed:
            restoring.note_removal(own[checksum].file_name)


def _details(row: Json) -> Json:
    return {"caption": row["caption"], "date": row["date"] and str(row["date"])}


def _new(files: FileRestorer, given: Json, inspection: Inspection | None) -> Attachment | None:
    """Return an unsaved row, unless neither the upload nor the structure has its file."""
    same = files.structure.attachments.filter(checksum=given["checksum"])
    facts: Any = same.values(*Attachment.FACTS, "pages").first()
    if came := files.files.attachments.get(given["checksum"]):
        facts = facts_of(*came, given["kind"])
    if facts is None:
        text = _("The document “%(name)s” is not in the upload.")
        subject = inspection.day if inspection else files.structure.name
        files.report.leave_out(subject, text % {"name": given["file_name"]})
        return None
    if facts["kind"] == "document":
        files.report.documents += 1
    else:
        files.report.photos += 1
    facts |= {"file_name": given["file_name"], "added_by": files.user, **_details(given)}
    facts["cover_since"] = None if files.keeps_cover else given["cover_since"]
    return Attachment(structure=files.structure, inspection=inspection, **facts)
