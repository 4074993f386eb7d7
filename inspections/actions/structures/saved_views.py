"""Save views of a structure."""

from typing import Any

from inspections import access
from inspections.access import Permission
from inspections.models import SavedView, Structure, User


def save_view(user: User, structure: Structure, name: str, state: dict[str, Any]) -> SavedView:
    access.require(user, Permission.COMMENT, structure)
    return structure.views.create(name=name, state=state, saved_by=user)


def delete_view(user: User, view: SavedView) -> None:
    own = view.saved_by == user
    access.require(
        user, Permission.COMMENT if own else Permission.MANAGE_STRUCTURES, view.structure
    )
    view.mark_binned(user)
