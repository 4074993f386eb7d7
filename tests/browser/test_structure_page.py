"""The structure's page, its overview photos and documents, and the one drop zone."""

import base64
import re

import pytest
from PIL import Image, ImageDraw
from playwright.sync_api import expect

from tests.support.drawing_screen import upload_drawing
from tests.support.files import GIRDER, image_bytes
from tests.support.media import encoded, pdf_bytes, shot
from tests.support.phone import READY, photo, reload, says
from tests.support.screen import assert_accessible, button, details, drop
from tests.support.server import wait_for


def drop_all(page, files):
    page.evaluate(
        """(files) => {
          const dataTransfer = new DataTransfer();
          for (const [name, encoded] of files) {
            const bytes = Uint8Array.from(atob(encoded), (c) => c.charCodeAt(0));
            dataTransfer.items.add(new File([bytes], name));
          }
          document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
        }""",
        [(name, base64.b64encode(content).decode()) for name, content in files.items()],
    )


def scanned_plan():
    sheet = Image.new("RGB", (1400, 900), (246, 242, 230))
    ImageDraw.Draw(sheet).rectangle((200, 300, 1200, 400), outline="black", width=4)
    return encoded(sheet)


def attached(person, **holder):
    ((name, pk),) = holder.items()
    rows = person.get(f"attachments/?{name}={pk}")["results"]
    return {row["file_name"]: (row["kind"], row["inspection"], row["caption"]) for row in rows}


def section(page, name):
    return page.get_by_role("region", name=name, exact=True)


@pytest.mark.parametrize("phone", [False, True], ids=["desktop", "phone"])
def test_a_mixed_drop_shows_its_guesses_and_sends_each_file_on(site, team, visit, phone):
    structure = team.engineer.post("structures/", name="Paper bridge")["id"]
    page = visit(site, "engineer", f"/structures/{structure}/", phone=phone)
    expect(page.get_by_text("Drop plans, photos, old reports or a model here")).to_be_visible()
    expect(page.locator(".primary")).to_have_text(["Start inspection"])
    assert_accessible(page)

    files = {
        "0001.jpg": scanned_plan(),
        "0002.jpg": shot(1, "10:00:00"),
        "0003.pdf": encoded(Image.new("L", (1684, 1191), "white"), "PDF"),
        "0004.pdf": pdf_bytes("white"),
        "statics.docx": b"Any bytes",
        "findings": b"date;type;part\n2020-06-01;1303;Pier\n2020-06-01;1303;Deck\n",
    }
    drop_all(page, files)
    question = page.get_by_role("dialog", name="Where do these files belong?")
    guesses = ["drawing", "overview", "drawing", "document", "document", "import"]
    for name, guess in zip(files, guesses, strict=True):
        expect(question.get_by_label(name)).to_have_value(guess)
    assert_accessible(page)
    question.get_by_label("0003.pdf").select_option(label="Document")
    button(question, "Add 6 files").click()

    expect(page.get_by_role("dialog")).to_contain_text("New findings: 2", timeout=90_000)
    page.keyboard.press("Escape")
    expect(section(page, "Documents").get_by_role("listitem")).to_have_count(3)
    expect(section(page, "Overview photos")).to_contain_text("Cover")
    expect(section(page, "Drawings").get_by_role("listitem")).to_have_count(1, timeout=90_000)
    assert page.url.endswith("#files")
    assert_accessible(page)

    drop(page, "broken.jpg", b"No picture")
    expect(page.get_by_role("alert")).to_contain_text("broken.jpg: This is not an image")


def test_a_table_takes_its_photos_along_and_a_mesh_its_texture(site, team, visit):
    structure = team.engineer.post("structures/", name="Loose files")["id"]
    page = visit(site, "engineer", f"/structures/{structure}/")
    expect(page.get_by_text("No inspection yet")).to_be_visible()
    files = {
        "deck.obj": b"mtllib deck.mtl\nusemtl a\nv 0 0 0\nv 9 0 0\nv 0 9 0\n"
        b"vt 0 0\nvt 1 0\nvt 0 1\nf 1/1 2/2 3/3\n",
        "deck.mtl": b"newmtl a\nmap_Kd skin.jpg\n",
        "skin.jpg": image_bytes("green"),
        "findings.csv": "date,type,photo\n2020-06-01,1303,photos/S\xfcd 1.jpg\n".encode("cp1252"),
        "S\xfcd 1.jpg": image_bytes("red"),
    }
    drop_all(page, files)
    rows = page.get_by_role("dialog").get_by_role("listitem")
    expect(rows).to_contain_text(["With 2 files that belong", "With 1 file that belongs"])
    button(page, "Add 2 files").click()
    expect(page.get_by_role("dialog")).to_contain_text("New findings: 1", timeout=90_000)
    button(page.get_by_role("dialog"), "Import").click()
    button(page, "Done").click(timeout=90_000)
    (finding,) = team.engineer.get(f"findings/?structure={structure}")["results"]
    assert len(finding["photos"]) == 1
    (model,) = team.engineer.get(f"structures/{structure}/models/")["results"]
    assert model["file_name"] == "deck.zip"
    assert not attached(team.engineer, structure=structure)


def test_an_export_is_imported_and_a_spreadsheet_can_be_a_document(site, team, visit):
    inspection = team.engineer.inspection()
    structure = inspection["structure"]
    team.engineer.post("findings/", inspection=inspection["id"], type="1303")
    exports = {
        f"{ending}.bin": team.engineer.send(
            "GET", f"structures/{structure}/export.{ending}"
        ).content
        for ending in ("ifc", "ifczip")
    }
    page = visit(site, "engineer", f"/structures/{structure}/#files")
    page.get_by_label("Add documents").set_input_files(
        {"name": "loads.csv", "mimeType": "text/csv", "buffer": b"axle;kN\n1;300\n"}
    )
    expect(section(page, "Documents")).to_contain_text("loads.csv")

    theirs = {"files": {"file": ("theirs.jpg", image_bytes())}, "data": {"structure": structure}}
    team.owner.send("POST", "attachments/", **theirs).raise_for_status()
    team.owner.patch(f"structures/{structure}/", name="Renamed")
    page.evaluate("document.dispatchEvent(new Event('visibilitychange'))")
    expect(section(page, "Overview photos")).to_contain_text("theirs.jpg")
    expect(page.get_by_role("heading", level=1)).to_have_text("Renamed")

    drop_all(page, exports)
    for name in exports:
        expect(page.get_by_role("dialog").get_by_label(name)).to_have_value("import")


def test_a_photo_is_captioned_made_the_cover_moved_and_removed(site, team, visit):
    inspection = team.engineer.inspection()
    structure = inspection["structure"]
    page = visit(site, "engineer", f"/structures/{structure}/")
    expect(page.locator(".primary")).to_have_text(["Continue the inspection"])
    drop_all(page, {"north.jpg": image_bytes("red"), "south.jpg": image_bytes("blue")})
    expect(page.locator(".large-photo img")).to_have_attribute("alt", "north.jpg")

    photos, viewer = section(page, "Overview photos"), page.get_by_role("dialog")
    photos.get_by_role("button", name="south.jpg").click()
    viewer.get_by_label("Caption").fill("From the south")
    page.keyboard.press("Escape")
    photos.get_by_role("button", name="south.jpg").click()
    button(viewer, "Save").click()
    expect(viewer.get_by_role("heading")).to_have_text("From the south")
    assert_accessible(page)
    button(viewer, "Use as the cover").click()
    expect(page.locator(".large-photo img")).to_have_attribute("alt", "south.jpg")

    photos.get_by_role("button", name="From the south").click()
    viewer.get_by_role("button", name="Move to the inspection of").click()
    expect(photos).to_contain_text("Inspection of")
    photos.get_by_role("button", name="north.jpg").click()
    button(viewer, "Remove").click()
    expect(photos.get_by_role("listitem")).to_have_count(1)
    button(page, "Undo").last.click()
    expect(photos.get_by_role("listitem")).to_have_count(2)
    assert attached(team.engineer, structure=structure) == {
        "north.jpg": ("image", None, ""),
        "south.jpg": ("image", inspection["id"], "From the south"),
    }


def test_in_an_inspection_photos_reach_the_overview_through_the_inbox(site, team, visit):
    inspection = team.engineer.inspection()["id"]
    page = visit(site, "inspector", f"/inspections/{inspection}/")
    expect(page.get_by_text("Drop a plan or photos here")).to_be_visible()
    drop_all(page, {"north.jpg": image_bytes("red"), "south.jpg": image_bytes("blue")})
    sorter = page.get_by_role("dialog")
    expect(sorter.locator(".inbox-tile")).to_have_count(2)
    button(sorter, "Overview photos and documents").click()
    expect(sorter.locator(".inbox-tile")).to_have_count(1)
    page.keyboard.press("Escape")
    expect(page.locator(".large-photo")).to_be_visible()

    drop(page, "levels.txt", b"12.5")
    expect(section(page, "Documents")).to_contain_text("levels.txt")
    assert_accessible(page)
    drop(page, "sheet.jpg", scanned_plan())
    button(page, "Add 1 file").click()
    expect(page.get_by_role("region", name="Drawing", exact=True)).to_be_visible(timeout=90_000)
    kinds = [kind for kind, *_rest in attached(team.engineer, inspection=inspection).values()]
    assert kinds == ["image", "document"]


def test_the_condition_leads_to_the_damage(site, team, visit, bridge_file):
    engineer, inspection = team.engineer, team.engineer.inspection(bridge_file)
    here, structure = {"inspection": inspection["id"]}, inspection["structure"]
    drawing = upload_drawing(engineer, structure)
    marks = [{"drawing": drawing["id"], "kind": "point", "points": [[0.4, 0.5]]}]
    place = {"element": GIRDER, "position": [1, 0, 3.5], "on_drawings": marks}
    engineer.post("findings/", **here, type="1303", description="By the bearing", **place)
    engineer.post("measures/", **here, description="Prop the girder", urgency="immediate")
    engineer.post(f"inspections/{inspection['id']}/ratings/", level="structure", value=4)
    seq = engineer.post(f"inspections/{inspection['id']}/submit/")["seq"]

    page = visit(site, "owner", f"/structures/{structure}/")
    expect(page.locator(".primary")).to_have_text(["Check and approve"])
    expect(section(page, "Urgent")).to_contain_text("At once · not approved yet")
    expect(section(page, "Rating")).to_contain_text("Not rated")
    team.owner.post(f"inspections/{inspection['id']}/approve/", seq=seq)

    page.goto(f"{site.url}/structures/{structure}/?drawing={drawing['id']}")
    expect(section(page, "Rating")).to_contain_text(re.compile("4 .*Approved here"))
    expect(section(page, "Next due")).to_be_visible()
    expect(section(page, "Open damage").get_by_role("link")).to_have_count(1)
    expect(page.locator(".drawing-markers .marker")).to_have_text("1")
    assert_accessible(page)
    page.goto(f"{site.url}/structures/{structure}/")
    page.locator(".pins .marker").click()
    expect(details(page)).to_contain_text("By the bearing")


def test_the_form_moves_custom_fields_into_their_own(site, team, visit):
    custom = [{"name": "Länge", "value": "12,5 m"}, {"name": "Colour", "value": "Grey"}]
    structure = team.engineer.post("structures/", name="Old entry", custom_fields=custom)["id"]
    page = visit(site, "engineer", f"/structures/{structure}/#inventory")
    button(page, "Edit inventory").click()
    button(page, "Move the values there").click()
    page.get_by_label("Crosses").fill("Aare")
    button(page, "Save").click()
    expect(section(page, "Inventory")).to_contain_text("Length12.5 m")
    saved = team.engineer.get(f"structures/{structure}/")
    assert (saved["length_m"], saved["crosses"], saved["custom_fields"]) == (
        12.5,
        "Aare",
        custom[1:],
    )


def test_the_phone_takes_an_overview_photo_offline(team, phone, line):
    inspection = team.engineer.inspection()["id"]
    page = phone(f"/inspections/{inspection}/field/")
    says(page, READY)
    line.cut()
    button(page, "Overview photos").click()
    page.get_by_label("Take an overview photo").set_input_files(photo("red"))
    expect(page.get_by_role("dialog")).to_contain_text("red.jpg")
    assert_accessible(page)
    reload(page)
    says(page, "Waiting on this device: 1 photo")
    line.mend()
    says(page, "Everything is sent.")
    wait_for(lambda: attached(team.engineer, inspection=inspection))
    assert attached(team.engineer, inspection=inspection) == {"red.jpg": ("image", inspection, "")}
