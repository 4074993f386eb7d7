"""A finding's title, place and rating, by the same rules as on the screen.

The browser needs them without a connection, so it has them too, in `base/labels.ts` and
`record/findings.ts`. `tests/shared_rules/cases.json` holds both to the same results.
"""

import re

from django.utils.translation import gettext as _

from inspections.models import OPEN, CatalogEntry
from inspections.text_normalisation import element_label

from .wording import Json, fixed, series

_SPACE = "\N{NO-BREAK SPACE}"


def class_label(ifc_class: str) -> str:
    """Turn a name such as "IfcReinforcingBar" into "Reinforcing bar"."""
    if re.fullmatch(r"ifc(BuildingElement)?Proxy", ifc_class, re.IGNORECASE):
        return _("Unclassified element")
    if ifc_class == "Mesh":
        return _("Mesh")
    name = re.sub(r"^Ifc|(Standard|Elemented)Case$", "", ifc_class, flags=re.IGNORECASE)
    return re.sub(r"(?<=[a-z])[A-Z]", lambda letter: f" {letter[0].lower()}", name)


def element_of(finding: Json) -> str:
    """Return the name of the finding's element, else its class, or a blank if it lies on none."""
    name = element_label(finding["element_name"] or "").strip()
    return name or class_label(finding["element_class"] or "")


def place_of(finding: Json) -> str:
    """Say where a finding is: its part, and its place or else its element's name."""
    names = [finding["part"], finding["place"] or element_of(finding)]
    if any(names):
        return ", ".join(filter(None, names))
    if finding["element"]:
        return _("Element not in a model")
    return _("Marked on a drawing") if finding.get("on_drawings") else _("No element")


def position_label(position: list[float]) -> str:
    pairs = zip("XYZ", position, strict=True)
    return series(f"{axis}{_SPACE}{fixed(value, 2)}" for axis, value in pairs) + f"{_SPACE}m"


def title_of(finding: Json) -> str:
    """Return the type's name. “Another observation” says nothing, so its own words stand for it."""
    first_line = finding["description"].partition("\n")[0]
    is_other, fits_a_title = finding["type"] == CatalogEntry.OTHER, 0 < len(first_line) <= 80
    return first_line if is_other and fits_a_title else finding["type_name"]


def effective_rating(finding: Json, group_rating: float | None) -> float | None:
    """Return the rating of the finding's damage group, else its score. A closed one has none."""
    if finding["outcome"] not in OPEN:
        return None
    return finding["score"] if group_rating is None else group_rating
