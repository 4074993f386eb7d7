"""Keep each structure's history of ratings, and what follows from it for the whole stock."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from django.utils.translation import gettext as _

from inspections import access
from inspections.access import Permission
from inspections.actions.core import side_effects
from inspections.actions.core.changes import lock_structure
from inspections.errors import Conflict
from inspections.models import OPEN, Condition, DamageCount, Inspection, Standing, User
from inspections.ratings.registry import SCALES, SCHEMES

_YEAR_DAYS = 365.25


def note_approval(inspection: Inspection) -> None:
    """Call this in the approval's transaction. A correction takes the place of its original."""
    Condition.objects.filter(inspection=inspection).delete()
    Condition.objects.bulk_create(_conditions_of(inspection))
    restate([inspection.structure_id])
    approved = inspection.structure.conditions.exclude(inspection=None)
    if approved.latest("date", "inspection_id").inspection_id == inspection.pk:
        inspection.structure.damage_counts.all().delete()
        DamageCount.objects.bulk_create(_damage_in(inspection))


def _conditions_of(inspection: Inspection) -> Iterator[Condition]:
    assert inspection.rating is not None
    sheets, kind = dict(inspection.sheets.values_list("name", "rows")), inspection.type
    ratings = SCHEMES[inspection.scheme].stock_ratings(inspection.rating, sheets)
    for scale, (value, details) in ratings.items():
        yield Condition(
            structure_id=inspection.structure_id,
            inspection=inspection,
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
    if condition.inspection_id:
        raise Conflict(_("This rating was approved. Correct its inspection instead."))
    with side_effects.step(user):
        lock_structure(condition.structure_id)
        side_effects.watch_due(condition.structure.organisation_id, condition.structure_id)
        condition.delete()
        restate([condition.structure_id])
