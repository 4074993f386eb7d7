"""Parse the attributes of one STEP record, forgivingly."""

import functools
import re
from typing import Any, NamedTuple

from inspections import text_encoding


class Ref(int):
    """A reference to another record."""

    __slots__ = ()


class Typed(NamedTuple):
    """A value with its type, such as IFCLENGTHMEASURE(2.5)."""

    kind: str
    value: Any


# A text ends only at a quote that a comma or bracket follows, so a stray apostrophe is harmless.
# A name is bounded, or each letter of a long word would be tried as its start.
_TOKEN = re.compile(
    rb""",?\ ?(\#\d+|[()$*]|'[^']*(?:(?:''|'(?!\s*[,)]))[^']*)*'
    |[-+]?\.?\d[\d.]*(?:[Ee][-+]?\d+)?|\.\w+\.|\w{1,80}+\s*+\(|"[^"]*")""",
    re.VERBOSE,
)
_ESCAPE = re.compile(
    r"\\X2\\((?:[0-9A-F]{4})*)\\X0\\|\\X4\\((?:[0-9A-F]{8})*)\\X0\\|\\X\\([0-9A-F]{2})"
    r"|\\S\\(.)|\\P([A-I])\\|\\\\",
    re.IGNORECASE,
)
_LOGICALS = {b".T.": True, b".F.": False, b".U.": None}
_HASH, _QUOTE, _OPEN, _CLOSE, _DOT, _BINARY = b"#'().\""
_UNSET = frozenset(b"$*")


def parse(text: bytes) -> list[Any]:
    """The attributes in `text`, which starts just after the record's opening bracket."""
    values: list[Any] = []
    outer: list[tuple[list[Any], bytes]] = []
    for token in _TOKEN.findall(text):
        first = token[0]
        if first == _HASH:
            values.append(Ref(token[1:]))
        elif first in _UNSET:
            values.append(None)
        elif first == _QUOTE:
            values.append(decode_text(token[1:-1]))
        elif first == _CLOSE:
            if not outer:
                break
            inner, (values, kind) = values, outer.pop()
            if kind:
                values.append(Typed(kind.decode().strip().upper(), inner[0] if inner else None))
            else:
                values.append(inner)
        elif (last := token[-1]) == _OPEN:
            outer.append((values, token[:-1]))
            values = []
        elif first == _BINARY:
            values.append(token[1:-1])
        elif first == _DOT and last == _DOT:
            name = token.upper()
            values.append(_LOGICALS.get(name, name[1:-1].decode()))
        else:
            values.append(float(token))
    return outer[0][0] if outer else values


def decode_bytes(raw: bytes) -> str:
    """Decode text of a working copy. That is UTF-8, or also Windows-1252 if 0.1.0 made it."""
    try:
        return raw.decode()
    except UnicodeDecodeError:
        return _decode_other(raw)


@functools.lru_cache(10_000)
def _decode_other(raw: bytes) -> str:
    return text_encoding.decode(raw, ["cp1252"])


def decode_text(raw: bytes) -> str:
    text = decode_bytes(raw).replace("''", "'")
    return (_unescaped(text) if "\\" in text else text).replace("\0", "")


def _unescaped(text: str) -> str:
    page = "iso8859-1"

    def unescape(match: re.Match[str]) -> str:
        nonlocal page
        two, four, one, high, new_page = match.groups()
        if two is not None:
            return bytes.fromhex(two).decode("utf-16-be", "replace")
        if four is not None:
            return bytes.fromhex(four).decode("utf-32-be", "replace")
        if one:
            return chr(int(one, 16))
        if high:
            return bytes([ord(high) & 127 | 128]).decode(page, "replace")
        if new_page:
            page = f"iso8859-{ord(new_page.upper()) - 64}"
            return ""
        return "\\"

    return _ESCAPE.sub(unescape, text)
