"""Tell from an inspector's own words, English or German, where on a bridge a finding is."""

import re
import unicodedata
from enum import IntEnum


class Level(IntEnum):
    """Where one stands to see a part, from the top down."""

    ON_THE_DECK = 1
    UNDER_THE_DECK = 2
    AT_THE_SUPPORTS = 3
    ELSEWHERE = 4


#: The first match counts, so that a "pier cap" is no "cap" and a "deck joint" no "deck".
_LEVELS = [
    (
        Level.AT_THE_SUPPORTS,
        r"abutment|\bpier|column|bearing|\bwing|foundation|footing|\bpile|substructure"
        r"|lager|pfeiler|stuetze|fluegel|fundament|gruendung|unterbau|kammerwand",
    ),
    (
        Level.ON_THE_DECK,
        r"pavement|surfacing|carriageway|roadway|footway|sidewalk|[kc][eu]rb|railing|handrail"
        r"|parapet|barrier|joint|gully|drain|waterproofing|belag|belaeg|fahrbahn(?!platte)|gehweg"
        r"|kappe|gesims|gelaender|handlauf|schutzeinrichtung|leitplanke|uebergang|abdichtung"
        r"|ablauf|schmutzfang|randbord|konsolkopf",
    ),
    (
        Level.UNDER_THE_DECK,
        r"girder|beam|slab|deck|soffit|underside|\barch|truss|diaphragm|superstructure"
        r"|traeger|balken|platte|ueberbau|untersicht|hohlkasten|bogen|gewoelbe|vorspannung"
        r"|tropftuelle",
    ),
]
_NUMBER = r"\s*(?:no\.?|nr\.?|#)?\s*(\d{1,3})(?![.,]?\d)"
_SPAN = re.compile(rf"\b(?:span|feld|oeffnung){_NUMBER}")
_PIER = re.compile(rf"\b(?:pier|bent|pfeiler){_NUMBER}")
_ABUTMENT = re.compile(rf"\b(?:abutment|widerlager|wl){_NUMBER}")


def _plain(words: str) -> str:
    spelled = {ord("ä"): "ae", ord("ö"): "oe", ord("ü"): "ue"}
    return unicodedata.normalize("NFC", words).casefold().translate(spelled)


def level_in(*texts: str) -> Level:
    """Return the level that the first telling text names."""
    for text in map(_plain, texts):
        for level, pattern in _LEVELS:
            if re.search(pattern, text):
                return level
    return Level.ELSEWHERE


def station_in(words: str) -> tuple[str, int] | None:
    """Return the span, pier or abutment that is named first, as in ("span", 2)."""
    patterns = {"span": _SPAN, "pier": _PIER, "abutment": _ABUTMENT}
    found = [
        (match.start(), kind, int(match[1]))
        for kind, pattern in patterns.items()
        if (match := pattern.search(_plain(words)))
    ]
    return min(found)[1:] if found else None


def natural(words: str) -> list[tuple[int, str]]:
    """Return a key that sorts "girder 2" before "girder 10", however umlauts are spelled."""
    parts = re.findall(r"(\d{1,9})|(\D+)", _plain(words))
    return [(int(digits), "") if digits else (-1, text) for digits, text in parts]
