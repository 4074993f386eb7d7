"""Have the marks in all unlocked inspections follow a change to their drawing."""

from collections.abc import Callable

from inspections.actions.core import side_effects
from inspections.actions.core.changes import Change, carry_into, locked
from inspections.actions.core.following_drawings import follow_scales
from inspections.models import LOCKED, Drawing, Structure, User


def in_unlocked_inspections(
    user: User, structure: Structure, update: Callable[[Change], set[int]]
) -> None:
    """Hold the structure's lock. `update` returns the ids of the findings that it has changed."""
    changed: set[int] = set()
    with side_effects.step(user):
        for inspection in structure.inspections.exclude(status__in=LOCKED).reverse():
            with locked(user, inspection, alters_record=True) as change:
                changed |= update(change)
        if changed:
            carry_into(user, structure.inspections.all(), changed)


def follow_scale(user: User, drawing: Drawing) -> None:
    """Measure the marks anew, once the drawing's new scale is stored."""
    in_unlocked_inspections(user, drawing.structure, follow_scales)
