"""Compare words as people spell them, and tidy names as tools write them."""

import functools
import re
import unicodedata
from decimal import Decimal

#: A pattern for the accents that Unicode takes off a letter.
ACCENTS = "[\u0300-\u036f]"
#: The letters that it leaves whole, once they are capitals. PostgreSQL has no capital for ß.
PLAIN_LETTERS = {"ß": "SS", "ẞ": "SS", "Æ": "AE", "Œ": "OE", "Ø": "O", "Đ": "D", "Ł": "L"}


@functools.lru_cache(maxsize=4096)
def fold(text: str) -> str:
    """The same for "Überbau", "UEBERBAU" and "über-bau". "1-11" and "11-1" stay apart."""
    letters = unicodedata.normalize("NFKD", text.casefold())
    plain = "".join(letter for letter in letters if not unicodedata.combining(letter))
    words = re.findall(r"[^\W_]+", re.sub(r"(?<=[aou])e", "", plain))
    return re.sub(r"(?<!\d)\.|\.(?!\d)", "", ".".join(words))


def search_form(text: str) -> str:
    """Return the text in capitals and without accents. A part of it stays a part."""
    if text.isascii():
        return text.upper()
    plain = re.sub(ACCENTS, "", unicodedata.normalize("NFKD", text)).upper()
    for letter, spelling in PLAIN_LETTERS.items():
        plain = plain.replace(letter, spelling)
    return plain


def search_spellings(word: str) -> list[str]:
    """Return the word, and the same with its umlauts spelled the other way: ü and ue."""
    word = unicodedata.normalize("NFC", word)
    spelled_out = re.sub("(?i)[äöü]", r"\g<0>e", word)
    # Not in "Mauer" or "Quelle", nor where so little would be left that it finds anything.
    joined = re.sub("(?i)(?<![aeiouq])([aou])e", r"\1", word) if len(word) > 3 else word
    return list(dict.fromkeys([word, spelled_out, joined]))


def element_label(name: str) -> str:
    """Revit writes "Family:Type:123456", often with family and type alike."""
    if not re.fullmatch(r"[^:]+:.+:\d{4,}(:\d+)?", name):
        return name
    parts = re.sub(r"(:\d+)+$", "", name).split(":")
    return ", ".join(dict.fromkeys(part.strip() for part in parts))


def grouped(value: float | Decimal, form: str = "") -> str:
    """With spaces between the thousands, which no reader takes for a decimal mark."""
    return f"{value:,{form}}".replace(",", "\N{NARROW NO-BREAK SPACE}")
