"""Read an imported file, and write all of it in one transaction, or nothing."""

from dataclasses import asdict

from django.db import transaction
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from inspections import storage
from inspections.actions import jobs
from inspections.actions.import_visits import ImportReport
from inspections.messages import BadInput
from inspections.models import SEEN, Import, Inspection, Job, JobStatus, Outcome

from .import_reading import Reading
from .import_tables import TableReading
from .progress import Progress

_MOST_LISTED = 1000


def run_import(progress: Progress) -> None:
    wanted = Import.objects.get(job=progress.job)
    with storage.scratch_folder() as folder:
        reading = _kind_of(wanted)(wanted, progress, folder)
        report = reading.report
        try:
            reading.read()
        except BadInput as error:
            if not report.columns:
                raise
            report.problem(None, error.message.text(_))
        with progress.writing():
            with transaction.atomic():
                reading.write()
                _describe_inspections(report, preview=wanted.preview)
                transaction.set_rollback(wanted.preview or bool(report.problems))
            report.problems.sort(key=lambda problem: (problem["table"], problem["row"] or 0))
            result = {
                name: value[:_MOST_LISTED] if isinstance(value, list) else value
                for name, value in asdict(report).items()
            }
            Job.objects.filter(pk=progress.job.pk).update(result=result)
            if report.problems and not wanted.preview:
                jobs.end_without_result(progress.job, JobStatus.FAILED, _summary(report))
                return
            with progress.finishing():
                if not wanted.preview:
                    reading.keep_files()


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


def _kind_of(wanted: Import) -> type[Reading]:
    return TableReading


def _describe_inspections(report: ImportReport, *, preview: bool) -> None:
    if report.problems:
        report.inspections = []
    for entry in report.inspections:
        inspection = Inspection.objects.get(pk=entry["id"])
        present = inspection.observations.filter(removed=False)
        entry.update(
            id=None if preview and entry["new"] else inspection.pk,
            day=inspection.day,
            type_name=inspection.type.name if inspection.type else None,
            scheme=inspection.scheme,
            rating=inspection.rating,
            seen=present.filter(outcome__in=SEEN).count(),
            not_found=present.filter(outcome=Outcome.NOT_FOUND).count(),
            not_revisited=present.filter(outcome=Outcome.NOT_REVISITED).count(),
        )
