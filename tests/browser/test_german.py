"""A German phone: commas in and out, others' changes in German, and the same offline."""

from playwright.sync_api import expect

from tests.support.phone import reload
from tests.support.screen import assert_accessible, button


def test_a_measurement_is_typed_and_read_with_a_comma(team, window, line, site):
    inspection = team.engineer.inspection()["id"]
    site.person("jana", "inspector", "--organisation", "Roads")
    page = window(f"{line.url}/sign-in/", phone=True)
    button(page, "Deutsch").click()
    expect(page.get_by_role("heading", name="Anmelden")).to_be_visible()
    page.context.add_cookies(
        [{"name": "sessionid", "value": site.session("jana"), "url": line.url}]
    )
    page.goto(f"{line.url}/inspections/{inspection}/field/")
    expect(page.get_by_text("Offline verfügbar.")).to_be_visible()
    width = {"name": "Width", "value": 1.125, "unit": "mm"}
    team.inspector.post("findings/", inspection=inspection, type="1201", measurements=[width])

    page.get_by_text("Biegerisse").click()
    expect(page.get_by_text("Breite: 1,125")).to_be_visible()
    button(page, "Bearbeiten").click()
    field = page.get_by_role("textbox", name="Breite")
    expect(field).to_have_value("1,125")
    field.fill("1.250")
    button(page, "Befund speichern").click()
    expect(page.get_by_text("Breite: Schreiben Sie eine Zahl wie 1250 oder 0,5")).to_be_visible()
    assert_accessible(page)
    field.fill("1,250")
    # A phone saves on the device first, and sends a moment later.
    with page.expect_response(lambda answer: answer.request.method == "PATCH"):
        button(page, "Befund speichern").click()
    expect(page.get_by_text("Befund 1 ist gespeichert.")).to_be_visible()
    (saved,) = team.viewer.get(f"findings/?inspection={inspection}")["results"]
    assert saved["measurements"] == [{**width, "value": 1.25, "set": ""}]

    line.cut()
    reload(page)
    expect(page.get_by_text("Biegerisse").first).to_be_visible()
    expect(button(page, "Neuer Befund").or_(button(page, "Bearbeiten")).first).to_be_visible()
