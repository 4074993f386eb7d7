"""Read a latitude or longitude that is written with degrees, minutes and seconds."""

import math
import re

_NUMBER = r"[0-9]{1,3}(?:[.,][0-9]{1,15})?"
_ANGLE = re.compile(
    rf"(?P<before>[-+NSEOW]?) ?(?P<degrees>{_NUMBER})"
    rf"(?:[°:' -]+(?P<minutes>{_NUMBER})(?:[:' -]+(?P<seconds>{_NUMBER}))?)?"
    r"[°' ]*(?P<after>[NSEOW]?)"
)
#: Word processors and spreadsheets put their own signs for degrees, minutes and seconds.
_SIGNS = str.maketrans(
    dict.fromkeys("\N{MASCULINE ORDINAL INDICATOR}\N{RING ABOVE}", "°")
    | dict.fromkeys('"`\u00b4\u2018\u2019\u201c\u201d\u2032\u2033', "'")
    | {"\N{MINUS SIGN}": "-"}
)
#: "O" is German for east.
_HEMISPHERES = {"latitude": "NS", "longitude": "EOW"}


def degrees_in(text: str, axis: str) -> float:
    """Return signed degrees of `latitude` or `longitude`, or NaN if the text is no such angle."""
    spelled = re.sub(r"(?i)(\d)d ?([\d.,]+)m(?: ?([\d.,]+)s)?", r"\1°\2'\3", text[:60])
    angle = _ANGLE.fullmatch(spelled.translate(_SIGNS).upper())
    if not angle:
        return math.nan
    written = [angle[part] for part in ("degrees", "minutes", "seconds") if angle[part]]
    parts = [float(part.replace(",", ".")) for part in written]
    side = angle["before"] + angle["after"]
    has_one_fitting_side = len(side) <= 1 and side in f"+-{_HEMISPHERES[axis]}"
    only_last_has_decimals = all(part.isdecimal() for part in written[:-1])
    if not (has_one_fitting_side and only_last_has_decimals) or max(parts[1:], default=0) > 60:
        return math.nan
    degrees = sum(part / 60**place for place, part in enumerate(parts))
    return -degrees if side in ("-", "S", "W") else degrees
