"""Load the damage groups that carrying a stretch of inspections may change.

A line is a group with all its successors in later inspections.
"""

import copy
from collections import defaultdict
from dataclasses import dataclass, field
from functools import cached_property
from typing import TypeVar

from django.db.models import Model, OuterRef, Q, QuerySet, Subquery
from django.db.models.functions import Coalesce

from inspections.models import (
    LOCKED,
    OPEN,
    CatalogEntry,
    DamageGroup,
    Inspection,
    Observation,
    Rating,
)

from .carry_findings import Key
from .carry_scope import Scope
from .carry_sources import Stretch

M = TypeVar("M", bound=Model)

#: For more findings and groups than this, finding their lines takes longer than loading all.
_MOST_TRACED = 200


@dataclass(eq=False)
class Group:
    """A damage group with its rating, and both as they are stored."""

    inspection: Inspection
    row: DamageGroup
    rating: Rating | None = None
    stored: DamageGroup | None = None
    stored_rating: Rating | None = None

    @property
    def line(self) -> int:
        return self.row.origin or self.row.pk

    @property
    def place_in_history(self) -> tuple[object, ...]:
        return self.inspection.date, self.inspection.pk, self.row.number

    @property
    def is_rated_anew(self) -> bool:
        return self.rating is not self.stored_rating

    def change(self, **values: object) -> None:
        self.row = _changed(self.row, values)

    def change_rating(self, **values: object) -> None:
        assert self.rating
        self.rating = _changed(self.rating, values)


def _changed(row: M, values: dict[str, object]) -> M:
    """Return the row if it has these values, and else a copy that has."""
    if all(getattr(row, name, None) == value for name, value in values.items()):
        return row
    row = copy.copy(row) if row.pk else row
    for name, value in values.items():
        setattr(row, name, value)
    return row


@dataclass(slots=True)
class Member:
    """As much of an observation as its group depends on."""

    pk: int
    finding: int
    outcome: str
    removed: bool
    last_seen: str
    group: Group | None
    stored_group: Group | None
    #: If not, it is in a group of a line that is not loaded.
    is_in_scope: bool


@dataclass
class GroupLines:
    stretch: Stretch
    #: These two are by the id of an inspection of the stretch.
    groups: dict[int, list[Group]] = field(default_factory=lambda: defaultdict(list))
    members: dict[int, list[Member]] = field(default_factory=lambda: defaultdict(list))
    #: Each finding's last record before the stretch.
    sources: dict[int, Member] = field(default_factory=dict)
    #: If set, only these findings can change groups, and a few others stand for all that stay.
    regrouped: set[int] | None = None

    @classmethod
    def load(cls, stretch: Stretch, scope: Scope) -> "GroupLines":
        """Load each line that the scope's groups or regrouped findings are in."""
        lines, findings = cls(stretch), None
        structure = stretch.inspections[0].structure_id
        in_scope = DamageGroup.objects.filter(inspection__structure=structure)
        if scope.findings is not None and len(scope.regrouped) + len(scope.groups) <= _MOST_TRACED:
            if not (origins := _origins(scope)):
                return lines
            in_scope = in_scope.filter(Q(origin__in=origins) | Q(pk__in=origins))
            if scope.follows_a_change and (unbroken := _unbroken_history(stretch)):
                lines.regrouped = scope.regrouped
                recent = in_scope.filter(inspection__in=unbroken)
                findings = scope.regrouped | _standing_for_the_rest(recent, scope.regrouped)
                findings |= _merged_into(structure)
            else:
                ever_in_them = Observation.objects.filter(group__in=in_scope.values("pk"))
                findings = set(ever_in_them.values_list("finding", flat=True).distinct())
        elif not in_scope.exists():
            return lines
        columns = ("inspection", "group", "pk", "finding", "outcome", "removed", "last_seen")
        rows = list(stretch.observations(findings).values_list(*columns))
        within = set(stretch.ids)
        earlier = {group for inspection, group, *_rest in rows if inspection not in within}
        groups = lines._add_groups(
            list(in_scope.filter(Q(inspection__in=within) | Q(pk__in=earlier - {None})).order_by())
        )
        for inspection, group_id, pk, finding, outcome, removed, last_seen in rows:
            group = groups.get(group_id)
            is_in_scope = group is not None or group_id is None
            member = Member(pk, finding, outcome, removed, last_seen, group, group, is_in_scope)
            if inspection in within:
                lines.members[inspection].append(member)
            else:
                lines.sources[finding] = member
        return lines

    def _add_groups(self, rows: list[DamageGroup]) -> dict[int, Group]:
        self.stretch.load_earlier(row.inspection_id for row in rows)
        given = Rating.objects.filter(group__in=[row.pk for row in rows]).order_by()
        ratings = {rating.group_id: rating for rating in given}
        by_id = {}
        for row in sorted(rows, key=lambda row: row.number):
            inspection, rating = self.stretch.by_id[row.inspection_id], ratings.get(row.pk)
            by_id[row.pk] = group = Group(inspection, row, rating, row, rating)
            self.groups[inspection.pk].append(group)
        return by_id

    @cached_property
    def _successors_of_processes(self) -> dict[int, int]:
        used = {group.row.process_id for groups in self.groups.values() for group in groups}
        renamed = CatalogEntry.objects.filter(pk__in=used - {None}).exclude(successor=None)
        return dict(renamed.values_list("pk", "successor"))

    def current_process(self, row: DamageGroup) -> int | None:
        return row.process_id and self._successors_of_processes.get(row.process_id, row.process_id)

    def may_move(self, member: Member) -> bool:
        is_regrouped = self.regrouped is None or member.finding in self.regrouped
        return is_regrouped and member.is_in_scope and not member.removed

    def staying_in(self, groups: list[Group]) -> dict[int, list[int]]:
        """List the findings that were not loaded, by the id of their group."""
        staying: dict[int, list[int]] = defaultdict(list)
        if self.regrouped is not None:
            loaded = {member.finding for members in self.members.values() for member in members}
            ids = [group.row.pk for group in groups]
            rows = Observation.objects.filter(group__in=ids, removed=False)
            for group_id, finding in rows.exclude(finding__in=loaded).values_list(
                "group", "finding"
            ):
                staying[group_id].append(finding)
        return staying

    def reweighed(self) -> set[Key]:
        """Return the observations that have moved, or whose group is rated anew."""
        return {
            (inspection, member.finding)
            for inspection, members in self.members.items()
            for member in members
            if member.group is not member.stored_group
            or (member.group and _value(member.group.rating) != _value(member.group.stored_rating))
        }


def _value(rating: Rating | None) -> float | None:
    return rating.value if rating else None


def _unbroken_history(stretch: Stretch) -> list[int]:
    """List the stretch with the inspection before it, if each of them has all open findings.

    All open findings are then carried from the inspection before. A locked one may lack some.
    """
    are_all_carried = stretch.targets == set(stretch.ids)
    has_closed = any(inspection.is_locked for inspection in stretch.inspections)
    before = stretch.inspections[0].earlier().values_list("pk", "status").first()
    if not are_all_carried or has_closed or (before and before[1] in LOCKED):
        return []
    return [*stretch.ids, *(before[:1] if before else ())]


def _standing_for_the_rest(groups: QuerySet[DamageGroup], regrouped: set[int]) -> set[int]:
    """Pick a finding that stays in each group, and an open one if there is any."""
    staying = Observation.objects.filter(group=OuterRef("pk"), removed=False)
    findings = staying.exclude(finding__in=regrouped).values("finding")
    pick = Coalesce(Subquery(findings.filter(outcome__in=OPEN)[:1]), Subquery(findings[:1]))
    return set(groups.order_by().values_list(pick, flat=True)) - {None}


def _merged_into(structure: int) -> set[int]:
    """List the findings whose rating is also announced for those that have joined them."""
    merges = Observation.objects.filter(merged_into__structure=structure)
    return set(merges.values_list("merged_into", flat=True))


def _origins(scope: Scope) -> set[int]:
    if not (scope.regrouped or scope.groups):
        return set()
    of_findings = Observation.objects.filter(finding__in=scope.regrouped).values("group")
    groups = DamageGroup.objects.filter(Q(pk__in=scope.groups) | Q(pk__in=of_findings)).order_by()
    return {origin or pk for origin, pk in groups.values_list("origin", "pk")}
