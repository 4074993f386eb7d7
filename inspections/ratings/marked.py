"""Read a finding's length and area off its marks on drawings, counting the damage once.

The browser has the same rule in `record/marked-sizes.ts`. `tests/shared_rules/` holds both to it.
"""

from collections import defaultdict
from collections.abc import Mapping
from typing import Any, NamedTuple

#: As the API spells a finding. That of an earlier release has no marks.
Finding = Mapping[str, Any]

#: The set of the measurements that were taken from the marks.
MARKED = "Marked"
NAMES = ("length_m", "area_m2")


class Size(NamedTuple):
    value: float
    #: The id of the drawing that it was read from, or None for the model.
    drawing: int | None
    #: Blank unless it is carried from an earlier inspection.
    day: str


def key_of(drawing: int) -> str:
    """Name the marks on one drawing among a finding's values, as `merging` does."""
    return f"on_drawings.{drawing}"


def by_drawing(finding: Finding, name: str) -> list[Size]:
    """Add up one quantity on each drawing, where several marks are parts of one damage."""
    sums: dict[int, float] = defaultdict(float)
    marks, quantities = finding.get("on_drawings", []), finding.get("drawing_quantities", [])
    for mark, quantity in zip(marks, quantities, strict=True):
        if quantity[name]:
            sums[mark["drawing"]] += quantity[name]
    days = finding.get("carried_from", {})
    return [Size(round(total, 8), pk, days.get(key_of(pk), "")) for pk, total in sums.items()]


def counted(finding: Finding, name: str, *, with_model: bool = True) -> Size | None:
    """Choose among views of the same damage: the latest, then the model's, then the largest.

    A drawing shows a slanted face shortened, and never enlarged.
    """
    sizes = by_drawing(finding, name)
    if with_model and (on_model := (finding.get("quantities") or {}).get(name)):
        sizes.append(Size(on_model, None, finding["drawn_on"]))
    return max(
        sizes,
        key=lambda size: (not size.day, size.day, size.drawing is None, size.value),
        default=None,
    )


def sizes_of(finding: Finding) -> dict[str, float | None]:
    """Return what the marks alone measure."""
    sizes = {name: counted(finding, name, with_model=False) for name in NAMES}
    return {name: size and size.value for name, size in sizes.items()}


def measured_here(finding: Finding) -> dict[str, float | None]:
    """Return what the marks measure that are not carried from an earlier inspection."""
    sizes = {name: counted(finding, name, with_model=False) for name in NAMES}
    return {name: size.value if size and not size.day else None for name, size in sizes.items()}
