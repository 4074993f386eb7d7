"""Tell open pages and meetings of changed drawings."""

from collections.abc import Iterable
from typing import Any

from django.db.models import Q

from inspections.actions.core.changes import locked
from inspections.models import Drawing, Inspection, InspectionStatus, Review, User
from inspections.serializers.drawings import DrawingSerializer


def announce(
    user: User, verb: str, drawings: Iterable[Drawing], before: list[dict[str, Any]] | None = None
) -> None:
    """Write an event beside the record of each inspection that is still worked on or discussed.

    The drawings are of one structure, whose lock is held.
    """
    rows = list(DrawingSerializer(drawings, many=True).data)
    if not rows:
        return
    discussed = Q(pk__in=Review.objects.filter(closed_at=None).values("inspection"))
    inspections = Inspection.objects.filter(structure=rows[0]["structure"])
    for inspection in inspections.filter(~Q(status=InspectionStatus.APPROVED) | discussed):
        with locked(user, inspection, alters_record=False) as change:
            change.emit_many(f"drawings.{verb}", rows, before)


def set_values(user: User, drawing: Drawing, **values: Any) -> None:
    """Store these columns, and announce the change."""
    before = DrawingSerializer(drawing).data
    for name, value in values.items():
        setattr(drawing, name, value)
    drawing.save(update_fields=list(values))
    announce(user, "updated", [drawing], [before])
