"""Find on the model what each viewpoint looks at. A topic has a camera, but no position."""

import gzip
import json
import math
import sys
from collections.abc import Callable, Sequence
from dataclasses import asdict, dataclass
from pathlib import Path

import numpy as np

from inspections.child_process import Send, run_child, serve
from inspections.geometry.glb_reading import read_bodies
from inspections.geometry.scene import Hit, Plane, Scene
from inspections.geometry.triangles import box_of, lengths

from .reading_child import LIMITS
from .topics import Vector, Viewpoint

#: A view that is higher than this is an overview, and its middle means nothing.
CLOSE_UP_M = 10
#: A camera this much further off than ten times the model's size is in other coordinates or units.
_ASTRAY_M = 1000


@dataclass
class Aim:
    #: To the middle of the view.
    distance_m: float = 10
    astray: bool = False
    #: These three are only there for a close-up.
    element: str | None = None
    position: Vector | None = None
    normal: Vector | None = None
    #: The element in the middle of the view, however far away.
    in_the_middle: str | None = None


def aims_of(
    views: list[Viewpoint], chunks: list[Path], folder: Path, on_tick: Callable[[], None]
) -> list[Aim]:
    if not chunks or not any(view.camera for view in views):
        return [Aim() for _view in views]
    request = {"views": list(map(asdict, views)), "chunks": list(map(str, chunks))}
    (path := folder / "views.json").write_text(json.dumps(request), "utf-8")
    return [Aim(**record) for record in run_child(__name__, [path], LIMITS, on_tick)]


def scene_of(chunks: Sequence[str]) -> Scene:
    files = (gzip.decompress(Path(chunk).read_bytes()) for chunk in chunks)
    return Scene([body for file in files for body in read_bodies(file, lambda _body: True)])


def planes_of(view: Viewpoint) -> list[Plane]:
    return [Plane(np.array(one["point"]), np.array(one["normal"])) for one in view.sections]


def aim(scene: Scene, view: Viewpoint) -> Aim:
    if not (camera := view.camera) or not scene.bodies:
        return Aim()
    eye, direction = np.array(camera.position), np.array(camera.direction)
    # An orthogonal camera may stand anywhere along its line.
    span_m = (-math.inf if camera.height_m else 0.01, math.inf)

    def first(isolated: list[str]) -> Hit | None:
        shown = scene.showing(view.hidden, isolated)
        hits = scene.hits(eye, direction, span_m, shown, planes_of(view))
        return min(hits, key=lambda hit: hit.distance_m, default=None)

    selected = np.isin(scene.ids, view.selected)
    hit = first(view.selected if selected.any() else view.isolated)
    if hit is None:
        low, high = box_of(scene.boxes)
        if lengths(eye - eye.clip(low, high)) > _ASTRAY_M + 10 * lengths(high - low):
            return Aim(astray=True)
        boxes = scene.boxes[selected] if selected.any() else scene.boxes
        return Aim(max(1.0, float(np.median((boxes.mean(axis=1) - eye) @ direction))))
    height_m = camera.height_m or 2 * hit.distance_m * math.tan(math.radians(camera.fov / 2))
    if height_m > CLOSE_UP_M:
        return Aim(hit.distance_m, in_the_middle=hit.global_id)
    position, normal = ((one.round(4) + 0.0).tolist() for one in (hit.point, hit.normal))
    return Aim(hit.distance_m, False, hit.global_id, position, normal, hit.global_id)


def _aim_all(send: Send) -> None:
    request = json.loads(Path(sys.argv[1]).read_text("utf-8"))
    scene = scene_of(request["chunks"])
    for view in request["views"]:
        send(asdict(aim(scene, Viewpoint.of(view))))


if __name__ == "__main__":
    serve(_aim_all)
