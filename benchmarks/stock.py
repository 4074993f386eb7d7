"""Import the 48,893 German ratings into a running site, and time the pages that then show them."""

import statistics
import time

from measuring import BROWSER, DATA, serving
from playwright.sync_api import sync_playwright

#: Each page, and what is on it once it is whole.
PAGES = {
    "/": ".totals",
    "/stock/map/": "#map[aria-busy=false]",
    "/stock/structures/?only=overdue&order=worst": "tbody tr",
}


def main() -> None:
    with serving() as site, sync_playwright() as playwright:
        file = DATA / "records" / "de_zustandsnoten.csv"
        began = time.perf_counter()
        site.upload("inventory-imports/", file, date="2020", crs="EPSG:25832")
        seconds = time.perf_counter() - began
        print(f"{site.get('stock/overview/')['structures']} structures in {seconds:.1f} s")
        browser = playwright.chromium.launch(executable_path=BROWSER, args=["--no-proxy-server"])
        page = browser.new_page()
        page.goto(site.dim("sign-in-link", "engineer")["url"])
        for path, whole in PAGES.items():
            times = []
            for _round in range(5):
                page.goto("about:blank")
                began = time.perf_counter()
                page.goto(site.url + path)
                page.wait_for_selector(whole)
                times.append(time.perf_counter() - began)
            print(f"{path}: median {statistics.median(times):.2f} s, at most {max(times):.2f} s")


if __name__ == "__main__":
    main()
