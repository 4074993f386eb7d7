"""The few figures that describe a straight, level bridge. Lengths are in metres."""

import math
from dataclasses import dataclass

from inspections.messages import BadInput, gettext_noop

FORMS = ("beam", "frame", "culvert", "filled_arch", "open_arch", "tied_arch", "truss")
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
    "wall_m": (0.15, 15),
    "cover_m": (0, 20),
    "rise_m": (0.3, 100),
    "arch_m": (0.15, 6),
    "panels": (3, 40),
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
    #: Only a beam bridge has a `section` and girders of its own choice.
    form: str = "beam"
    #: The thickness of the supports of a frame, a culvert or an arch under the road.
    wall_m: float = 0.6
    #: Of the fill on a culvert.
    cover_m: float = 0.5
    #: Of an arch under the road, from its springing to its intrados. Else the overall height of
    #: the arch or truss.
    rise_m: float = 3.0
    #: An arch's thickness.
    arch_m: float = 0.5
    #: In each span: between a truss's nodes, hangers or an open arch's cross walls.
    panels: int = 6

    def check(self) -> None:
        if self.width_m - 2 * self.kerb_m < 0.5:
            raise BadInput(gettext_noop("The kerbs leave no room for the road."))
        if self.form == "beam":
            self._check_girders()
        elif self.form in ("tied_arch", "truss"):
            self._check_steelwork()
        else:
            self._check_openings()

    def _check_girders(self) -> None:
        if (
            self.section != "slab"
            and self.girders * (self.girder_width_m + 0.1) > self.width_m - 0.4
        ):
            raise BadInput(gettext_noop("So many girders of that width do not fit under the deck."))
        if self.section == "box" and self.girder_width_m < 1.3:
            raise BadInput(gettext_noop("A box girder is at least 1.3 m wide."))

    def _check_steelwork(self) -> None:
        # It is rounded as it is printed, so that the named figure is accepted.
        least = math.ceil(round(16 + 10 * self.arch_m * (self.form == "tied_arch"), 6)) / 10
        if self.rise_m < least:
            raise BadInput(
                gettext_noop("The arch or truss must be at least %(metres).1f m high."),
                metres=least,
            )
        if min(self.spans) < self.panels:
            raise BadInput(gettext_noop("A panel is at least 1 m long. Choose fewer panels."))

    def _check_openings(self) -> None:
        opening = min(self.spans) - self.wall_m
        if opening < 0.5:
            raise BadInput(gettext_noop("Supports of that thickness leave no opening."))
        if self.abutments == "none":
            raise BadInput(gettext_noop("A frame, a culvert or an arch needs its abutments."))
        if self.form in ("frame", "culvert"):
            return
        if self.rise_m > opening / 2 + 1e-9:
            raise BadInput(
                gettext_noop("An arch rises at most half its opening, here %(metres).2f m."),
                metres=math.floor(round(50 * opening, 7)) / 100,
            )
        if self.rise_m > self.height_m:
            raise BadInput(gettext_noop("The arch's rise is more than the height to its crown."))
