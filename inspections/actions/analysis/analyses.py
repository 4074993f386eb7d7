"""Ask for structural checks, and keep their results. `inspections.jobs.analyses` solves them."""

from typing import Any

from django.utils.translation import gettext as _

from inspections.access import Permission
from inspections.actions.core import jobs
from inspections.actions.core.changes import changing, check_editable, locked
from inspections.errors import Conflict, as_invalid
from inspections.models import Analysis, Inspection, Job, JobStatus, User
from inspections.optional_libraries import MESHER
from inspections.queries import analysis_input
from inspections.serializers.analyses import AnalysisSerializer

ANALYSIS = "analysis"
MAX_ANALYSES = 100


def start_analysis(
    user: User, inspection: Inspection, element: str, problem: dict[str, Any], title: str = ""
) -> Analysis:
    with locked(user, inspection, alters_record=False) as change:
        check_editable(user, change.inspection, Permission.RATE)
        with as_invalid():
            MESHER.require()
        subject = analysis_input.subject_in(change.inspection, element)
        _check_room(inspection)
        job = Job.objects.create(structure=inspection.structure, kind=ANALYSIS, created_by=user)
        analysis = inspection.analyses.create(
            job=job,
            element=element,
            element_name=subject.name,
            title=title,
            problem=problem,
            created_by=user,
        )
        jobs.enqueue(job)
        change.emit("analysis.started", AnalysisSerializer(analysis).data)
    return analysis


def keep_result(analysis: Analysis, **values: Any) -> None:
    with changing(analysis.created_by, analysis.inspection, Permission.RATE) as change:
        Analysis.objects.filter(pk=analysis.pk).update(**values)
        analysis.refresh_from_db()
        change.emit("analysis.solved", AnalysisSerializer(analysis).data)


def set_removed(user: User, analysis: Analysis, *, removed: bool) -> Analysis:
    with changing(user, analysis.inspection, Permission.RATE) as change:
        analysis.refresh_from_db()
        if analysis.removed != removed:
            if removed:
                jobs.end_without_result(analysis.job, JobStatus.CANCELLED, _("It was removed."))
            else:
                _check_room(analysis.inspection)
            analysis.removed, change.alters_record = removed, analysis.result is not None
            analysis.save()
            kind = "analysis.removed" if removed else "analysis.restored"
            change.emit(kind, AnalysisSerializer(analysis).data)
    return analysis


def _check_room(inspection: Inspection) -> None:
    if inspection.analyses.filter(removed=False).count() >= MAX_ANALYSES:
        text = _("An inspection keeps at most %(count)d structural checks. Remove one first.")
        raise Conflict(text % {"count": MAX_ANALYSES})
