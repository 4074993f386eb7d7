"""Find each part's class and section by their values, since no standard names the properties."""

import contextlib
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from inspections.enrichment.sources import Source
from inspections.ifc import tbm
from inspections.ifc.defects import labels, links
from inspections.ifc.names import class_name
from inspections.ifc.step import FAULTS, Entity

#: The origins that say what an element is, where the others only say what it is meant to become.
ENTITY, CLASSIFIED = "IFC", tbm.SYSTEM
MAY_LACK_A_BODY = r"IFC(BUILDINGELEMENTPROXY|PROXY|SPACE|VIRTUALELEMENT|TBM\w+ELEMENT)"
_START = r"ifc[\W_]{0,3}tbm"
_TAG = re.compile(rf"(?i){_START}(?:(?!{_START})[a-z\s_-]){{1,80}}")
_SECTIONS = {
    "IFCTBMHEAD": tbm.HEAD,
    "IFCTBMBACKUPEQUIPMENT": tbm.BACKUP,
    "IFCTBMBACKUP": tbm.BACKUP,
}
_MAX_CHARACTERS = 120


class _Tag(NamedTuple):
    #: The property or attribute that holds it.
    origin: str
    name: str


@dataclass(frozen=True)
class Tags:
    part: str = ""
    origin: str = ""
    #: One of the two, or whatever stands where the file's other parts have theirs.
    section: str = ""
    #: The classes that it is given, if nothing tells which is meant.
    rivals: tuple[str, ...] = ()

    def __bool__(self) -> bool:
        return bool(self.part or self.section or self.rivals)


def squeezed(text: str) -> str:
    return re.sub(r"[\W_]", "", text).upper()


def is_class(tag: str) -> bool:
    return bool(re.fullmatch(r"IfcTbm[A-Za-z]{1,50}Element", tag))


def names_in(text: str) -> Iterator[str]:
    """The classes and sections in a text, spelled as the paper would."""
    for found in _TAG.findall(text):
        whole = squeezed(found)
        section = _SECTIONS.get(whole) or _SECTIONS.get(squeezed(found.split()[0]))
        if section and "ELEMENT" not in whole:
            yield section
        elif stem := whole[6:].partition("ELEMENT")[0]:
            own = re.sub(r"[\W_]", "", found)[6 : 6 + len(stem)]
            mixed = own not in (own.lower(), own.upper()) and own[0].isupper()
            yield f"IfcTbm{own if mixed else class_name(stem)[3:]}Element"


def place_of(entity: Entity) -> str:
    """Which of the paper's spatial classes it is, or stands for in standard IFC."""
    return tbm.PLACES.get(entity.kind) or tbm.PLACES.get(squeezed(labels(entity, 4)[0]), "")


class TagReader:
    def __init__(self, source: Source) -> None:
        self._source = source
        self.any = source.file.mentions(f"(?i){_START}")

    @cached_property
    def _classified(self) -> dict[int, str]:
        found = {}
        for _link, code, one in links(self._source.file, "IFCRELASSOCIATESCLASSIFICATION", 5, 4):
            with contextlib.suppress(*FAULTS):
                if code.one(3).label(3) == tbm.SYSTEM:
                    found[one.row] = code.label(1)
        return found

    @cached_property
    def _holders(self) -> tuple[str, str]:
        """The properties in which most parts have their class, and their section."""
        counts = Counter[str](), Counter[str]()
        for body in self._source.bodies:
            for origin, text in self._properties(body.step_id):
                for name in names_in(text):
                    # A misspelt section must not pass for the usual place of classes.
                    counts[name in tbm.PLACES.values()][origin] += 1 + ("ELEMENT" in text.upper())
        of_parts, of_sections = (max(one, key=one.__getitem__, default="") for one in counts)
        return of_parts, of_sections

    def _properties(self, step_id: int) -> list[tuple[str, str]]:
        values = self._source.said(step_id).properties
        return [(one.name.strip(), one.value) for one in values if isinstance(one.value, str)]

    def _levels(self, entity: Entity) -> Iterator[Iterable[tuple[str, str]]]:
        """Where to look, from the surest to the least sure."""
        said = self._source.said(entity.id)
        yield [(ENTITY, class_name(entity.kind))]
        yield [(CLASSIFIED, self._classified.get(entity.row, ""))]
        yield self._properties(entity.id)
        yield [("IfcClassificationReference", code) for code in said.codes]
        yield [("ObjectType", said.object_type)]
        yield [("IfcTypeObject", said.type_name)]
        for origin, text in zip(
            ("Name", "Description", "Tag"), labels(entity, 2, 3, 7), strict=True
        ):
            yield [(origin, text)]

    def _own(self, entity: Entity) -> Tags:
        of_parts, of_sections = self._holders
        parts: list[_Tag] = []
        sections: list[_Tag] = []
        for level in self._levels(entity):
            found = [_Tag(origin, name) for origin, text in level for name in names_in(text)]
            sections = sections or [one for one in found if one.name in tbm.PLACES.values()]
            parts = parts or [
                one
                for one in found
                if one.name not in tbm.PLACES.values()
                and (one.origin != of_sections or of_sections == of_parts)
            ]
        # Where the others have their tags, any text is a tag, though perhaps an unknown one.
        given = {key: text.strip() for key, text in reversed(self._properties(entity.id))}
        odd_part, odd_section = (given.get(key, "")[:_MAX_CHARACTERS] for key in self._holders)
        if of_parts == of_sections:
            odd_part = odd_section = ""
        parts = [one for one in parts if one.origin == of_parts][:1] or parts
        sections.sort(key=lambda one: one.origin != of_sections)
        section = sections[0].name if sections else odd_section
        if len(names := tuple(dict.fromkeys(one.name for one in parts))) > 1:
            return Tags(section=section, rivals=names)
        origin, part = parts[0] if parts else (of_parts, odd_part)
        return Tags(part, origin if part else "", section)

    def of(self, step_id: int) -> Tags:
        """What it lacks, it takes from its assembly or its place."""
        if not self.any:
            return Tags()
        file, parents = self._source.file, self._source.relations.parents
        row, tags = file[step_id].row, self._own(file[step_id])
        seen = {row}
        while not (tags.part and tags.section) and (row := parents.get(row, row)) not in seen:
            seen.add(row)
            above = self._own(file.at(row))
            own = tags if tags.part or tags.rivals else above
            tags = Tags(own.part, own.origin, tags.section or above.section, own.rivals)
        return tags
