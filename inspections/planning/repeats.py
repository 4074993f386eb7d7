"""Tell which measures of one structure are the same work, recommended more than once."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass

from inspections.text_normalisation import fold


@dataclass(frozen=True)
class Recommended:
    id: int
    #: Its inspection's date and id, which order the inspections.
    visit: tuple[datetime.date, int]
    description: str
    findings: frozenset[int]
    done_on: datetime.date | None = None


def replacements(measures: Sequence[Recommended]) -> dict[int, int]:
    """For each measure that must not count, the one that stands for it.

    An open measure gives way to a later recommendation. That in turn gives way to the earlier
    measure, if this was done after the later inspection had looked.
    """
    found: dict[int, int] = {}
    for one in sorted(measures, key=lambda one: one.visit):
        if one.done_on:
            continue
        done_since = [
            other
            for other in measures
            if other.visit < one.visit and other.done_on and other.done_on >= one.visit[0]
        ]
        later = [other for other in measures if other.visit > one.visit]
        if other := _covering(one, done_since) or _covering(one, later):
            found[one.id] = other.id
    return found


def _covering(one: Recommended, others: Sequence[Recommended]) -> Recommended | None:
    """One in the same words that is not for other findings, or one of those that answer all."""
    others = sorted(others, key=lambda other: (other.visit, -len(one.findings & other.findings)))
    for other in others:
        elsewhere = one.findings and other.findings and not one.findings & other.findings
        if not elsewhere and fold(other.description) == fold(one.description):
            return other
    sharing = [other for other in others if one.findings & other.findings]
    answered = frozenset().union(*(other.findings for other in sharing))
    return sharing[0] if sharing and one.findings <= answered else None
