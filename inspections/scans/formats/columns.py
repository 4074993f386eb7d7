"""Which columns of a text file hold a point's coordinates, and in which units."""

import re
import unicodedata
from collections.abc import Sequence
from itertools import pairwise

SEPARATOR = r"[;|,\t]"
_COLOURS = ("red", "green", "blue")
#: The surest first, as N may also be a point's number, and H its northing (Hochwert).
_NAMES = (
    ("x", "easting", "east", "rechtswert", "rechts", "ostwert", "ost", "e"),
    ("y", "northing", "north", "hochwert", "hoch", "nordwert", "nord", "n"),
    ("z", "elevation", "elev", "height", "höhe", "hoehe", "h"),
)
_UNITS = {r"m|met(er|re)s?": 1.0, r"(us)?(survey)?(ft|feet|foot)(us)?": 0.3048}


def headings(line: str) -> list[str]:
    """Return the headings in a line, in lower case, each with the unit in its brackets."""
    return re.split(
        SEPARATOR if re.search(SEPARATOR, line) else r"\s+(?![(\[])",
        unicodedata.normalize("NFC", line).lower().strip("#/ \n").rstrip(";,|\t"),
    )


def coordinates_in(titles: Sequence[str]) -> list[int] | None:
    """Return the columns of east, north and height, if the headings name all three."""
    names = [_name(title) for title in titles]
    places = [next((names.index(name) for name in own if name in names), -1) for own in _NAMES]
    return None if -1 in places else places


def colours_among(titles: Sequence[str], numeric: Sequence[int]) -> list[int]:
    return [at for name in _COLOURS for at in numeric if _name(titles[at]) in (name, name[0])]


def height_ratio_in(titles: Sequence[str]) -> float | None:
    """Return the unit of heights over that of positions, if the headings give both."""
    if places := coordinates_in(titles):
        plan, height = _unit_m(titles[places[0]]), _unit_m(titles[places[2]])
        return height / plan if plan and height else None
    return None


def are_point_numbers(first: Sequence[str], others: Sequence[Sequence[str]]) -> bool:
    """Whether a column of a file without headings counts the points, and is no coordinate.

    `others` has the three words that follow it, for each of the same lines.
    """
    if len(set(first)) < 0.9 * len(first):
        return False
    # In a raster, X counts up too, but Y then stays the same.
    if len(first) > 1 and len({words[0] for words in others}) == 1:
        return False
    has_decimals = any(re.fullmatch(r"[-+]?\d*\.\d+", word) for word in first)
    columns = zip(*others, strict=True)
    if not has_decimals and all(any("." in word for word in column) for column in columns):
        return True
    numbers = [float(word) for word in first if re.fullmatch(r"\d+(\.0*)?", word)]
    rising_by_one = sum(later - number == 1 for number, later in pairwise(numbers))
    return rising_by_one >= max(10, 0.9 * len(first))


def _name(title: str) -> str:
    return re.sub(r"[(\[].*|[\W_]", "", title)


def _unit_m(title: str) -> float | None:
    unit = re.sub(r"^[^(\[]*|[\W_]", "", title)
    return next((size for pattern, size in _UNITS.items() if re.fullmatch(pattern, unit)), None)
