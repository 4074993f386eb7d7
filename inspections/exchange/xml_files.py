"""Hand XML to its parser as bytes, and mend a file whose declaration is wrong."""

import re
from xml.parsers import expat

from inspections import text_encoding

_DECLARATION = re.compile(r"^[\s\ufeff]*(<\?xml[^>]*>)?\s*")
_NAMES_A_CODE_PAGE = re.compile(rb"""\s*<\?xml[^>]*encoding\s*=\s*["'](?!utf)""", re.I)
#: Templates carry these over to files in UTF-8, which a parser would then misread without a word.
_NAMES_WESTERN = re.compile(rb"<\?xml[^>]*(iso-8859-1\b|latin-?1\b|1252)", re.I)
_TEXT_BEYOND_ASCII = re.compile(rb'[>"][^<>"\x80-\xff]*+[\x80-\xff][^<>"]*')


def for_parser(data: bytes) -> bytes:
    """Return well-formed XML as it is, and any other as UTF-8 without its declaration."""
    if _is_well_formed(data) and not _NAMES_WESTERN.match(data):
        return data
    return without_declaration(text_of(data)).encode()


def text_of(data: bytes) -> str:
    """Return the text of XML that has to be mended before a parser takes it."""
    if _NAMES_A_CODE_PAGE.match(data):
        return text_encoding.decode(data, candidates=None)  # chardet reads the declaration.
    if (encoding := text_encoding.encoding_of(data)) in text_encoding.WIDE:
        return data.decode(encoding, "replace")
    mended = text_encoding.in_utf8(_TEXT_BEYOND_ASCII.findall(data))
    data = _TEXT_BEYOND_ASCII.sub(lambda text: mended.get(text[0], text[0]), data)
    return data.decode(errors="replace")


def without_declaration(text: str) -> str:
    return _DECLARATION.sub("", text)


def _is_well_formed(data: bytes) -> bool:
    def refuse_entity(*_declaration: object) -> None:
        raise ValueError("An entity may expand without bound.")

    parser = expat.ParserCreate()
    parser.EntityDeclHandler = refuse_entity
    try:
        parser.Parse(data, True)
    except (expat.ExpatError, ValueError, LookupError):
        return False
    return True
