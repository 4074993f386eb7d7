"""A solution on the element's surface, for the browser and for the report."""

from pathlib import Path

import numpy as np
from PIL import Image

from inspections.geometry import triangles
from inspections.geometry.meshes import Floats, Indices
from inspections.geometry.raster import Raster

from .checking import Check, Solution
from .problem import COLOURS

#: A facet with six nodes, as four triangles.
_QUARTERS = [[0, 3, 5], [3, 1, 4], [5, 4, 2], [3, 4, 5]]
#: The scale ends where this share of the surface lies below it. The rest depends on the mesh.
_ON_THE_SCALE = 0.995
_PIXELS = 2000, 440


class Skin:
    def __init__(self, solution: Solution) -> None:
        used, corners = np.unique(solution.body.facets[:, _QUARTERS], return_inverse=True)
        self.faces: Indices = corners.reshape(-1, 3)
        self.points, self.moves = solution.body.nodes[used], solution.moves[used]
        self.values = {
            "von_mises": solution.von_mises[used],
            "tension": solution.principal[used, 2],
            "compression": -solution.principal[used, 0],
        }

    def usual(self, name: str) -> float:
        areas = np.bincount(
            self.faces.ravel(), np.repeat(triangles.areas(self.points[self.faces]), 3)
        )
        return float(
            np.quantile(self.values[name], _ON_THE_SCALE, weights=areas, method="inverted_cdf")
        )

    def as_bytes(self) -> bytes:
        """As docs/structural-check.md describes them."""
        rows = np.column_stack([self.points, self.moves, *self.values.values()])
        counts = np.array([len(rows), len(self.faces)])
        return b"".join(
            one.astype(kind).tobytes()
            for one, kind in ((counts, "<u4"), (rows, "<f4"), (self.faces, "<u4"))
        )


def _round_up(value: float) -> float:
    """So that each of the colours spans a round number."""
    step = max(value, 1e-6) / len(COLOURS)
    power = 10 ** np.floor(np.log10(step))
    nice = min(
        n for n in (1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10) if n * power >= step * (1 - 1e-9)
    )
    return float(f"{nice * power * len(COLOURS):.4g}")


def write(check: Check, folder: Path) -> dict[str, float]:
    """Write `intact`, `damaged` and `picture`. Returns where each quantity's scale ends."""
    skins = {state: Skin(solution) for state, solution in check.solutions.items()}
    scales = {
        name: _round_up(max(skin.usual(name) for skin in skins.values()))
        for name in skins["intact"].values
    }
    scales["deflection"] = _round_up(max(one.deflection_mm for one in check.solutions.values()))
    for state, skin in skins.items():
        (folder / state).write_bytes(skin.as_bytes())
    member = check.member
    side = float(np.sign(sum(w.box[:, 1].mean() * w.area_m2 for w in member.wounds))) or -1
    size = float(np.linalg.norm(member.size_m))
    shown = list(skins.values())[: 1 + bool(member.cut)]
    views = [
        _drawn(skin, side, size / 30 / (scales["deflection"] / 1000), scales["von_mises"])
        for skin in shown
    ]
    Image.fromarray(np.vstack(views)).save(folder / "picture", "PNG")
    return scales


def _drawn(skin: Skin, side: float, magnified: float, scale: float) -> Floats:
    """Von Mises stress on the deflected shape, from one side and a little from below."""
    towards = triangles.unit(np.array([0, side, -0.45]))
    right = np.array([-side, 0, 0])
    frame = np.array([right, np.cross(right, towards), towards])
    seen = (skin.points + magnified * skin.moves) @ frame.T
    per_m = min((np.array(_PIXELS) - 40) / np.ptp(seen[:, :2], axis=0))
    height = int(np.ptp(seen[:, 1]) * per_m) + 40
    seen = (seen - triangles.box_of(seen).mean(axis=0)) * per_m + [_PIXELS[0] / 2, height / 2, 0]
    raster = Raster(_PIXELS[0], height)
    raster.draw(seen[skin.faces])
    # A depth that is a hair greater where the value is, tells each pixel's value.
    lifted = Raster(_PIXELS[0], height)
    shares = np.clip(skin.values["von_mises"] / scale, 0, 1.5)
    lifted.draw((seen + np.outer(shares, [0, 0, 1e-4]))[skin.faces])
    with np.errstate(invalid="ignore"):
        bands = (lifted.depths() - raster.depths()) / 1e-4 * len(COLOURS)
    covered = np.isfinite(bands)
    palette = np.array([list(bytes.fromhex(colour[1:])) for colour in COLOURS])
    colours = palette[np.where(covered, bands, 0).clip(0, len(COLOURS) - 1).astype(int)]
    light = np.minimum(1, raster.image() / 215)[..., None]
    return (np.where(covered[..., None], colours, 255) * light).astype(np.uint8)
