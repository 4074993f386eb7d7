"""Prepare the public plans on a running site, and open the largest in Chromium."""

import contextlib
import threading
import time
from collections.abc import Iterator
from dataclasses import dataclass

import psutil
from measuring import BROWSER, DATA, Site, serving
from playwright.sync_api import Browser, Request, sync_playwright

PLANS = sorted((DATA / "plans").iterdir())
LARGEST = "brooklyn-haer-ny18-sheet-01.tif"
#: Width, height and pixel ratio.
SCREENS = {
    "laptop": (1360, 800, 1),
    "Full HD": (1920, 1080, 1),
    "4K": (1920, 1080, 2),
    "phone": (390, 780, 3),
}


@dataclass
class Use:
    peak_mb: float = 0
    seconds: float = 0


@contextlib.contextmanager
def watching_site() -> Iterator[Use]:
    """Note the most that the server, its worker, the job and its reader hold together."""
    use, done, began = Use(), threading.Event(), time.perf_counter()

    def watch() -> None:
        while not done.wait(0.02):
            with contextlib.suppress(psutil.Error):
                family = psutil.Process().children(recursive=True)
                held = sum(member.memory_info().rss for member in family)
                use.peak_mb = max(use.peak_mb, held / 1e6)

    (thread := threading.Thread(target=watch)).start()
    try:
        yield use
    finally:
        done.set()
        thread.join()
        use.seconds = time.perf_counter() - began


def first_view(browser: Browser, site: Site, structure: int, screen: str) -> tuple[int, int, int]:
    """Return how many tiles an empty cache loads, their bytes with headers, and all bytes."""
    width, height, ratio = SCREENS[screen]
    with browser.new_context() as signing_in:
        signing_in.new_page().goto(site.dim("sign-in-link", "engineer")["url"])
        state = signing_in.storage_state()
    with browser.new_context(
        viewport={"width": width, "height": height},
        device_scale_factor=ratio,
        storage_state=state,
        service_workers="block",
    ) as context:
        page, requests = context.new_page(), list[Request]()
        page.on("requestfinished", lambda request: requests.append(request))
        page.goto(f"{site.url}/structures/{structure}/")
        page.locator(".drawing-pane").scroll_into_view_if_needed()
        page.wait_for_selector(".drawing-pane .tiles[data-tiles=sharp]")
        page.wait_for_load_state("networkidle")
        sizes = [(request.url, request.sizes()) for request in requests]
    loaded = [(url, size["responseBodySize"] + size["responseHeadersSize"]) for url, size in sizes]
    tiles = [size for url, size in loaded if "/tiles/" in url]
    return len(tiles), sum(tiles), sum(size for _url, size in loaded)


def met(value: float, target: float) -> str:
    return "met" if value < target else "MISSED"


def main() -> None:
    with serving() as site:
        structures = {file.name: site.post("structures/", name=file.name)["id"] for file in PLANS}
        for file in PLANS:
            path = f"structures/{structures[file.name]}/drawings/"
            with watching_site() as use:
                site.upload(path, file)
            pages = site.get(path)["results"]
            megapixels = sum(page["width"] * page["height"] for page in pages) / 1e6
            target = f" (target 1 GB: {met(use.peak_mb, 1000)})" if file.name == LARGEST else ""
            print(
                f"{file.name}: {len(pages)} pages, {megapixels:.0f} megapixels, "
                f"{use.seconds:.1f} s, {use.peak_mb:.0f} MB in all processes{target}",
                flush=True,
            )
        with sync_playwright() as playwright:
            options = ["--enable-unsafe-swiftshader", "--no-proxy-server"]
            browser = playwright.chromium.launch(executable_path=BROWSER, args=options)
            for screen in SCREENS:
                count, size, whole = first_view(browser, site, structures[LARGEST], screen)
                print(
                    f"First view, {screen}: {count} tiles, {size / 1e3:.0f} kB "
                    f"(target 1 MB: {met(size, 1e6)}), {whole / 1e3:.0f} kB with the page itself"
                )


if __name__ == "__main__":
    main()
