"""Propose damage groups from nearness and process, for the findings that stand alone."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field

from inspections.geometry.clusters import Neighbours, clusters
from inspections.models import OPEN, CatalogEntry, Inspection, Observation
from inspections.ratings.registry import SCHEMES

from .indicators import rating_of
from .near_marks import NearMarks

#: Findings this close may form one group. It is our assumption, not a KUBA rule.
NEARBY_M = 2.0


@dataclass
class GroupProposal:
    process: CatalogEntry | None
    #: The group that the findings would join, else they form a new one.
    group: int | None = None
    findings: list[int] = field(default_factory=list)


def propose_groups(inspection: Inspection) -> list[GroupProposal]:
    present = inspection.observations.filter(removed=False, outcome__in=OPEN)
    related = present.select_related(
        "type__process", "group__process", "group__segment", "group__rating"
    )
    rows = {row.finding_id: row for row in related.order_by("finding__number")}
    ranks = _ranks_of_groups(inspection, rows)
    classed = {pk: ranks[rows[pk].group_id] for pk in _classed_alone(inspection, rows)}
    homes: dict[int, GroupProposal] = {}
    existing: dict[int, GroupProposal] = {}
    for pk, row in rows.items():
        if row.group and pk not in classed:
            joining = GroupProposal(row.group.process, row.group.pk)
            homes[pk] = existing.setdefault(row.group.pk, joining)
    proposals = list(existing.values())
    marks = NearMarks(inspection.structure_id, rows, NEARBY_M)
    # Types without a usual process go last, so that they can join a group that has one.
    for with_process in (True, False):
        loose = [
            r for pk, r in rows.items() if pk not in homes and bool(r.type.process) == with_process
        ]
        placed = {pk: position for pk in homes if (position := rows[pk].position)}
        neighbours = Neighbours(placed, NEARBY_M)
        alike: dict[tuple[CatalogEntry | None, object], dict[int, list[float]]] = defaultdict(dict)
        for row in loose:
            near = [(distance, pk) for distance, pk in marks.near(row) if pk in homes]
            near = sorted([*near, *(neighbours.near(row.position) if row.position else [])])
            if row.finding_id in classed:
                # Whoever joins a group takes its class, which must not be a better one.
                own = classed[row.finding_id]
                near = [
                    (distance, pk)
                    for distance, pk in near
                    if homes[pk].group is None or ranks[homes[pk].group] >= own
                ]
            if home := next((homes[pk] for _, pk in near if _fits(row, rows[pk], homes[pk])), None):
                home.findings.append(row.finding_id)
            else:
                alike[row.type.process, _place(row)][row.finding_id] = row.position or [0, 0, 0]
        by_process: dict[CatalogEntry | None, list[list[int]]] = defaultdict(list)
        for (process, _where), points in alike.items():
            by_process[process] += clusters(points, NEARBY_M)
        for process, found in by_process.items():
            for members in marks.join(found):
                proposals.append(GroupProposal(process, None, sorted(members)))
                homes |= dict.fromkeys(members, proposals[-1])
    for proposal in proposals:
        if proposal.group is None and (given := [pk for pk in proposal.findings if pk in classed]):
            # The others join the worst, whose class so keeps its author and its history.
            worst = max(given, key=classed.__getitem__)
            proposal.group = rows[worst].group_id
            proposal.findings.remove(worst)
    return [proposal for proposal in proposals if proposal.findings]


def _classed_alone(inspection: Inspection, rows: dict[int, Observation]) -> list[int]:
    """List the findings whose group does nothing but hold their class."""
    if not SCHEMES[inspection.scheme].rates_groups:
        return []
    sizes = Counter(row.group_id for row in rows.values())
    return [
        pk
        for pk, row in rows.items()
        if row.group and row.group.is_bare and sizes[row.group_id] == 1
    ]


def _ranks_of_groups(
    inspection: Inspection, rows: dict[int, Observation]
) -> dict[int | None, float]:
    """By each group's id, give a key that sorts their classes from good to bad."""
    scheme = SCHEMES[inspection.scheme]
    if not scheme.rates_groups:
        return {}
    return {row.group_id: scheme.scale.rank(rating_of(row)) for row in rows.values() if row.group}


def _place(row: Observation) -> object:
    """Without a position or a mark, the element or the part stands for the place."""
    if row.position:
        return None
    return (not row.on_drawings and (row.element_id or row.part)) or (row.finding_id,)


def _fits(row: Observation, neighbour: Observation, home: GroupProposal) -> bool:
    segment = neighbour.group.segment if neighbour.group else None
    if segment and segment.element_id and row.element_id not in (None, segment.element_id):
        return False
    process = home.process.current_id if home.process else neighbour.type.process_id
    return row.type.process_id in (None, process)
