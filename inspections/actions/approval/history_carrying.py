"""Let closed records carry from what counts, and not from the drafts that lie between them."""

from collections.abc import Collection, Iterator
from contextlib import contextmanager

from django.db.models import Q, QuerySet
from django.utils import timezone

from inspections.actions.core.carry_scope import Scope
from inspections.actions.core.changes import carry_scope_into
from inspections.models import LOCKED, Inspection, InspectionStatus, Observation, Structure, User


def drafts_apart(structure: Structure) -> set[int]:
    """List the inspections that never counted, and that no closed record builds on."""
    drafts = structure.inspections.filter(revision=1).exclude(status__in=LOCKED)
    ids = set(drafts.values_list("pk", flat=True))
    closed = Inspection._base_manager.filter(structure=structure, status=InspectionStatus.CLOSED)
    return ids - sources_among(ids, closed)


def sources_among(drafts: Collection[int], records: QuerySet[Inspection]) -> set[int]:
    """List those of the drafts from which these records have carried."""
    # All rows of an inspection in the bin are removed, and come back with it.
    is_held = Q(removed=False) | Q(inspection__binned_at__isnull=False)
    rows = Observation.objects.filter(
        is_held, inspection__in=records, previous__inspection__in=drafts
    )
    return set(rows.order_by().values_list("previous__inspection", flat=True).distinct())


def carry_into_closed(
    user: User, structure: Structure, counting: Collection[int], apart: Collection[int]
) -> None:
    """Carry anew from the inspections that now count, as if those apart had never been.

    Call it while writing history, with the structure's lock.
    """
    last = structure.inspections.filter(status=InspectionStatus.CLOSED).first()
    if last is None:
        return
    hidden = last.earlier().filter(pk__in=apart).exclude(status__in=LOCKED)
    hidden_ids = list(hidden.values_list("pk", flat=True))
    concerned = last.earlier().filter(pk__in=[*counting, *hidden_ids])
    if (first := concerned.last()) is None:
        return
    rows = Observation.objects.filter(inspection__in=concerned)
    findings = set(rows.values_list("finding", flat=True))

    def carry(inspections: QuerySet[Inspection]) -> None:
        scope = Scope(set(findings), set(findings), sheets=True, follows_a_change=False)
        carry_scope_into(user, structure.pk, inspections, scope)

    with _hiding(hidden_ids):
        carry(first.later().exclude(pk__in=last.later()))
    carry(first.later().exclude(status__in=LOCKED))


@contextmanager
def _hiding(inspections: list[int]) -> Iterator[None]:
    """Carrying passes over what is in the bin. A failure rolls the step back, and this with it."""
    drafts = Inspection._base_manager.filter(pk__in=inspections)
    present = Observation.objects.filter(inspection__in=inspections, removed=False)
    ids = list(present.values_list("pk", flat=True))
    present.update(removed=True)
    drafts.update(binned_at=timezone.now())
    yield
    drafts.update(binned_at=None)
    for start in range(0, len(ids), 5000):
        Observation.objects.filter(pk__in=ids[start : start + 5000]).update(removed=False)
