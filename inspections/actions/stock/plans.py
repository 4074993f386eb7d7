"""Adopt a plan, and take that back."""

import secrets
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

from django.db import transaction
from django.db.models import F
from django.utils.translation import gettext as _

from inspections import access
from inspections.access import Permission
from inspections.actions.core.changes import lock_structure
from inspections.errors import Conflict, Stale
from inspections.models import OPEN_WORK, User, Work, WorkStatus, WorkStep
from inspections.queries.stock.adoptions import undoable
from inspections.queries.stock.plans import Pot, Terms, make_plan

from .work_steps import step, take_back


@dataclass(frozen=True)
class Adoption:
    #: Names it, for undoing it.
    adoption: str
    #: How many measures have another status or year for it.
    changed: int


def adopt(user: User, pot: Pot, terms: Terms, key: str) -> Adoption:
    """Its measures become planned. A planned one for which it has no money is recommended again."""
    access.require_somewhere(user, Permission.PLAN)
    plan = make_plan(user, pot, terms)
    stale = Stale(
        _("The measures have changed since this plan was made. Check the new plan first.")
    )
    if plan.key != key:
        raise stale
    lines = [line for line in plan.lines if line.reason not in ("no_cost", "other_year")]
    works, adoption = [line.priced.work for line in lines], secrets.token_hex(16)
    with transaction.atomic():
        _lock(user, (work.structure_id for work in works))
        still_open = Work.objects.filter(OPEN_WORK, structure__organisation=pot.stock.organisation)
        revisions = dict(still_open.values_list("pk", "revision"))
        if any(revisions.get(work.pk) != work.revision for work in works):
            raise stale
        steps = []
        for line in lines:
            status = WorkStatus.PLANNED if line.year else WorkStatus.RECOMMENDED
            if made := step(
                user, line.priced.work, {"status": status, "year": line.year}, adoption
            ):
                steps.append(made)
        _save_years(made.work for made in steps)
        WorkStep.objects.bulk_create(steps, batch_size=500)
    return Adoption(adoption, len(steps))


@transaction.atomic
def undo_adoption(user: User, adoption: str) -> Adoption:
    """A measure that someone has changed since stays as it is."""
    access.require_somewhere(user, Permission.PLAN)
    own = access.visible(user, WorkStep).filter(adoption=adoption, undone_by=None)
    own = own.exclude(adoption="")
    _lock(user, own.values_list("work__structure", flat=True))
    steps = list(undoable(own).select_related("work"))
    if not steps:
        raise Conflict(_("There is nothing to undo."))
    for last in steps:
        take_back(last.work, last)
    _save_years(last.work for last in steps)
    WorkStep.objects.filter(pk__in=[last.pk for last in steps]).update(undone_by=user)
    return Adoption(adoption, len(steps))


def _lock(user: User, structures: Iterable[int]) -> None:
    wanted = set(structures)
    if wanted - set(
        access.allowed(user, Permission.PLAN, Work).values_list("structure", flat=True)
    ):
        raise access.refusal(Permission.PLAN)
    for structure in sorted(wanted):
        lock_structure(structure)


def _save_years(works: Iterable[Work]) -> None:
    alike = defaultdict(list)
    for work in works:
        alike[work.status, work.year].append(work.pk)
    for (status, year), ids in alike.items():
        Work.objects.filter(pk__in=ids).update(status=status, year=year, revision=F("revision") + 1)
