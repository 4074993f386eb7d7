"""Tell what an Excel number format adds to a number: a percent sign, a unit, or leading zeros."""

import functools
import re
from typing import NamedTuple

from inspections.exchange.cells import Cell, Formatted
from inspections.ratings.measurements import unit_called

#: Of the formats that a file names only by their ids, those that matter here.
BUILT_IN = {9: "0%", 10: "0.00%"}

_TOKEN = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*].|General|.', re.IGNORECASE | re.DOTALL)
_DIGITS = ("0", "#", "?", "General")
_MARKS = (".", ",")


class _Format(NamedTuple):
    unit: str
    is_percentage: bool
    #: How often the number is divided by a thousand.
    thousands: int
    #: Of a format that spells a code, such as `"B-"0000`: None for each digit, and the texts.
    code: tuple[str | None, ...]


def formatted(value: float, code: str) -> Cell:
    """Return a number as its format makes it. A format that only rounds it changes nothing."""
    form = _parsed(code)
    if form.is_percentage:
        return percentage(value)
    if form.thousands:
        return Formatted(value, f"{value / 1000**form.thousands:.15g}", is_scaled=True)
    if form.unit:
        return Formatted(value, f"{value:.15g}", form.unit)
    if form.code and 0 <= value < 1e15 and value.is_integer():
        return Formatted(value, _spelled(int(value), form.code))
    return value


def percentage(share: float) -> Formatted:
    """Return the cell that shows a share of 0.25 as 25%."""
    figure = f"{share * 100:.13g}"  # Else 0.07 would be 7.000000000000001.
    return Formatted(float(figure), f"{figure}%", "%")


def adds_meaning(code: str) -> bool:
    """Tell whether `formatted` can change a number that has this format."""
    return any(_parsed(code))


@functools.cache
def _parsed(code: str) -> _Format:
    tokens = _TOKEN.findall(code)
    # Further sections are for negative numbers and zero. Brackets hold colours and currencies.
    tokens = tokens[: tokens.index(";")] if ";" in tokens else tokens
    tokens = [token for token in tokens if token[0] not in "[_*"]
    parts = [None if token in _DIGITS else token.strip('"').removeprefix("\\") for token in tokens]
    if None not in parts:
        return _Format("", False, 0, ())
    end = len(parts) - parts[::-1].index(None)
    suffix = "".join(filter(None, parts[end:]))
    commas = re.match(",*", "".join(tokens[end:]))
    is_whole = not any(token in (*_MARKS, "E", "e", "/") for token in tokens)
    has_text_within = any(part and part.strip() for part in parts[:end])
    is_code = is_whole and (tokens.count("0") > 1 or has_text_within)
    return _Format(
        unit=unit_called(suffix) or "",
        is_percentage="%" in tokens,
        thousands=len(commas[0]) if commas else 0,
        code=tuple(_zero_or_text(tokens, parts)) if is_code else (),
    )


def _zero_or_text(tokens: list[str], parts: list[str | None]) -> list[str | None]:
    """Leave out the places for digits that show nothing when the number is short."""
    first_zero = tokens.index("0") if "0" in tokens else len(parts) - 1 - parts[::-1].index(None)
    return [part for at, part in enumerate(parts) if part is not None or at >= first_zero]


def _spelled(number: int, code: tuple[str | None, ...]) -> str:
    places = code.count(None)
    digits = f"{number:0{places}d}"
    # The first place takes all the digits that have none of their own.
    spare = len(digits) - places
    filling = iter([digits[: spare + 1], *digits[spare + 1 :]])
    return "".join(next(filling) if part is None else part for part in code).strip()
