"""A snapshot's values in words."""

import datetime
import math
from collections.abc import Iterable
from decimal import ROUND_HALF_UP, Decimal, localcontext
from typing import Any

from django.utils.formats import date_format
from django.utils.translation import gettext as _

from inspections.languages import decimal, is_english, measurement_word
from inspections.ratings.registry import SCHEMES
from inspections.ratings.scales import Band, Scale
from inspections.serializers.schemes import scheme_data
from inspections.text_normalisation import grouped

Json = dict[str, Any]


def day(text: str) -> str:
    return (
        text
        if len(text) <= 4
        else date_format(datetime.date.fromisoformat(text), "LONG_DATE_FORMAT")
    )


def moment(text: str) -> str:
    when = datetime.datetime.fromisoformat(text).astimezone(datetime.UTC)
    return f"{date_format(when, 'LONG_DATE_FORMAT')}, {when:%H:%M} UTC"


def number(value: float) -> str:
    """Write a number with the decimals that it has, without what binary fractions add."""
    return decimal(grouped(Decimal(f"{value:.12g}"), "f"))


def fixed(value: float, digits: int) -> str:
    """Write a number with this many decimals. A half rounds up, as on the screen."""
    with localcontext(rounding=ROUND_HALF_UP):
        return decimal(grouped(Decimal(str(value)), f".{digits}f"))


def significant(value: float, most_decimals: int = 9) -> str:
    """Write three significant digits, or all before the point, with at most this many decimals."""
    wanted = 2 - math.floor(math.log10(abs(value))) if value else 0
    return fixed(value, max(0, min(most_decimals, wanted)))


def series(figures: Iterable[str]) -> str:
    """Commas cannot part numbers that have them."""
    return ("; " if decimal(".") == "," else ", ").join(figures)


def money(value: float, currency: str) -> str:
    amount = decimal(grouped(value, ".2f"))
    return f"{amount} {currency}"


def translation_note() -> str:
    if is_english():
        return ""
    return _(
        "The wording of this document is model-translated from English, as are the names of "
        "catalog entries, which are not KUBA's own wording. People's text is as they wrote it."
    )


def facts(*pairs: tuple[str, Any]) -> list[list[str]]:
    """Label and value, without those that are blank."""
    return [[label, str(value)] for label, value in pairs if value not in (None, "")]


def measurements(rows: list[Json]) -> str:
    def one(row: Json) -> str:
        value = row["value"]
        if isinstance(value, bool):
            value = _("Yes") if value else _("No")
        shown = measurement_word(value) if isinstance(value, str) else number(value)
        name, among, unit = (measurement_word(row[key]) for key in ("name", "set", "unit"))
        name = f"{name} ({among})" if among else name
        return f"{name}: {shown}\N{NO-BREAK SPACE}{unit}".strip()

    return "; ".join(map(one, rows))


class Scales:
    """The snapshot's own scheme as it was sealed, and the others as they are."""

    def __init__(self, own: Json) -> None:
        self.schemes = {**{key: scheme_data(one) for key, one in SCHEMES.items()}, own["key"]: own}
        self.own = own["key"]

    def badge(self, value: float | None, scale: str = "scale", scheme: str = "") -> Json:
        used = self.schemes[scheme or self.own][scale]
        if value is None or used is None:
            return {"text": "\N{EN DASH}", "label": _("Not rated"), "colour": 0}
        band = next((one for one in used["bands"] if value <= one["up_to"]), used["bands"][-1])
        return {
            "text": fixed(value, used["digits"]),
            "label": band["label"],
            "colour": band["colour"],
        }

    def rank(self, value: float | None) -> float:
        """Return a key that sorts findings from good to bad by their ratings."""
        scale = self.schemes[self.own]["damage_scale"]
        if scale is None:
            return 0
        return Scale(**{**scale, "bands": [Band(**band) for band in scale["bands"]]}).rank(value)

    def severity(self, values: Json, scheme: str = "") -> str:
        fields = [
            one for one in self.schemes[scheme or self.own]["severity"] if one["key"] in values
        ]
        return ", ".join(
            f"{one['key']}\N{NO-BREAK SPACE}{choice(one, values[one['key']])}"
            if len(one["key"]) == 1
            else choice(one, values[one["key"]])
            for one in fields
        )


def choice(field: Json, value: Any) -> str:
    labels = [one["label"] for one in field["choices"] if one["value"] == value]
    return labels[0] if labels else number(value) if isinstance(value, int | float) else value or ""


def table(title: str, header: list[str], widths: list[int], rows: list[list[Any]]) -> list[Json]:
    """A width of 0 fits its content, and the others share the rest. An empty table is left out."""
    return [{"title": title, "header": header, "widths": widths, "rows": rows}] if rows else []
