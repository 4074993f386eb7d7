"""The levels that a model can be checked against, and the DMG level of one damage."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from inspections.messages import BadInput, gettext_noop
from inspections.text_normalisation import fold

_RULES = Path(__file__).with_name("rules")


@dataclass(frozen=True)
class Known:
    """What is known of a damage, in a file or in the record."""

    element: bool
    position: bool
    properties: bool
    image: bool
    #: Its lost volume or, if it takes no material away, its line or area.
    extent: bool
    material: bool
    analysis: bool


@dataclass(frozen=True)
class Need:
    dmg: int
    met: Callable[[Known], bool]
    #: What is lacking, after "It lacks".
    lack: str
    #: Blank where an IDS file has the rule.
    rule: str = ""


NEEDS = (
    Need(
        100,
        lambda it: it.element,
        gettext_noop("its element"),
        gettext_noop("Each damage is tied to an element"),
    ),
    Need(
        100,
        lambda it: it.position,
        gettext_noop("a position"),
        gettext_noop("Each damage has a position"),
    ),
    Need(
        100,
        lambda it: it.properties,
        gettext_noop("a description or a measurement"),
        gettext_noop("Each damage is described or measured"),
    ),
    Need(
        200,
        lambda it: it.image,
        gettext_noop("a photo"),
        gettext_noop("Each damage has a photo or a texture"),
    ),
    Need(
        300,
        lambda it: it.extent,
        gettext_noop("its lost volume or, if there is none, its line or area"),
        gettext_noop("Each damage has its extent as geometry"),
    ),
    Need(300, lambda it: it.material, gettext_noop("its element's material")),
    Need(
        400,
        lambda it: it.analysis,
        gettext_noop("a document of a test or an analysis"),
        gettext_noop("Each damage has a test or an analysis"),
    ),
)
DMG_LEVELS = (100, 200, 300, 400)


def dmg_level(known: Known) -> tuple[int | None, int | None, list[str]]:
    """The level that is reached, the next one, and what that one lacks."""
    reached = None
    for level in DMG_LEVELS:
        if lacking := [need.lack for need in NEEDS if need.dmg == level and not need.met(known)]:
            return reached, level, lacking
        reached = level
    return reached, None, []


@dataclass(frozen=True)
class Level:
    key: str
    label: str
    ids_names: tuple[str, ...]
    #: The needs up to this level are checked for each damage.
    dmg: int = 0
    other_names: tuple[str, ...] = ()

    @property
    def ids_files(self) -> list[Path]:
        return [_RULES / f"{name}.ids" for name in self.ids_names]


LEVELS = {
    one.key: one
    for one in (
        Level(
            "pre-inspection",
            gettext_noop("SeeBridge, before inspection"),
            ("pre-inspection",),
            other_names=("pre", "before", "before inspection", "EM-3A"),
        ),
        Level(
            "post-inspection",
            gettext_noop("SeeBridge, after inspection"),
            ("pre-inspection", "post-inspection", "dmg100"),
            100,
            ("post", "after", "after inspection", "inspection", "EM-4"),
        ),
        *(
            Level(f"DMG{n}", f"DMG{n}", ("dmg100", "dmg300")[: 1 + (n >= 300)], n, (str(n),))
            for n in DMG_LEVELS
        ),
    )
}


def level_called(name: str) -> Level:
    """In any letter case, and with or without "SeeBridge"."""

    def plain(text: str) -> str:
        return fold(text).replace(".", "").removeprefix("seebridge")

    for level in LEVELS.values():
        if plain(name) in map(plain, (level.key, *level.other_names)):
            return level
    raise BadInput(
        gettext_noop("There is no level “%(name)s”. Choose one of: %(levels)s."),
        name=name[:60],
        levels=", ".join(LEVELS),
    )
