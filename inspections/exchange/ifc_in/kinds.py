"""Guess the catalog's name for a type of damage that another tool names in its own words."""

import re
from collections.abc import Iterable

from inspections.text_normalisation import fold

#: A name in the shipped catalog, and what stands for it. The first that fits counts.
_SYNONYMS = {
    "Exposed reinforcement": r"exposed.?re(bar|inf)|re(bar|inforcement).?exposed|freiliegend",
    "Longitudinal cracks": r"l(ä|ae?)ngsriss",
    "Transverse cracks": r"querriss",
    "Crazing": r"netzriss|map.?crack",
    "Cracks": r"\bcrack|(?<!grund)riss|fissur|\bscheur",
    "Spalling": r"\bspall|abplatz",
    "Delamination": r"delamin|hohlstelle",
    "Efflorescence": r"effloresc|ausbl(ü|ue?)h",
    "Rust staining": r"rust.?stain|rostfahne",
    "Abrasion or wear": r"abrasion|\bwear\b|verschlei",
    "Freeze-thaw damage": r"freeze|frostschaden",
    "Honeycombing": r"honeycomb|kiesnest",
    "Moisture penetration": r"moisture|durchfeucht",
    "Vegetation": r"bewuchs",
}


def _words(text: str) -> frozenset[str]:
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text)
    return frozenset(fold(word).removesuffix("s") for word in re.findall(r"[^\W_]+", spaced))


class Guesser:
    def __init__(self, names: Iterable[str]) -> None:
        self._names = {name: _words(name) for name in names}

    def name_for(self, text: str) -> str | None:
        """The longest name whose words are all in the text, or else a synonym's."""
        words = _words(text)
        within = [name for name, own in self._names.items() if own and own <= words]
        plain = text.lower().replace("_", " ")
        similar = [
            name
            for name, pattern in _SYNONYMS.items()
            if name in self._names and re.search(pattern, plain)
        ]
        longest = max(within, key=lambda name: len(self._names[name]), default=None)
        return longest or next(iter(similar), None)
