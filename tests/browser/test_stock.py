import re

from playwright.sync_api import expect

from tests.support.files import image_bytes
from tests.support.screen import assert_accessible, button

TABLE = b"""Kennung;Name;Zustandsnote;x;y
A1;Mill <b>bridge</b>;3,6;500000;5500000
"""


def test_an_inventory_is_imported_counted_and_found_on_the_map(site, visit):
    for role in ("engineer", "admin"):
        site.person(f"stock-{role}", role, "--organisation", "Stock")
    page = visit(site, "stock-engineer", "/")
    page.get_by_role("link", name="Or import an inventory.").click()
    file = {"name": "stock.csv", "mimeType": "text/csv", "buffer": TABLE}
    page.get_by_label("File").set_input_files(file)
    button(page, "Preview").click()
    expect(page.get_by_text("Say which coordinate system")).to_be_visible()
    page.get_by_label("Kennung").select_option("inventory_id")
    page.get_by_label("Date of the ratings").fill("2015")
    page.get_by_label("Coordinate system").fill("25832")
    button(page, "Preview again").click()
    expect(page.get_by_text("Placed: 1")).to_be_visible()
    assert_accessible(page)
    button(page, "Import").click()
    page.get_by_role("status").get_by_role("link", name="Overview").click()
    page.get_by_role("link", name="1 Inspections overdue").click()
    expect(page.get_by_role("row").filter(has_text="A1")).to_contain_text("Jan 2021 overdue")

    page = visit(site, "stock-admin", "/stock/map/", phone=True)
    chart = page.get_by_role("application")
    expect(chart).to_have_attribute("aria-busy", "false")
    chart.click()
    expect(page.get_by_role("link", name="Mill <b>bridge</b>")).to_be_visible()

    page.route("https://tiles.invalid/**", lambda route: route.fulfill(body=image_bytes()))
    page.get_by_text("Background map for Stock").click()
    page.get_by_label("Tile server").fill("https://tiles.invalid/{z}/{x}/{y}.png")
    page.get_by_label("Credit for the tiles").fill("<i>Survey</i>")
    button(page, "Save").click()
    expect(page.locator(".leaflet-tile-loaded").first).to_have_attribute(
        "src", re.compile(r"/12/\d+/\d+\.png")
    )
    expect(chart).to_contain_text("<i>Survey</i>")


def test_an_import_is_refused_put_right_and_taken_back(site, visit):
    site.person("parts-engineer", "engineer", "--organisation", "Parts")
    page = visit(site, "parts-engineer", "/")
    page.evaluate(
        """fetch("/api/v1/structures/", {
          method: "POST",
          headers: {
            "Content-Type": "application/json",
            "X-CSRFToken": document.querySelector("[name=csrfmiddlewaretoken]").value,
          },
          body: JSON.stringify({ name: "Our weir", inventory_id: "56" }),
        }).then((answer) => answer.status)"""
    )
    page.goto(f"{site.url}/stock/imports/")
    table = """Nr;Seite;Name;Baujahr;Zustandsnote;Jahr;Y;X
55;1;Aarebrücke Nord;ca. 1900;3,5;2021;600000;200000
55;2;Aarebrücke Süd;2019;1,4;2023;600020;200020
56;;Wehr;0;2,0;2022;614000;212000
"""
    file = {"name": "parts.csv", "mimeType": "text/csv", "buffer": table.encode()}
    page.get_by_label("File").set_input_files(file)
    button(page, "Preview").click()
    expect(page.get_by_text("Row 2 is 55 too")).to_be_visible()
    expect(page.get_by_text("“Our weir” stays")).to_be_visible()
    assert_accessible(page)
    page.get_by_label("Coordinate system").fill("21781")
    button(page, "Preview again").click()
    expect(page.get_by_text("Placed: 2")).to_be_visible()
    page.get_by_label("Seite").select_option("custom")
    button(page, "Import").click()
    expect(page.get_by_role("alert")).to_contain_text("Row 3")
    expect(page.get_by_label("Seite")).to_have_value("custom")
    page.get_by_label("Seite").select_option("part")
    page.get_by_label("Replace values that were entered by hand").check()
    button(page, "Import").click()
    expect(page.get_by_text("55-2")).to_be_visible()
    page.on("dialog", lambda dialog: dialog.accept())
    button(page, "Take this import back").click()
    expect(page.get_by_role("status")).to_contain_text("Structures removed: 2. Ratings put back: 0")
