"""Upload scans, and queue the work on them. `inspections.jobs.scans` does it."""

from typing import Any

from django.conf import settings
from django.core.files import File
from django.db import transaction
from django.utils.translation import gettext as _

from inspections import access, optional_libraries
from inspections.access import Permission
from inspections.actions.core import jobs
from inspections.actions.core.changes import Change, check_editable, locked
from inspections.actions.core.observations import element_of
from inspections.actions.core.uploads import receiving
from inspections.errors import Conflict, Invalid, NotFound, as_invalid
from inspections.models import Inspection, Job, JobStatus, Scan, ScanWork, User
from inspections.scans import UNITS
from inspections.serializers.scans import CandidateSerializer, ScanSerializer

Json = dict[str, Any]

COMPARISON, SECTIONS, REVISION = "scan", "scan_sections", "scan_revision"


def upload_scan(user: User, inspection: Inspection, file: File) -> Scan:
    """It is read, and placed if its coordinates allow. The same file is the same scan."""
    check_editable(user, inspection, Permission.RECORD)
    with receiving(file, settings.MAX_SCAN_BYTES) as received:
        with received.path.open("rb") as content:
            library = optional_libraries.for_scan(content.read(1024))
        if library:
            library.require()
        received.keep()
    with locked(user, inspection, alters_record=False) as change:
        check_editable(user, change.inspection, Permission.RECORD)
        scan = change.inspection.scans.filter(checksum=received.checksum).first()
        if scan and scan.removed:
            _set_removed(change, scan, removed=False)
        if scan and (scan.facts or scan.job.status in jobs.ACTIVE):
            return scan
        named = {"file_name": received.name[-255:], "checksum": received.checksum}
        scan = scan or Scan(inspection=inspection, size=received.size, added_by=user, **named)
        return _start(change, scan, {"unasked": True}, "started" if scan.pk else "added")


def compare_scan(user: User, scan: Scan, asked: Json) -> Scan:
    """`asked` has `pairs`, `scale` and `unit`, and may name the `earlier` scan."""
    with locked(user, scan.inspection, alters_record=False) as change:
        check_editable(user, change.inspection, Permission.RECORD)
        scan = present(scan)
        if not change.inspection.ifc_models.exists():
            raise Conflict(_("This inspection has no model to lay the scan on."))
        if asked["pairs"]:
            import numpy as np

            from inspections.scans.registration import from_pairs

            with as_invalid("pairs"):
                from_pairs(
                    np.array(asked["pairs"]),
                    scale=asked["scale"],
                    unit_m=UNITS.get(asked["unit"]),
                    height_ratio=(scan.facts or {}).get("height_ratio", 1.0),
                )
        if asked.get("earlier") and not comparable(scan).filter(pk=asked["earlier"]).exists():
            text = _("Name a well-fitted scan of an earlier inspection of this structure.")
            raise Invalid(text, field="earlier")
        jobs.end_without_result(scan.job, JobStatus.CANCELLED, _("It was started again."))
        return _start(change, scan, asked, "started")


def comparable(scan: Scan) -> Any:
    """The scans that can show growth, latest first."""
    earlier = Scan.objects.filter(inspection__in=scan.inspection.earlier(), removed=False)
    return earlier.filter(result__fit="good").order_by("-inspection__date", "-id")


def _start(change: Change, scan: Scan, asked: Json, verb: str) -> Scan:
    structure = change.inspection.structure
    scan.job = Job.objects.create(structure=structure, kind=COMPARISON, created_by=change.user)
    scan.problem = ""
    scan.save()
    ScanWork.objects.create(job=scan.job, scan=scan, asked=asked)
    jobs.enqueue(scan.job)
    change.emit(f"scan.{verb}", ScanSerializer(scan).data)
    return scan


def slice_element(user: User, scan: Scan, element: str, interval_m: float) -> Job:
    access.require(user, Permission.TAKE_PART, scan.inspection.structure)
    return _queue(user, scan, SECTIONS, {"element": element, "interval_m": interval_m})


def accept_as_built(user: User, scan: Scan, element: str) -> Job:
    """Make a revision of the model, in which a prismatic element has its fitted profile."""
    access.require(user, Permission.MANAGE_STRUCTURES, scan.inspection.structure)
    return _queue(user, scan, REVISION, {"element": element})


@transaction.atomic
def _queue(user: User, scan: Scan, kind: str, asked: Json) -> Job:
    if scan.inspection.ifc_models.filter(mesh__element=asked["element"]).exists():
        raise Conflict(_("A mesh is only a surface. This needs a solid element of an IFC model."))
    scan, structure = present(scan), scan.inspection.structure
    element_of(structure, asked["element"])
    if not scan.result or scan.result["fit"] != "good":
        raise Conflict(_("The scan must fit the model well first."))
    job = Job.objects.create(structure=structure, kind=kind, created_by=user)
    ScanWork.objects.create(job=job, scan=scan, asked=asked)
    jobs.enqueue(job)
    return job


def set_removed(user: User, scan: Scan, *, removed: bool) -> Scan:
    """The findings that were accepted from it stay."""
    with locked(user, scan.inspection, alters_record=False) as change:
        check_editable(user, change.inspection, Permission.RECORD)
        scan.refresh_from_db()
        if scan.removed != removed:
            _set_removed(change, scan, removed=removed)
    return scan


def _set_removed(change: Change, scan: Scan, *, removed: bool) -> None:
    scan.removed, verb = removed, "removed" if removed else "restored"
    scan.save()
    change.emit(f"scan.{verb}", ScanSerializer(scan).data)
    change.emit_many(
        f"candidates.{verb}", list(CandidateSerializer(scan.candidates, many=True).data)
    )


def present(scan: Scan) -> Scan:
    if found := Scan.objects.filter(pk=scan.pk, removed=False).first():
        return found
    raise NotFound
