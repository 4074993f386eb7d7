"""Look at a drawing in Chromium, and click on it. A place is (u, v) of the unturned page."""

import re

import numpy as np
from PIL import ImageDraw
from playwright.sync_api import expect

from .drawings import saved, sheet


def upload_drawing(person, structure, name="Plan", size=(4000, 2000), **fields):
    """Add a drawing on a running site. By default it has a scale, by which it is 40 m wide."""
    image = sheet(size)
    # The same file again would be the same drawing.
    ImageDraw.Draw(image).text((20, 20), f"{name} {fields}")
    files = {"file": (f"{name}.png", saved(image))}
    replaces = {"replaces": fields.pop("replaces")} if "replaces" in fields else {}
    answer = person.send("POST", f"structures/{structure}/drawings/", files=files, data=replaces)
    job = person.finished(answer.raise_for_status().json()["job"])
    assert job["status"] == "done", job
    scale = {"points": [[0, 0.5], [1, 0.5]], "length_m": 40}
    changes = {"name": name, "scale": scale} | fields
    return person.patch(f"drawings/{job['result']['drawings'][0]}/", **changes)


def mark(drawing, *points, kind=None):
    kind = kind or {1: "point", 2: "line"}.get(len(points), "area")
    return {"drawing": drawing["id"], "kind": kind, "points": [list(point) for point in points]}


def pane(page):
    return page.locator(".drawing-pane:visible")


def rest(page, drawing=None, tiles="sharp"):
    """Wait until the drawing has stopped, and its tiles have come."""
    if drawing:
        expect(pane(page)).to_have_attribute("data-drawing", str(drawing["id"]))
    for _ in range(2):
        page.evaluate("new Promise(done => requestAnimationFrame(() => setTimeout(done)))")
        expect(pane(page)).to_have_attribute("data-matrix", re.compile("."))
        expect(pane(page).locator(".tiles")).to_have_attribute("data-tiles", tiles)


def _map_to_window(page):
    expect(pane(page)).to_have_attribute("data-matrix", re.compile("."))
    box, matrix = pane(page).bounding_box(), pane(page).get_attribute("data-matrix")
    a, b, c, d, e, f = map(float, (matrix or "1,0,0,1,0,0").split(","))
    return np.array([[a, c, e + box["x"]], [b, d, f + box["y"]], [0, 0, 1]]), box


def pixel_of(page, u, v):
    """Return where a place is in the window."""
    return tuple(map(float, (_map_to_window(page)[0] @ (u, v, 1))[:2]))


def in_sight(page):
    """Return [u0, v0, u1, v1] of what the pane shows. It may reach past the page."""
    matrix, box = _map_to_window(page)
    corners = [(box["x"], box["y"], 1), (box["x"] + box["width"], box["y"] + box["height"], 1)]
    places = (np.linalg.inv(matrix) @ np.transpose(corners))[:2]
    return np.concatenate([places.min(axis=1), places.max(axis=1)])


def middle_of(page):
    return in_sight(page).reshape(2, 2).mean(axis=0)


def click_at(page, *places):
    for place in places:
        rest(page)
        page.mouse.click(*pixel_of(page, *place))


def drag_between(page, start, end):
    rest(page)
    start, end = pixel_of(page, *start), pixel_of(page, *end)
    page.mouse.move(*start)
    page.mouse.down()
    page.mouse.move(*end, steps=4)
    page.mouse.up()


def is_dark(page, u, v):
    """Tell whether the drawing itself is dark at a place, whatever lies over it."""
    return (
        pane(page)
        .locator(".tiles")
        .evaluate(
            """(canvas, [x, y]) => {
          const { left, top, width } = canvas.getBoundingClientRect();
          const density = canvas.width / width;
          const [across, down] = [(x - left) * density, (y - top) * density];
          const [red, , , alpha] = canvas.getContext("2d").getImageData(across, down, 1, 1).data;
          return alpha > 0 && red < 100;
        }""",
            list(pixel_of(page, u, v)),
        )
    )
