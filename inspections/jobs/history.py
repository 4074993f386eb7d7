"""Import the past inspections of many structures, each on a stage and in a step of its own."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial

from django.db.models import Count
from django.utils.translation import gettext as _

from inspections import access, storage
from inspections.access import Permission
from inspections.actions.approval import closing
from inspections.actions.core import side_effects
from inspections.actions.core.changes import lock_structure
from inspections.actions.imports.visits import ImportReport
from inspections.actions.trash import soft_delete
from inspections.errors import Conflict, Forbidden, Unavailable, as_refusal
from inspections.exchange import bundles
from inspections.messages import BadInput
from inspections.models import (
    HistoryImport,
    HistoryLine,
    HistoryOutcome,
    Import,
    InspectionStatus,
    Job,
    Structure,
    User,
)
from inspections.ratings.scheme import listed

from .history_reading import ShareReader
from .history_shares import Share, Shares
from .imports import attempt_import, result_of
from .progress import Progress, Stopped
from .staging.overtaking import until_published

log = logging.getLogger(__name__)

_MOST_LISTED = 100


class _StructureProgress(Progress):
    """One structure's part of the job. Its last transaction does not end the job."""

    def __init__(self, whole: Progress, structure: int, number: int, count: int) -> None:
        super().__init__(whole.job)
        self._whole, self._structure, self._number, self._count = whole, structure, number, count

    def pulse(self) -> None:
        self._whole.fraction = (self._number + self.fraction) / self._count
        self._whole.pulse()

    @contextmanager
    def writing(self) -> Iterator[None]:
        with self._whole.writing():
            lock_structure(self._structure)
            yield

    finishing = writing


def run_history(progress: Progress) -> None:
    source = HistoryImport.objects.select_related("job").get(job=progress.job)
    upload = storage.path_of(storage.original_key(source.checksum))
    with storage.scratch_folder() as folder, bundles.opened(upload) as bundle:
        shares = Shares(source, upload, bundle, folder)
        waiting = _begin(progress, source, shares.divide(progress.pulse))
        reader = ShareReader(shares)
        for number, (line, share) in enumerate(waiting):
            assert line.structure_id
            own = _StructureProgress(progress, line.structure_id, number, len(waiting))
            own.pulse()
            with _failing_alone(progress, line, HistoryOutcome.FAILED):
                _import(own, source, line, share, reader)
    _finish(progress, source)


def _begin(
    progress: Progress, source: HistoryImport, shares: list[Share]
) -> list[tuple[HistoryLine, Share]]:
    """Store a line for each share, and return those that are to be read."""
    user = progress.job.created_by
    ids = {found.pk for share in shares for found in share.found[:10]}
    visible, allowed = (
        set(rows.filter(pk__in=ids).values_list("pk", flat=True))
        for rows in (
            access.visible(user, Structure),
            access.allowed(user, Permission.CLOSE_HISTORY, Structure),
        )
    )
    # An attempt that was interrupted has brought these in.
    done = source.lines.filter(outcome=HistoryOutcome.IMPORTED)
    imported = set(done.values_list("structure", flat=True))
    pairs = [(_line_for(source, share, visible, allowed), share) for share in shares]
    pairs = [(line, share) for line, share in pairs if line.structure_id not in imported]
    with progress.writing():
        source.lines.exclude(outcome=HistoryOutcome.IMPORTED).delete()
        HistoryLine.objects.bulk_create(line for line, _share in pairs)
    return [(line, share) for line, share in pairs if line.outcome == HistoryOutcome.WAITING]


def _line_for(
    source: HistoryImport, share: Share, visible: set[int], allowed: set[int]
) -> HistoryLine:
    line = partial(HistoryLine, source=source, named=share.named)
    seen = [found for found in share.found if found.pk in visible]
    if not seen:
        text = _(
            "No structure that you can see has this inventory id or name. Add the structure, or "
            "correct the file."
        )
        return line(outcome=HistoryOutcome.UNKNOWN, message=share.fault or text)
    if len(share.found) > 1:
        text = _("It fits several structures: %(names)s. Use an inventory id that only one has.")
        names = [" ".join(filter(None, [found.inventory_id, found.name])) for found in seen]
        names += ["…"] * (len(seen) < len(share.found))
        return line(outcome=HistoryOutcome.AMBIGUOUS, message=text % {"names": listed(names)})
    if (structure := seen[0].pk) not in allowed:
        message = str(access.refusal(Permission.CLOSE_HISTORY))
        return line(structure_id=structure, outcome=HistoryOutcome.FORBIDDEN, message=message)
    outcome = HistoryOutcome.FAILED if share.fault else HistoryOutcome.WAITING
    return line(structure_id=structure, outcome=outcome, message=share.fault)


@contextmanager
def _failing_alone(progress: Progress, line: HistoryLine, outcome: str) -> Iterator[None]:
    """Note a fault on the structure's line. Only Cancel and the site's own faults end the job."""
    try:
        yield
    except Stopped:
        raise
    except Exception as error:
        refusal = as_refusal(error)
        if isinstance(refusal, Unavailable):
            raise
        if isinstance(error, BadInput):
            message = error.message.text(_)
        elif refusal:
            message = str(refusal)
        else:
            log.exception("Job %d failed for structure %s.", progress.job.pk, line.structure_id)
            message = _("The server met an error. Its log has the details.")
        if isinstance(refusal, Forbidden) and outcome == HistoryOutcome.FAILED:
            outcome = HistoryOutcome.FORBIDDEN
        with progress.writing():
            HistoryLine.objects.filter(pk=line.pk).update(outcome=outcome, message=message)


def _import(
    progress: Progress, source: HistoryImport, line: HistoryLine, share: Share, reader: ShareReader
) -> None:
    def conclude(report: ImportReport) -> None:
        if report.problems:
            outcome = HistoryOutcome.FAILED
        elif not report.changes_anything:
            outcome = HistoryOutcome.UNCHANGED
        else:
            outcome = HistoryOutcome.READY if source.preview else HistoryOutcome.IMPORTED
        result = result_of(report, _MOST_LISTED)
        # Taking it back needs them all.
        result["inspections"] = report.inspections
        HistoryLine.objects.filter(pk=line.pk).update(outcome=outcome, result=result)

    def wanted() -> Import:
        return Import(
            structure=access.get(progress.job.created_by, Structure, share.found[0].pk),
            job=progress.job,
            file_name=share.named,
            checksum=source.checksum,
            preview=source.preview,
            closed=True,
            **source.choices,
        )

    read = partial(reader.read, share)
    until_published(
        progress, lambda exposed: attempt_import(wanted(), progress, exposed, read, conclude)
    )


def _finish(progress: Progress, source: HistoryImport) -> None:
    counts = dict(source.lines.order_by().values_list("outcome").annotate(Count("pk")))
    result = {outcome: counts.get(outcome, 0) for outcome in HistoryOutcome.values}
    with progress.finishing():
        Job.objects.filter(pk=progress.job.pk).update(result=result)


def run_undoing(progress: Progress) -> None:
    source = HistoryImport.objects.get(job=progress.job)
    lines = list(source.lines.filter(outcome=HistoryOutcome.IMPORTED))
    for number, line in enumerate(lines):
        progress.fraction = number / len(lines)
        with _failing_alone(progress, line, HistoryOutcome.IMPORTED), progress.writing():
            _take_back(progress.job.created_by, line)
    _finish(progress, source)


def _take_back(user: User, line: HistoryLine) -> None:
    """Bin the records that it started, and reopen the drafts that it closed."""
    assert line.structure_id and line.result
    structure = access.get(user, Structure, line.structure_id)
    lock_structure(structure.pk)
    still_closed = structure.inspections.filter(status=InspectionStatus.CLOSED)
    closed = set(still_closed.values_list("pk", flat=True))
    entries = [row for row in line.result["inspections"] if row["newly_closed"]]
    started = {row["id"]: None for row in entries if row["new"] and row["id"] in closed}
    drafts = {row["id"]: None for row in entries if not row["new"] and row["id"] in closed}
    if not entries:
        raise Conflict(
            _("It only changed closed records. To put their values back, import the earlier file.")
        )
    with side_effects.step(user) as step:
        soft_delete.take_back_history(user, structure, started)
        closing.reopen(user, structure, drafts)
    line.outcome, line.result["effects"] = HistoryOutcome.TAKEN_BACK, step.effects[:_MOST_LISTED]
    keeps_changes = len(started) < len(line.result["inspections"])
    text = _("What it changed in inspections that were there before stays.")
    line.message = text if keeps_changes else ""
    line.save()
