"""Word a snapshot's coverage: what was left out, what was not accessible, and what was seen."""

from collections import Counter
from collections.abc import Iterator
from itertools import groupby

from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from inspections.element_lists.coverage import (
    LEFT_OUT,
    NO_DAMAGE,
    NOT_ACCESSIBLE,
    WITH_FINDINGS,
)
from inspections.element_lists.words import capitalised
from inspections.models import InspectionStatus
from inspections.ratings.scheme import listed

from .wording import Json, facts, table

#: More of a model's elements of one kind and section are only counted.
_MOST_NAMED = 6


def coverage_part(snapshot: Json) -> Json | None:
    """Return None where nobody was asked: in imported history, and in a seal of release 0.1.0."""
    elements = snapshot.get("covered_elements")
    is_history = snapshot["inspection"]["status"] == InspectionStatus.CLOSED
    if not elements or (is_history and not snapshot["coverage"]):
        return None
    counts = Counter(element["state"] for element in elements)
    sizes = Counter((element["section"], element["group"]) for element in elements)

    def rows_of(*states: str) -> list[list[str]]:
        return list(_by_section([row for row in elements if row["state"] in states], sizes))

    reasons = dict.fromkeys(element["reason"] for element in elements if element["reason"])
    hidden = [
        [*row, reason]
        for reason in reasons
        for row in _by_section([own for own in elements if own["reason"] == reason], sizes)
    ]
    header = [_("Place"), _("Elements")]
    return {
        "title": _("Coverage"),
        "counts": facts(
            (_("Elements"), len(elements)),
            (_("No damage"), counts[NO_DAMAGE]),
            (_("With findings"), counts[WITH_FINDINGS]),
            (_("Not accessible"), counts[NOT_ACCESSIBLE]),
            (_("Left out"), counts[LEFT_OUT]),
        ),
        "warnings": list(_warnings(snapshot, elements)),
        "tables": [
            *table(_("Left out"), header, [1, 4], rows_of(LEFT_OUT)),
            *table(_("Not accessible"), [*header, _("Reason")], [1, 2, 2], hidden),
            *table(_("Inspected, with findings"), header, [1, 4], rows_of(WITH_FINDINGS)),
            *table(_("Inspected, no damage"), header, [1, 4], rows_of(NO_DAMAGE)),
        ],
    }


def _warnings(snapshot: Json, elements: list[Json]) -> Iterator[str]:
    unseen = [row for row in elements if row["state"] in (LEFT_OUT, NOT_ACCESSIBLE)]
    if unseen:
        text = ngettext(
            "%(count)d of %(all)d elements was not inspected. It is named under Coverage.",
            "%(count)d of %(all)d elements were not inspected. They are named under Coverage.",
            len(unseen),
        )
        yield text % {"count": len(unseen), "all": len(elements)}
    scale = snapshot["scheme"]["scale"]
    rated = {row["element"] for row in snapshot["ratings"] if row["value"] <= scale["high"]}
    if names := [row["name"] for row in unseen if rated & {row["global_id"], *row["stands_for"]}]:
        text = _("Rated by an engineer, but not entered as inspected: %(all)s.")
        yield text % {"all": listed([f"“{name}”" for name in names])}


def _by_section(elements: list[Json], sizes: Counter[tuple[str, str]]) -> Iterator[list[str]]:
    for section, run in groupby(elements, lambda element: element["section"]):
        names = [
            name
            for group, members in groupby(run, lambda element: element["group"])
            for name in _names(list(members), sizes[section, group])
        ]
        yield [capitalised(section), "; ".join(names)]


def _names(members: list[Json], size: int) -> list[str]:
    """Name listed elements one by one, and a model's as a group if they are all or many of it."""
    group = members[0]["group"]
    if group and len(members) == size:
        return [f"{group} ({size})" if size > 1 else group]
    if group and len(members) > _MOST_NAMED:
        values = {"group": group, "count": len(members), "all": size}
        return [_("%(group)s (%(count)d of %(all)d)") % values]
    return list(map(_short_name, members))


def _short_name(element: Json) -> str:
    start, name = f"{element['section']}, ", element["name"]
    if name.casefold().startswith(start.casefold()):
        name = capitalised(name[len(start) :])
    is_in_part = element["state"] == WITH_FINDINGS and element["reason"]
    return _("%(name)s (in part)") % {"name": name} if is_in_part else name
