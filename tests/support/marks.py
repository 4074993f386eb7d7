"""Drawings to mark findings on, without the wait for their tiles."""

import hashlib

from inspections import storage
from inspections.models import Drawing
from tests.support.backup import approve
from tests.support.drawings import saved, sheet

#: On a page of 2000 by 1000 pixels: 100 m wide and 50 m high.
SCALE = {"points": [[0, 0], [0.5, 0]], "length_m": 50}


def stored_drawing(cast, structure, size=(2000, 1000), replaces=None, **values):
    """Return the id of a new drawing, whose tiles are made if anything asks for them."""
    content = saved(sheet(size), compress_level=1)
    checksum = hashlib.sha256(content).hexdigest()
    with storage.scratch_folder() as folder:
        (folder / "plan").write_bytes(content)
        storage.keep(folder / "plan", storage.original_key(checksum))
    earlier = Drawing.objects.filter(pk=replaces)
    earlier.update(current=False)
    return Drawing.objects.create(
        structure_id=structure,
        checksum=checksum,
        size=len(content),
        recipe={"frame": 0},
        width=size[0],
        height=size[1],
        replaces_id=replaces,
        revision=earlier.get().revision + 1 if replaces else 1,
        added_by=cast.inspector.user,
        **{"name": "Plan", "file_name": "plan.png", **values},
    ).pk


def mark(drawing, *points, kind=None):
    """One point is a point, two are a line and more are an area, unless `kind` says otherwise."""
    kind = kind or {1: "point", 2: "line"}.get(len(points), "area")
    return {"drawing": drawing, "kind": kind, "points": [list(point) for point in points]}


def square(drawing, u, v, side):
    return mark(drawing, (u, v), (u + side, v), (u + side, v + side), (u, v + side))


class Marked:
    """One finding, read and changed through the API in any inspection."""

    def __init__(self, cast, finding):
        self.cast, self.id = cast, finding["id"]

    def at(self, inspection):
        return self.cast.viewer.get(f"findings/{self.id}/?inspection={inspection}")

    def change(self, inspection, status=None, **values):
        values = {"inspection": inspection, "revision": self.at(inspection)["revision"], **values}
        return self.cast.inspector.patch(f"findings/{self.id}/", status, **values)

    def lengths(self, inspection):
        return [quantity["length_m"] for quantity in self.at(inspection)["drawing_quantities"]]


def approve_rated(cast, inspection):
    rating = {"level": "structure", "value": 2, "reason": "As before"}
    cast.engineer.post(f"inspections/{inspection}/ratings/", **rating)
    approve(cast, inspection)


def start(cast, structure, date):
    return cast.inspector.post("inspections/", structure=structure, date=date)["id"]
