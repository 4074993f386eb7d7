"""Large files are made by jobs. The site has no worker at first, so that they wait to be seen."""

import pytest
from playwright.sync_api import expect

from tests.support.pdf import text_of
from tests.support.screen import assert_accessible, button
from tests.support.server import Site, worker


@pytest.fixture
def large(tmp_path):
    """A site with 1,100 findings and 11,000 structures, and its inspection."""
    site = Site(tmp_path)
    (findings := tmp_path / "findings.csv").write_text(
        "year,type,description\n" + "".join(f"2026,1303,Spall {n}\n" for n in range(1100)), "utf-8"
    )
    (stock := tmp_path / "stock.csv").write_text(
        "inventory_id,name\n" + "".join(f"B-{n},Bridge {n}\n" for n in range(11_000)), "utf-8"
    )
    with site.serving():
        engineer = site.person("engineer", "engineer")
        structure = engineer.post("structures/", name="Long viaduct")["id"]
        job = engineer.finished(
            engineer.upload(f"structures/{structure}/imports/", findings)["job"]
        )
        assert engineer.finished(engineer.upload("inventory-imports/", stock)["job"])["result"]
    return site, job["result"]["inspections"][0]["id"]


def test_progress_cancel_and_download(large, visit):
    site, inspection = large
    with site.serving("--no-worker"):
        page = visit(site, "engineer", f"/inspections/{inspection}/")
        button(page, "Report and files").click()
        button(page, "Download the report (PDF)").click()
        dialog = page.get_by_role("dialog")
        expect(dialog.get_by_role("progressbar")).to_be_visible()
        expect(button(dialog, "Cancel")).to_be_visible()
        assert_accessible(page)
        button(dialog, "Cancel").click()
        expect(dialog.get_by_role("progressbar")).to_have_count(0)
        expect(dialog.get_by_role("alert")).to_have_count(0)

        with page.expect_download() as small:
            button(page, "Export as CSV").click()
        assert "Spall 1099" in small.value.path().read_text("utf-8")

        button(page, "Download the report (PDF)").click()
        button(page, "BCF 2.1").click()
        expect(button(dialog, "Cancel")).to_have_count(2)
        button(dialog, "Cancel").last.click()
        page.keyboard.press("Escape")
        expect(page.locator(".toast")).to_have_count(1)
        expect(button(page.locator(".toast"), "Cancel")).to_be_visible()

        listing = visit(site, "engineer", "/stock/structures/")
        listing.get_by_role("link", name="Excel").click()
        button(listing, "Cancel").click()
        expect(listing.get_by_role("progressbar")).to_have_count(0)
        listing.get_by_role("link", name="CSV").click()
        expect(listing.get_by_role("progressbar")).to_be_visible()
        assert_accessible(listing)

        with (
            page.expect_download(timeout=120_000) as report,
            listing.expect_download(timeout=120_000) as table,
            worker(site),
        ):
            expect(page.locator(".toast")).to_have_count(0, timeout=120_000)
            expect(listing.get_by_role("progressbar")).to_have_count(0, timeout=120_000)
        assert report.value.suggested_filename == "Long viaduct, 2026.pdf"
        assert "Spall 1099" in text_of(report.value.path())
        assert "Bridge 10999" in table.value.path().read_text("utf-8")


def test_a_small_file_on_a_page_is_downloaded_or_its_refusal_is_shown(site, team, visit):
    team.engineer.post("structures/", name="Lone culvert")
    listing = visit(site, "engineer", "/stock/structures/?search=Lone+culvert")
    link = listing.get_by_role("link", name="CSV")
    with listing.expect_download() as table:
        link.click()
    assert "Lone culvert" in table.value.path().read_text("utf-8")

    # As if the structures with element quantities had gone since the page was shown.
    link.evaluate("link => link.href = link.href.replace('file=csv', 'file=xml')")
    link.click()
    expect(listing.get_by_role("alert")).to_contain_text("None of these structures has approved")
