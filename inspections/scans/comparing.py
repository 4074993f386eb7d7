"""Compare a scan with a model, from registration to measured hollows."""

from dataclasses import asdict, dataclass, field, replace
from typing import Any

import numpy as np

from inspections.geometry.meshes import Floats
from inspections.ifc.georeference import Georeference
from inspections.messages import Message, gettext_noop

from . import precision, registration, starts
from .cells import Cells
from .cloud import Cloud
from .detection import find_hollows
from .hollows import Hollow
from .registration import Fit
from .surface import Surface

_HEIGHTS_BY_PAIRS = gettext_noop(
    "Repaired: by the pairs, one unit of the scan is %(plan).3g m in its positions and "
    "%(height).3g m in its heights."
)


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
    cloud: Cloud,
    surface: Surface,
    wishes: Wishes,
    to_maps: list[Floats] | Georeference,
    *,
    marks: int = 10_000,
) -> Comparison:
    """`marks` is how many points of the model's surface are tried for having been seen."""
    place = to_maps if isinstance(to_maps, Georeference) else Georeference(to_maps)
    if wishes.pairs:
        fit = _fit_by_pairs(cloud, surface, wishes)
    else:
        fit = starts.fit_by_coordinates(cloud, surface, place, wishes.unit_m, scale=wishes.scale)
    fit = _with_precision_checked(cloud, fit)
    cells = Cells(cloud, fit.transform, surface)
    coverage, unseen = cells.coverage(marks)
    hollows = find_hollows(cells) if fit.verdict == "good" else []
    return Comparison(fit, cells, coverage, unseen + surface.origin, hollows)


def _fit_by_pairs(cloud: Cloud, surface: Surface, wishes: Wishes) -> Fit:
    start = registration.from_pairs(
        np.array(wishes.pairs, float),
        scale=wishes.scale,
        unit_m=wishes.unit_m,
        height_ratio=cloud.height_ratio,
    )
    fit = registration.refine(cloud, surface, start, scale=wishes.scale)
    fit = registration.check_way_up(cloud, surface, fit, scale=wishes.scale)
    plan_m, _, height_m = np.linalg.norm(start[:3, :3], axis=0).tolist()
    if np.isclose(height_m / plan_m, cloud.height_ratio, rtol=0.01):
        return fit
    return starts.with_notes(
        fit, [Message(_HEIGHTS_BY_PAIRS, {"plan": plan_m, "height": height_m})]
    )


def _with_precision_checked(cloud: Cloud, fit: Fit) -> Fit:
    """Blame the file's rounding where that spoils the fit, or would pass for damage."""
    if fault := precision.single_precision_fault(cloud.step * fit.scale):
        return replace(fit, verdict="poor", message=fault)
    if fit.verdict == "poor" and (
        fault := precision.rounding_fault(cloud.sample(20_000), fit.scale)
    ):
        return starts.with_notes(fit, [fault])
    return fit


def describe(hollow: Hollow) -> dict[str, Any]:
    sizes = {name: getattr(hollow, name) for name in ("volume_m3", "area_m2", "depth_m")}
    return {
        "element": hollow.element,
        "centre": hollow.centre.round(4).tolist(),
        **{name: float(f"{value:.4g}") for name, value in sizes.items()},
    }
