"""Let a carried damage group follow the earlier one again, once all done to it is undone."""

from inspections.actions.core.carry_forward import carry_forward
from inspections.actions.core.changes import Change
from inspections.models import Cause, DamageGroup, Rating
from inspections.queries import versions

_KINDS_OF_EDITS = {"group.created", "group.updated", "groups.imported"}


def follow_again_if_untouched(change: Change, group: DamageGroup) -> None:
    """Call this after restoring a group or its rating. It catches up with the earlier group."""
    if _was_edited(change, group) or _has_own_rating(change, group):
        return
    change.has_side_effects(Cause.EARLIER)
    DamageGroup.objects.filter(pk=group.pk).update(carried=True)
    carry_forward(change)


def _was_edited(change: Change, group: DamageGroup) -> bool:
    history = versions.versions(change.inspection, "group")
    kinds = {event.kind for event, row in history if row["id"] == group.pk}
    return "groups.carried" not in kinds or bool(kinds & _KINDS_OF_EDITS)


def _has_own_rating(change: Change, group: DamageGroup) -> bool:
    """Tell whether someone has rated the group here, or has withdrawn its rating."""
    if rating := Rating.objects.filter(group=group).first():
        return not rating.carried
    withdrawals = change.inspection.events.filter(kind="rating.removed")
    return any(event.data["group"] == group.pk for event in withdrawals)
