"""The block of facts that ends each description that we export.

Its last line has short digests of what the topic said. When the topic comes back, they tell what
another tool changed from what is merely out of date. The description is the one field that every
tool keeps.
"""

import hashlib
import re
from dataclasses import dataclass, field

from .topics import SYSTEM, Topic

_HEAD = f"-- {SYSTEM} --"
_DIGITS = 5
_PARTS = ("title", "text", "type", "status", "facts")
_END = re.compile(rf"Ref\.\s+(\d{{1,18}})\.(\d+)\.([0-9a-f]{{{_DIGITS * len(_PARTS)}}})")
_NAMED_TYPE = re.compile(r"(?im)^[ \t]*(?:(?:damage|defect) ?type|schaden?s?art) ?:[ \t]*(\S.*)$")


@dataclass
class Said:
    """What a topic says of its finding."""

    #: The title and the description, without what we made up for them.
    text: str
    type: str
    status: str
    #: The rest is only there if we once exported the topic.
    facts: str = ""
    reference: str = ""
    inspection: int | None = None
    #: Those of "text", "type", "status" and "facts" that are still as we wrote them.
    untouched: set[str] = field(default_factory=set)


def letters(text: str) -> str:
    """Tools differ in what they do to spaces and line ends."""
    return "".join(letter for letter in text if letter.isprintable() and letter != " ")


def _digest(text: str) -> str:
    return hashlib.sha256(letters(text).encode()).hexdigest()[:_DIGITS]


def _digests(title: str, text: str, topic: Topic, facts: str) -> list[str]:
    return list(map(_digest, (title, text, topic.type.lower(), topic.status.lower(), facts)))


def stamp(topic: Topic, text: str, facts: str, inspection: int, revision: int) -> None:
    """Give the topic its description. A first line that is the title is not said twice."""
    first, _, rest = text.partition("\n")
    title, body = ("", rest) if first == topic.title else (topic.title, text)
    digests = "".join(_digests(title, text, topic, facts))
    block = f"{_HEAD}\n{facts}\nRef. {inspection}.{revision}.{digests}"
    topic.description = f"{body}\n\n{block}".lstrip()


def said_in(topic: Topic) -> Said:
    end = [None, *_END.finditer(topic.description)][-1]
    before, head, facts = topic.description[: end.start() if end else 0].rpartition(_HEAD)
    if not head:
        before, head, facts = topic.description.rpartition(_HEAD)
        if head:  # The last line was deleted, or cut off.
            return Said(_joined(topic.title, before), topic.type, topic.status, facts.strip())
    if not (end and head):
        # Some tools have no field for the kind of damage, and some name it by a web address.
        named = _NAMED_TYPE.search(topic.description)
        kind = re.sub(r"^https?://\S*[#/]", "", named[1].strip()) if named else topic.type
        same = topic.description == topic.title
        return Said(_joined("" if same else topic.title, topic.description), kind, topic.status)
    written = re.findall("." * _DIGITS, end[3])
    title = "" if _digest(topic.title) == written[0] else topic.title
    text = _joined(title, before, topic.description[end.end() :])
    now = _digests(title, text, topic, facts)
    untouched = {name for name, a, b in zip(_PARTS, written, now, strict=True) if a == b}
    return Said(text, topic.type, topic.status, facts.strip(), end[0], int(end[1]), untouched)


def _joined(*texts: str) -> str:
    return "\n".join(filter(None, map(str.strip, texts)))
