"""Compare words as people spell them, and tidy names as tools write them."""

import functools
import re
import unicodedata
from decimal import Decimal


@functools.lru_cache(maxsize=4096)
def fold(text: str) -> str:
    """The same for "Überbau", "UEBERBAU" and "über-bau". "1-11" and "11-1" stay apart."""
    letters = unicodedata.normalize("NFKD", text.casefold())
    plain = "".join(letter for letter in letters if not unicodedata.combining(letter))
    words = re.findall(r"[^\W_]+", re.sub(r"(?<=[aou])e", "", plain))
    return re.sub(r"(?<!\d)\.|\.(?!\d)", "", ".".join(words))


def element_label(name: str) -> str:
    """Revit writes "Family:Type:123456", often with family and type alike."""
    if not re.fullmatch(r"[^:]+:.+:\d{4,}(:\d+)?", name):
        return name
    parts = re.sub(r"(:\d+)+$", "", name).split(":")
    return ", ".join(dict.fromkeys(part.strip() for part in parts))


def grouped(value: float | Decimal, form: str = "") -> str:
    """With spaces between the thousands, which no reader takes for a decimal mark."""
    return f"{value:,{form}}".replace(",", "\N{NARROW NO-BREAK SPACE}")
