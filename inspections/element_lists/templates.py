"""List the elements of a type of structure, in the order in which an inspector passes them."""

from collections.abc import Iterator
from dataclasses import dataclass

from inspections.messages import Message, gettext_noop, joined

from .words import SIDES, TOP, section_name, sections_of

MOST_SPANS, MOST_GIRDERS = 200, 20


@dataclass(frozen=True)
class Part:
    kind: str
    #: None for the part after which its section is named, such as the abutment itself.
    word: str | None = None
    #: There is one on each side.
    sided: bool = False
    #: There is one for each girder.
    by_girder: bool = False


@dataclass(frozen=True)
class Template:
    label: str
    abutment: tuple[Part, ...]
    pier: tuple[Part, ...]
    span: tuple[Part, ...]
    top: tuple[Part, ...]


@dataclass(frozen=True)
class Proposed:
    """One element of a template."""

    section: str
    kind: str
    side: str
    #: Counted from the left.
    number: int | None
    wording: Message

    @property
    def key(self) -> str:
        """It is the same in each template that has the element, and for any number of spans."""
        return f"{self.section}/{self.kind}/{self.side or self.number or ''}"


_FOUNDATION = Part("foundation", gettext_noop("foundation"))
_WING_WALLS = Part("wing_wall", gettext_noop("wing wall"), sided=True)
_BEARINGS = Part("bearing", gettext_noop("bearing"), sided=True)
_GIRDER_BEARINGS = Part("bearing", gettext_noop("bearing"), by_girder=True)
_JOINT = Part("joint", gettext_noop("expansion joint"))
_DECK = Part("deck", gettext_noop("deck"))
_CROSS_GIRDERS = Part("cross_girder", gettext_noop("cross girders"))
_PIER_CAP = Part("pier_cap", gettext_noop("pier cap"))
_ABUTMENT = (Part("abutment"), _FOUNDATION, _WING_WALLS)
_PIER = (Part("pier"), _FOUNDATION)
_SURFACING = Part("pavement", gettext_noop("surfacing"))
_RAILINGS = Part("railing", gettext_noop("railing"), sided=True)
_DRAINAGE = Part("drainage", gettext_noop("drainage"))
_TOP = (_SURFACING, Part("kerb", gettext_noop("kerb"), sided=True), _RAILINGS, _DRAINAGE)
_ON_BEARINGS = (*_ABUTMENT, _BEARINGS, _JOINT), (*_PIER, _BEARINGS)

TEMPLATES = {
    "slab": Template(gettext_noop("Slab bridge"), *_ON_BEARINGS, (_DECK,), _TOP),
    "girder": Template(
        gettext_noop("Girder bridge"),
        (*_ABUTMENT, _GIRDER_BEARINGS, _JOINT),
        (*_PIER, _PIER_CAP, _GIRDER_BEARINGS),
        (Part("girder", gettext_noop("girder"), by_girder=True), _CROSS_GIRDERS, _DECK),
        _TOP,
    ),
    "frame": Template(gettext_noop("Frame bridge"), _ABUTMENT, _PIER, (_DECK,), _TOP),
    "box_girder": Template(
        gettext_noop("Box girder bridge"),
        *_ON_BEARINGS,
        (Part("girder", gettext_noop("box girder")), _CROSS_GIRDERS, _DECK),
        _TOP,
    ),
    "arch": Template(
        gettext_noop("Arch bridge"),
        (*_ABUTMENT, _JOINT),
        _PIER,
        (
            Part("arch", gettext_noop("arch")),
            Part("spandrel", gettext_noop("spandrel"), sided=True),
            _DECK,
        ),
        _TOP,
    ),
    "truss": Template(
        gettext_noop("Truss bridge"),
        *_ON_BEARINGS,
        (
            Part("chord", gettext_noop("chords"), sided=True),
            Part("web_member", gettext_noop("diagonals and posts"), sided=True),
            _CROSS_GIRDERS,
            _DECK,
        ),
        _TOP,
    ),
    "culvert": Template(
        gettext_noop("Culvert"),
        (Part("abutment"), _WING_WALLS),
        (Part("pier"),),
        (Part("deck", gettext_noop("roof slab")), Part("foundation", gettext_noop("floor slab"))),
        (_SURFACING, Part("kerb", gettext_noop("headwall"), sided=True), _RAILINGS, _DRAINAGE),
    ),
    "retaining_wall": Template(
        gettext_noop("Retaining wall"),
        (),
        (),
        (Part("wall", gettext_noop("wall")), _FOUNDATION),
        (
            Part("kerb", gettext_noop("coping")),
            Part("railing", gettext_noop("railing")),
            Part("joint", gettext_noop("joints")),
            _DRAINAGE,
        ),
    ),
}
_ON_A_SIDE = {"left": gettext_noop("left %(what)s"), "right": gettext_noop("right %(what)s")}


def elements_of(template: str, spans: int, girders: int = 2) -> list[Proposed]:
    """List them in walking order. A structure whose spans are not known yet gets one."""
    return [
        proposed
        for section in sections_of(max(spans, 1), template)
        for part in getattr(TEMPLATES[template], section.split()[0])
        for proposed in _each_of(part, section, template, girders)
    ]


def _each_of(part: Part, section: str, template: str, girders: int) -> Iterator[Proposed]:
    where = [] if section == TOP else [section_name(section, template)]

    def proposed(words: list[Message], side: str = "", number: int | None = None) -> Proposed:
        return Proposed(section, part.kind, side, number, joined([*where, *words], ", "))

    what = Message(part.word or "")
    if part.sided or (part.by_girder and girders == 2):
        for side in SIDES:
            yield proposed([Message(_ON_A_SIDE[side], {"what": what})], side)
    elif part.by_girder and girders > 1:
        for number in range(1, girders + 1):
            words = Message("%(what)s %(number)d", {"what": what, "number": number})
            yield proposed([words], number=number)
    else:
        yield proposed([what] if part.word else [])
