"""The block of facts that ends each description that we export.

Its last line has short digests of what the topic said. When the topic comes back, they tell what
another tool changed from what is merely out of date. The description is the one field that every
tool keeps. The line before it has the GlobalIds that the finding and its inspection have in our
IFC files. Release 0.1.0 did not write that line.
"""

import datetime
import hashlib
import re
import unicodedata
from dataclasses import dataclass, field

from .topics import SYSTEM, Topic

_HEAD = f"-- {SYSTEM} --"
_DIGITS = 5
_PARTS = ("title", "text", "type", "status", "facts")
_END = re.compile(rf"Ref\.\s+(\d{{1,18}})\.(\d+)\.([0-9a-f]{{{_DIGITS * len(_PARTS)}}})")
_KEY = "([0-3][0-9A-Za-z_$]{21})"
_KEYS = re.compile(rf"GlobalIds:\s+{_KEY}\s+{_KEY}")
_DAY = re.compile(r"\bInspection:\s+([0-9]{4}(?:-[0-9]{2}-[0-9]{2})?)\b")
_RELATED = re.compile(r"\b(?:Merged into|Part of|Caused by):\s+([0-9]+(?:,\s+[0-9]+)*)")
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
    #: The digest of each of those, as we wrote it.
    written: dict[str, str] = field(default_factory=dict)
    #: GlobalIds, and the inspection's date or year.
    finding_key: str = ""
    inspection_key: str = ""
    day: str = ""

    @property
    def is_ours(self) -> bool:
        return bool(self.reference or self.facts)

    @property
    def outcome(self) -> str:
        """What the facts say, in English. More may follow, where a tool has joined their lines."""
        return self._fact("Outcome")

    @property
    def named_type(self) -> str:
        """The type's code and name in the facts, with the same caution."""
        return self._fact("Type")

    @property
    def related_count(self) -> int:
        """How many findings the facts link it to."""
        return len(set(re.findall("[0-9]+", " ".join(_RELATED.findall(self.facts)))))

    def _fact(self, label: str) -> str:
        found = re.search(rf"\b{label}:\s+(.{{1,250}})", self.facts)
        return found[1] if found else ""


def letters(text: str) -> str:
    """Tools differ in what they do to spaces, line ends and accents."""
    return _printed(unicodedata.normalize("NFC", text))


def _printed(text: str) -> str:
    return "".join(letter for letter in text if letter.isprintable() and letter != " ")


def digest(text: str) -> str:
    return _hashed(letters(text))


def _hashed(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:_DIGITS]


def is_digest_of(written: str, text: str) -> bool:
    """Release 0.1.0 took accents as they were typed."""
    return written in (digest(text), _hashed(_printed(text)))


def _texts(title: str, text: str, topic: Topic, facts: str) -> list[str]:
    return [title, text, topic.type.lower(), topic.status.lower(), facts]


def keys_line(finding_key: str, inspection_key: str) -> str:
    return f"GlobalIds: {finding_key} {inspection_key}"


def stamp(topic: Topic, text: str, facts: str, inspection: int, revision: int) -> None:
    """Give the topic its description. A first line that is the title is not said twice."""
    first, _, rest = text.partition("\n")
    title, body = ("", rest) if first == topic.title else (topic.title, text)
    digests = "".join(map(digest, _texts(title, text, topic, facts)))
    block = f"{_HEAD}\n{facts}\nRef. {inspection}.{revision}.{digests}"
    topic.description = f"{body}\n\n{block}".lstrip()


def said_in(topic: Topic) -> Said:
    end = [None, *_END.finditer(topic.description)][-1]
    before, head, facts = topic.description[: end.start() if end else 0].rpartition(_HEAD)
    if not head:
        before, head, facts = topic.description.rpartition(_HEAD)
        if head:  # The last line was deleted, or cut off.
            return _with_facts(Said(_joined(topic.title, before), topic.type, topic.status), facts)
    if not (end and head):
        # Some tools have no field for the kind of damage, and some name it by a web address.
        named = _NAMED_TYPE.search(topic.description)
        kind = re.sub(r"^https?://\S*[#/]", "", named[1].strip()) if named else topic.type
        same = topic.description == topic.title
        return Said(_joined("" if same else topic.title, topic.description), kind, topic.status)
    written = re.findall("." * _DIGITS, end[3])
    title = "" if is_digest_of(written[0], topic.title) else topic.title
    text = _joined(title, before, topic.description[end.end() :])
    now = _texts(title, text, topic, facts)
    untouched = {
        name for name, a, b in zip(_PARTS, written, now, strict=True) if is_digest_of(a, b)
    }
    reference = " ".join(end[0].split())
    said = Said(text, topic.type, topic.status, "", reference, int(end[1]), untouched)
    said.written = dict(zip(_PARTS, written, strict=True))
    return _with_facts(said, facts)


def _with_facts(said: Said, facts: str) -> Said:
    if keys := _KEYS.search(facts):
        said.finding_key, said.inspection_key = keys.groups()
    said.facts = _KEYS.sub("", facts).strip()
    days = _DAY.findall(said.facts)
    said.day = days[-1] if days and _is_a_day(days[-1]) else ""
    return said


def _is_a_day(text: str) -> bool:
    try:
        datetime.date.fromisoformat(f"{text}-01-01"[:10])
    except ValueError:
        return False
    return True


def _joined(*texts: str) -> str:
    return "\n".join(filter(None, map(str.strip, texts)))
