"""Erase items of the bin for good, in short steps."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django.db.models import SET_NULL, Exists, Model, OuterRef, ProtectedError, Q, QuerySet
from django.utils.translation import gettext as _

from inspections import storage
from inspections.actions.core.changes import lock_structure
from inspections.actions.core.discards import discard
from inspections.actions.trash import bin, emptying
from inspections.backup.referenced_files import files_named_by
from inspections.models import Erasure, Event, Inspection, Job, Observation, Scan, Seal, Structure
from inspections.queries.damage_geometry import Store

from .file_clearing import discard_unused_chunks, discard_unused_placements
from .progress import Progress

_AT_ONCE = 300


def run_emptying(progress: Progress) -> None:
    job = progress.job
    # After a crash, it goes on from what it had noted.
    result = job.result or {"erased": [], "stayed": []}
    wanted = list(job.erasures.all())
    for number, erasure in enumerate(wanted):
        progress.fraction = 0.95 * number / len(wanted)
        _Eraser(progress, erasure, result).run()
    discard_unused_chunks()
    discard_unused_placements()
    with progress.finishing():
        Job.objects.filter(pk=job.pk).update(result=result)


class _Eraser:
    """Erases one item, and notes the outcome in the job's result."""

    def __init__(self, progress: Progress, erasure: Erasure, result: dict[str, Any]) -> None:
        self._progress, self._erasure, self._result = progress, erasure, result
        job = progress.job
        in_bin = emptying.binned(job.organisation_id or 0, erasure.kind)
        # One that was restored and deleted again is not what the admin saw.
        self._row = in_bin.filter(pk=erasure.item, binned_at__lte=job.created_at)
        self._structure: int | None = None

    def run(self) -> None:
        if (row := self._row.first()) is None:
            with self._step():
                self._erasure.delete()
            return
        self._structure = bin.structure_id_of(row)
        item = bin.item_of(self._erasure.kind, row)
        # Reading the seals takes too long for the lock, so under it only their number is checked.
        seals = Seal.objects.filter(inspection__structure=self._structure or 0)
        sealed, reason = seals.count(), emptying.reason_to_stay(row)
        with self._step():
            if not reason and seals.count() != sealed:
                reason = emptying.reason_to_stay(row)
            if reason:
                self._note("stayed", item, reason)
                return
            if isinstance(row, Structure | Inspection) and self._row.exists():
                self._begin(row)
        if self._erasure.begun:
            self._erase_contents(row)
        with self._step():
            self._erase_item(item)
        if self._structure:  # Any kept draft or export of the structure may show the item.
            storage.remove_under(storage.export_key(self._structure))
            storage.remove_under(storage.download_key(self._structure))

    @contextmanager
    def _step(self) -> Iterator[None]:
        with self._progress.writing():
            lock_structure(self._structure)
            yield

    def _begin(self, row: Structure | Inspection) -> None:
        self._erasure.begun = True
        self._erasure.save()
        if isinstance(row, Inspection):
            emptying.cut_links_into(row)

    def _erase_item(self, item: bin.Item) -> None:
        if not list(self._row.select_for_update(of=["self"])):
            self._note("stayed", item, _("It was restored meanwhile."))
            return
        try:
            _delete(self._row)
        except ProtectedError:
            self._note("stayed", item, _("Something that stays refers to it."))
            return
        Erasure.objects.filter(kind=item.kind, item=item.id).delete()
        if item.kind == "structure":
            discard([Store(item.id).folder])
            inspections = Inspection._base_manager.filter(pk=OuterRef("item"))
            Erasure.objects.filter(~Exists(inspections), kind="inspection").delete()
        self._note("erased", item, "")

    def _note(self, outcome: str, item: bin.Item, reason: str) -> None:
        name = f"{item.name}, {item.structure}" if item.structure else item.name
        entry = {"kind": item.kind, "id": item.id, "name": name, "reason": reason}
        self._result[outcome].append(entry)
        Job.objects.filter(pk=self._progress.job.pk).update(result=self._result)
        Erasure.objects.filter(pk=self._erasure.pk, begun=False).delete()

    def _erase_contents(self, row: Structure | Inspection) -> None:
        if isinstance(row, Structure):
            self._erase_dependants(Structure, [row.pk])
            return
        self._erase(row.structure.meshes.filter(pk__in=_meshes_of_only(row)))
        self._erase_dependants(Inspection, [row.pk])
        self._erase(_unreferenced(row.structure.findings.all()), alone=True)

    def _erase(self, rows: QuerySet[Any], *, alone: bool = False) -> None:
        """Delete the rows, after all that depends on them. Those that are `alone` have nothing."""
        ids = list(rows.order_by().values_list("pk", flat=True))
        for start in range(0, len(ids), _AT_ONCE):
            some = ids[start : start + _AT_ONCE]
            if not alone:
                self._erase_dependants(rows.model, some)
            with self._step():
                _delete(rows.filter(pk__in=some))

    def _erase_dependants(self, table: type[Model], ids: list[int]) -> None:
        for field in emptying.references_to(table):
            if field.remote_field.on_delete is not SET_NULL:
                self._erase(field.model._base_manager.filter(**{f"{field.name}__in": ids}))


def _delete(rows: QuerySet[Any]) -> None:
    """Delete the rows with their jobs, and give up their files."""
    keys = [key for key, _name in files_named_by(rows)]
    if rows.model is Scan:
        versions = rows.exclude(version="").values_list("version", flat=True)
        keys += [storage.scan_key(version, "") for version in versions]
    has_jobs = any(field.name == "job" for field in rows.model._meta.fields)
    their_jobs = list(rows.values_list("job", flat=True)) if has_jobs else []
    rows.delete()
    discard(keys)
    if their_jobs:
        _unreferenced(Job.objects.filter(pk__in=their_jobs)).delete()


def _unreferenced(rows: QuerySet[Any]) -> QuerySet[Any]:
    table: type[Model] = rows.model
    for field in emptying.references_to(table):
        rows = rows.filter(
            ~Exists(field.model._base_manager.filter(**{field.name: OuterRef("pk")}))
        )
    return rows


def _meshes_of_only(inspection: Inspection) -> list[int]:
    """Meshes belong to the structure. List those that no other inspection has or has ever had."""
    events = Event.objects.filter(inspection__structure=inspection.structure_id)
    observations = Observation.objects.filter(inspection__structure=inspection.structure_id)
    found = []
    for pk, checksum in inspection.structure.meshes.values_list("pk", "checksum"):
        told = events.filter(Q(data__icontains=checksum) | Q(before__icontains=checksum))
        drawn = observations.filter(shapes__icontains=checksum)
        users = {*told.values_list("inspection"), *drawn.values_list("inspection")}
        if users == {(inspection.pk,)}:
            found.append(pk)
    return found
