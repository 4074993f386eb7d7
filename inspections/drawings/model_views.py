"""Draw a model's plan, underside and elevations, in a child process."""

import json
import math
import sys
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import TypedDict, cast

import numpy as np

from inspections.child_process import Limits, Send, run_child, serve
from inspections.geometry.glb_reading import points_in, triangles_in
from inspections.geometry.meshes import Floats
from inspections.geometry.raster import Raster
from inspections.geometry.view_frames import (
    VIEWS,
    Frame,
    StoredFrame,
    direction_to_draw,
    directions,
)
from inspections.meshes.pictures import picture_of

_LIMITS = Limits(seconds=1800, memory_bytes=3 * 2**30)
_FINEST_M, _LONGEST_PX, _MOST_PIXELS = 0.004, 12_000, 6_000_000
#: Around the model, as a share of its length.
_MARGIN = 0.03


class View(TypedDict):
    file: str
    frame: StoredFrame


def draw(
    chunks: Sequence[Path],
    along: Floats | None,
    former: Floats | None,
    folder: Path,
    on_tick: Callable[[], None],
) -> Iterator[View]:
    """Write a PNG of each view into the folder. The directions go to `direction_to_draw`."""
    request = folder / "request.json"
    ways = [None if way is None else way.tolist() for way in (along, former)]
    asked = {"chunks": list(map(str, chunks)), "ways": ways}
    request.write_text(json.dumps(asked), "utf-8")
    records = run_child("inspections.drawings.model_views", [request], _LIMITS, on_tick)
    return (cast(View, record) for record in records)


def _draw_view(chunks: list[str], axes: Floats, target: Path) -> Frame:
    turned = (batch.reshape(-1, 3) @ axes.T for batch in triangles_in(chunks))
    limits = np.concatenate([(points.min(axis=0), points.max(axis=0)) for points in turned])
    margin = max(0.1, _MARGIN * np.ptp(limits[:, :2], axis=0).max())
    low, size = limits.min(axis=0) - margin, np.ptp(limits[:, :2], axis=0) + 2 * margin
    pixel_m = max(_FINEST_M, size.max() / _LONGEST_PX, math.sqrt(size.prod() / _MOST_PIXELS))
    width, height = np.ceil(size / pixel_m).astype(int).tolist()
    raster = Raster(width, height)

    def in_pixels(corners: Floats) -> Floats:
        return (corners @ axes.T - low) * (1, 1, -1) / pixel_m

    for batch in triangles_in(chunks):
        raster.draw(in_pixels(batch))
    picture_of(raster, chunks, in_pixels).save(target)
    return Frame(low @ axes, axes[:2] * [[width], [height]] * pixel_m, axes[2])


def _work(send: Send) -> None:
    request = Path(sys.argv[1])
    asked = json.loads(request.read_text("utf-8"))
    known, former = (way and np.array(way) for way in asked["ways"])
    along = direction_to_draw(points_in(asked["chunks"]), known, former)
    for view in VIEWS:
        target = request.with_name(f"{view}.png")
        frame = _draw_view(asked["chunks"], directions(view, along), target)
        send({"file": str(target), "frame": frame.stored(view)})


if __name__ == "__main__":
    serve(_work)
