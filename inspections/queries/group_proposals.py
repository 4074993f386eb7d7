"""Propose damage groups for the findings that are in none, from nearness and process."""

from collections import defaultdict
from dataclasses import dataclass, field

from inspections.geometry.clusters import Neighbours, clusters
from inspections.models import OPEN, CatalogEntry, Inspection, Observation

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
    related = present.select_related("type__process", "group__process", "group__segment")
    rows = {row.finding_id: row for row in related.order_by("finding__number")}
    homes: dict[int, GroupProposal] = {}
    existing: dict[int, GroupProposal] = {}
    for pk, row in rows.items():
        if row.group:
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
    return [proposal for proposal in proposals if proposal.findings]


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
