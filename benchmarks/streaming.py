"""Bytes streamed, and time until a converted bridge is on screen, against web-ifc in Chromium.

Each page opens with an empty cache, on loopback and on a link of 20 Mbit/s with 20 ms latency.
"""

import contextlib
import functools
import gzip
import http.server
import statistics
import subprocess
import tempfile
import threading
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from measuring import BRIDGES, BROWSER, ROOT, serving, verdict
from playwright.sync_api import Browser, Error, sync_playwright

VIEWER = ROOT / "viewer_static"
LINKS = {"loopback": (-1, 0), "20 Mbit/s": (20e6 / 8, 20)}
#: Reading a pixel waits for the drawing itself, which would otherwise still be queued.
SHOWN = """() => {
  const canvas = document.querySelector("canvas[data-still=true]");
  if (!canvas || (canvas.dataset.elements === "0" && !location.search)) return false;
  if (canvas.dataset.elements === "0") return -1;
  const gl = canvas.getContext("webgl2");
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
  return performance.now() / 1000;
}"""


class _Compressed(http.server.SimpleHTTPRequestHandler):
    """Serves everything gzipped, as our own files are."""

    def end_headers(self) -> None:
        self.send_header("Content-Encoding", "gzip")
        super().end_headers()

    def log_message(self, *arguments: Any) -> None:
        pass


@contextlib.contextmanager
def web_ifc_site() -> Iterator[str]:
    esbuild = next(VIEWER.glob("node_modules/@esbuild/*/bin/esbuild"))
    bundle = [str(esbuild), "peers/web-ifc-page.mjs", "--bundle", "--minify", "--format=esm"]
    files = {
        "index.html": b'<body style="margin:0"><script type="module" src="page.js"></script>',
        "page.js": subprocess.check_output(bundle, cwd=VIEWER),
        "web-ifc.wasm": (VIEWER / "node_modules" / "web-ifc" / "web-ifc.wasm").read_bytes(),
        **{file.name: file.read_bytes() for file in BRIDGES},
    }
    with tempfile.TemporaryDirectory() as folder:
        for name, content in files.items():
            Path(folder, name).write_bytes(gzip.compress(content))
        handler = functools.partial(_Compressed, directory=folder)
        with http.server.ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
            threading.Thread(target=server.serve_forever, daemon=True).start()
            yield f"http://127.0.0.1:{server.server_port}"
            server.shutdown()


def seconds_to_show(browser: Browser, cookies: Any, url: str, link: str) -> float | None:
    """None if the page draws nothing."""
    times = []
    for _ in range(3):
        with browser.new_context(viewport={"width": 1360, "height": 800}) as context:
            context.add_cookies(cookies)
            page = context.new_page()
            rate, latency = LINKS[link]
            conditions = {"downloadThroughput": rate, "uploadThroughput": rate, "latency": latency}
            context.new_cdp_session(page).send(
                "Network.emulateNetworkConditions", {"offline": False, **conditions}
            )
            page.goto(url, wait_until="commit")
            try:
                while not (shown := page.evaluate(SHOWN)):
                    if page.evaluate("performance.now()") > 30_000:
                        return None
                    page.wait_for_timeout(10)
            except Error:
                return None
            if shown < 0:
                return None
            times.append(shown)
    return statistics.median(times)


if __name__ == "__main__":
    with serving() as site, web_ifc_site() as peer, sync_playwright() as playwright:
        pages, streamed = {}, 0
        for file in BRIDGES:
            structure = site.post("structures/", name=file.name)["id"]
            model = site.upload(f"structures/{structure}/models/", file)["id"]
            for chunk in site.get(f"models/{model}/")["chunks"]:
                streamed += site.http.get(site.url + chunk["url"]).num_bytes_downloaded
            pages[file.name] = f"{site.url}/structures/{structure}/"
        size = sum(file.stat().st_size for file in BRIDGES)
        print(f"Streamed {streamed:,} of {size:,} bytes: {verdict(streamed / size, 1 / 10)}")

        browser = playwright.chromium.launch(
            executable_path=BROWSER,
            args=["--enable-unsafe-swiftshader"],
        )
        with browser.new_context() as signing_in:
            signing_in.new_page().goto(site.dim("sign-in-link", "engineer")["url"])
            cookies = signing_in.cookies()
        for link in LINKS:
            pairs = []
            for name, url in pages.items():
                ours = seconds_to_show(browser, cookies, url, link)
                theirs = seconds_to_show(browser, cookies, f"{peer}/?{name}", link)
                assert ours, name
                other = f"{theirs:.2f} s" if theirs else "draws nothing"
                print(f"{link}, {name}: {ours:.2f} s, web-ifc {other}", flush=True)
                pairs += [(ours, theirs)] if theirs else []
            ours, theirs = map(sum, zip(*pairs, strict=True))
            sooner = sum(a < b for a, b in pairs)
            print(
                f"{link}: {ours:.1f} s against {theirs:.1f} s; sooner on {sooner} of {len(pairs)}"
            )
