"""Save views of a structure."""

from typing import Any

from django.utils.translation import gettext as _

from inspections import access
from inspections.access import Permission
from inspections.errors import Invalid
from inspections.models import SavedView, Structure, User


def check_drawing(structure: Structure, view: dict[str, Any] | None) -> None:
    """Refuse a view of another structure's drawing, which the minutes would then print."""
    look = (view or {}).get("drawing")
    if look and not structure.drawings.filter(pk=look["id"]).exists():
        raise Invalid(_("The view shows a drawing that this structure does not have."))


def save_view(user: User, structure: Structure, name: str, state: dict[str, Any]) -> SavedView:
    access.require(user, Permission.COMMENT, structure)
    check_drawing(structure, state)
    return structure.views.create(name=name, state=state, saved_by=user)


def delete_view(user: User, view: SavedView) -> None:
    own = view.saved_by == user
    access.require(
        user, Permission.COMMENT if own else Permission.MANAGE_STRUCTURES, view.structure
    )
    view.mark_binned(user)
