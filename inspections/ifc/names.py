"""Spell a class as the standard does. Files write it in capitals."""

import functools
import re
from pathlib import Path


@functools.cache
def _words() -> re.Pattern[str]:
    """The words that product classes are made of, so that a draft's new classes work too."""
    words = Path(__file__).with_name("class_words.txt").read_text("utf-8").split()
    return re.compile("|".join(sorted(words, key=len, reverse=True)), re.IGNORECASE)


@functools.cache
def class_name(kind: str) -> str:
    """IFCREINFORCINGBAR becomes IfcReinforcingBar."""
    rest = kind.removeprefix("IFC")
    words = _words().findall(rest)
    if "".join(words) != rest:
        words = [rest]
    return ("Ifc" + "".join(word.capitalize() for word in words))[:64]
