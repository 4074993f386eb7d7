"""Look at a page in Chromium."""

import base64
import io

import numpy as np
from PIL import Image
from playwright.sync_api import expect

from .files import ROOT

AXE = ROOT / "viewer_static" / "node_modules" / "axe-core" / "axe.min.js"
COUNT_DRAWS = """
window.draws = 0;
for (const name of ["drawElements", "drawArrays", "drawElementsInstanced", "drawArraysInstanced"]) {
  const original = WebGL2RenderingContext.prototype[name];
  WebGL2RenderingContext.prototype[name] = function (...given) {
    window.draws++;
    return original.apply(this, given);
  };
}
"""


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)


def details(page):
    return page.get_by_role("complementary", name="Details")


def settle(page):
    """Wait until the model has loaded and the camera has stopped."""
    expect(page.locator("canvas")).not_to_have_attribute("data-elements", "0")
    for _ in range(2):
        page.evaluate(
            "new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))"
        )
        expect(page.locator("canvas")).to_have_attribute("data-still", "true")


def picture(page):
    """The pixels of the 3D view, without the bar that lies over its top."""
    settle(page)
    bar, fade = page.locator(".damage-bar"), "(all, to) => all.map(one => one.style.opacity = to)"
    bar.evaluate_all(fade, "0")
    shot = page.locator("canvas").screenshot()
    bar.evaluate_all(fade, "")
    return np.asarray(Image.open(io.BytesIO(shot)).convert("RGB"), int)


def drawn(page, whole=False):
    """Where something is drawn. The background has one colour in each row; the edge shows it."""
    pixels = picture(page)[
        4 : -4 if whole else -70, 4:-4
    ]  # Without the focus ring and the toolbar.
    return np.pad(np.abs(pixels - pixels[:, :1]).max(axis=2) > 15, ((4, 0), (4, 4)))


def click_model(page, across=0.5):
    """Click something that is drawn, at this share of the view's width. Returns the pixel."""
    mask = drawn(page)
    x = int(mask.shape[1] * across)
    rows = np.flatnonzero(mask[:, x])
    place = {"x": x, "y": int(rows[len(rows) // 2])}
    page.locator("canvas").click(position=place)
    return place


def drag(page, dx, dy, button="left"):
    box = page.locator("canvas").bounding_box()
    x, y = box["x"] + box["width"] / 2, box["y"] + 60
    page.mouse.move(x, y)
    page.mouse.down(button=button)
    page.mouse.move(x + dx, y + dy, steps=4)
    page.mouse.up(button=button)


def drop(page, name, content):
    page.evaluate(
        """([name, encoded]) => {
          const dataTransfer = new DataTransfer();
          const bytes = Uint8Array.from(atob(encoded), (c) => c.charCodeAt(0));
          dataTransfer.items.add(new File([bytes], name));
          document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
        }""",
        [name, base64.b64encode(content).decode()],
    )


def choose(page, label, search):
    page.get_by_role("combobox", name=label).fill(search)
    page.get_by_role("option", name=search).first.click()


def assert_accessible(page):
    if not page.evaluate("'axe' in window"):
        page.evaluate(f"() => {{ {AXE.read_text('utf-8')} }}")
    # All rules run. Describing each node that passes would cost as much again.
    violations = page.evaluate(
        "axe.run({ preload: false, resultTypes: ['violations'] }).then((all) => all.violations)"
    )
    serious = [v for v in violations if v["impact"] in ("serious", "critical")]
    assert [(v["id"], [node["html"] for node in v["nodes"]]) for v in serious] == []
    assert page.evaluate("document.documentElement.scrollWidth") <= page.viewport_size["width"]
