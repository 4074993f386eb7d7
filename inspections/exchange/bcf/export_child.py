"""Give viewpoints their cameras and snapshots, and write the file.

Run by `child_process.run_child` on a folder with `request.json`, where it leaves `export.bcf`.
"""

import json
import sys
import zipfile
from pathlib import Path

import numpy as np
from PIL import Image, ImageDraw, ImageFont
from PIL.PngImagePlugin import PngInfo

from inspections.child_process import Send, serve
from inspections.drawings.cut_outs import CutOut
from inspections.geometry import camera_placement
from inspections.geometry.scene import Scene
from inspections.geometry.snapshots import Lens, picture

from .snapshot_requests import DRAWING_HEIGHTS, Shot
from .topics import SYSTEM, Camera, Topic, Viewpoint
from .view_conversion import camera_at, upright, with_parts
from .viewpoint_targets import aim, planes_of, scene_of
from .writing import Project, Writer, allowed_fov

#: The longest side that BCF allows a snapshot.
_MOST_PIXELS = 1500
#: With more topics the drawings are smaller, to keep the wait short.
_MANY_TOPICS = 100
_HEIGHT, _LESSER_HEIGHT = DRAWING_HEIGHTS
_RED = (200, 20, 40)


def _sight(scene: Scene, shot: Shot) -> camera_placement.Sight | None:
    if shot.position:
        outline = np.reshape([point for line in shot.outlines for point in line], (-1, 3))
        normal = np.array(shot.normal, float) if shot.normal else None
        return camera_placement.of_spot(scene, np.array(shot.position, float), normal, outline)
    return (
        camera_placement.of_element(scene, shot.element) if shot.element else None
    ) or camera_placement.of_all(scene)


def _drawing(scene: Scene, view: Viewpoint, camera: Camera, shot: Shot, height: int) -> Image.Image:
    direction = np.array(camera.direction)
    width = round(height * min(max(camera.aspect or 4 / 3, 0.4), 2.5))
    distance_m = max(aim(scene, view).distance_m, 0.1)
    up = upright(direction, np.array(camera.up))
    eye, size = np.array(camera.position), (width, height)
    lens = Lens(eye, direction, up, camera.fov, camera.height_m, distance_m, size)
    shown = scene.showing(view.hidden, view.isolated)
    image = Image.fromarray(picture(scene, lens, shown, view.selected, planes_of(view)))
    pen = ImageDraw.Draw(image)

    def pixels(points: list[list[float]]) -> list[tuple[float, float]]:
        ahead = np.array([p for p in points if camera.height_m or (p - eye) @ direction > 0.02])
        return [(x, y) for x, y, _z in lens.project(ahead.reshape(-1, 3)).clip(-1e4, 1e4).tolist()]

    for line in view.lines:
        pen.line(pixels(line), _RED, 3, "curve")
    for x, y in pixels([shot.position] if shot.position else []):
        if not view.lines:
            pen.circle((x, y), 16, outline=_RED, width=3)
        font = ImageFont.load_default(22)
        pen.text(
            (x + 16, y - 16), shot.label, _RED, font, "lb", stroke_width=2, stroke_fill="white"
        )
    return image


def _photo(shot: Shot) -> Image.Image:
    with Image.open(shot.photo) as stored:
        image = stored.convert("RGB")
    image.thumbnail((_MOST_PIXELS, _MOST_PIXELS))
    if image.height in DRAWING_HEIGHTS:  # It would come back as a drawing, and be dropped.
        image = image.crop((0, 0, image.width, image.height - 1))
    for stroke in shot.sketch:
        points = (np.array(stroke) * image.width).clip(-1e4, 1e4)
        ImageDraw.Draw(image).line(points.ravel().tolist(), _RED, 5, "curve")
    return image


def _save(image: Image.Image, path: Path) -> str:
    """Marked as ours, so that it does not become a photo if it comes back."""
    if path.suffix == ".jpg":
        image.save(path, quality=85, comment=SYSTEM)
    else:
        marks = PngInfo()
        marks.add_text("Software", SYSTEM)
        image.save(path, pnginfo=marks, compress_level=3)
    return str(path)


def _complete(
    scene: Scene, topic: Topic, shots: list[Shot], version: str, height: int, folder: Path
) -> None:
    sight, kept = None, list[Viewpoint]()
    for view, shot in zip(topic.viewpoints, shots, strict=True):
        if not view.camera and (sight := sight or _sight(scene, shot)):
            view.camera = camera_at(sight.eye, sight.target, camera_placement.FOV)
            view.hidden = view.hidden or sight.hidden
            view.sections = view.sections or [
                {"point": point.tolist(), "normal": normal.tolist()}
                for point, normal in sight.sections
            ]
        if view.camera:
            view.camera.fov = allowed_fov(view.camera.fov, version)
        name = folder / f"snapshot-{len(kept)}"
        if shot.photo:
            view.snapshot = _save(_photo(shot), name.with_suffix(".jpg" if kept else ".png"))
        elif shot.cut_out:
            cut_out = CutOut(**{**shot.cut_out, "size": (height * 4 // 3, height)})
            view.snapshot = _save(cut_out.picture(), name.with_suffix(".png"))
        elif view.camera:
            drawing = _drawing(scene, with_parts(view, shot.containers), view.camera, shot, height)
            view.snapshot = _save(drawing, name.with_suffix(".png"))
        if view.snapshot:
            kept.append(view)
    topic.viewpoints = kept
    for comment in topic.comments:
        if all(view.guid != comment.viewpoint for view in kept):
            comment.viewpoint = ""


def _export(send: Send) -> None:
    folder = Path(sys.argv[1])
    request = json.loads((folder / "request.json").read_text("utf-8"))
    scene, version = scene_of(request["chunks"]), request["version"]
    height = _HEIGHT if len(request["topics"]) <= _MANY_TOPICS else _LESSER_HEIGHT
    with zipfile.ZipFile(
        folder / "export.bcf", "w", zipfile.ZIP_DEFLATED, strict_timestamps=False
    ) as archive:
        writer = Writer(archive, version, Project(**request["project"]))
        for done, (data, shots) in enumerate(request["topics"], 1):
            topic = Topic.of(data)
            _complete(scene, topic, [Shot(**one) for one in shots], version, height, folder)
            writer.add(topic)
            send({"fraction": done / len(request["topics"])})
        writer.finish()
    send({"done": True})


if __name__ == "__main__":
    serve(_export)
