"""A line on the model stays with the trace that it came from."""

import pytest

from inspections.models import Observation
from tests.support.exports import import_elsewhere
from tests.support.files import GIRDER, image_bytes

pytestmark = pytest.mark.usefixtures("model")

#: The photo's 64 pixels show 2 m of the girder's side.
PAIRS = [
    {"pixel": [64 * x, 48 * y], "position": [1 + 2 * x, 0, 3.9 - 0.75 * y], "element": GIRDER}
    for x, y in ((0, 0), (1, 0), (1, 1), (0, 1))
]


def crack(length_m, row=24):
    points = [[0, row], [32 * length_m, row]]
    return {"kind": "crack", "points": points, "widths_px": [0, 0], "seen": "faint"}


@pytest.fixture
def inspection(cast, structure, model):
    return cast.inspector.post("inspections/", structure=structure, date="2026-06-01")["id"]


class Visit:
    def __init__(self, who, inspection):
        self.who, self.id = who, inspection

    def finding(self, finding):
        return self.who.get(f"findings/{finding}/?inspection={self.id}")

    def length(self, finding):
        quantities = self.finding(finding)["quantities"]
        return quantities and round(quantities["length_m"], 2)

    def photo(self, finding, colour, *cracks):
        path = f"findings/{finding}/photos/"
        photo = self.who.upload(path, image_bytes(colour), "a.jpg", inspection=self.id)
        return self.mark(photo, *cracks, placement={"pairs": PAIRS})

    def mark(self, photo, *marks, **more):
        path = f"photos/{photo['id']}/layers/"
        return self.who.patch(path, revision=photo["revision"], marks=marks, **more)

    def draw(self, photo, mark, status=200, **body):
        path = f"photos/{photo['id']}/draw-crack/"
        return self.who.post(path, status, points=mark["points"], **body)

    def move(self, photo, **target):
        return self.who.post("inbox/move/", 200, inspection=self.id, photos=[photo["id"]], **target)

    def undo(self, step):
        self.who.post("inbox/undo/", 204, **step)


@pytest.fixture
def visit(cast, inspection):
    return Visit(cast.inspector, inspection)


def test_tracing_next_year_replaces_and_undo_brings_last_years_line_back(
    cast, structure, record, visit
):
    finding = record(type="1201")["id"]
    visit.draw(visit.photo(finding, "red", crack(1.5)), crack(1.5))
    later = cast.inspector.post("inspections/", structure=structure, date="2030-06-01")["id"]
    again = Visit(cast.inspector, later)
    photo = again.photo(finding, "blue", crack(1.75), crack(0.5, row=5))
    carried = again.finding(finding)
    traced = again.draw(photo, crack(1.75))
    assert (again.length(finding), traced["drawn_on"], visit.length(finding)) == (1.75, "", 1.5)
    assert again.draw(photo, crack(1.75)) == traced
    again.draw(photo, crack(0.5, row=5), mode="add")
    assert again.length(finding) == 2.25

    photo = again.mark(photo)
    undone = again.finding(finding)
    for name in ("shapes", "quantities", "drawn_on", "position"):
        assert undone[name] == carried[name]
    assert undone["drawn_on"] == "2026-06-01"
    again.mark(photo, crack(1.75))
    assert again.finding(finding)["shapes"] == traced["shapes"]


def test_a_line_leaves_and_returns_with_its_photo(cast, record, visit):
    first, second = record(type="1201")["id"], record(type="1201")["id"]
    photo = visit.photo(first, "red", crack(1.5))
    traced = visit.draw(photo, crack(1.5))
    cast.inspector.delete(f"photos/{photo['id']}/")
    assert visit.finding(first)["shapes"] == []
    cast.inspector.post(f"photos/{photo['id']}/restore/")
    assert visit.finding(first)["shapes"] == traced["shapes"]

    step = visit.move(photo, finding=second)
    assert (visit.length(first), visit.length(second)) == (None, 1.5)
    visit.undo(step)
    assert (visit.length(first), visit.finding(second)["position"]) == (1.5, None)
    assert visit.finding(second)["shapes"] == []

    (file,) = visit.move(photo, finding=None)["hide"]["files"]
    assert visit.length(first) is None
    cast.inspector.post("inbox/move/", 200, inspection=visit.id, files=[file], finding=second)
    assert visit.finding(second)["shapes"] == traced["shapes"]


def test_a_replaced_line_whose_photo_has_gone_does_not_come_back(cast, record, visit):
    finding = record(type="1201")["id"]
    old, new = visit.photo(finding, "red", crack(1)), visit.photo(finding, "blue", crack(1.5))
    visit.draw(old, crack(1))
    visit.draw(new, crack(1.5))
    cast.inspector.delete(f"photos/{old['id']}/")
    assert visit.length(finding) == 1.5
    visit.draw(new, crack(1.5), mode="remove")
    assert visit.length(finding) is None
    cast.inspector.post(f"photos/{old['id']}/restore/")
    assert visit.length(finding) == 1
    visit.draw(old, crack(0.25), 409)


def test_a_line_that_the_first_release_drew_goes_with_its_mark_too(record, visit):
    finding = record(type="1201")["id"]
    photo = visit.photo(finding, "red", crack(1.5))
    (line,) = visit.draw(photo, crack(1.5))["shapes"]
    del line["trace"]
    Observation.objects.update(shapes=[line], shape_history={})
    visit.mark(photo)
    assert visit.finding(finding)["shapes"] == []


def test_a_line_still_knows_its_trace_on_another_site(cast, structure, record, visit):
    visit.draw(visit.photo(record(type="1201")["id"], "red", crack(1.5)), crack(1.5))
    copy, _result = import_elsewhere(cast, cast.viewer.get(f"structures/{structure}/export.ifczip"))
    (finding,) = cast.outsider.list(f"findings/?structure={copy}")
    assert finding["shapes"][0]["trace"]["photo"] == finding["photos"][0]["checksum"]
    cast.outsider.delete(f"photos/{finding['photos'][0]['id']}/")
    assert cast.outsider.get(f"findings/{finding['id']}/")["shapes"] == []
