"""Keep each structure's history of ratings, and what follows from it for the whole stock."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Sequence

from django.utils.translation import gettext as _

from inspections import access
from inspections.access import Permission
from inspections.actions.core import side_effects
from inspections.actions.core.changes import lock_structure
from inspections.errors import Conflict
from inspections.models import (
    OPEN,
    Condition,
    DamageCount,
    Inspection,
    InspectionStatus,
    Standing,
    User,
)
from inspections.ratings.registry import SCALES, SCHEMES

_YEAR_DAYS = 365.25


def note_approval(inspection: Inspection) -> None:
    """Call this in the approval's transaction. A correction takes the place of its original."""
    Condition.objects.filter(inspection=inspection).delete()
    Condition.objects.bulk_create(_conditions_of(inspection))
    restate([inspection.structure_id])
    if _last_counted(inspection.structure_id) == inspection:
        _count_damage(inspection.structure_id, inspection)


def note_history(structure_id: int, closed: list[Inspection], gone: Collection[int]) -> None:
    """Count these closed records as they are now, and no longer those that have gone."""
    Condition.objects.filter(inspection__in=[*gone, *(row.pk for row in closed)]).delete()
    rated = [inspection for inspection in closed if inspection.rating is not None]
    Condition.objects.bulk_create(row for inspection in rated for row in _conditions_of(inspection))
    restate([structure_id])
    last = _last_counted(structure_id)
    # An inspection that is being corrected keeps the counts of its approval while they are there.
    if last is None or last.is_locked or not _has_own_counts(last, gone):
        _count_damage(structure_id, last)


def _has_own_counts(last: Inspection, gone: Collection[int]) -> bool:
    later = Inspection._base_manager.filter(pk__in=gone, date__gte=last.date)
    return not later.exists()


def _last_counted(structure_id: int) -> Inspection | None:
    counted = Condition.objects.filter(structure=structure_id).values("inspection")
    return Inspection.objects.filter(pk__in=counted).first()


def _count_damage(structure_id: int, inspection: Inspection | None) -> None:
    DamageCount.objects.filter(structure=structure_id).delete()
    DamageCount.objects.bulk_create(_damage_in(inspection) if inspection else ())


def _conditions_of(inspection: Inspection) -> Iterator[Condition]:
    assert inspection.rating is not None
    sheets, kind = dict(inspection.sheets.values_list("name", "rows")), inspection.type
    ratings = SCHEMES[inspection.scheme].stock_ratings(inspection.rating, sheets)
    for scale, (value, details) in ratings.items():
        yield Condition(
            structure_id=inspection.structure_id,
            inspection=inspection,
            closed=inspection.status == InspectionStatus.CLOSED,
            date=inspection.date,
            year_only=inspection.year_only,
            type_id=kind.current_id if kind else None,
            main=kind is not None and kind.complete,
            scale=scale,
            value=value,
            grade=SCALES[scale].grade(value),
            details=details,
        )


def _damage_in(inspection: Inspection) -> Iterator[DamageCount]:
    """A finding decides if no other is rated as badly, and no engineer has overruled it."""
    found = inspection.observations.filter(removed=False, outcome__in=OPEN)
    columns = ("type", "type__successor", "score", "group__rating__value", "group__removed")
    rows = [
        (successor or kind, score if value is None or dissolved else value)
        for kind, successor, score, value, dissolved in found.values_list(*columns)
    ]
    scheme = SCHEMES[inspection.scheme]
    scale = scheme.damage_scale
    worst = scale.worst(value for _kind, value in rows) if scale else None
    deciding = [kind for kind, value in rows if worst is not None and value == worst]
    follows = scheme.scale is scheme.damage_scale and inspection.rating == (
        worst if scheme.rates_groups else inspection.proposed_rating
    )
    for kind, count in Counter(kind for kind, _value in rows).items():
        yield DamageCount(
            structure_id=inspection.structure_id,
            scheme=inspection.scheme,
            type_id=kind,
            count=count,
            deciding=worst if follows and deciding == [kind] else None,
        )


def restate(structures: Sequence[int]) -> None:
    """Work out anew where these stand."""
    histories = defaultdict(list)
    for one in Condition.objects.filter(structure__in=structures).defer("details"):
        histories[one.structure_id].append(one)
    Standing.objects.filter(structure__in=structures).delete()
    Standing.objects.bulk_create(map(_standing, histories.values()))


def _standing(history: list[Condition]) -> Standing:
    # An approval goes before an import of the same day.
    history = sorted(history, key=lambda one: (one.date, one.inspection_id or 0))
    now = history[-1]
    if preferred := SCALES[now.scale].yields_to:
        same_year = [one for one in history if one.date.year == now.date.year]
        now = next((one for one in reversed(same_year) if one.scale == preferred), now)
    scale, worsening = SCALES[now.scale], None
    badness = scale.badness(now.value)
    for earlier in reversed(history):
        years = (now.date - earlier.date).days / _YEAR_DAYS
        was = scale.badness(earlier.value) if earlier.scale == now.scale and years > 0.5 else None
        if badness is not None and was is not None:
            worsening = round((badness - was) / years, 4)
            break
    copied = (
        "structure_id",
        "inspection_id",
        "closed",
        "date",
        "year_only",
        "month_only",
        "scale",
        "value",
        "grade",
    )
    return Standing(
        **{name: getattr(now, name) for name in copied},
        band=scale.bands.index(scale.band(now.value)),
        badness=badness,
        worsening=worsening,
        last_main=max((one.date for one in history if one.main), default=None),
    )


def remove_condition(user: User, condition: Condition) -> None:
    access.require(user, Permission.MANAGE_STRUCTURES, condition.structure)
    if condition.closed:
        raise Conflict(_("This rating is of a closed record. Reopen or take back that instead."))
    if condition.inspection_id:
        raise Conflict(_("This rating was approved. Correct its inspection instead."))
    with side_effects.step(user):
        lock_structure(condition.structure_id)
        side_effects.watch_due(condition.structure.organisation_id, condition.structure_id)
        condition.delete()
        restate([condition.structure_id])
