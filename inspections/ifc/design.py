"""The few figures that describe a straight, level bridge. Lengths are in metres."""

from dataclasses import dataclass

from inspections.messages import BadInput, gettext_noop

SECTIONS = ("slab", "rectangle", "concrete_i", "steel_i", "box")
PIERS = ("wall", "columns")
ABUTMENTS = ("wings", "plain", "none")
MAX_SPANS = 50
#: The least and the most of each figure.
RANGES = {
    "span": (2, 300),
    "width_m": (2, 60),
    "kerb_m": (0.3, 10),
    "slab_m": (0.1, 3),
    "girders": (1, 20),
    "girder_depth_m": (0.2, 12),
    "girder_width_m": (0.1, 30),
    "cross_girders": (0, 10),
    "columns": (1, 10),
    "height_m": (1.5, 200),
    "skew_deg": (-60, 60),
}


@dataclass(frozen=True)
class Design:
    #: Between the supports' axes.
    spans: list[float]
    #: Over the kerbs.
    width_m: float
    kerb_m: float = 1.0
    section: str = "slab"
    slab_m: float = 0.25
    girders: int = 2
    #: Below the slab.
    girder_depth_m: float = 1.0
    girder_width_m: float = 0.5
    #: In each span.
    cross_girders: int = 0
    piers: str = "wall"
    columns: int = 2
    #: From the footings to the soffit.
    height_m: float = 5.0
    abutments: str = "wings"
    #: Positive if the left side lies further along.
    skew_deg: float = 0.0

    def check(self) -> None:
        if self.width_m - 2 * self.kerb_m < 0.5:
            raise BadInput(gettext_noop("The kerbs leave no room for the road."))
        if (
            self.section != "slab"
            and self.girders * (self.girder_width_m + 0.1) > self.width_m - 0.4
        ):
            raise BadInput(gettext_noop("So many girders of that width do not fit under the deck."))
        if self.section == "box" and self.girder_width_m < 1.3:
            raise BadInput(gettext_noop("A box girder is at least 1.3 m wide."))
