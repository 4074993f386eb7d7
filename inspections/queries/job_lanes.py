"""Which jobs a worker starts next. Each lane has places of its own, so none holds up another."""

from collections import Counter
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from enum import StrEnum

from django.conf import settings
from django.db.models import BigIntegerField, Exists, OuterRef, Q, Subquery
from django.db.models.functions import Coalesce
from django.utils.functional import Promise
from django.utils.translation import gettext_lazy as _

from inspections.models import HistoryImport, Import, InventoryImport, Job, JobStatus


class Lane(StrEnum):
    #: Work that changes nothing, so that it can be stopped and begun again in the long lane.
    SHORT = "short"
    #: Reports and exports, for which a request may be waiting.
    FILES = "files"
    LONG = "long"

    @property
    def places(self) -> int:
        """How many of its jobs one worker runs at once."""
        return {Lane.SHORT: 3, Lane.FILES: 2, Lane.LONG: settings.LONG_JOBS}[self]

    @property
    def share(self) -> int:
        """How many places one organisation may fill. Short jobs need no limit, as they give way."""
        return self.places if self is Lane.SHORT else max(1, self.places - 1)


@dataclass(frozen=True)
class Kind:
    lane: Lane
    #: Names it to someone who waits for it.
    label: str | Promise


#: Every kind of job. `jobs.runner.KINDS` has their functions.
KINDS = {
    "analysis": Kind(Lane.LONG, _("Structural check")),
    "bin_emptying": Kind(Lane.LONG, _("Emptying the bin")),
    "check": Kind(Lane.LONG, _("Model check")),
    "convert_model": Kind(Lane.LONG, _("Conversion of a model")),
    "model_views": Kind(Lane.LONG, _("Drawing of the model")),
    "drawing": Kind(Lane.LONG, _("Preparation of a drawing")),
    "export": Kind(Lane.FILES, _("Report or export")),
    "history": Kind(Lane.LONG, _("Import of past inspections")),
    "history_undoing": Kind(Lane.LONG, _("Taking back past inspections")),
    "import": Kind(Lane.LONG, _("Import of findings")),
    "inventory": Kind(Lane.LONG, _("Import of an inventory")),
    "inventory_undoing": Kind(Lane.LONG, _("Taking back an inventory")),
    "roles": Kind(Lane.LONG, _("Search for roles")),
    "scan": Kind(Lane.LONG, _("Comparison of a scan")),
    "scan_revision": Kind(Lane.LONG, _("Revision of a model from a scan")),
    "scan_sections": Kind(Lane.LONG, _("Cross-sections from a scan")),
    "zones": Kind(Lane.LONG, _("Proposal of zones")),
}
#: An import of any kind that only says what it would do.
_PREVIEW = Kind(Lane.SHORT, _("Preview of an import"))
_UNDECLARED = Kind(Lane.LONG, _("Other work"))


@dataclass(frozen=True)
class ActiveJob:
    """A job that is queued or running."""

    id: int
    kind: Kind
    running: bool
    attempts: int
    organisation: int | None
    structure: int | None

    @property
    def lane(self) -> Lane:
        """A short job has one attempt in its lane. If that was stopped, it is not short."""
        was_stopped = self.attempts > (1 if self.running else 0)
        return Lane.LONG if self.kind.lane is Lane.SHORT and was_stopped else self.kind.lane


def active_jobs() -> list[ActiveJob]:
    """List those of all organisations and workers, the oldest first."""
    inventory = InventoryImport.objects.filter(job=OuterRef("pk"))
    rows = Job.objects.filter(status__in=(JobStatus.QUEUED, JobStatus.RUNNING)).annotate(
        owner=Coalesce(
            "structure__organisation",
            "organisation",
            Subquery(inventory.values("organisation")[:1]),
            output_field=BigIntegerField(),
        ),
        preview=Q(Exists(Import.objects.filter(job=OuterRef("pk"), preview=True)))
        | Q(Exists(HistoryImport.objects.filter(job=OuterRef("pk"), preview=True)))
        | Q(Exists(inventory.filter(preview=True))),
    )
    columns = rows.values_list("pk", "kind", "preview", "status", "attempts", "owner", "structure")
    return [
        ActiveJob(
            id=pk,
            kind=_PREVIEW if preview else KINDS.get(kind, _UNDECLARED),
            running=status == JobStatus.RUNNING,
            attempts=attempts,
            organisation=owner,
            structure=structure,
        )
        for pk, kind, preview, status, attempts, owner, structure in columns
    ]


def held_back(jobs: list[ActiveJob]) -> dict[int, ActiveJob]:
    """Map the id of each job that must wait for another to that other one.

    The long jobs of a structure run one after another, as each may build on the last. So do the
    inventories of an organisation, and the emptying of its bin.
    """
    first: dict[tuple[int | None, int | None], ActiveJob] = {}
    waiting = {}
    for job in sorted(jobs, key=lambda job: (not job.running, job.id)):
        if job.kind.lane is Lane.LONG:
            ahead = first.setdefault((job.organisation, job.structure), job)
            if ahead is not job and not job.running:
                waiting[job.id] = ahead
    return waiting


def next_in(
    jobs: list[ActiveJob], lane: Lane, here: Collection[int], served: Mapping[int | None, float]
) -> ActiveJob | None:
    """Return the job that a worker should start when it has a free place in this lane.

    `here` has the ids of the jobs that it runs, and `served` says when it last started one of each
    organisation. The organisation with the fewest running jobs goes first, and among equals the one
    that was served longest ago.
    """
    running = [job for job in jobs if job.running and job.lane is lane]
    anywhere = Counter(job.organisation for job in running)
    filled = Counter(job.organisation for job in running if job.id in here)
    waiting = held_back(jobs)
    queued = [job for job in jobs if job.lane is lane and not job.running]
    queued.sort(key=lambda job: (anywhere[job.organisation], served.get(job.organisation, 0)))
    for job in queued:
        # Where an organisation has filled the short lane, its own long previews give way.
        has_room = lane is Lane.SHORT or filled[job.organisation] < lane.share
        if has_room and job.id not in waiting:
            return job
    return None
