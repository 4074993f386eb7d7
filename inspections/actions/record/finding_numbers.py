"""Give out a structure's finding numbers, each once, also while an import works on a copy."""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from contextvars import ContextVar
from typing import NamedTuple

from django.db.models import F, Max
from django.db.models.functions import Greatest

from inspections.actions.core import jobs
from inspections.models import Import, Structure


class _Claimant(NamedTuple):
    #: The id of an import, or zero.
    pk: int
    #: Opens a transaction on the site's own database, with the structure's lock.
    on_site: Callable[[], AbstractContextManager[None]]


_NOBODY = _Claimant(0, nullcontext)
_claimant: ContextVar[_Claimant] = ContextVar("claimant", default=_NOBODY)


@contextmanager
def claiming(staged: Import, on_site: Callable[[], AbstractContextManager[None]]) -> Iterator[None]:
    """Keep from others the numbers that the block takes in its copy, until the import has ended.

    Else a finding that is recorded meanwhile would get the number of one of the file's.
    """
    token = _claimant.set(_Claimant(staged.pk, on_site))
    try:
        yield
    finally:
        _claimant.reset(token)


def reserve_numbers(structure: Structure, count: int) -> range:
    """Take the structure's next finding numbers. Hold its lock."""
    if not count:
        return range(0)
    claimant, last_here = _claimant.get(), _last_number(structure)
    with claimant.on_site():
        running = structure.imports.filter(job__status__in=jobs.ACTIVE).exclude(pk=claimant.pk)
        claimed = running.aggregate(last=Max("claimed_number", default=0))["last"]
        first = max(last_here, _last_number(structure), claimed) + 1
        _claim(claimant, first + count - 1)
    raise_last_number(structure.pk, first + count - 1)
    return range(first, first + count)


def reserve_up_to(structure: Structure, highest: int) -> None:
    """Make room for findings that bring their own numbers. Hold the structure's lock."""
    claimant = _claimant.get()
    if highest > _last_number(structure):
        with claimant.on_site():
            _claim(claimant, highest)
        raise_last_number(structure.pk, highest)


def raise_last_number(structure_id: int, number: int) -> None:
    Structure._base_manager.filter(pk=structure_id).update(
        last_finding_number=Greatest(F("last_finding_number"), number)
    )


def _last_number(structure: Structure) -> int:
    rows = Structure._base_manager.filter(pk=structure.pk)
    return rows.values_list("last_finding_number", flat=True).get()


def _claim(claimant: _Claimant, number: int) -> None:
    if claimant.pk:
        Import.objects.filter(pk=claimant.pk).update(
            claimed_number=Greatest(F("claimed_number"), number)
        )
