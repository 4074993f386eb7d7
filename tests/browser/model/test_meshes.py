"""A textured mesh in the 3D view."""

import io
import re

import numpy as np
import pytest
from PIL import Image
from playwright.sync_api import expect

from tests.support.drawing_screen import rest, upload_drawing
from tests.support.meshes import BLUE, GREEN, RED, YELLOW, tinted_wall, wall, wall_files
from tests.support.screen import assert_accessible, button, choose, drawn, picture, settle
from tests.support.server import wait_for

TILE = re.compile(r"/chunks/")
KEPT_TILES = """async () => {
  const opened = await Promise.all((await caches.keys()).map((name) => caches.open(name)));
  const kept = await Promise.all(opened.map((cache) => cache.keys()));
  return kept.flat().filter(({ url }) => url.includes("/chunks/")).length;
}"""


def ripple(x, z):
    """Finer than any tile but the finest can show."""
    return 0.01 * np.sin(40 * x) * np.sin(40 * z)


def sharp(page):
    settle(page)
    expect(page.locator("canvas[data-refining]")).to_have_count(0)
    return picture(page)


def middle_of(pixels, colour):
    rows, columns = np.nonzero(abs(pixels - colour).max(axis=2) < 12)
    assert len(rows) > 1000, colour
    return columns.mean(), rows.mean()


def test_loose_files_show_in_their_colours_and_take_a_scale(site, team, visit, tmp_path):
    structure = team.engineer.post("structures/", name="Wall")["id"]
    page = visit(site, "engineer", f"/structures/{structure}/#files")
    for name, content in wall_files().items():
        (tmp_path / name).write_bytes(content)
    page.get_by_label("Add a model").set_input_files(sorted(tmp_path.iterdir()))
    expect(page.get_by_text("1,600 triangles · 1 texture")).to_be_visible(timeout=60_000)
    pixels = sharp(page)
    red, green, blue, yellow = (middle_of(pixels, c) for c in (RED, GREEN, BLUE, YELLOW))
    assert (red[0] < green[0], red[1] < blue[1], green[1] < yellow[1]) == (True,) * 3

    page.locator("canvas").click(position={"x": red[0], "y": red[1]})
    assert middle_of(sharp(page), GREEN), "Selecting it must not tint it."
    page.get_by_role("tab", name="Files").click()
    button(page, "Up axis and scale").click()
    page.get_by_label("The file's unit").select_option(label="From a known length")
    page.get_by_label("Measured on the mesh").fill("4")
    page.get_by_label("True length").fill("6")
    expect(page.get_by_role("dialog")).to_contain_text("6.00 × 0.00 m, 3.00 m high")  # noqa: RUF001
    assert_accessible(page)
    button(page, "Apply").click()
    expect(page.get_by_text("Revision 2")).to_be_visible(timeout=60_000)
    models = team.engineer.get(f"structures/{structure}/models/")["results"]
    assert [model["mesh"]["unit_m"] for model in models] == [1, 1.5]


def test_a_click_from_afar_lands_on_the_finest_surface(site, team, visit, tmp_path):
    engineer = team.engineer
    structure = engineer.post("structures/", name="Rippled wall")["id"]
    file = tmp_path / "wall.zip"
    file.write_bytes(wall(depth=ripple, squares=160, at=(2_600_000, 1_200_000, 500)))
    queued = engineer.upload(f"structures/{structure}/models/", file)
    assert engineer.finished(queued["job"])["status"] == "done"
    inspection = engineer.post("inspections/", structure=structure, date="2026-06-01")["id"]
    far = {"position": [2_600_002, 1_199_940, 501], "target": [2_600_002, 1_200_000, 501]}
    view = engineer.post("views/", structure=structure, name="Far", state={"camera": far})
    loaded = []
    page = visit(site, "engineer", "/")
    page.context.on("request", lambda asked: TILE.search(asked.url) and loaded.append(asked.url))
    page.goto(f"{site.url}/inspections/{inspection}/?view={view['id']}")
    sharp(page)
    x, y = (places.mean() for places in np.nonzero(drawn(page))[::-1])
    shown = len(set(loaded))
    page.locator("canvas").click(position={"x": x + 9, "y": y + 5})
    button(page, "Record a finding here").click()
    assert len(set(loaded)) > shown
    choose(page, "Type", "Spalling")
    button(page, "Save finding").click()
    expect(page.locator(".marker")).to_have_count(1)
    (finding,) = engineer.get(f"findings/?inspection={inspection}")["results"]
    along, depth, up = np.subtract(finding["position"], (2_600_000, 1_200_000, 500))
    assert depth == pytest.approx(ripple(along, up), abs=0.001)

    page.close()
    field = visit(site, "inspector", f"/inspections/{inspection}/field/", phone=True)
    wait_for(lambda: field.evaluate(KEPT_TILES) == 9)


def test_meshes_without_a_texture_show_their_own_colours_or_grey(site, team, visit, tmp_path):
    structure = team.engineer.post("structures/", name="Bare walls")["id"]
    for content in (tinted_wall(), wall_files(at=(5, 0, 0))["wall.obj"]):
        (file := tmp_path / "wall.obj").write_bytes(content)
        job = team.engineer.upload(f"structures/{structure}/models/", file)["job"]
        assert team.engineer.finished(job)["status"] == "done"
    page = visit(site, "engineer", f"/structures/{structure}/")
    expect(page.locator("canvas")).to_have_attribute("data-elements", "2")
    pixels, mask = sharp(page), drawn(page)
    assert middle_of(pixels, RED)[0] < middle_of(pixels, GREEN)[0]
    shown = pixels[: len(mask)][mask]
    assert ((np.ptp(shown, axis=1) < 12) & (shown[:, 0] > 120)).mean() > 0.3


def test_drawings_show_no_positions_of_an_inspection_in_an_earlier_scale(
    site, team, visit, tmp_path
):
    engineer = team.engineer
    structure = engineer.post("structures/", name="Rescaled wall")["id"]
    (file := tmp_path / "wall.zip").write_bytes(wall(squares=2))
    model = engineer.upload(f"structures/{structure}/models/", file)
    engineer.finished(model["job"])
    sheet = upload_drawing(team.inspector, structure, size=(2000, 1000))
    corners = {(0.25, 0.75): [0, 0, 0], (0.75, 0.25): [4, 0, 2]}
    pairs = [{"at": at, "position": position} for at, position in corners.items()]
    engineer.post(f"drawings/{sheet['id']}/tie/", view="right", pairs=pairs)
    first = team.inspector.post("inspections/", structure=structure, date="2025-06-01")["id"]
    team.inspector.post("findings/", inspection=first, type="1303", position=[1, 0, 1])
    engineer.post(f"inspections/{first}/ratings/", level="structure", value=2, reason="As seen")
    seq = team.inspector.post(f"inspections/{first}/submit/")["seq"]
    team.owner.post(f"inspections/{first}/approve/", seq=seq)
    second = team.inspector.post("inspections/", structure=structure, date="2026-06-01")["id"]
    engineer.finished(engineer.post(f"models/{model['id']}/frame/", unit_m=2)["job"])
    for inspection, count in ((second, 1), (first, 0)):
        page = visit(site, "engineer", f"/inspections/{inspection}/?drawing={sheet['id']}")
        rest(page, sheet)
        expect(page.locator(".drawing-pane .marker")).to_have_count(count)


def test_a_view_for_the_minutes_has_the_texture(site, team, visit, tmp_path):
    engineer = team.engineer
    structure = engineer.post("structures/", name="Discussed wall")["id"]
    (file := tmp_path / "wall.zip").write_bytes(wall(squares=2))
    engineer.finished(engineer.upload(f"structures/{structure}/models/", file)["job"])
    draft = engineer.post("inspections/", structure=structure, date="2026-06-01")["id"]
    spot = {"position": [2, 0, 1], "normal": [0, -1, 0]}
    finding = engineer.post("findings/", inspection=draft, type="1303", **spot)["id"]
    review = engineer.post("reviews/", inspection=draft)["id"]
    if not engineer.get(f"reviews/{review}/")["agenda"]:
        engineer.post("agenda-items/", review=review, finding=finding)
    page = visit(site, "engineer", f"/reviews/{review}/")
    button(page, "Begin").click()
    sharp(page)
    with page.expect_response(lambda reply: reply.url.endswith("/picture/")):
        button(page, "Keep this view for the minutes").click()
    page.goto(f"{site.url}/reviews/{review}/minutes/")
    address = page.get_by_alt_text("The view in the review").get_attribute("src")
    pixels = np.asarray(Image.open(io.BytesIO(page.request.get(site.url + address).body())), int)
    assert middle_of(pixels, RED)[0] < middle_of(pixels, GREEN)[0]
