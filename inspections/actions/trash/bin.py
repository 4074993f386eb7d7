"""The bin: what each person finds in it, and restoring from it."""

import datetime
from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from django.db import transaction
from django.db.models import Q, QuerySet, Value
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from inspections import access
from inspections.access import Permission
from inspections.actions.core import catalog
from inspections.actions.core.changes import lock_structure
from inspections.actions.drawings.editing import restore_drawing
from inspections.actions.media import attachments, documents
from inspections.actions.structures import ifc_models
from inspections.errors import Conflict, NotFound
from inspections.models import (
    Attachment,
    Campaign,
    CatalogEntry,
    Document,
    Drawing,
    Erasure,
    IfcModel,
    Inspection,
    InspectionStatus,
    RuleSet,
    SavedView,
    Segment,
    Structure,
    User,
)
from inspections.models.bin import BinMarks

from . import soft_delete

if TYPE_CHECKING:
    from django.utils.functional import _StrOrPromise


def _unmark(_user: User, row: BinMarks) -> None:
    row.mark_restored()


def _restore_rule_set(_user: User, rule_set: RuleSet) -> None:
    if rule_set.organisation.rule_sets.filter(checksum=rule_set.checksum).exists():
        raise Conflict(_("The same file was uploaded again, and is in use."))
    rule_set.mark_restored()


def _restore_segment(_user: User, segment: Segment) -> None:
    if segment.structure.segments.filter(name=segment.name, element=segment.element).exists():
        raise Conflict(_("Another segment has this name now. Rename that one first."))
    segment.mark_restored()


@dataclass(frozen=True)
class Kind:
    table: type[Any]
    label: "_StrOrPromise"
    #: Whoever may delete one may restore it.
    permission: Permission
    #: Called in a transaction, with the structure locked and access checked.
    restore: Callable[[User, Any], object] = _unmark


_MANAGE, _RECORD = Permission.MANAGE_STRUCTURES, Permission.RECORD
KINDS = {
    "structure": Kind(Structure, gettext_lazy("Structure"), _MANAGE, soft_delete.restore_structure),
    "inspection": Kind(
        Inspection, gettext_lazy("Inspection"), _RECORD, soft_delete.restore_inspection
    ),
    "model": Kind(IfcModel, gettext_lazy("Model"), _MANAGE, ifc_models.restore_model),
    "document": Kind(Document, gettext_lazy("Document"), _RECORD, documents.restore_document),
    "drawing": Kind(Drawing, gettext_lazy("Drawing"), Permission.MANAGE_DRAWINGS, restore_drawing),
    "attachment": Kind(
        Attachment,
        gettext_lazy("Photo or document"),
        Permission.ATTACH,
        attachments.restore_attachment,
    ),
    "view": Kind(SavedView, gettext_lazy("Saved view"), _MANAGE),
    "segment": Kind(Segment, gettext_lazy("Segment"), _RECORD, _restore_segment),
    "campaign": Kind(Campaign, gettext_lazy("Campaign"), _MANAGE),
    "rule-set": Kind(RuleSet, gettext_lazy("Rule set"), _MANAGE, _restore_rule_set),
    "catalog-entry": Kind(
        CatalogEntry,
        gettext_lazy("Catalog entry"),
        Permission.MANAGE_CATALOG,
        catalog.restore_entry,
    ),
}


@dataclass(frozen=True)
class Item:
    kind: str
    id: int
    name: str
    #: What it belongs to.
    structure: Structure | None
    binned_at: datetime.datetime
    binned_by: User

    @property
    def label(self) -> str:
        return str(KINDS[self.kind].label)


def contents(user: User) -> QuerySet[Any]:
    """What the user may restore, latest first. `described` turns a page of it into items."""
    first, *others = (
        _restorable(user, key).order_by().values_list("binned_at", "id", Value(key))
        for key in KINDS
    )
    return first.union(*others, all=True).order_by("-binned_at", "-id")


def described(page: list[tuple[datetime.datetime, int, str]]) -> list[Item]:
    rows = {}
    for key in {key for _at, _pk, key in page}:
        table = KINDS[key].table
        loaded = table._base_manager.select_related("binned_by")
        loaded = loaded.select_related("structure") if hasattr(table, "structure") else loaded
        rows[key] = loaded.in_bulk([pk for _at, pk, kind in page if kind == key])
    # Someone may have restored or erased one between the two queries.
    found = [(key, rows[key].get(pk)) for _at, pk, key in page]
    return [item_of(key, row) for key, row in found if row and row.binned_at]


@transaction.atomic
def restore(user: User, kind: str, pk: int) -> Item:
    if kind not in KINDS:
        raise NotFound
    found = _restorable(user, kind).filter(pk=pk)
    if (row := found.first()) and (structure := structure_id_of(row)):
        lock_structure(structure)
        row = found.first()
    if row is None:
        raise NotFound
    if Erasure.begun_on(kind).filter(item=pk).exists():
        raise Conflict(
            _("This is partly erased, so it cannot be restored. An admin can finish that.")
        )
    item = item_of(kind, row)
    KINDS[kind].restore(user, row)
    return item


def structure_id_of(row: BinMarks) -> int | None:
    """Return the structure whose lock covers an item, unless it is an organisation's."""
    return row.pk if isinstance(row, Structure) else getattr(row, "structure_id", None)


def _restorable(user: User, key: str) -> QuerySet[Any]:
    kind = KINDS[key]
    rows = access.in_bin(user, kind.permission, kind.table)
    if kind.table is SavedView:
        return rows | access.in_bin(user, Permission.COMMENT, SavedView).filter(saved_by=user)
    if kind.table is Inspection:
        closed = access.in_bin(user, Permission.CLOSE_HISTORY, Inspection)
        is_closed = Q(status=InspectionStatus.CLOSED)
        return rows.exclude(is_closed) | closed.filter(is_closed)
    return rows


def item_of(key: str, row: Any) -> Item:
    name = row.day if isinstance(row, Inspection) else str(row)
    return Item(key, row.pk, name, getattr(row, "structure", None), row.binned_at, row.binned_by)
