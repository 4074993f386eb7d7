"""The small bridge with every kind of damage on it."""

import numpy as np

from .files import GIRDER, image_bytes
from .media import pdf_bytes
from .shapes import box, obj_bytes


def spall_at(at=(0, 0, 0), x=1):
    points = np.add([[x, 0, 3.2], [x + 1, 0, 3.2], [x + 1, 0, 3.7], [x, 0, 3.7]], at)
    return {"kind": "spall", "points": points.tolist(), "depth_m": 0.1}


def draw(cast, finding, *shapes):
    body = {"inspection": finding["inspection"], "revision": finding["revision"], "shapes": shapes}
    return cast.inspector.call("put", f"findings/{finding['id']}/shapes/", body)


def damaged_girder(cast, structure, at=(0, 0, 0)):
    """Returns the inspection."""
    who = cast.inspector

    def shape(kind, *points, **more):
        return {"kind": kind, "points": np.add(points, at).tolist(), **more}

    def record(**details):
        return who.post("findings/", inspection=inspection, type="1303", **details)

    inspection = who.post("inspections/", structure=structure, date="2026-06-01", team="Two")["id"]
    content = obj_bytes(box((4.5, -0.1, 1), (5, 0.2, 1.5)), at)
    mesh = who.upload(f"structures/{structure}/meshes/", content, "Ausbruch Süd.obj")["id"]
    hole = shape("hole", [3, 0, 3.5], diameter_m=0.2, depth_m=0.3)
    losses = [spall_at(at), hole, {"kind": "mesh", "mesh": mesh}, shape("point", [9, 0, 3.5])]
    spall = draw(cast, record(description="Böschung );/* #1=IFC('x'); \\X2\\ 🙂\nzwei"), *losses)
    width = {"name": "Width", "value": 0.4, "unit": "mm"}
    area = shape("area", [8, 0, 3.2], [8.5, 0, 3.2], [8.5, 0, 3.7])
    crack = record(measurements=[width], causes=[spall["id"]])
    crack = draw(cast, crack, shape("line", [7, 0, 3.3], [7, 0.4, 3]), area)
    record(part="Nowhere on the model", part_of=crack["id"])
    photo = who.upload(f"findings/{crack['id']}/photos/", image_bytes(size=(400, 200)), "Riß 1.jpg")
    corners = {(0, 0): (5, 3.9), (400, 0): (6, 3.9), (400, 200): (6, 3.4), (0, 200): (5, 3.4)}
    pairs = [
        {
            "pixel": pixel,
            "element": GIRDER,
            "position": np.add((x, 0, z), at).tolist(),
            "normal": [0, -1, 0],
        }
        for pixel, (x, z) in corners.items()
    ]
    marks = [{"kind": "measure", "points": [[10, 10], [210, 10]]}]
    who.patch(f"photos/{photo['id']}/layers/", revision=1, marks=marks, placement={"pairs": pairs})
    who.upload(f"findings/{crack['id']}/documents/", pdf_bytes("red"), "Core test.pdf")
    group = who.post("groups/", inspection=inspection, findings=[spall["id"], crack["id"]])
    who.post(f"inspections/{inspection}/ratings/", level="group", group=group["id"], value=4)
    cast.engineer.post(
        f"inspections/{inspection}/ratings/", level="structure", value=3, reason="Local"
    )
    measure = {"description": "Patch", "urgency": "short", "cost": "1200.50"}
    who.post("measures/", inspection=inspection, findings=[spall["id"]], **measure)
    return inspection
