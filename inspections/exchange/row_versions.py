"""The last cell of an exported row, by which an import knows what the row's editor saw.

It is made from the row's content alone, so the same record gives the same table on any site.
"""

import hashlib
import json
import re
from collections.abc import Mapping
from typing import Any, NamedTuple

from inspections.text_normalisation import fold

_PATTERN = re.compile(r"v([0-9a-f]{10})-([0-9a-f]{6})-(\d{0,3})")


class RowVersion(NamedTuple):
    finding: str
    #: A digest of the damage group's label, and that group's rating.
    group: str
    rating: int | None

    def __str__(self) -> str:
        return f"v{self.finding}-{self.group}-{'' if self.rating is None else self.rating}"


def finding_digest(fields: Mapping[str, Any]) -> str:
    """Digest the fields of a finding that a table has, as the API spells them."""
    measurements = sorted(
        (
            [part["set"], part["name"], part["unit"], part["value"]]
            for part in fields["measurements"]
        ),
        key=lambda measurement: measurement[:3],
    )
    names = ("outcome", "type", "description", "part", "element", "position", "severity")
    text = json.dumps([*(fields[name] for name in names), measurements])
    # Databases and spreadsheets respell numbers, and lose their last digits.
    rounded = json.loads(text, parse_int=_rounded, parse_float=_rounded)
    return hashlib.sha256(json.dumps(rounded, sort_keys=True).encode()).hexdigest()[:10]


def _rounded(number: str) -> float:
    return round(float(number), 6) + 0.0


def group_digest(label: str) -> str:
    return hashlib.sha256(fold(label).encode()).hexdigest()[:6]


def read_version(text: str) -> RowVersion | None:
    """Read the cell. Anything else in it counts as no version."""
    found = _PATTERN.fullmatch(text.strip().lower())
    return found and RowVersion(found[1], found[2], int(found[3]) if found[3] else None)
