"""Enter that elements have no damage, or were not accessible."""

from collections.abc import Sequence
from datetime import datetime
from typing import Any, NamedTuple

from django.utils import timezone
from django.utils.translation import gettext as _

from inspections import access
from inspections.access import Permission
from inspections.actions.core.changes import Change, changing
from inspections.actions.core.event_log import rows_of
from inspections.element_lists.coverage import LEFT_OUT, NOT_ACCESSIBLE, Entered
from inspections.errors import Invalid, Stale
from inspections.merging import OnConflict
from inspections.models import Coverage, Inspection, User
from inspections.queries import versions
from inspections.serializers.element_lists import CoverageSerializer, entered_coverage
from inspections.stored_translation import person_name

NOTHING = Entered(LEFT_OUT, "")


class Wish(NamedTuple):
    #: A GlobalId.
    element: str
    #: `left_out` takes back what was entered.
    entered: Entered
    #: What its author saw. None replaces whatever is there.
    seen: Entered | None = None


def set_coverage(
    user: User,
    inspection: Inspection,
    wishes: Sequence[Wish],
    *,
    client_key: str = "",
    undoes: str = "",
    on_conflict: OnConflict = "refuse",
) -> None:
    """Enter them all, or none. `undoes` is the key of the change that they take back."""
    access.require(user, Permission.RECORD, inspection.structure)
    # A repeat succeeds even if the inspection has been locked since.
    if _has_arrived(inspection, client_key):
        return
    with changing(user, inspection, Permission.RECORD) as change:
        if _has_arrived(change.inspection, client_key):
            return
        stored = {row.element.global_id: row for row in entered_coverage(change.inspection)}
        by_element = {wish.element: _checked(wish) for wish in wishes}
        changes = [wish for wish in by_element.values() if wish.entered != _of(stored, wish)]
        clashes = [wish for wish in changes if wish.seen not in (None, _of(stored, wish))]
        if clashes and on_conflict == "refuse":
            raise _conflict(change.inspection, clashes, stored)
        if on_conflict == "theirs":
            changes = list({*changes} - {*clashes})
        seq = change.inspection.seq
        _write(change, changes, stored, _replaced_by(change, undoes))
        if client_key:
            first = seq + 1 if change.inspection.seq > seq else None
            change.inspection.receipts.create(key=client_key, seq=first)


def _has_arrived(inspection: Inspection, key: str) -> bool:
    return bool(key) and inspection.receipts.filter(key=key).exists()


def _of(stored: dict[str, Coverage], wish: Wish) -> Entered:
    row = stored.get(wish.element)
    return Entered(row.state, row.reason) if row else NOTHING


def _checked(wish: Wish) -> Wish:
    if wish.entered.state != NOT_ACCESSIBLE:
        return wish._replace(entered=Entered(wish.entered.state, ""))
    if not wish.entered.reason:
        raise Invalid(_("Say why the element was not accessible."), field="reason")
    return wish


def _replaced_by(change: Change, key: str) -> dict[str, dict[str, Any]]:
    """By GlobalId, the rows that this user's change under that key has replaced."""
    receipt = change.inspection.receipts.filter(key=key).first() if key else None
    if receipt is None or receipt.seq is None:
        return {}
    later = change.inspection.events.filter(seq__gte=receipt.seq, actor=change.user)
    events = later.filter(kind__startswith="coverages.").order_by("-seq")
    return {row["element"]: row for event in events for row in rows_of(event.before)}


def _write(
    change: Change,
    wishes: list[Wish],
    stored: dict[str, Coverage],
    undone: dict[str, dict[str, Any]],
) -> None:
    known = change.inspection.structure.elements.filter(
        global_id__in=[wish.element for wish in wishes]
    )
    elements = {element.global_id: element for element in known}
    old = [stored[wish.element] for wish in wishes if wish.element in stored]
    before = list(CoverageSerializer(old, many=True).data)
    kept, cleared, now = [], set(), timezone.now()
    for wish in wishes:
        if wish.element not in elements:
            text = _("The structure has no element with the GlobalId “%(id)s”.")
            raise Invalid(text % {"id": wish.element}, field="element")
        row = stored.get(wish.element) or Coverage(
            inspection=change.inspection, element=elements[wish.element]
        )
        if wish.entered == NOTHING:
            cleared.add(row.pk)
            continue
        row.state, row.reason = wish.entered
        row.recorded_by, row.recorded_at = change.user, now
        if (was := undone.get(wish.element)) and (was["state"], was["reason"]) == wish.entered:
            row.recorded_by = User.objects.get(pk=was["recorded_by"]["id"])
            row.recorded_at = datetime.fromisoformat(was["recorded_at"])
        kept.append(row)
    store(change, kept, before)
    Coverage.objects.filter(pk__in=cleared).delete()
    gone = [row for row in before if row["id"] in cleared]
    change.emit_many("coverages.removed", gone, gone)


def store(
    change: Change, rows: list[Coverage], before: list[dict[str, Any]], verb: str = "set"
) -> None:
    """Insert or update the rows, and record that."""
    columns = ["state", "reason", "recorded_by", "recorded_at"]
    Coverage.objects.bulk_create(
        rows, update_conflicts=True, unique_fields=["id"], update_fields=columns
    )
    change.emit_many(f"coverages.{verb}", list(CoverageSerializer(rows, many=True).data), before)


def in_words(entered: Entered) -> str:
    if entered.state == NOT_ACCESSIBLE:
        return _("Not accessible: %(reason)s") % {"reason": entered.reason}
    return _("Left out") if entered == NOTHING else _("No damage")


def _conflict(inspection: Inspection, clashes: list[Wish], stored: dict[str, Coverage]) -> Stale:
    """Describe both sides of each clash, with who made the other change and when."""
    waiting, conflicts = {wish.element: wish for wish in clashes}, []
    for event, row in versions.versions(inspection, "coverage"):
        if wish := waiting.pop(row["element"], None):
            conflicts.append(
                {
                    "id": row["id"],
                    "key": wish.element,
                    "field": "coverage",
                    "label": row["element_name"],
                    "mine": in_words(wish.entered),
                    "theirs": in_words(_of(stored, wish)),
                    "by": person_name(event.actor_name),
                    "at": event.at.isoformat(),
                }
            )
        if not waiting:
            break
    error = Stale(_("Someone else has entered something different for the same element."))
    error.more = {"conflicts": conflicts}
    return error
