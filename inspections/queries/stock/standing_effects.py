"""Word a step after which a structure stands better than it did."""

from django.utils.translation import gettext as _

from inspections import languages
from inspections.models import Standing
from inspections.ratings.registry import SCALES


def standing_of(structure: int) -> Standing | None:
    return Standing.objects.filter(structure=structure).first()


def good_news(before: Standing | None, after: Standing | None) -> list[str]:
    """A rating that no longer counts is good news too, as its structure leaves the worst."""
    if before is None or before.badness is None:
        return []
    if after is None or after.badness is None:
        text = _("The structure is no longer rated. It stood at %(before)s.")
        return [text % {"before": _rated(before)}]
    if before.scale == after.scale:
        is_better = after.badness < before.badness
    else:
        is_better = (after.grade or 0) < (before.grade or 0)
    text = _("The structure's rating improves from %(before)s to %(after)s.")
    return [text % {"before": _rated(before), "after": _rated(after)}] if is_better else []


def _rated(standing: Standing) -> str:
    day = standing.date.year if standing.year_only else standing.date.isoformat()
    return f"{languages.decimal(SCALES[standing.scale].text(standing.value))} ({day})"
