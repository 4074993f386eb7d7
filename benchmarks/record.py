"""A large inspection: its import, its lists, the viewer with it, and a report with photos."""

import io
import statistics
import tempfile
import time
import zipfile
from pathlib import Path

import numpy as np
from measuring import BROWSER, DATA, Site, serving
from PIL import Image
from playwright.sync_api import Page, sync_playwright

BRIDGE = DATA / "bridges" / "twingen-revit-ifc4.ifc"
#: Turns the model with the keyboard for 60 frames, and gives the time between each two.
TURN = """async () => {
  const [canvas, times] = [document.querySelector("canvas"), []];
  for (let n = 0; n < 60; n++) {
    canvas.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowLeft", bubbles: true }));
    times.push(await new Promise(requestAnimationFrame));
  }
  return times.slice(1).map((time, n) => time - times[n]);
}"""


def inspection_of(site: Site, count: int, photos: bool) -> tuple[int, float]:
    """A German inspection on a real bridge, and the seconds that its import took."""
    structure = site.post("structures/", name=f"{count} findings (generated)", scheme="de")["id"]
    site.upload(f"structures/{structure}/models/", BRIDGE)
    elements = site.get(f"structures/{structure}/elements/")["results"]
    samples = sorted((DATA / "inspection" / "photos").iterdir())
    random = np.random.default_rng(1)
    lines = ["year,type,group,S,V,D,element,x,y,z,Width [mm],photo"]
    with tempfile.TemporaryDirectory() as folder:
        with zipfile.ZipFile(path := Path(folder, "findings.zip"), "w") as archive:
            for n in range(count):
                element = elements[n % len(elements)]
                x, y, z = random.uniform(element["bounds"][:3], element["bounds"][3:])
                name = f"{n}.jpg" if photos else ""
                lines.append(
                    f"2026,1201,Lager,0,0,{n % 4},{element['global_id']},{x},{y},{z},0.4,{name}"
                )
                if photos:  # Each is another file, of 12 megapixels.
                    image = Image.open(samples[n % len(samples)]).resize((4000 + n, 3000))
                    image.save(content := io.BytesIO(), "JPEG")
                    archive.writestr(name, content.getvalue())
            archive.writestr("findings.csv", "\n".join(lines))
        began = time.perf_counter()
        site.upload(f"structures/{structure}/imports/", path)
    seconds = time.perf_counter() - began
    return site.get(f"inspections/?structure={structure}")["results"][0]["id"], seconds


def seconds_for(site: Site, path: str) -> float:
    return site.http.get(path).raise_for_status().elapsed.total_seconds()


def look_at(page: Page, url: str) -> str:
    began = time.perf_counter()
    page.goto(url)
    page.locator(".marker").first.wait_for()
    opened = time.perf_counter() - began
    page.wait_for_timeout(1500)
    before = page.locator(".pin").first.get_attribute("style")
    frame = statistics.median(page.evaluate(TURN))
    assert page.locator(".pin").first.get_attribute("style") != before, "The model did not turn."
    return f"on screen in {opened:.1f} s, {frame:.0f} ms a frame while turning"


if __name__ == "__main__":
    with serving() as site, sync_playwright() as playwright:
        small, _ = inspection_of(site, 5, photos=False)
        large, seconds = inspection_of(site, 5000, photos=False)
        print(f"5,000 findings: import {seconds:.1f} s", flush=True)
        for path in (f"findings/?inspection={large}", f"inspections/{large}/state/"):
            print(f"  {path}: {seconds_for(site, path):.2f} s")
        page = playwright.chromium.launch(
            executable_path=BROWSER,
            args=["--enable-unsafe-swiftshader"],
        ).new_page(viewport={"width": 1360, "height": 800})
        page.goto(site.dim("sign-in-link", "engineer")["url"])
        for count, inspection in (("5", small), ("5,000", large)):
            print(f"{count} findings: {look_at(page, f'{site.url}/inspections/{inspection}/')}")
        page.close()
        pictured, seconds = inspection_of(site, 200, photos=True)
        report = site.http.get(f"inspections/{pictured}/report.pdf").raise_for_status()
        print(f"200 findings with photos: import {seconds:.0f} s")
        seconds, megabytes = report.elapsed.total_seconds(), len(report.content) / 2**20
        print(f"  report: {seconds:.1f} s (target 20 s), {megabytes:.0f} MB")
