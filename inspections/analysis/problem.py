"""What a structural check is asked, and its limits."""

from dataclasses import dataclass, field, fields
from typing import Any, TypeVar

from inspections.messages import gettext_noop

T = TypeVar("T")

CAVEAT = gettext_noop(
    "The element alone, uncracked and linear elastic, without reinforcement or prestress. "
    "This is an aid to judgement, and no verification to a design code."
)
NO_LOAD = gettext_noop("There is no load. Add one, or tick the self-weight.")
#: For each of these presets, the kind of support at the start and at the end.
AT_THE_ENDS = {
    "simple": ("pinned", "sliding"),
    "cantilever": ("fixed", None),
    "cantilever_end": (None, "fixed"),
    "fixed": ("fixed", "fixed"),
}
#: `resting` is where the model has something under the element, and `faces` is `supports`.
PRESETS = (*AT_THE_ENDS, "resting", "faces")
SUPPORT_KINDS = ("fixed", "pinned", "sliding")
LOAD_KINDS = ("line", "point", "area")
#: Besides down, the member's own axes. Only an area load can press on its `face`.
DIRECTIONS = ("down", "x", "y", "z", "face")
#: About how many triangles cover the element, away from its damage.
FINENESS = {"coarse": 600, "normal": 1600, "fine": 5000}
FORMATS = ("step", "stl", "obj", "inp", "vtu")
UNITS = {"m": 1, "mm": 1000}
MAX_SUPPORTS = MAX_LOADS = 20
MAX_LOAD = 1e6
MODULUS_GPA, POISSON = (0.001, 1000), (0, 0.45)
MAX_TETRAHEDRA = 40_000
#: The bands of a result, from light to dark. `scene/stress.ts` has the same.
COLOURS = ("#fcf8c4", "#fdd98a", "#fbb062", "#f4834f", "#dd5560", "#b13873", "#79257c", "#3d1667")


@dataclass(frozen=True)
class Material:
    name: str = ""
    modulus_gpa: float = 33
    poisson: float = 0.2
    weight_kn_m3: float = 25


@dataclass(frozen=True)
class Support:
    kind: str
    #: On a face of the element as built.
    position: list[float]
    normal: list[float]
    #: The side of a square around `position`. Without it, the whole face.
    size_m: float | None = None


@dataclass(frozen=True)
class Load:
    kind: str
    #: In kN/m, kN or kN/m², by kind.
    value: float
    direction: str = "down"
    #: Along the member. A point load stands at `from_m`. A line load is by default all along.
    from_m: float | None = None
    to_m: float | None = None
    #: An area load's face, as for a support.
    position: list[float] | None = None
    normal: list[float] | None = None
    size_m: float | None = None


@dataclass(frozen=True)
class Problem:
    preset: str = "simple"
    supports: list[Support] = field(default_factory=list)
    self_weight: bool = False
    loads: list[Load] = field(default_factory=list)
    material: Material = Material()
    fineness: str = "normal"
    #: The member spans across its longer side, as a wide slab may.
    crosswise: bool = False

    @classmethod
    def of(cls, data: dict[str, Any]) -> "Problem":
        parts = {
            "supports": [_made(Support, one) for one in data.get("supports", [])],
            "loads": [_made(Load, one) for one in data.get("loads", [])],
            "material": _made(Material, data.get("material", {})),
        }
        return _made(cls, {**data, **parts})


def _made(kind: type[T], data: dict[str, Any]) -> T:
    return kind(**{one.name: data[one.name] for one in fields(kind) if one.name in data})  # type: ignore[arg-type]
