"""Turn a viewpoint into one of our views, and back. `serializers.saved_views` defines ours."""

import math
from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from inspections.geometry.meshes import Floats
from inspections.geometry.triangles import lengths, unit

from .topics import Camera, Json, Viewpoint, is_derived

#: The browser's, from top to bottom. Its orthographic view is as high as this one at the target.
BROWSER_FOV = 40
_UP = np.array([0.0, 0, 1])


def upright(direction: Floats, wish: Floats = _UP) -> Floats:
    """The up vector at right angles to the direction."""
    for up in (wish, _UP, np.array([0.0, 1, 0])):
        if lengths(across := up - (up @ direction) * direction) > 1e-7:
            break
    return unit(across)


def is_tilted(camera: Camera) -> bool:
    """Our camera keeps the horizon level."""
    direction = np.array(camera.direction)
    level = upright(direction) @ upright(direction, np.array(camera.up))
    return bool(abs(direction[2]) < 0.9999 and level < math.cos(math.radians(10)))


def with_parts(view: Viewpoint, containers: Mapping[str, list[str]]) -> Viewpoint:
    """Put its parts in place of each container. Our own views name exactly what they show."""

    def parts(global_ids: list[str]) -> list[str]:
        lists = (containers.get(global_id) or [global_id] for global_id in global_ids)
        return list(dict.fromkeys(part for own in lists for part in own))

    if view.ours and is_derived(view.guid):
        return view
    return replace(
        view,
        selected=parts(view.selected),
        hidden=parts(view.hidden),
        isolated=parts(view.isolated),
    )


def look_of(view: Viewpoint, distance_m: float) -> Json:
    """`distance_m` is to what the camera looks at, about which the view then turns."""
    return {
        "camera": view.camera and _pose(view.camera, distance_m),
        "orthographic": bool(view.camera and view.camera.height_m),
        "sections": view.sections,
        "hidden": view.hidden,
        "isolated": view.isolated,
        "selected": view.selected,
    }


def _pose(camera: Camera, distance_m: float) -> Json:
    position, direction = np.array(camera.position), np.array(camera.direction)
    target = position + distance_m * direction
    if abs(direction[2]) >= 0.9999:
        # Straight up or down, only a slight lean can tell our camera which way to turn.
        lean = upright(direction, np.array(camera.up)) * (1, 1, 0)
        direction = unit(np.sign(direction[2]) * (_UP - 1e-3 * lean))
    lens = {"aspect": min(max(camera.aspect, 0.05), 20)} if camera.aspect else {}
    if camera.height_m:
        distance_m = camera.height_m / 2 / math.tan(math.radians(BROWSER_FOV / 2))
    else:
        lens["fov"] = min(camera.fov, 170)
    return {
        "position": (target - distance_m * direction).round(6).tolist(),
        "target": target.round(6).tolist(),
        **lens,
    }


def camera_at(position: Floats, target: Floats, fov: float) -> Camera:
    direction = unit(target - position) if lengths(target - position) else np.array([0.0, 1, 0])
    return Camera(position.tolist(), direction.tolist(), upright(direction).tolist(), fov)


def viewpoint_of(guid: str, look: Json) -> Viewpoint:
    hidden = look.get("hidden", [])
    view = Viewpoint(guid, hidden=hidden, spaces="space" in look.get("layers", []))
    view.isolated = sorted(set(look.get("isolated", [])) - set(hidden))
    view.sections = [
        {"point": one["point"], "normal": unit(np.array(one["normal"], float)).tolist()}
        for one in look.get("sections", [])
    ]
    if pose := look.get("camera"):
        position, target = np.array(pose["position"], float), np.array(pose["target"], float)
        fov = pose.get("fov", BROWSER_FOV)
        view.camera = camera_at(position, target, fov)
        view.camera.aspect = pose.get("aspect")
        if look.get("orthographic"):
            slope = math.tan(math.radians(fov / 2))
            view.camera.height_m = max(2 * float(lengths(target - position)) * slope, 0.01)
    return view
