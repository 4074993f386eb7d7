"""Compare a scan with a model, from registration to measured hollows."""

from dataclasses import asdict, dataclass, field
from typing import Any

import numpy as np

from inspections.geometry.meshes import Floats

from . import registration
from .cells import Cells
from .cloud import Cloud
from .detection import find_hollows
from .hollows import Hollow
from .registration import Fit
from .surface import Surface


@dataclass(frozen=True)
class Wishes:
    #: Each is a point of the scan, and the same point of the model. Without any, coordinates count.
    pairs: list[list[float]] = field(default_factory=list)
    scale: bool = False
    #: Metres in one unit of the scan. None leaves that to the pairs or the coordinates.
    unit_m: float | None = None


@dataclass(frozen=True)
class Comparison:
    fit: Fit
    cells: Cells
    coverage: float
    #: Points on the surface that the scan did not see, in the model's frame.
    unseen: Floats
    hollows: list[Hollow]

    def summary(self) -> dict[str, Any]:
        fit, area_m2 = self.fit, self.cells.seen_area_m2
        return {
            "transform": fit.transform.tolist(),
            "scale": fit.scale,
            "rms_m": round(fit.rms_m, 5),
            "agreeing": round(fit.agreeing, 4),
            "coverage": round(self.coverage, 4),
            "points_per_m2": round(fit.agreeing * len(self.cells.cloud.points) / area_m2)
            if area_m2
            else 0,
            "fit": fit.verdict,
            "message": fit.message and asdict(fit.message),
        }


def compare(
    cloud: Cloud, surface: Surface, wishes: Wishes, to_maps: list[Floats], *, marks: int = 10_000
) -> Comparison:
    """`marks` is how many points of the model's surface are tried for having been seen."""
    if wishes.pairs:
        pairs = np.array(wishes.pairs, float)
        start = registration.from_pairs(pairs, scale=wishes.scale, unit_m=wishes.unit_m)
    else:
        start = registration.by_coordinates(cloud, surface, to_maps, wishes.unit_m)
    fit = registration.refine(cloud, surface, start, scale=wishes.scale)
    if wishes.pairs:
        fit = registration.check_way_up(cloud, surface, fit, scale=wishes.scale)
    cells = Cells(cloud, fit.transform, surface)
    coverage, unseen = cells.coverage(marks)
    hollows = find_hollows(cells) if fit.verdict == "good" else []
    return Comparison(fit, cells, coverage, unseen + surface.origin, hollows)


def describe(hollow: Hollow) -> dict[str, Any]:
    sizes = {name: getattr(hollow, name) for name in ("volume_m3", "area_m2", "depth_m")}
    return {
        "element": hollow.element,
        "centre": hollow.centre.round(4).tolist(),
        **{name: float(f"{value:.4g}") for name, value in sizes.items()},
    }
