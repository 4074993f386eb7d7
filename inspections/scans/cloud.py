"""A scan's points in memory: single precision, relative to an origin in double precision."""

import json
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from inspections.geometry.meshes import Floats
from inspections.messages import BadInput, gettext_noop

from . import MAX_POINTS
from .precision import single_precision_step

Colours = NDArray[np.uint8]
#: Coordinates as (n, 3), and their colours if the file has any.
Block = tuple[Floats, Colours | None]
BLOCK = 500_000
_GREY = 160


def check_count(count: int) -> None:
    if count > MAX_POINTS:
        text = gettext_noop("The scan has more than the limit of %(limit)d million points.")
        raise BadInput(text, limit=MAX_POINTS // 10**6)


def cut_short() -> BadInput:
    return BadInput(gettext_noop("The scan is cut short or damaged. Export or copy it again."))


@dataclass(frozen=True)
class Cloud:
    origin: Floats
    points: NDArray[np.float32]
    colours: Colours | None = None
    #: The unit of its heights over that of its positions, as the file states them.
    height_ratio: float = 1.0
    #: The step of coordinates that the file had as 32-bit numbers, in its own unit. Else 0.
    step: float = 0.0

    @classmethod
    def of(cls, blocks: Iterable[Block]) -> "Cloud":
        """Points without usable coordinates are left out."""
        origin, count, step = None, 0, 0.0
        parts: list[tuple[Any, Any]] = []
        for xyz, rgb in blocks:
            if not (numbers := np.abs(xyz) < 1e12).all():
                usable = numbers.all(axis=1)
                xyz, rgb = xyz[usable], None if rgb is None else rgb[usable]
            if len(xyz):
                check_count(count := count + len(xyz))
                if origin is None:
                    origin, step = np.round(np.median(xyz[::7], axis=0)), single_precision_step(xyz)
                parts.append(((xyz - origin).astype(np.float32), rgb))
        if origin is None:
            raise BadInput(gettext_noop("The scan has no points."))
        points, at = np.empty((count, 3), np.float32), count
        coloured = any(rgb is not None and rgb.any() for _xyz, rgb in parts)
        colours = np.full((count, 3), _GREY, np.uint8) if coloured else None
        while parts:
            part, rgb = parts.pop()
            at -= len(part)
            points[at : at + len(part)] = part
            if colours is not None and rgb is not None:
                colours[at : at + len(part)] = rgb
        return cls(origin, points, colours, step=step)

    def to_metres(self, unit_m: float) -> Floats:
        """Return the 4 by 4 that brings it into metres, if its positions are in this unit."""
        return np.diag([unit_m, unit_m, unit_m * self.height_ratio, 1])

    def sample(self, count: int) -> Floats:
        """In the scan's own coordinates. The same points each time."""
        if count >= len(self.points):
            return self.points + self.origin
        rows = np.random.default_rng(0).integers(0, len(self.points), count)
        return self.points[rows] + self.origin

    def moved(self, matrix: Floats) -> Iterator[tuple[int, Floats]]:
        """Block by block, each with its first row."""
        shift = matrix[:3, :3] @ self.origin + matrix[:3, 3]
        for at in range(0, len(self.points), BLOCK):
            yield at, self.points[at : at + BLOCK] @ matrix[:3, :3].T + shift

    def save(self, folder: Path) -> None:
        (folder / "origin.json").write_text(json.dumps(self.origin.tolist()), "utf-8")
        source = {"height_ratio": self.height_ratio, "step": self.step}
        (folder / "source.json").write_text(json.dumps(source), "utf-8")
        np.save(folder / "points.npy", self.points)
        if self.colours is not None:
            np.save(folder / "colours.npy", self.colours)

    @classmethod
    def load(cls, folder: Path) -> "Cloud":
        origin = json.loads((folder / "origin.json").read_text("utf-8"))
        colours = folder / "colours.npy"
        points = np.load(folder / "points.npy", "r")
        rgb = np.load(colours, "r") if colours.exists() else None
        source = folder / "source.json"  # What 0.1.0 has read lacks it.
        stated = json.loads(source.read_text("utf-8")) if source.exists() else {}
        return cls(np.array(origin), points, rgb, **stated)


def as_colours(values: Any, brightest: float) -> Colours:
    return np.clip(np.nan_to_num(values) * (255 / brightest) + 0.5, 0, 255).astype(np.uint8)
