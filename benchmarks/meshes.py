"""Prepare a generated textured mesh on a running site, and open it in Chromium.

Prints the time and the peak memory of its job, and the bytes of its first view.
"""

import argparse
import contextlib
import sys
import tempfile
import threading
import time
from pathlib import Path

import psutil
from measuring import BROWSER, ROOT, Site, serving
from playwright.sync_api import sync_playwright

sys.path.insert(0, str(ROOT))

from inspections.meshes.sample import write_arch

SCREENS = {
    "desktop": {"viewport": {"width": 1440, "height": 900}},
    "phone": {"viewport": {"width": 390, "height": 844}, "is_mobile": True, "has_touch": True},
}
SETTLED = "canvas[data-elements='1'][data-still='true']:not([data-refining])"


class Reader(threading.Thread):
    """Watches the child that prepares the mesh."""

    def __init__(self) -> None:
        super().__init__(daemon=True)
        self.peak_mb = self.processor_seconds = 0.0
        self.done = threading.Event()

    def run(self) -> None:
        while not self.done.wait(0.1):
            for process in psutil.Process().children(recursive=True):
                with contextlib.suppress(psutil.Error):
                    if "inspections.meshes.child" in process.cmdline():
                        self.peak_mb = max(self.peak_mb, process.memory_info().rss / 2**20)
                        self.processor_seconds = sum(process.cpu_times()[:2])


def view_bytes(site: Site, structure: int, screen: str) -> list[int]:
    """Return the size of each file of the mesh that the page loads, until it wants no more."""
    link = site.dim("sign-in-link", "engineer")["url"]
    with sync_playwright() as playwright:
        flags = ["--enable-unsafe-swiftshader", "--no-proxy-server"]
        browser = playwright.chromium.launch(executable_path=BROWSER, args=flags)
        context = browser.new_context(**SCREENS[screen], service_workers="block")  # type: ignore[arg-type]
        page, answers = context.new_page(), []
        page.goto(site.url + link[link.index("/", len("http://")) :])
        if (button := page.get_by_role("button", name="Sign in")).count():
            button.click()
        context.on("response", lambda answer: answers.append(answer))
        page.goto(f"{site.url}/structures/{structure}/")
        for _ in range(3):
            page.wait_for_selector(SETTLED, timeout=120_000)
            page.wait_for_timeout(500)
        return [int(a.headers["content-length"]) for a in answers if "/chunks/" in a.url]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--triangles", type=float, default=5e6)
    parser.add_argument("--texels", type=int, default=6, help="along a triangle's short side")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder, serving() as site:
        write_arch(file := Path(folder, "arch.zip"), int(options.triangles), options.texels)
        structure = site.post("structures/", name="Generated arch")["id"]
        (reader := Reader()).start()
        began = time.perf_counter()
        answer = site.upload(f"structures/{structure}/models/", file)
        seconds = time.perf_counter() - began
        reader.done.set()
        mesh = site.get(f"models/{answer['id']}/")["mesh"]
        stored = [path.stat().st_size for path in site.folder.rglob("*.glb.gz")]
        print(
            f"{mesh['triangles']:,} triangles, {mesh['textures']} textures of "
            f"{mesh['triangles'] * options.texels**2 / 2e6:.0f} megapixels in all, "
            f"a zip of {file.stat().st_size / 1e6:.0f} MB\n"
            f"Prepared in {seconds:.0f} s ({reader.processor_seconds:.0f} s of processor time), "
            f"with at most {reader.peak_mb:.0f} MB: {len(stored)} tiles, {sum(stored) / 1e6:.0f} MB"
        )
        for screen in SCREENS:
            sizes = view_bytes(site, structure, screen)
            print(
                f"{screen}: first view {sizes[0] / 1e3:.0f} kB; "
                f"sharp with {len(sizes)} tiles, {sum(sizes) / 1e3:.0f} kB"
            )


if __name__ == "__main__":
    main()
