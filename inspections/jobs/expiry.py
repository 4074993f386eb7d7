"""Clear away the uploads and the rows that have outlived their use."""

from collections.abc import Iterator
from datetime import timedelta
from typing import Any

from django.conf import settings
from django.db.models import Exists, OuterRef, Q, QuerySet
from django.db.models.functions import Coalesce
from django.utils import timezone

from inspections import storage
from inspections.actions.analysis import zones
from inspections.actions.core import exports, jobs
from inspections.actions.core.discards import discard
from inspections.actions.drawings.uploads import PREPARATION
from inspections.actions.imports import history_imports, imports
from inspections.actions.scans import scans
from inspections.actions.stock import inventory
from inspections.actions.structures import element_roles, ifc_models
from inspections.models import (
    Condition,
    HistoryImport,
    HistoryLine,
    HistoryOutcome,
    IfcModel,
    Import,
    InventoryChange,
    InventoryImport,
    Job,
    JobStatus,
    Link,
    ReplacedCondition,
    Scan,
    Structure,
)
from inspections.reports.export_cache import KEPT_SECONDS

from .write_turns import WriteTurns

#: For how long a job that nothing needs can still be looked up, and a link outlasts its expiry.
_TRACE = timedelta(days=90)
_AT_ONCE = 100


def _ended_before(age: timedelta) -> QuerySet[Job]:
    ended = Job.objects.exclude(status__in=jobs.ACTIVE).alias(at=Coalesce("alive_at", "created_at"))
    return ended.filter(at__lt=timezone.now() - age)


def _in_steps(rows: QuerySet[Any]) -> Iterator[QuerySet[Any]]:
    """Yield some at a time, each within a transaction, and only those that still match."""
    ids, turns = list(rows.values_list("pk", flat=True)), WriteTurns()
    for start in range(0, len(ids), _AT_ONCE):
        with turns.step():
            yield rows.filter(pk__in=ids[start : start + _AT_ONCE])


def expire_uploads() -> None:
    """Give up the files and results of the imports that brought nothing in."""
    ended = _ended_before(timedelta(days=settings.IMPORT_KEEP_DAYS))
    fruitless = Q(job__in=ended) & (Q(preview=True) | ~Q(job__status=JobStatus.DONE))
    inventories = InventoryImport.objects.filter(fruitless, undone=False)
    # Release 0.1.0 could stop halfway. What it did then is worked out from the file.
    unknown = Structure._base_manager.filter(
        organisation=OuterRef("organisation"), entered_known=False
    )
    inventories = inventories.exclude(Exists(unknown), preview=False, job__progress__gt=0)
    for table in (Structure, Condition, InventoryChange, ReplacedCondition):
        inventories = inventories.exclude(Exists(table._base_manager.filter(source=OuterRef("pk"))))
    brought_in = HistoryLine.objects.filter(source=OuterRef("pk"), outcome=HistoryOutcome.IMPORTED)
    histories = HistoryImport.objects.filter(~Exists(brought_in), job__in=ended)
    for attempts in (Import.objects.filter(fruitless), inventories, histories):
        for some in _in_steps(attempts.exclude(checksum="")):
            checksums = dict(some.values_list("job", "checksum"))
            discard(map(storage.original_key, checksums.values()))
            attempts.model.objects.filter(job__in=checksums).update(checksum="")
            HistoryLine.objects.filter(source__job__in=checksums).delete()
            theirs = Job.objects.filter(pk__in=checksums)
            theirs.update(result=None)
            theirs.exclude(status=JobStatus.DONE).update(progress=0)


def expire_rows() -> None:
    """Delete old jobs that nothing shows or rests on, and links that stopped working long ago."""
    old = _ended_before(_TRACE)
    later_search = Job.objects.filter(
        structure=OuterRef("structure"), kind=element_roles.SEARCH, pk__gt=OuterRef("pk")
    )
    spent = (
        Q(kind__in=(zones.PROPOSAL, scans.SECTIONS, scans.REVISION, PREPARATION))
        | Q(Exists(later_search), kind=element_roles.SEARCH)
        | Q(~_named_by(IfcModel._base_manager.all()), kind=ifc_models.CONVERSION)
        | Q(~_named_by(Scan.objects.all()), kind=scans.COMPARISON)
        | Q(~_named_by(Import.objects.exclude(checksum="")), kind=imports.IMPORT)
        | Q(~_named_by(InventoryImport.objects.all()), kind=inventory.IMPORT)
        | Q(
            ~_named_by(HistoryImport.objects.exclude(checksum="")),
            kind__in=(history_imports.IMPORT, history_imports.UNDOING),
        )
    )
    for rows in (
        InventoryImport.objects.filter(job__in=old, checksum=""),
        old.filter(spent),
        _ended_before(timedelta(seconds=KEPT_SECONDS)).filter(kind=exports.EXPORT),
        Link.objects.filter(expires_at__lt=timezone.now() - _TRACE),
    ):
        for some in _in_steps(rows):
            some.delete()


def _named_by(rows: QuerySet[Any]) -> Exists:
    return Exists(rows.filter(job=OuterRef("pk")))
