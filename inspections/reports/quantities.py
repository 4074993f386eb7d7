"""What shapes measure, in words. `tests/shared_rules/` holds the screen to the same rounding."""

import math

from django.utils.translation import gettext as _

from inspections.text_normalisation import element_label

from .wording import Json, facts, fixed, number, significant, table

_SPACE = "\N{NO-BREAK SPACE}"


def _length(m: float | None) -> str:
    if m is None:
        return ""
    return f"{fixed(m * 1000, 0)}{_SPACE}mm" if m < 0.9995 else f"{fixed(m, 2)}{_SPACE}m"


def _area(m2: float | None) -> str:
    if m2 is None:
        return ""
    return (
        f"{significant(m2 * 1e4, 1)}{_SPACE}cm²" if m2 < 0.1 else f"{significant(m2, 3)}{_SPACE}m²"
    )


def _volume(m3: float | None) -> str:
    if m3 is None:
        return ""
    return f"{significant(m3 * 1000, 3)}{_SPACE}l" if m3 < 1 else f"{significant(m3, 2)}{_SPACE}m³"


def _share(share: float | None) -> str:
    if share is None:
        return ""
    return f"<{_SPACE}{number(0.01)}%" if 0 < share < 1e-4 else f"{significant(share * 100, 2)}%"


def _whole(degrees: float) -> int:
    """Round an angle. A half rounds up, as on the screen."""
    return math.floor(degrees + 0.5)


def _direction(of: Json) -> str:
    if of["slope_deg"] is None:
        return ""
    slope = _("%(angle).0f° from level") % {"angle": _whole(of["slope_deg"])}
    if of["bearing_deg"] is None:
        return slope
    return f"{slope}, {_('bearing %(angle).0f°') % {'angle': _whole(of['bearing_deg'])}}"


def _section(loss: Json | None) -> str:
    if not loss:
        return ""
    return _("%(area)s (%(share)s) at most, %(along)s along the element") % {
        "area": _area(loss["area_m2"]),
        "share": _share(loss["share"]),
        "along": _length(loss["along_m"]),
    }


def in_words(of: Json | None) -> str:
    """Of one finding, with any repair or fallback."""
    if not of:
        return ""
    pairs = facts(
        (_("Length"), _length(of["length_m"])),
        (_("Direction"), _direction(of)),
        (_("Area"), _area(of["area_m2"])),
        (_("Share of surface"), _share(of["surface_share"])),
        (_("Depth"), _length(of["depth_m"])),
        (_("Volume lost"), _volume(of["volume_m3"])),
        (_("Section lost"), _section(of["section_loss"])),
        (_("Exposed bars"), _length(of["exposed_bars_m"])),
    )
    return "\n".join(filter(None, ["; ".join(map(": ".join, pairs)), *of["notes"]]))


def size_cells(sizes: Json) -> list[str]:
    return [_length(sizes.get("length_m")), _area(sizes.get("area_m2"))]


def sizes_in_words(sizes: Json) -> str:
    """Word what marks on drawings measure."""
    pairs = facts(*zip((_("Length"), _("Area")), size_cells(sizes), strict=True))
    return "; ".join(map(": ".join, pairs))


def totals_table(totals: Json) -> list[Json]:
    header = [
        _("Element"),
        _("Crack lines"),
        _("Area"),
        _("Of surface"),
        _("Volume lost"),
        _("Section lost"),
        _("Exposed bars"),
    ]
    rows = [
        [
            element_label(one["element_name"]),
            _length(one["length_m"]),
            _area(one["area_m2"]),
            _share(one["surface_share"]),
            _volume(one["volume_m3"]),
            _share(one["section_loss"] and one["section_loss"]["share"]),
            _length(one["exposed_bars_m"]),
        ]
        for one in totals["elements"]
    ]
    return [
        *table(_("Drawn damage by element, with overlaps once"), header, [1] + [0] * 6, rows),
        *table("", [_("Remarks")], [1], [[note] for note in totals["notes"]]),
    ]
