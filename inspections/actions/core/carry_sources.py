"""Find what inspections carry forward from, without reading the whole history."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from django.db.models import Min, Q, QuerySet, Subquery

from inspections.models import Finding, Inspection, Observation

#: The whole history of so few findings is quicker to read than to avoid.
_FEW_FINDINGS = 20
#: The most observations that are held in memory at once, unless one inspection has more.
_ROWS_AT_ONCE = 5000


def last_records(inspection: Inspection, findings: set[int] | None = None) -> list[int]:
    """List the id of each finding's last observation before this inspection."""
    present = Observation.objects.filter(removed=False)
    last: dict[int, int] = {}
    if findings is None or len(findings) > _FEW_FINDINGS:
        # The inspection before has nearly all that are open.
        nearest = present.filter(inspection=Subquery(inspection.earlier().values("pk")[:1]))
        if findings is None:
            known = Finding.objects.filter(structure=inspection.structure_id)
            findings = set(known.values_list("pk", flat=True))
        else:
            nearest = nearest.filter(finding__in=findings)
        last = dict(nearest.values_list("finding", "pk"))
    is_earlier = Q(inspection__date__lt=inspection.date) | Q(
        inspection__date=inspection.date, inspection__lt=inspection.pk
    )
    older = present.filter(is_earlier, inspection__binned_at=None, finding__in=findings - set(last))
    last.update(older.order_by("inspection__date", "inspection_id").values_list("finding", "pk"))
    return list(last.values())


def sources_of(inspection: Inspection, findings: set[int] | None = None) -> dict[int, Observation]:
    """Load each finding's last observation before this inspection, by the finding's id."""
    rows = Observation.objects.filter(pk__in=last_records(inspection, findings))
    first_photo = Min("photos__id", filter=Q(photos__removed=False))
    loaded = rows.annotate(first_photo=first_photo).prefetch_related("inspection", "type")
    return {source.finding_id: source for source in loaded}


@dataclass
class Stretch:
    """Inspections of one structure that follow each other, and are carried in one pass."""

    #: The earliest first.
    inspections: list[Inspection]
    #: The ids of those that are brought up to date. The others only serve as sources.
    targets: set[int]
    #: These, and the earlier ones that have been loaded.
    by_id: dict[int, Inspection] = field(init=False)

    def __post_init__(self) -> None:
        self.by_id = {inspection.pk: inspection for inspection in self.inspections}

    @property
    def ids(self) -> list[int]:
        return [inspection.pk for inspection in self.inspections]

    def observations(self, findings: set[int] | None) -> QuerySet[Observation]:
        """Select the findings' observations in the stretch, and their last ones before it."""
        within = Q(inspection__in=self.ids)
        if findings is not None:
            within &= Q(finding__in=findings)
        before = Q(pk__in=last_records(self.inspections[0], findings))
        return Observation.objects.filter(within | before)

    def load_earlier(self, ids: Iterable[int]) -> None:
        if missing := set(ids) - self.by_id.keys():
            self.by_id |= Inspection.objects.in_bulk(missing)


def stretches(inspections: list[Inspection], targets: set[int], findings: int) -> Iterator[Stretch]:
    """Divide the inspections so that this many findings of each part fit into memory."""
    length = max(1, _ROWS_AT_ONCE // max(1, findings))
    for start in range(0, len(inspections), length):
        part = inspections[start : start + length]
        yield Stretch(part, targets & {inspection.pk for inspection in part})


def has_history_elsewhere(last_seen: str, inspection: Inspection) -> bool:
    """Tell whether a finding without a source has one on the site that exported the inspection."""
    return bool(last_seen and inspection.provenance)
