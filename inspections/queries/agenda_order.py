"""What a review should look at: the worst, the most changed and the most exposed first."""

from collections import defaultdict
from dataclasses import dataclass
from operator import attrgetter

from inspections import stored_translation
from inspections.messages import Message
from inspections.models import (
    OPEN,
    AgendaItem,
    DamageGroup,
    Inspection,
    ItemKind,
    Observation,
    Outcome,
)
from inspections.ratings.registry import SCHEMES

from .indicators import Zones, rating_of

#: On a scale from 1 to 5. What nobody has rated needs a look as much as a middle one.
_UNRATED = 3
_WORSE, _NEW = 0.75, 0.5
#: Ahead of all else with its rating, but not of what is rated worse.
_IN_A_ZONE = 0.9


@dataclass(frozen=True)
class Topic:
    #: Not yet saved, and in no review.
    item: AgendaItem
    urgency: tuple[float, float]


def findings_of(inspection: Inspection) -> list[Observation]:
    rows = inspection.observations.filter(removed=False).order_by("finding__number")
    earlier = ("previous__group__rating", "previous__inspection")
    return list(rows.select_related("finding", "type", "group__rating", *earlier))


def finding_title(observation: Observation) -> str:
    words = observation.description.partition("\n")[0][:80] if observation.type.code == "\\" else ""
    values = {"number": observation.finding.number, "type": words or observation.type.name}
    return Message(stored_translation.FINDING_TITLE, values).sentence()


def _group_title(group: DamageGroup) -> str:
    numbered = Message(stored_translation.GROUP_TITLE, {"number": group.number})
    return group.name or numbered.sentence()


def topic_of(
    inspection: Inspection, members: list[Observation], *, as_group: bool, in_zone: bool = False
) -> Topic:
    """Make the item for one finding or one group's findings, and weigh its urgency."""
    scale, first = SCHEMES[inspection.scheme].damage_scale, members[0]

    def worst(rows: list[Observation]) -> float | None:
        values = [value for row in rows if (value := rating_of(row)) is not None]
        return scale.worst_given(values) if scale else None

    def out_of_five(value: float | None) -> float | None:
        if not scale or value is None or not scale.counts(value):
            return None
        return 1 + 4 * (value - scale.low) / (scale.high - scale.low)

    earlier = [row.previous for row in members if row.previous]
    now = worst(members)
    last = worst([row for row in earlier if row.inspection.scheme == inspection.scheme])
    outcomes = {row.outcome for row in members}
    is_now, was = out_of_five(now), out_of_five(last)
    weight: float = (is_now or _UNRATED) + _IN_A_ZONE * in_zone
    trend = ""
    worse_by = is_now - was if is_now and was else 0
    if Outcome.WORSE in outcomes or worse_by > 0:
        trend = "worse"
        weight += _WORSE * max(1, worse_by)
    elif Outcome.NEW in outcomes:
        trend = "new"
        weight += _NEW
    elif outcomes == {Outcome.NOT_REVISITED}:
        trend = "not_revisited"
    item = AgendaItem(trend=trend, last_rating=last, opening_rating=now)
    if as_group and first.group:
        item.kind, item.group = ItemKind.GROUP, first.group
        stands_for_one = first.group.is_bare and len(members) == 1
        item.set_title(finding_title(first) if stands_for_one else _group_title(first.group))
    else:
        item.kind, item.finding = ItemKind.FINDING, first.finding
        item.set_title(finding_title(first))
    return Topic(item, (weight, scale.rank(now) if scale else 0))


def structure_item(inspection: Inspection) -> AgendaItem:
    earlier = inspection.earlier().filter(scheme=inspection.scheme).exclude(rating=None).first()
    item = AgendaItem(kind=ItemKind.STRUCTURE, last_rating=earlier.rating if earlier else None)
    item.opening_rating = inspection.rating
    item.set_title(Message(stored_translation.STRUCTURE_TITLE).sentence())
    return item


def most_urgent_first(inspection: Inspection) -> list[AgendaItem]:
    """Make an item for each open finding, or for its damage group where those are rated."""
    by_group = SCHEMES[inspection.scheme].rates_groups
    subjects: dict[tuple[bool, int], list[Observation]] = defaultdict(list)
    for row in findings_of(inspection):
        group = row.group_id if by_group and row.group and not row.group.removed else None
        if row.outcome in OPEN:
            subjects[bool(group), group or row.pk].append(row)
    zones = Zones(inspection)
    topics = [
        topic_of(inspection, rows, as_group=key[0], in_zone=any(map(zones.around, rows)))
        for key, rows in subjects.items()
    ]
    return [topic.item for topic in sorted(topics, key=attrgetter("urgency"), reverse=True)]
