"""Take the README's screenshot from a fresh demo. Run it with the Python in `.venv`."""

import json
import os
import subprocess
import sys
import tempfile

from environment import ROOT, find_browser
from playwright.sync_api import Page, sync_playwright


def photograph(url: str, links: dict[str, str]) -> None:
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=find_browser())
        pages: dict[str, Page] = {}
        for role in ("engineer", "inspector", "owner"):
            pages[role] = browser.new_page(viewport={"width": 1500, "height": 820})
            pages[role].goto(links[role])
        page = pages.pop("engineer")
        page.goto(f"{url}/inspections/2/")
        page.get_by_role("button", name="Start review").click()
        page.wait_for_url("**/reviews/**")
        for other in pages.values():
            other.goto(page.url)
        page.get_by_text("Demo owner").wait_for()
        page.get_by_role("button", name="Begin").click()
        page.get_by_role("button", name="Open a blind vote").click()
        for voter, rating in zip(
            (page, *pages.values()), ("Poor", "Defective", "Poor"), strict=True
        ):
            voter.get_by_role("radio", name=rating).check()
            voter.get_by_role("button", name="Vote", exact=True).click()
        page.get_by_text("3 votes are in.").wait_for()
        page.get_by_role("button", name="Reveal the votes").click()
        page.get_by_text("3 votes, from").wait_for()
        page.locator(".detail").evaluate("panel => panel.scrollTo(0, 0)")
        pages["owner"].mouse.move(760, 470)
        page.locator(".pointer").wait_for()
        page.locator("canvas[data-still=true]").wait_for()
        page.screenshot(path=ROOT / "docs" / "screenshot.png")


if __name__ == "__main__":
    command = [sys.executable, str(ROOT / "manage.py"), "serve", "--demo", "--port=0", "--json"]
    with tempfile.TemporaryDirectory() as folder:
        variables = {**os.environ, "DIM_DATA_DIR": folder}
        with subprocess.Popen(command, stdout=subprocess.PIPE, env=variables) as server:
            try:
                assert server.stdout is not None
                greeting = json.loads(server.stdout.readline())
                photograph(greeting["url"], greeting["demo"])
            finally:
                server.terminate()
