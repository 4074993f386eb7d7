"""Solve a structural check, and propose vulnerable zones."""

import json

from django.utils.translation import gettext as _

from inspections import storage
from inspections.actions.analysis import analyses, zones
from inspections.actions.core.uploads import Received
from inspections.analysis import LIMITS
from inspections.child_process import ChildCrashed, run_child
from inspections.messages import BadInput, Message, gettext_noop
from inspections.models import Analysis, Job, ZoneProposal
from inspections.queries import analysis_input
from inspections.queries.chunks import structure_chunks
from inspections.queries.places import Roles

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
    inspection = ZoneProposal.objects.get(job=progress.job).inspection
    found = Roles(inspection.ifc_models.all())
    rows = list(found.elements())
    with storage.scratch_folder() as folder:
        request = {
            "chunks": structure_chunks(inspection.ifc_models.all()),
            "backwards": any(one.layout.get("backwards") for one in found.enrichments.values()),
            "roles": {row.element.global_id: found.role_of(row) for row in rows},
            "numbers": {row.element.global_id: row.details.get("number") for row in rows},
        }
        (folder / "request.json").write_text(json.dumps(request, default=str), "utf-8")
        (answer,) = run_child(analysis_input.CHILD, ["zones", folder], LIMITS, progress.pulse)
    if not answer["zones"]:
        raise BadInput(gettext_noop("No span was found in this model. Add the zones one by one."))
    proposal = [{**one, "name": Message.of(one["name"]).text(_)[:200]} for one in answer["zones"]]
    with progress.finishing():
        count = zones.take_proposal(progress.job.created_by, inspection, proposal)
        Job.objects.filter(pk=progress.job.pk).update(result={"zones": count})
