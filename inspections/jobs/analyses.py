"""Solve a structural check, and propose vulnerable zones."""

import json

from django.utils.translation import gettext as _

from inspections import storage
from inspections.actions.analysis import analyses, zones
from inspections.actions.core import jobs
from inspections.actions.core.uploads import Received
from inspections.actions.structures import element_roles
from inspections.analysis import LIMITS
from inspections.child_process import ChildCrashed, Record, run_child
from inspections.messages import BadInput, Message, gettext_noop
from inspections.models import Analysis, IfcModel, Job, ZoneProposal
from inspections.queries import analysis_input
from inspections.queries.chunks import structure_chunks
from inspections.queries.places import Roles
from inspections.queries.zone_sources import Source

from .progress import Progress

_BEYOND_LIMITS = gettext_noop(
    "It could not be solved within the limits of %(minutes)d minutes and %(gb)d GB. "
    "Choose a coarser mesh or a smaller element."
)


def run_analysis(progress: Progress) -> None:
    analysis = Analysis.objects.get(job=progress.job)
    subject = analysis_input.subject_in(analysis.inspection, analysis.element)
    with storage.scratch_folder() as folder:
        try:
            for result in subject.ask(
                "check", folder, {"problem": analysis.problem}, on_tick=progress.pulse
            ):
                progress.fraction = result.get("progress", progress.fraction)
        except ChildCrashed as error:
            limits = {"minutes": LIMITS.seconds // 60, "gb": LIMITS.memory_bytes // 2**30}
            failure = ChildCrashed(_BEYOND_LIMITS, **limits)
            failure.log = error.log
            raise failure from error
        files = {
            name: Received.at(folder / name.removesuffix("_field"), "") for name in Analysis.FILES
        }
        for file in files.values():
            file.keep()
    with progress.finishing():
        analyses.keep_result(
            analysis,
            stations=result.pop("along"),
            result=result,
            findings=subject.findings,
            basis=subject.basis,
            **{name: file.checksum for name, file in files.items()},
        )


def run_proposal(progress: Progress) -> None:
    asked = ZoneProposal.objects.get(job=progress.job)
    inspection, user = asked.inspection, progress.job.created_by
    models = list(inspection.ifc_models.filter(mesh__isnull=True))
    searches = inspection.structure.jobs.filter(kind=element_roles.SEARCH, status__in=jobs.ACTIVE)
    # The search queues this again when it has found the roles, on which the zones depend.
    awaits_roles = searches.exists() and not all(hasattr(model, "enrichment") for model in models)
    if asked.following and (awaits_roles or not models):
        with progress.finishing():
            Job.objects.filter(pk=progress.job.pk).update(result={"zones": 0})
        return
    source = Source.of(models)
    proposal = _proposal(progress, models, source)
    take = zones.follow_proposal if asked.following else zones.take_proposal
    with progress.finishing():
        count = take(user, inspection, proposal, source)
        Job.objects.filter(pk=progress.job.pk).update(result={"zones": count})


def _proposal(progress: Progress, models: list[IfcModel], source: Source) -> list[Record]:
    found = Roles(IfcModel.objects.filter(pk__in=[model.pk for model in models]))
    rows = list(found.elements())
    with storage.scratch_folder() as folder:
        request = {
            "chunks": structure_chunks(models),
            "backwards": source.backwards,
            "roles": {row.element.global_id: found.role_of(row) for row in rows},
            "numbers": {row.element.global_id: row.details.get("number") for row in rows},
        }
        (folder / "request.json").write_text(json.dumps(request, default=str), "utf-8")
        (answer,) = run_child(analysis_input.CHILD, ["zones", folder], LIMITS, progress.pulse)
    if not answer["zones"]:
        raise BadInput(gettext_noop("No span was found in this model. Add the zones one by one."))
    return [{**zone, "name": Message.of(zone["name"]).text(_)[:200]} for zone in answer["zones"]]
