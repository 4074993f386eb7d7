"""Tell and word a step after which a structure stands better than it did."""

from typing import Literal, NamedTuple, TypedDict

from django.utils.translation import gettext as _

from inspections import languages
from inspections.models import Standing
from inspections.ratings.registry import SCALES

from .due_effects import ClearedNews


class Stood(NamedTuple):
    scale: str
    value: float
    day: str


class HistoryNews(TypedDict):
    """The good news of a change to a structure's closed records, as an `Improvement` stores it."""

    about: Literal["history"]
    before: Stood | None
    after: Stood | None
    cleared: list[ClearedNews]


def standing_of(structure: int) -> Stood | None:
    """Return None if the structure is not rated, or could not be inspected."""
    standing = Standing.objects.filter(structure=structure).exclude(badness=None).first()
    if standing is None:
        return None
    day = str(standing.date.year) if standing.year_only else standing.date.isoformat()
    return Stood(standing.scale, standing.value, day)


def is_better(before: Stood | None, after: Stood | None) -> bool:
    """A rating that no longer counts is good news too, as its structure leaves the worst."""
    if before is None or after is None:
        return before is not None
    was, now = SCALES[before.scale], SCALES[after.scale]
    if was is now:
        return (now.badness(after.value) or 0) < (was.badness(before.value) or 0)
    return (now.grade(after.value) or 0) < (was.grade(before.value) or 0)


def good_news(before: Stood | None, after: Stood | None) -> list[str]:
    if before is None or not is_better(before, after):
        return []
    if after is None:
        text = _("The structure is no longer rated. It stood at %(before)s.")
        return [text % {"before": _rated(before)}]
    text = _("The structure's rating improves from %(before)s to %(after)s.")
    return [text % {"before": _rated(before), "after": _rated(after)}]


def _rated(stood: Stood) -> str:
    return f"{languages.decimal(SCALES[stood.scale].text(stood.value))} ({stood.day})"
