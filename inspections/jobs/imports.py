"""Read an imported file, write it on a stage, and publish all of it or nothing."""

from collections.abc import Callable
from contextlib import nullcontext
from functools import partial
from itertools import islice
from pathlib import Path
from typing import Any

from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from inspections import storage
from inspections.actions.approval import closing
from inspections.actions.core import jobs, side_effects
from inspections.actions.imports.closed_history import as_history
from inspections.actions.imports.ifc import model_exclusions
from inspections.actions.imports.imports import permission_for
from inspections.actions.imports.visits import ImportReport
from inspections.actions.record.finding_numbers import claiming
from inspections.errors import Refusal
from inspections.exchange import misdirected, upload_kinds
from inspections.messages import BadInput
from inspections.models import SEEN, Cause, Import, Inspection, Job, JobStatus, Outcome, Structure
from inspections.queries.import_differences import changed_values, findings_off_the_models

from .import_bcf import BcfReading
from .import_ifc import IfcReading
from .import_own_rows import OwnRows
from .import_reading import Reading
from .import_tables import TableReading
from .progress import Progress
from .staging import scopes
from .staging.overtaking import Exposure, publishing, until_published
from .staging.record_merge import RecordMerge
from .staging.stage import Stage

_MOST_LISTED = 1000

#: Reads the file, with a scratch folder, and notes in the report what it finds.
Read = Callable[[Import, Progress, Path, ImportReport], list[Reading]]


def run_import(progress: Progress) -> None:
    def attempt(exposed: Exposure) -> None:
        wanted = Import.objects.get(job=progress.job)
        attempt_import(wanted, progress, exposed, _read_upload, partial(_conclude, wanted))

    until_published(progress, attempt)


def attempt_import(
    wanted: Import,
    progress: Progress,
    exposed: Exposure,
    read: Read,
    conclude: Callable[[ImportReport], None],
) -> None:
    """`conclude` stores the outcome, in the last transaction."""
    with storage.scratch_folder() as folder:
        report = ImportReport()
        readings = read(wanted, progress, folder, report)
        with exposed():
            has_ifc = any(isinstance(reading, IfcReading) for reading in readings)
            may_get_id = has_ifc and not wanted.structure.inventory_id
            scope = scopes.of_structure(wanted.structure, may_get_id=may_get_id)
            stage = Stage(progress, folder, scope, preview=wanted.preview)
            _write_on(stage, wanted, readings, report)
            if wanted.preview:
                with progress.finishing():
                    conclude(report)
            elif report.problems:
                with progress.writing():
                    conclude(report)
            else:
                for reading in readings:
                    reading.keep_files()
                merge = RecordMerge(stage, progress.job.created_by, wanted.structure)
                with publishing(progress):
                    merge.publish(permission_for(wanted.closed))
                    conclude(report)


def _conclude(wanted: Import, report: ImportReport) -> None:
    job = wanted.job
    Job.objects.filter(pk=job.pk).update(result=result_of(report))
    if wanted.preview:
        return
    if report.problems:
        jobs.end_without_result(job, JobStatus.FAILED, _summary(report))
    elif wanted.closed and report.changes_anything:
        written = wanted.structure.inspections.filter(pk__in=[r["id"] for r in report.inspections])
        closing.tell_owners(job.created_by, list(written.exclude(closed_by=None).reverse()))


def _write_on(stage: Stage, wanted: Import, readings: list[Reading], report: ImportReport) -> None:
    # One of many structures has no row for its claims. A number that is taken overtakes it.
    claims = wanted.pk and not wanted.preview
    numbers = claiming(wanted, stage.writing_to_site) if claims else nullcontext()
    progress = readings[0].progress
    when_read = progress.fraction

    def show_progress() -> None:
        share = sum(reading.share_written for reading in readings) / len(readings)
        progress.fraction = when_read + (0.95 - when_read) * share

    with stage.active(show_progress), numbers:
        _write(wanted, readings, report)
        _describe_inspections(report, preview=wanted.preview)
        if report.proxies_taken or not report.proxies:
            model_exclusions.mark_imported(wanted)
    report.problems.sort(key=lambda problem: (problem["table"], problem["row"] or 0))


def result_of(report: ImportReport, most_listed: int = _MOST_LISTED) -> dict[str, Any]:
    return {
        name: value[:most_listed] if isinstance(value, list) else value
        for name, value in vars(report).items()
    }


def _write(wanted: Import, readings: list[Reading], report: ImportReport) -> None:
    seqs = dict(wanted.structure.inspections.values_list("pk", "seq"))
    astray = findings_off_the_models(wanted.structure)
    with side_effects.step(wanted.job.created_by, Cause.IMPORT) as step:
        side_effects.watch_due(wanted.structure.organisation_id, wanted.structure.pk)
        side_effects.watch_visits(wanted.structure.pk, Cause.IMPORT)
        if wanted.closed:
            _write_history(wanted, readings, report)
        else:
            for reading in readings:
                reading.write()
    if not report.problems:
        if not report.warnings:  # A file of another bridge is not of the same visit.
            _warn_of_a_second_inspection(wanted.structure, set(seqs), report)
        if count := len(findings_off_the_models(wanted.structure) - astray):
            text = ngettext(
                "%(count)d finding is on an element that this structure's models lack.",
                "%(count)d findings are on elements that this structure's models lack.",
                count,
            )
            report.warn(text % {"count": count})
        report.effects = step.effects
        report.changes_anything = seqs != dict(
            wanted.structure.inspections.values_list("pk", "seq")
        )
        report.changes = list(islice(changed_values(wanted.structure, seqs), _MOST_LISTED))


def _write_history(wanted: Import, readings: list[Reading], report: ImportReport) -> None:
    try:
        with as_history(wanted.job.created_by, wanted.structure, report):
            for reading in readings:
                reading.write()
    except Refusal as error:
        report.problem(None, error)


def _warn_of_a_second_inspection(
    structure: Structure, earlier: set[int], report: ImportReport
) -> None:
    """A file that does not know the record's ids may bring a visit that is there already."""
    looked_at = [outcome for outcome in Outcome if outcome != Outcome.NOT_REVISITED]
    filled = structure.inspections.filter(observations__outcome__in=looked_at).distinct()
    for inspection in filled.exclude(pk__in=earlier):
        if filled.filter(pk__in=earlier, date=inspection.date).exists():
            text = _(
                "The structure has an inspection of %(day)s already, and gets a second one. If "
                "both are the same visit, its findings will be there twice."
            )
            report.warn(text % {"day": inspection.day})


def _read_upload(
    wanted: Import, progress: Progress, folder: Path, report: ImportReport
) -> list[Reading]:
    upload = storage.path_of(storage.original_key(wanted.checksum))
    return read_file(wanted, upload, progress, folder, report)


def read_file(
    wanted: Import, upload: Path, progress: Progress, folder: Path, report: ImportReport
) -> list[Reading]:
    misdirected.refuse_plan(upload, misdirected.NO_IMPORT)
    found = upload_kinds.parts_of(upload, wanted.file_name, folder, progress.pulse)
    members = [name for part in found for name in part.tables or [part.name]]
    OwnRows(wanted, report).refuse_several_folders(members)
    readings = []
    for number, part in enumerate(found):
        (own := folder / f"reading-{number}").mkdir()
        readings.append(_kind_of(part)(wanted, progress, own, part, report))
        try:
            readings[-1].read()
        except BadInput as error:
            named = error.about(part.name) if len(found) > 1 else error
            if not report.columns:
                raise named from None
            report.problem(None, named.message.text(_))
    return readings


def _summary(report: ImportReport) -> str:
    lines = []
    for problem in report.problems[:10]:
        row = problem["row"] and _("Row %(row)d") % problem
        lines.append(": ".join(filter(None, [problem["table"], row, problem["message"]])))
    count = len(report.problems)
    head = ngettext(
        "Nothing was imported, for %(count)d problem.",
        "Nothing was imported, for %(count)d problems.",
        count,
    )
    return " ".join([head % {"count": count}, *lines])


def _kind_of(part: upload_kinds.Part) -> type[Reading]:
    if part.kind == "ifc":
        return IfcReading
    if part.kind == "bcf":
        return BcfReading
    return TableReading


def _describe_inspections(report: ImportReport, *, preview: bool) -> None:
    if report.problems:
        report.inspections = []
    merged: dict[int, dict[str, Any]] = {}
    for entry in report.inspections:
        if (first := merged.setdefault(entry["id"], entry)) is not entry:
            first.update(new=first["new"] or entry["new"], rows=first["rows"] + entry["rows"])
    report.inspections = list(merged.values())
    for entry in report.inspections:
        inspection = Inspection.objects.get(pk=entry["id"])
        present = inspection.observations.filter(removed=False)
        entry.update(
            id=None if preview and entry["new"] else inspection.pk,
            day=inspection.day,
            type_name=inspection.type.name if inspection.type else None,
            scheme=inspection.scheme,
            rating=inspection.rating,
            status=inspection.status,
            newly_closed=entry.get("newly_closed", False),
            seen=present.filter(outcome__in=SEEN).count(),
            not_found=present.filter(outcome=Outcome.NOT_FOUND).count(),
            not_revisited=present.filter(outcome=Outcome.NOT_REVISITED).count(),
        )
