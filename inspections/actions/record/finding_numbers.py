"""Give out a structure's finding numbers, each once, also while an import works on a copy."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from contextvars import ContextVar
from itertools import groupby
from typing import NamedTuple

from django.db.models import F
from django.db.models.functions import Greatest

from inspections.actions.core import jobs
from inspections.models import Import, Structure

#: Opens a transaction on the site's own database, with the structure's lock.
OnSite = Callable[[], AbstractContextManager[None]]


class Claim(NamedTuple):
    first: int
    last: int
    #: Whether the file names these numbers itself.
    given: bool


class _Claimant:
    """An import that keeps from others the numbers which it takes in its copy."""

    def __init__(self, staged: Import, on_site: OnSite) -> None:
        self.staged, self.on_site = staged, on_site
        self._claims = [Claim(*claim) for claim in staged.claimed_numbers]
        self._of_earlier_attempt = [claim for claim in self._claims if not claim.given]

    def claim(self, claims: list[Claim]) -> None:
        self._claims = list(dict.fromkeys([*self._claims, *claims]))
        Import.objects.filter(pk=self.staged.pk).update(claimed_numbers=self._claims)

    def take_again(self, count: int) -> range | None:
        """Return numbers that an earlier attempt has claimed, so that they leave no gap."""
        for claim in self._of_earlier_attempt:
            numbers = range(claim.first, claim.first + count)
            taken = self.staged.structure.findings.filter(number__range=(claim.first, claim.last))
            if numbers[-1] <= claim.last and not taken.exists():
                self._of_earlier_attempt.remove(claim)
                return numbers
        return None


_claimant: ContextVar[_Claimant | None] = ContextVar("claimant", default=None)


@contextmanager
def claiming(staged: Import, on_site: OnSite) -> Iterator[None]:
    """Keep from others the numbers that the block takes in its copy, until the import has ended.

    Else a finding that is recorded meanwhile would get the number of one of the file's.
    """
    token = _claimant.set(_Claimant(staged, on_site))
    try:
        yield
    finally:
        _claimant.reset(token)


def reserve_numbers(structure: Structure, count: int) -> range:
    """Take the structure's next finding numbers. Hold its lock."""
    if not count:
        return range(0)
    claimant, last_here = _claimant.get(), _last_number(structure)
    numbers = claimant.take_again(count) if claimant else None
    if numbers is None:
        with claimant.on_site() if claimant else nullcontext():
            numbers = _unclaimed(structure, max(last_here, _last_number(structure)) + 1, count)
            if claimant:
                claimant.claim([Claim(numbers[0], numbers[-1], given=False)])
    raise_last_number(structure.pk, numbers[-1])
    return numbers


def reserve_given(structure: Structure, numbers: Iterable[int]) -> None:
    """Make room for findings that bring their own numbers. Hold the structure's lock."""
    last = _last_number(structure)
    if not (new := sorted({number for number in numbers if number > last})):
        return
    if claimant := _claimant.get():
        runs = [list(run) for _, run in groupby(enumerate(new), lambda pair: pair[1] - pair[0])]
        with claimant.on_site():
            claimant.claim([Claim(run[0][1], run[-1][1], given=True) for run in runs])
    raise_last_number(structure.pk, new[-1])


def raise_last_number(structure_id: int, number: int) -> None:
    Structure._base_manager.filter(pk=structure_id).update(
        last_finding_number=Greatest(F("last_finding_number"), number)
    )


def _last_number(structure: Structure) -> int:
    rows = Structure._base_manager.filter(pk=structure.pk)
    return rows.values_list("last_finding_number", flat=True).get()


def _unclaimed(structure: Structure, first: int, count: int) -> range:
    """Find the lowest run of numbers from `first` on that no active import has claimed."""
    active = structure.imports.filter(job__status__in=jobs.ACTIVE)
    stored = active.values_list("claimed_numbers", flat=True)
    for claim in sorted(Claim(*claim) for claims in stored for claim in claims):
        if claim.first < first + count and first <= claim.last:
            first = claim.last + 1
    return range(first, first + count)
