"""Say what emptying the bin would erase, and queue that. `jobs.erasure` does the work."""

import functools
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from django.apps import apps
from django.db import transaction
from django.db.models import PROTECT, SET_NULL, ForeignKey, Model, QuerySet, Value
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from inspections import access
from inspections.access import Permission
from inspections.actions.core import jobs
from inspections.errors import Conflict
from inspections.models import (
    Attachment,
    Campaign,
    CatalogEntry,
    Document,
    Drawing,
    Erasure,
    IfcModel,
    InboxFile,
    Inspection,
    Job,
    Minutes,
    Observation,
    Organisation,
    Photo,
    Scan,
    Seal,
    Structure,
    User,
)
from inspections.queries import drawings

from . import bin

EMPTYING = "bin_emptying"
#: In one request.
MAX_ITEMS = 1000


@dataclass(frozen=True)
class Verdict:
    item: bin.Item
    #: Why it cannot be erased. Blank if it can.
    stays: str
    #: What would be erased with it, such as "3 photos".
    holds: list[str]


def binned(organisation_id: int, kind: str) -> QuerySet[Any]:
    """Select an organisation's items of one kind. What a binned structure holds goes with it."""
    table = bin.KINDS[kind].table
    rows = table._base_manager.exclude(binned_at=None)
    if hasattr(table, "structure"):
        return rows.filter(structure__organisation=organisation_id, structure__binned_at=None)
    return rows.filter(organisation=organisation_id)


def contents(user: User, organisation: Organisation) -> QuerySet[Any]:
    """Select all that its people have deleted, the oldest first. `verdicts` takes a page of it."""
    access.require(user, Permission.EMPTY_BIN, organisation)
    first, *others = (
        binned(organisation.pk, kind).order_by().values_list("binned_at", "id", Value(kind))
        for kind in bin.KINDS
    )
    return first.union(*others, all=True).order_by("binned_at", "id")


def verdicts(page: list[Any]) -> list[Verdict]:
    found = []
    for item in bin.described(page):
        if row := bin.KINDS[item.kind].table._base_manager.filter(pk=item.id).first():
            found.append(Verdict(item, reason_to_stay(row), _holdings(row)))
    return found


@transaction.atomic
def empty_bin(user: User, organisation: Organisation, items: Iterable[tuple[str, int]]) -> Job:
    """Queue the erasure of these items, each a kind and an id.

    They are named, so that nothing goes which was deleted after the admin had looked.
    """
    access.require(user, Permission.EMPTY_BIN, organisation)
    wanted, chosen = set(items), []
    # In this order, whatever points to an item goes before it.
    for kind in bin.KINDS:
        rows = binned(organisation.pk, kind).filter(pk__in=[pk for of, pk in wanted if of == kind])
        chosen += [(kind, pk) for pk in rows.order_by("binned_at").values_list("pk", flat=True)]
    if len(chosen) < len(wanted):
        raise Conflict(_("Some of this is no longer in the bin. Look at it again."))
    job = Job.objects.create(organisation=organisation, kind=EMPTYING, created_by=user)
    Erasure.objects.bulk_create([Erasure(job=job, kind=kind, item=pk) for kind, pk in chosen])
    jobs.enqueue(job)
    return job


def reason_to_stay(row: Model) -> str:
    """Say why an item of the bin cannot be erased, or return a blank."""
    if _approval_needs(row):
        return _("An approved inspection refers to it.")
    if isinstance(row, Structure | Inspection | IfcModel):
        structure = row if isinstance(row, Structure) else row.structure
        if structure.jobs.filter(status__in=jobs.ACTIVE).exists():
            return _("A job of its structure is running. Try again when that has ended.")
    if _is_referred_to(row):
        return _("Something that stays refers to it.")
    return ""


def _approval_needs(row: Model) -> bool:
    if isinstance(row, Structure):
        return Seal.objects.filter(inspection__structure=row).exists()
    if isinstance(row, IfcModel):
        return row.seals.exists()
    if isinstance(row, Drawing):
        return drawings.is_sealed(row)
    if isinstance(row, Document):
        # A seal lists the documents that the elements had then.
        seals = Seal.objects.filter(inspection__structure=row.structure_id)
        return seals.filter(snapshot__contains=row.checksum).exists()
    if isinstance(row, Inspection):
        seals = Seal.objects.filter(inspection__structure=row.structure_id)
        return seals.exists() and (
            row.seals.exists()
            or _shows_in(seals, row)
            or any(
                rows.filter(**{f"{way}__in": seals.values("inspection")}).exists()
                for _field, way, rows in _links_into(row)
            )
        )
    return False


def _shows_in(seals: QuerySet[Seal], inspection: Inspection) -> bool:
    """A seal has the earlier photos of its findings, also after a correction has let go of them."""
    photos = Photo.objects.filter(observation__inspection=inspection)
    checksums = set(photos.values_list("checksum", flat=True))
    others = Photo.objects.filter(observation__inspection__in=seals.values("inspection"))
    checksums -= set(others.values_list("checksum", flat=True))
    return bool(checksums) and any(
        checksum in snapshot
        for snapshot in seals.values_list("snapshot", flat=True).iterator(1)
        for checksum in checksums
    )


def _is_referred_to(row: Model) -> bool:
    if isinstance(row, Structure):
        return False
    if isinstance(row, Inspection):
        return any(_needed(field, way, rows).exists() for field, way, rows in _links_into(row))
    if isinstance(row, Drawing) and drawings.is_referred_to(row):
        return True
    if isinstance(row, Campaign):
        return any(
            not (inspection.binned_at or inspection.structure.binned_at)
            or reason_to_stay(
                inspection.structure if inspection.structure.binned_at else inspection
            )
            for inspection in Inspection._base_manager.filter(campaign=row)
        )
    return any(
        field.model._base_manager.filter(**{field.name: row}).exists()
        for field in references_to(type(row))
        # The entries below a binned one are in the bin too, and go first.
        if field.remote_field.on_delete is PROTECT
        and not (field.model is CatalogEntry and field.name == "parent")
    )


def _needed(field: ForeignKey[Any, Any], way: str, rows: QuerySet[Any]) -> QuerySet[Any]:
    """Of the rows that link into an inspection, select those that cannot do without it."""
    if field.remote_field.on_delete is not SET_NULL:
        return rows
    # Such a link may go where nobody sees it. A scan that is shown would lose its growth.
    shown = rows.filter(**{f"{way}__in": Inspection.objects.all()})
    return shown.filter(removed=False) if hasattr(field.model, "removed") else shown


def cut_links_into(inspection: Inspection) -> None:
    """Call it as the erasure begins, so that no approval can come to rest on what is left."""
    for field, _way, rows in _links_into(inspection):
        if field.remote_field.on_delete is SET_NULL:
            rows.update(**{field.name: None})


@functools.cache
def references_to(table: type[Model]) -> list[ForeignKey[Any, Any]]:
    """List the foreign keys of all tables that point to this one."""
    return [
        field
        for other in apps.get_app_config("inspections").get_models(include_auto_created=True)
        for field in other._meta.fields
        if isinstance(field, ForeignKey) and field.related_model is table
    ]


@functools.cache
def _ways_to_inspection() -> dict[type[Model], str]:
    """Map each table whose rows always belong to an inspection to the shortest way there."""
    ways: dict[type[Model], str] = {Inspection: "pk"}
    reached: list[type[Model]] = [Inspection]
    for table in reached:
        for field in references_to(table):
            if not field.null and field.model not in ways:
                ways[field.model] = f"{field.name}__{ways[table]}"
                reached.append(field.model)
    return ways


def _links_into(inspection: Inspection) -> list[tuple[ForeignKey[Any, Any], str, QuerySet[Any]]]:
    """List the rows of other inspections that point to this one's, with the way to their own."""
    ways, links = _ways_to_inspection(), []
    for table, way in ways.items():
        own = table._base_manager.filter(**{way: inspection.pk})
        for field in references_to(table):
            if (theirs := ways.get(field.model)) and theirs != f"{field.name}__{way}":
                rows = field.model._base_manager.filter(**{f"{field.name}__in": own})
                links.append((field, theirs, rows.exclude(**{theirs: inspection.pk})))
    return links


def _holdings(row: Model) -> list[str]:
    if not isinstance(row, Structure | Inspection):
        return []
    whole = isinstance(row, Structure)
    inspections = Inspection._base_manager.filter(**{"structure" if whole else "pk": row.pk})

    def count(table: type[Model], way: str = "inspection") -> int:
        return table._base_manager.filter(**{f"{way}__in": inspections}).count()

    def of_structure(table: type[Model]) -> int:
        return table._base_manager.filter(structure=row).count() if whole else 0

    visits, models = of_structure(Inspection), of_structure(IfcModel)
    observations = Observation.objects.filter(inspection__in=inspections)
    findings = observations.values("finding").distinct().count()
    photos = count(Photo, "observation__inspection")
    photos += InboxFile.objects.filter(inspection__in=inspections, photo=None).count()
    documents = of_structure(Document) or count(Document, "observation__inspection")
    attached = Attachment.objects.filter(**{"structure" if whole else "inspection": row})
    photos += attached.exclude(kind="document").count()
    documents += attached.filter(kind="document").count()
    plans = of_structure(Drawing)
    scans, minutes = count(Scan), count(Minutes, "review__inspection")
    counted = [
        (visits, ngettext("%(count)d inspection", "%(count)d inspections", visits)),
        (models, ngettext("%(count)d model", "%(count)d models", models)),
        (plans, ngettext("%(count)d drawing", "%(count)d drawings", plans)),
        (findings, ngettext("%(count)d finding", "%(count)d findings", findings)),
        (photos, ngettext("%(count)d photo", "%(count)d photos", photos)),
        (documents, ngettext("%(count)d document", "%(count)d documents", documents)),
        (scans, ngettext("%(count)d scan", "%(count)d scans", scans)),
        (minutes, ngettext("minutes of %(count)d review", "minutes of %(count)d reviews", minutes)),
    ]
    return [text % {"count": number} for number, text in counted if number]
