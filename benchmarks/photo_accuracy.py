"""How true millimetres on a photo are: on generated grids and cracks, whose sizes are known."""

import itertools
import math
import sys
import tempfile
import zipfile
from pathlib import Path

import numpy as np
from measuring import ROOT

sys.path.insert(0, str(ROOT))

from inspections.geometry.meshes import Floats
from inspections.imaging import placing, tiles, tracing
from tests.support import scenes

TRIALS = 40
SIZE = (4000, 3000)


def faces(shot: scenes.Shot) -> Floats:
    """The wall, or the pier in 32 facets."""
    is_round = isinstance(shot.surface, scenes.Pier)
    stations = np.linspace(-np.pi, np.pi, 33) * scenes.Pier.radius if is_round else [0, 4]
    point = shot.surface.point
    quads = np.array(
        [
            [point(a, 0), point(b, 0), point(b, 3), point(a, 3)]
            for a, b in itertools.pairwise(stations)
        ]
    )
    return np.vstack([quads[:, [0, 1, 2]], quads[:, [0, 2, 3]]])


def grid_error(shot: scenes.Shot, corners: list, click_px: float, barrel: float) -> float:
    """The worst cell of a 100 mm grid between the pairs, in the 95th percentile of the trials."""
    middle, random = np.array(SIZE) / 2, np.random.default_rng(1)

    def pixels(places: list) -> Floats:
        offsets = np.array([shot.pixel(*place) for place in places]) - middle
        outwards = (offsets**2).sum(axis=1, keepdims=True) / (middle @ middle)
        return middle + offsets * (1 - barrel * outwards)

    (left, bottom), _, (right, top), _ = corners
    rows, columns = np.arange(bottom, top + 0.01, 0.1), np.arange(left, right + 0.01, 0.1)
    crossings = pixels(list(itertools.product(columns, rows)))
    pairs = shot.pairs(corners)
    points, normals = (np.array([pair[key] for pair in pairs]) for key in ("position", "normal"))
    worst = []
    for _ in range(TRIALS if click_px else 1):
        clicked = pixels(corners) + random.normal(0, click_px, (4, 2))
        patch = placing.place(faces(shot), points, normals, clicked, SIZE, shot.focal_px).patch
        flat = patch.unrolled(crossings).reshape(len(columns), len(rows), 2)
        sides = [np.linalg.norm(np.diff(flat, axis=axis), axis=2) for axis in (0, 1)]
        worst.append(max(np.abs(one / 0.1 - 1).max() for one in sides))
    return float(np.percentile(worst, 95))


def trace(folder: Path, name: str, path: Floats, width: float, blur: float = 0.8) -> None:
    pixels = np.meshgrid(np.arange(700) + 0.5, np.arange(500) + 0.5)
    (folder / "photo").write_bytes(scenes.jpeg(scenes.cracked(path, width, blur=blur)(*pixels)))
    tiles.write_pyramid(folder / "photo", folder / "tiles.zip")
    with zipfile.ZipFile(folder / "tiles.zip") as archive:
        found = tracing.trace(tiles.Pyramid(archive), path[[0, -1]])
    usual, greatest = np.percentile(found.widths_px[found.widths_px > 0], [50, 95])
    off = scenes.length_of(found.points) / scenes.length_of(path) - 1
    print(
        f"{name}, {width} px: {found.seen}, length {off:+.1%}, "
        f"width {usual:.1f} px, at the widest {greatest:.1f} px"
    )


def jagged() -> Floats:
    """With a corner every 15 pixels."""
    heights = 250 + np.random.default_rng(2).normal(0, 9, 41).cumsum()
    along = np.linspace(50, 650, 6000)
    return np.column_stack([along, np.interp(along, np.linspace(50, 650, 41), heights)])


if __name__ == "__main__":
    for label, camera, pairs in (
        ("Wall", scenes.wall_shot(size=SIZE), scenes.WALL_CORNERS),
        ("Pier", scenes.pier_shot(size=SIZE), scenes.PIER_CORNERS),
    ):
        ahead = camera.turn[2] @ camera.surface.normal(np.mean(pairs, axis=0)[0])
        print(f"{label}, {math.degrees(math.acos(-ahead)):.0f} degrees from face-on")
        for click, bend in ((0, 0), (2, 0), (5, 0), (0, 0.02)):
            error = grid_error(camera, pairs, click, bend)
            print(f"  clicks off by {click} px, barrel distortion {bend:.0%}: {error:.2%}")
    with tempfile.TemporaryDirectory() as scratch:
        winding = scenes.winding((60, 120), (640, 380), 35)
        for crack_px in (1, 3, 4, 6, 10, 20):
            trace(Path(scratch), "Winding", winding, crack_px)
        trace(Path(scratch), "Winding, blurred", winding, 6, blur=1.3)
        trace(Path(scratch), "Jagged", jagged(), 5)
