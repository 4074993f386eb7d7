"""Set what forecasts and plans assume."""

from inspections import access
from inspections.access import Permission
from inspections.models import Assumptions, User
from inspections.planning.assumptions import Assumed
from inspections.queries.stock.forecasts import Stock


def set_assumptions(user: User, stock: Stock, assumed: Assumed) -> None:
    access.require(user, Permission.PLAN, stock.organisation)
    Assumptions.objects.update_or_create(
        organisation=stock.organisation,
        scale=stock.scale,
        defaults={
            "years_in_class": list(assumed.years_in_class),
            "classes_gained": assumed.classes_gained,
        },
    )
