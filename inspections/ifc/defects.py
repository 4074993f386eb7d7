"""Tell which products of a file are damage, by the marks that the known dialects give them."""

import contextlib
import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from .step import FAULTS, Entity, StepFile

_PROXIES = "IFC(BUILDINGELEMENT)?PROXY|IFCANNOTATION"
_CARRIERS = f"{_PROXIES}|IFC(SURFACE|VOIDING)FEATURE|IFCOPENINGELEMENT|IFCVIRTUALELEMENT"
_ASSEMBLY = "IFCELEMENTASSEMBLY"
_SHAPES = "IFCPRODUCT(DEFINITIONSHAPE|REPRESENTATION)"
SPATIAL = re.compile(
    r"IFC(PROJECT|SITE|BUILDING|BUILDINGSTOREY|SPACE|\w*SPATIAL\w+|ALIGNMENT\w*|GRID|REFERENT"
    r"|(BRIDGE|ROAD|RAILWAY|MARINE|TUNNEL)(PART)?|\w*FACILITY\w*)"
)

MARK = re.compile(r"(?i)defect(?!ive|or)|(?<!un)damage(?!d)|inspection.?finding")
#: An authoring tool's proxy has its family's name there, which may be any words.
_STRICT_MARK = re.compile(r"(?i)defect(?!ive|or)|^\W*damage(\W*$|\W*type|\s*[:-])")
#: On a class that is meant for components.
_DEFECT_TYPE = re.compile(r"(?i)\W*(element\W*)?(defect|damage)s?(\W*$|\s*[:-])")
_SHOWS = re.compile(r"(?i)defect|(?<!un)damage|photo")
_LOOKS = re.compile(
    r"defect(?!or)|(?<!un)damage|sch(a|ä|ae)d(en|stelle)|besch(ä|ae)dig|\bschade\b|\bm(a|ä|ae)ngel"
    r"|\bcrack|spall(?!a\b|e\b)|delamin|effloresc|corro(sion|ded)|\brust\b|honeycombing|pothole"
    r"|\b(l(ä|ae)ngs|quer|netz|haar|schub|biege)?riss(e|bild)?\b|abplatz|ausbl(ü|ue)h|korrosion"
    r"|hohlstelle|kiesnest|\bfissur|\bdésordre|\bdann[oi]\b|\bdaño|oštećenj|\bscheur"
)
_AGAINST = re.compile(
    r"protect|prevent|resist|proof|inhibit|induc|control|monitor|gauge|sensor|detector|meter\b"
    r"|\banti|barrier|arrest|schutz|messer|sollriss"
)
#: Spares the parser the records that cannot match. Escaped and other letters need decoding first.
_WORTH_READING = re.compile(
    rb"(?i)defect|damage|finding|scha|maeng|mangel|crack|spall|delam|efflor|corro|rust|honey|pothole"
    rb"|riss|abplatz|ausbl|korro|hohlst|kiesn|fissur|dann|scheur|\\|[\x80-\xff]"
)


def looks_like_damage(text: str) -> bool:
    words = re.sub(r"(?<=[a-z])(?=[A-Z])|[_\d]", " ", text).lower()
    return bool(_LOOKS.search(words)) and not _AGAINST.search(words)


def labels(entity: Entity, *positions: int) -> list[str]:
    """Blank where the record is too faulty to have one."""
    try:
        return [entity.label(position) for position in positions]
    except FAULTS:
        return [""] * len(positions)


def links(file: StepFile, pattern: str, one: int, many: int) -> Iterator[tuple[Entity, ...]]:
    """Each relation with its relating object and one of its related ones."""
    for relation in file.all(pattern):
        with contextlib.suppress(*FAULTS):
            relating = relation.one(one)
            yield from ((relation, relating, other) for other in relation.many(many))


def shows_damage(representation: Entity) -> bool:
    """Whether it is in a context for defects, damaged components or their photos."""
    return bool(_SHOWS.search(context_name(representation)))


def context_name(representation: Entity) -> str:
    names = labels(representation, 1)
    for context in representation.children():
        if context.kind.endswith("CONTEXT"):
            names += _context_labels(context)
    return " ".join(names).lower()


def _context_labels(context: Entity) -> list[str]:
    """With those of its parent."""
    contexts = [one for one in (context, *context.children()) if one.kind.endswith("CONTEXT")]
    return [text for one in contexts for text in labels(one, 0, 1)]


class Defects:
    """All sets hold rows of the file."""

    def __init__(self, file: StepFile) -> None:
        self.file = file
        #: Damage by its marks, the assemblies that group it, and what is only named like it.
        self.certain: set[int] = set()
        self.assemblies: set[int] = set()
        self.likely: set[int] = set()
        self._by_own_marks()
        self._by_relations()
        self._by_contexts()
        self._by_wholes()
        self._by_hints()
        self.likely -= self.certain | self.assemblies

    @cached_property
    def _carriers(self) -> NDArray[np.bool_]:
        return self.file.is_kind(f"{_CARRIERS}|{_ASSEMBLY}")

    def _worth_reading(self, pattern: str) -> Iterator[Entity]:
        return (one for one in self.file.all(pattern) if _WORTH_READING.search(one.text))

    def _mark(self, product: Entity, marks: list[str], names: list[str]) -> None:
        if not self._carriers[product.row]:
            return
        usual = product.kind in ("IFCBUILDINGELEMENTPROXY", "IFCOPENINGELEMENT", _ASSEMBLY)
        marks = [text for text in marks if not _AGAINST.search(text.lower()) or not usual]
        if product.kind == _ASSEMBLY:
            if any(map(MARK.search, marks)):
                self.assemblies.add(product.row)
        elif any(map((_STRICT_MARK if usual else MARK).search, marks)):
            self.certain.add(product.row)
        elif any(map(looks_like_damage, marks + names)):
            self.likely.add(product.row)

    def _by_own_marks(self) -> None:
        for product in self._worth_reading(f"{_CARRIERS}|{_ASSEMBLY}"):
            name, object_type, predefined = labels(product, 2, 4, 8)
            # An IfcProxy has its Tag where the others have their predefined type.
            self._mark(product, [object_type, predefined * (predefined == "DEFECT")], [name])

    def _by_relations(self) -> None:
        file = self.file
        wanted = np.zeros(len(file.ids), bool)
        for kind in self._worth_reading(r"IFC\w+TYPE|IFCTYPE(OBJECT|PRODUCT)"):
            wanted[kind.row] = True
        for definition in file.all("IFCPROPERTYSET"):
            wanted[definition.row] = b"damagefeatures" in definition.text.lower()
        for relation in map(file.at, file.referring_to(wanted).tolist() if wanted.any() else []):
            with contextlib.suppress(*FAULTS):
                if relation.kind == "IFCRELDEFINESBYTYPE":
                    marks = labels(relation.one(5), 2, 4, 8)
                elif relation.kind == "IFCRELDEFINESBYPROPERTIES":
                    marks = ["damage"]
                else:
                    continue
                for product in relation.many(4):
                    self._mark(product, marks, [])
        for relation, _element, product in links(file, "IFCRELASSIGNSTOPRODUCT", 6, 4):
            if "defectproduct" in re.sub(r"[\W_]", "", relation.label(2).lower()):
                self._mark(product, ["defect"], [])

    @cached_property
    def in_damage_contexts(self) -> list[Entity]:
        """The products with a representation that `shows_damage`."""
        file = self.file
        wanted = np.zeros(len(file.ids), bool)
        for context in file.all(r"IFCGEOMETRICREPRESENTATION(SUB)?CONTEXT"):
            wanted[context.row] = bool(_SHOWS.search(" ".join(_context_labels(context))))
        for kind in ("IFCSHAPEREPRESENTATION", _SHAPES):
            users = file.referring_to(wanted)
            wanted[:] = False
            wanted[users] = file.is_kind(kind)[users]
        products = map(file.at, file.referring_to(wanted).tolist())
        return [one for one in products if one.kind != "IFCSHAPEASPECT"]

    def _by_contexts(self) -> None:
        """An element has a body as built too. A defect has nothing outside its own contexts."""
        for product in self.in_damage_contexts:
            with contextlib.suppress(*FAULTS):
                if all("defect" in context_name(one) for one in product.one(6).many(2)):
                    self._mark(product, ["defect"], [])

    def _by_hints(self) -> None:
        """What speaks of damage in a place where no dialect marks it."""
        file = self.file
        for product in map(file.at, self._placed):
            unusual = not self._carriers[product.row] and _WORTH_READING.search(product.text)
            if unusual and _DEFECT_TYPE.match(labels(product, 4)[0]):
                self.likely.add(product.row)
        named = {
            one.row
            for one in self._worth_reading(_ASSEMBLY)
            if any(map(looks_like_damage, labels(one, 2, 4)))
        }
        for _relation, whole, part in links(file, "IFCRELAGGREGATES", 4, 5) if named else ():
            if whole.row in named and self._carriers[part.row] and part.kind != _ASSEMBLY:
                self.likely.add(part.row)
        if self.certain or not self.only_proxies:
            return
        # A component's description or properties may speak of its damage. Here, none is known.
        unmarked = set(self._unmarked)
        for product in self._worth_reading(_PROXIES):
            if product.row in unmarked and looks_like_damage(labels(product, 3)[0]):
                self.likely.add(product.row)
        sets = {
            one.row
            for one in self._worth_reading("IFCPROPERTYSET")
            if looks_like_damage(labels(one, 2)[0])
        }
        for _relation, one, product in (
            links(file, "IFCRELDEFINESBYPROPERTIES", 5, 4) if sets else ()
        ):
            if one.row in sets and product.row in unmarked:
                self.likely.add(product.row)

    def _by_wholes(self) -> None:
        """Every part of a defect is damage, whatever its class."""
        waiting = [*self.assemblies, *self.certain]
        parts = defaultdict(list)
        for _relation, whole, part in links(self.file, "IFCRELAGGREGATES", 4, 5) if waiting else ():
            parts[whole.row].append(part)
        while waiting:
            for part in parts[waiting.pop()]:
                if part.row not in self.certain and part.row not in self.assemblies:
                    is_group = part.kind == _ASSEMBLY and parts[part.row]
                    (self.assemblies if is_group else self.certain).add(part.row)
                    waiting.append(part.row)
        for row in [row for row in self.assemblies if not parts[row]]:
            if "finding" not in labels(self.file.at(row), 4)[0].lower():  # Else an empty group.
                self.assemblies.remove(row)
                self.certain.add(row)

    @cached_property
    def _placed(self) -> list[int]:
        """The products with a shape, other than places."""
        file = self.file
        rows = file.referring_to(file.is_kind(_SHAPES))
        aside = file.is_kind(f"IFCSHAPEASPECT|{SPATIAL.pattern}")
        return list(rows[~aside[rows]].tolist())

    @property
    def _unmarked(self) -> list[int]:
        return list(set(self._placed) - self.certain - self.assemblies - self.likely)

    @cached_property
    def only_proxies(self) -> bool:
        """Whether the file places nothing but proxies and damage."""
        return bool(self.file.is_kind(_PROXIES)[self._unmarked].all())

    @property
    def plain(self) -> set[int]:
        """The proxies of such a file of which nothing says that they are damage."""
        return set(self._unmarked) if self.only_proxies and not self.certain else set()

    @property
    def doubtful(self) -> set[int]:
        """What only looks like damage. Where most of a file of proxies does, so does the rest."""
        most = self.likely and len(self.likely) > len(self.plain)
        return self.likely | self.plain if most else self.likely
