"""Load the damage groups that carrying a stretch of inspections may change.

A line is a group with all its successors in later inspections.
"""

import copy
from collections import defaultdict
from dataclasses import dataclass, field
from functools import cached_property
from typing import TypeVar

from django.db.models import Model, Q

from inspections.models import CatalogEntry, DamageGroup, Inspection, Observation, Rating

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

    @classmethod
    def load(cls, stretch: Stretch, scope: Scope) -> "GroupLines":
        """Load each line that the scope's groups or regrouped findings are in, with all members."""
        lines, findings = cls(stretch), None
        in_scope = DamageGroup.objects.filter(
            inspection__structure=stretch.inspections[0].structure_id
        )
        if scope.findings is not None and len(scope.regrouped) + len(scope.groups) <= _MOST_TRACED:
            if not (origins := _origins(scope)):
                return lines
            in_scope = in_scope.filter(Q(origin__in=origins) | Q(pk__in=origins))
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


def _origins(scope: Scope) -> set[int]:
    if not (scope.regrouped or scope.groups):
        return set()
    of_findings = Observation.objects.filter(finding__in=scope.regrouped).values("group")
    groups = DamageGroup.objects.filter(Q(pk__in=scope.groups) | Q(pk__in=of_findings)).order_by()
    return {origin or pk for origin, pk in groups.values_list("origin", "pk")}
