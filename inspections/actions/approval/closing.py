"""Close past inspections as history, so that they count without an approval, and reopen them."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field

from django.utils import timezone
from django.utils.translation import gettext as _

from inspections import access
from inspections.access import Permission
from inspections.actions.core import side_effects
from inspections.actions.core.carry_forward import carry_forward
from inspections.actions.core.changes import Change, lock_structure, locked
from inspections.actions.core.notifications import tell
from inspections.actions.stock import conditions, work_sync
from inspections.actions.structures import element_matches
from inspections.errors import Conflict, NotFound, Stale
from inspections.messages import gettext_noop
from inspections.models import Cause, Improvement, Inspection, InspectionStatus, Structure, User
from inspections.queries import closed_records
from inspections.queries.stock import due_effects, standing_effects
from inspections.queries.stock.standing_effects import HistoryNews, Stood

from . import history_carrying

#: By an inspection's id: the last event that the user saw, if they say.
Seen = Mapping[int, int | None]


@dataclass
class History:
    """One step in which a structure's closed records can be written. It holds the lock."""

    user: User
    structure: Structure
    held: set[Permission]
    #: The closed records that are new or changed. It is filled when the step ends.
    changed: list[Inspection] = field(default_factory=list)
    #: The ids of those that have begun to count, and from which closed records must yet carry.
    counting: set[int] = field(default_factory=set)
    #: The ids of the drafts that closed records pass over.
    apart: set[int] = field(default_factory=set)

    def close(self, draft: Inspection) -> None:
        """Lock the draft. The caller has checked where it comes from."""
        with locked(self.user, draft, alters_record=False) as change:
            current, before = change.inspection, change.inspection_data()
            current.status, current.return_reason = InspectionStatus.CLOSED, ""
            current.closed_by, current.closed_at = self.user, timezone.now()
            change.emit_inspection("inspection.closed", before)
        if _precedes_closed(current):
            self.counting.add(current.pk)
        # It counts with all that it has carried, which its user was warned of.
        itself = Inspection.objects.filter(pk=current.pk)
        self.apart -= history_carrying.sources_among(self.apart, itself)


def _precedes_closed(inspection: Inspection) -> bool:
    return inspection.later().filter(status=InspectionStatus.CLOSED).exists()


def follow_approval(user: User, approved: Inspection) -> None:
    """Let later closed records carry from it. They passed over it while it was a draft."""
    if _precedes_closed(approved):
        with changing_history(user, approved.structure) as history:
            history.counting.add(approved.pk)


def tell_owners(user: User, closed: list[Inspection]) -> None:
    """Send one mail for these closed records of a structure, which are the earliest first."""
    if closed:
        owners = access.people_who_may(Permission.APPROVE, closed[-1].structure)
        days = ", ".join(inspection.day for inspection in closed)
        last = Change(user, closed[-1], alters_record=False)
        tell(last, owners, gettext_noop("Past inspections now count as history"), days)


def refusal(inspection: Inspection, objection: str) -> Conflict:
    text = _("The inspection of %(day)s cannot be a closed record.") % {"day": inspection.day}
    return Conflict(f"{text} {objection}")


@contextmanager
def changing_history(user: User, structure: Structure) -> Iterator[History]:
    """Open the closed records for one step, and count them anew at its end."""
    with side_effects.step(user):
        lock_structure(structure.pk)
        history = History(
            user, structure, access.require(user, Permission.CLOSE_HISTORY, structure)
        )
        side_effects.watch_standing(structure.pk)
        side_effects.watch_due(structure.organisation_id, structure.pk)
        stood = standing_effects.standing_of(structure.pk)
        due = due_effects.due_dates(structure.organisation_id, structure.pk)
        closed = structure.inspections.filter(status=InspectionStatus.CLOSED)
        before = dict(closed.values_list("pk", "record_seq"))
        history.apart = history_carrying.drafts_apart(structure)
        with access.writing_history():
            yield history
            if history.counting or before != dict(closed.values_list("pk", "record_seq")):
                history_carrying.carry_into_closed(user, structure, history.counting, history.apart)
        after = list(closed.select_related("type").reverse())
        history.changed = [row for row in after if row.record_seq != before.get(row.pk)]
        gone = before.keys() - {row.pk for row in after}
        for inspection in history.changed:
            if inspection.rating_outdated and inspection.pk in before:
                text = _(
                    "This changes the closed record of %(day)s, whose rating an engineer must "
                    "then confirm. Reopen that first."
                )
                raise Conflict(text % {"day": inspection.day})
            if objection := closed_records.objection_to_content(history.held, inspection):
                raise refusal(inspection, objection)
        if history.changed or gone:
            conditions.note_history(structure.pk, history.changed, gone)
            work_sync.follow(user, structure.pk)
            touched = max([*gone, *(row.pk for row in history.changed)])
            _keep_good_news(history, touched, stood, due)


def _keep_good_news(
    history: History, inspection: int, stood: Stood | None, due: due_effects.DueDates
) -> None:
    """The owner sees it at the structure's next approval, whichever inspection that is of."""
    structure = history.structure
    now_due = due_effects.due_dates(structure.organisation_id, structure.pk)
    news: HistoryNews = {
        "about": "history",
        "before": stood,
        "after": standing_effects.standing_of(structure.pk),
        "cleared": due_effects.cleared_between(due, now_due, structure.pk),
    }
    if news["cleared"] or standing_effects.is_better(stood, news["after"]):
        Improvement.objects.create(
            inspection_id=inspection, revision=1, cause=Cause.HISTORY, news=[news], by=history.user
        )


def close_drafts(user: User, structure: Structure, seen: Seen) -> None:
    """Close all of these, or none. One that is closed already stays as it is."""
    with changing_history(user, structure) as history:
        drafts = [row for row in chosen(structure, seen) if row.status != InspectionStatus.CLOSED]
        for draft in drafts:
            if objection := closed_records.objection_to_origin(user, history.held, draft):
                raise refusal(draft, objection)
            history.close(draft)
    tell_owners(user, history.changed)


def reopen(user: User, structure: Structure, seen: Seen) -> None:
    """Make drafts of these closed records. They no longer count until they are closed again."""
    with side_effects.step(user):
        with changing_history(user, structure) as history:
            records = closed_among(structure, seen)
            history.apart.update(record.pk for record in records)
            for record in records:
                with locked(user, record, alters_record=False) as change:
                    current, before = change.inspection, change.inspection_data()
                    current.status = InspectionStatus.DRAFT
                    current.closed_by = current.closed_at = None
                    change.emit_inspection("inspection.unlocked", before)
        # As drafts they catch up with those before them, which must not reach a closed record.
        for record in records:
            with locked(user, record, alters_record=True) as change:
                change.has_side_effects(Cause.EARLIER)
                element_matches.catch_up(change)
                carry_forward(change)
                change.carry_on()


def chosen(structure: Structure, seen: Seen) -> list[Inspection]:
    """Load the inspections, earliest first, if they are still as they were seen."""
    inspections = list(structure.inspections.filter(pk__in=seen).reverse())
    if len(inspections) < len(seen):
        raise NotFound
    for inspection in inspections:
        seq = seen[inspection.pk]
        if seq is not None and not inspection.record_seq <= seq <= inspection.seq:
            text = _("The inspection of %(day)s changed after you looked at it. Check it again.")
            raise Stale(text % {"day": inspection.day})
    return inspections


def closed_among(structure: Structure, seen: Seen) -> list[Inspection]:
    records = chosen(structure, seen)
    for record in records:
        if record.status != InspectionStatus.CLOSED:
            text = _("The inspection of %(day)s is not a closed record.")
            raise Conflict(text % {"day": record.day})
    return records
