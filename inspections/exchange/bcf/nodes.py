"""XML as BCF tools write it. Names come out in lower case, and without their namespaces."""

import contextlib
import datetime
import re
import uuid
from xml.etree.ElementTree import Element, ParseError, TreeBuilder

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import DefusedXMLParser

from inspections.exchange import xml_files
from inspections.exchange.values import Dates
from inspections.messages import BadInput, gettext_noop

from .topics import guid_from

MAX_XML_BYTES = 32 * 2**20
MAX_DEPTH = 32

#: What XML cannot hold, even escaped.
FORBIDDEN = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_FORBIDDEN_REFERENCE = re.compile(
    r"&#(x0*(1?[0-8bcef]|1[9ad])|0*([0-8]|1[124-9]|2\d|3[01]));", re.I
)
_BARE_AMPERSAND = re.compile(
    r"(<!\[CDATA\[.*?(?:\]\]>|\Z))|&(?!(?:amp|lt|gt|quot|apos|#\w+);)", re.S
)
_TAG = re.compile(r"<[^<>!?]+>")
_PREFIX = re.compile(
    r"""(?:(?<=<)|(?<=</))[\w.-]+:|(?<=\s)[\w.-]+:[\w.-]+\s*=\s*("[^"]*"|'[^']*')"""
)
_CLOCK = re.compile(r"[T ,]+(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,]\d+)?)? ?([AP]M)? ?(.*)$", re.I)


class Malformed(BadInput):
    """One part cannot be read, which says nothing against the others."""


class _Builder(TreeBuilder):
    depth = 0

    def start(self, tag: str, attributes: dict[str, str], /) -> Element:
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise BadInput(
                gettext_noop("The XML is nested more than %(count)d deep."), count=MAX_DEPTH
            )
        return super().start(_plain(tag), {_plain(k): v for k, v in attributes.items()})

    def end(self, tag: str, /) -> Element:
        self.depth -= 1
        return super().end(_plain(tag))


def _plain(name: str) -> str:
    return name.rpartition("}")[2].lower()


def parse(content: bytes) -> Element:
    try:
        with contextlib.suppress(ParseError):
            return _parsed(xml_files.for_parser(content))
        text = xml_files.without_declaration(FORBIDDEN.sub("", xml_files.text_of(content)))
        with contextlib.suppress(ParseError):
            return _parsed(text)
        return _parsed(_mended(text))
    except ParseError as error:
        raise Malformed(
            gettext_noop("The XML cannot be read: %(cause)s."), cause=str(error)
        ) from error
    except DefusedXmlException as error:
        raise BadInput(gettext_noop("The XML declares entities, which BCF never needs.")) from error


def _parsed(xml: bytes | str) -> Element:
    parser = DefusedXMLParser(target=_Builder())
    parser.feed(xml)
    return parser.close()


def _mended(text: str) -> str:
    """Tools that join strings leave ampersands bare and prefixes undeclared."""
    text = _BARE_AMPERSAND.sub(lambda found: found[1] or "&amp;", text)
    return _TAG.sub(lambda tag: _PREFIX.sub("", tag[0]), _FORBIDDEN_REFERENCE.sub("", text))


def value(node: Element, *names: str) -> str:
    """Of the first of these attributes or children that has one."""
    for name in names:
        child = node.find(name)
        text = node.get(name) or ("" if child is None else words(child))
        if text.strip():
            return text.strip()
    return ""


def words(node: Element) -> str:
    return "".join(node.itertext()).replace("\r\n", "\n").strip()


def flag(node: Element, name: str) -> bool | None:
    return {"true": True, "1": True, "false": False, "0": False}.get(value(node, name).lower())


def guid(text: str) -> str:
    """In the one spelling that 3.0 allows. Any other name gives the same GUID each time."""
    try:
        # Some tools write zeros for every GUID that they never set.
        return str(uuid.UUID(text)) if uuid.UUID(text).int else ""
    except ValueError:
        return text and guid_from(text)


def moment(text: str, dates: Dates) -> str:
    """A time without a zone is taken as UTC. Raises BadInput."""
    try:
        try:
            when = datetime.datetime.fromisoformat(re.sub(r"(?i) ?(z|utc|gmt)$", "+00:00", text))
        except ValueError:
            when = datetime.datetime.combine(dates.read(text).date, _time(text))
        when = when.replace(tzinfo=when.tzinfo or datetime.UTC)
        # .NET writes the year 1 for a date that was never set.
        return when.astimezone(datetime.UTC).isoformat() if 1800 <= when.year < 9000 else ""
    except ValueError as error:
        raise BadInput(gettext_noop("“%(text)s” is not a date."), text=text[:60]) from error


def _time(text: str) -> datetime.time:
    if not (clock := _CLOCK.search(text)):
        return datetime.time()
    hour = int(clock[1]) % 12 + 12 * (clock[4].upper() == "PM") if clock[4] else int(clock[1])
    zone = re.sub(r"(?i)utc|gmt|z", "", clock[5])
    return datetime.time.fromisoformat(f"{hour:02}:{clock[2]}:{clock[3] or '00'}{zone}")
