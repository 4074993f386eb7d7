"""The figures of the start page."""

from typing import Any

from django.db.models import Count, Q, Sum
from django.utils.translation import gettext as _

from inspections import access
from inspections.models import Inspection, InspectionStatus, Standing, Structure, User
from inspections.ratings.registry import DEFAULT_SCHEME, SCALES
from inspections.ratings.scales import Band, StockScale

from .filters import schedules_for

Json = dict[str, Any]

_LISTED = 5


def overview(user: User) -> Json:
    structures = access.visible(user, Structure).order_by()
    groups: list[Any] = list(
        structures.values("standing__scale", "standing__band").annotate(
            count=Count("pk"),
            area_m2=Sum("deck_area_m2", default=0.0),
            with_area=Count("deck_area_m2"),
            worsening=Count("pk", filter=Q(standing__worsening__gt=0)),
            faulty=Count("pk", filter=~Q(faulty_position="")),
        )
    )
    submitted = access.visible(user, Inspection).filter(status=InspectionStatus.SUBMITTED)
    by_scale = {
        key: [one for one in groups if one["standing__scale"] == key] for key in (*SCALES, None)
    }
    return {
        "structures": sum(one["count"] for one in groups),
        "unrated": sum(one["count"] for one in by_scale[None]),
        "faulty_positions": sum(one["faulty"] for one in groups),
        "submitted": submitted.order_by().values("structure").distinct().count(),
        **_due(user),
        "scales": [
            _of_scale(user, scale, by_scale[key]) for key, scale in SCALES.items() if by_scale[key]
        ],
    }


def _due(user: User) -> Json:
    """Count by type, and in all. A structure counts once in a total, whatever is due for it."""
    found: Json = {"due": [], "all_due": 0, "all_overdue": 0}
    for schedule in schedules_for(user):
        own = access.visible(user, Structure).filter(organisation=schedule.organisation).order_by()
        counts = {}
        for name, overdue in (("due", False), ("overdue", True)):
            counts[f"all_{name}"] = Count("pk", filter=schedule.where_any(overdue=overdue))
            for kind in schedule.types:
                counts[f"{name}_{kind.pk}"] = Count(
                    "pk", filter=schedule.where(kind, overdue=overdue)
                )
        totals = own.aggregate(**counts)
        found["all_due"] += totals["all_due"]
        found["all_overdue"] += totals["all_overdue"]
        by_use = own.values("scheme").annotate(count=Count("pk")).order_by("-count", "scheme")
        schemes = [row["scheme"] for row in by_use] or [DEFAULT_SCHEME]
        for kind in schedule.types:
            intervals = {scheme: schedule.months(kind, scheme) for scheme in schemes}
            if kind == schedule.main or any(intervals.values()):
                found["due"].append(
                    {
                        "type": kind,
                        "organisation": kind.organisation,
                        "interval_months": intervals[schemes[0]],
                        "intervals": intervals,
                        "due": totals[f"due_{kind.pk}"],
                        "overdue": totals[f"overdue_{kind.pk}"],
                    }
                )
    return found


def _class_number(scale: StockScale, band: Band) -> str:
    return scale.text(band.up_to) if scale.classes and scale.counts(band.up_to) else ""


def _of_scale(user: User, scale: StockScale, groups: list[Json]) -> Json:
    by_band = {one["standing__band"]: one for one in groups}
    count = sum(one["count"] for one in groups)
    standings = access.visible(user, Standing).filter(scale=scale.key).select_related("structure")
    return {
        "key": scale.key,
        "name": _(scale.name),
        "note": scale.note and _(scale.note),
        "count": count,
        "area_m2": sum(one["area_m2"] for one in groups),
        "without_area": count - sum(one["with_area"] for one in groups),
        "worsening_count": sum(one["worsening"] for one in groups),
        "bands": [
            {
                "band": number,
                "number": _class_number(scale, scale.bands[number]),
                "label": _(scale.bands[number].label),
                "colour": scale.bands[number].colour,
                **{name: by_band.get(number, {}).get(name, 0) for name in ("count", "area_m2")},
            }
            for number in scale.best_first
            if number in by_band or scale.counts(scale.bands[number].up_to)
        ],
        "worst": list(
            standings.exclude(badness=None).order_by("-badness", "structure_id")[:_LISTED]
        ),
        "worsening": list(
            standings.filter(worsening__gt=0).order_by("-worsening", "structure_id")[:_LISTED]
        ),
    }
