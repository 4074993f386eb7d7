"""A placed photo, when a new revision moves the element under it."""

import pytest
from playwright.sync_api import expect

from tests.support.files import GIRDER, image_bytes, small_bridge
from tests.support.screen import assert_accessible, button

PAIRS = [
    {"pixel": [64 * x, 48 * y], "position": [1 + 2 * x, 0, 3.9 - 0.75 * y], "element": GIRDER}
    for x, y in ((0, 0), (1, 0), (1, 1), (0, 1))
]


def test_a_photo_says_that_it_is_off_the_model_until_it_follows(site, team, visit, tmp_path):
    inspection = team.engineer.inspection(small_bridge(tmp_path / "first.ifc"))
    finding = team.inspector.post(
        "findings/", inspection=inspection["id"], type="1303", element=GIRDER
    )
    (tmp_path / "a.jpg").write_bytes(image_bytes())
    photo = team.inspector.upload(f"findings/{finding['id']}/photos/", tmp_path / "a.jpg")
    team.inspector.patch(f"photos/{photo['id']}/layers/", revision=1, placement={"pairs": PAIRS})
    second = small_bridge(tmp_path / "second.ifc", at=(0, -0.4, 0))
    team.engineer.finished(
        team.engineer.upload(f"structures/{inspection['structure']}/models/", second)["job"]
    )

    page = visit(site, "inspector", f"/inspections/{inspection['id']}/")
    button(page, "Check their places").click()
    expect(page.get_by_text("Its placed photos no longer lie on the model.")).to_be_visible()
    assert_accessible(page)
    button(page, "Open the photo").click()
    expect(page.get_by_text("The model has changed under this photo.")).to_be_visible()
    page.keyboard.press("Escape")
    button(page, "Check their places").click()
    button(page, "Accept").click()
    expect(page.get_by_text("Every finding is in its place")).to_be_visible()
    (moved,) = team.viewer.get(f"findings/{finding['id']}/")["photos"]
    assert moved["placement"]["pairs"][0]["position"] == pytest.approx([1, -0.4, 3.9], abs=0.001)
