import pytest
from playwright.sync_api import expect

from tests.support.files import image_bytes
from tests.support.screen import assert_accessible, button, drop
from tests.support.server import Site

TABLE = b"date,type,description\n2026-05-04,1303,Spall\n"


@pytest.mark.parametrize("phone", [False, True], ids=["desktop", "phone"])
def test_a_waiting_job_says_what_it_waits_for_and_can_be_cancelled(
    tmp_path, visit, bridge_file, phone
):
    with Site(tmp_path, DIM_JOB_SILENCE_SECONDS="3600").serving("--no-worker") as site:
        engineer = site.person("engineer", "engineer")
        structure = engineer.post("structures/", name="Viaduct")["id"]
        engineer.upload(f"structures/{structure}/models/", bridge_file)
        (second := tmp_path / "second.ifc").write_bytes(bridge_file.read_bytes() + b"\n")
        job = engineer.upload(f"structures/{structure}/models/", second)["job"]
        page = visit(site, "engineer", f"/structures/{structure}/", phone=phone)
        card = page.locator(".tile", has_text="second.ifc")
        expect(card).to_contain_text("other work to end: Conversion of a model, Viaduct.")
        button(card, "Cancel").click()
        assert engineer.finished(job)["status"] == "cancelled"

    with Site(tmp_path, DIM_JOB_SILENCE_SECONDS="1").serving("--no-worker") as site:
        page = visit(site, "engineer", f"/structures/{structure}/", phone=phone)
        expect(page.locator(".tile", has_text="bridge.ifc")).to_be_visible()
        drop(page, "findings.csv", TABLE)
        expect(page.get_by_role("dialog")).to_contain_text("Waiting for a worker.")
        page.goto(f"{site.url}/stock/imports/")
        inventory = {"name": "a.csv", "mimeType": "text/csv", "buffer": b"name\nViaduct\n"}
        page.get_by_label("File").set_input_files(inventory)
        page.locator("main form button.primary").click()
        expect(page.locator("[data-job]")).to_contain_text("Waiting for a worker.")
        button(page, "Cancel").click()
        expect(page.get_by_role("alert")).to_contain_text("Cancelled by engineer.")
        expect(page.get_by_text("the file is cleared away after")).to_be_visible()


@pytest.mark.parametrize("phone", [False, True], ids=["desktop", "phone"])
def test_an_admin_sees_what_would_go_and_empties_the_bin(tmp_path, visit, phone):
    with Site(tmp_path).serving() as site:
        engineer, owner = site.person("engineer", "engineer"), site.person("owner", "owner")
        site.person("admin", "admin")
        mistake = engineer.inspection()
        finding = engineer.post("findings/", inspection=mistake["id"], type="1303")["id"]
        (photo := tmp_path / "spall.jpg").write_bytes(image_bytes())
        engineer.upload(f"findings/{finding}/photos/", photo)
        between, last = (
            engineer.post("inspections/", structure=mistake["structure"], date=year)["id"]
            for year in ("2027", "2028")
        )
        engineer.post(f"inspections/{last}/ratings/", level="structure", value=2)
        seq = engineer.post(f"inspections/{last}/submit/")["seq"]
        owner.post(f"inspections/{last}/approve/", seq=seq)
        trial, spared = engineer.inspection(), engineer.post("structures/", name="Spared")["id"]
        finding = engineer.post("findings/", inspection=trial["id"], type="1303")["id"]
        engineer.upload(f"findings/{finding}/photos/", photo)
        for path in (
            f"inspections/{between}",
            f"structures/{trial['structure']}",
            f"structures/{spared}",
        ):
            engineer.send("DELETE", f"{path}/").raise_for_status()

        page = visit(site, "admin", "/bin/", phone=phone)
        page.get_by_role("link", name="Empty the bin").click()
        expect(page.get_by_text("With 1 inspection, 1 finding, 1 photo")).to_be_visible()
        expect(page.get_by_text("An approved inspection refers to it.")).to_be_visible()
        assert_accessible(page)
        page.get_by_label("Spared").uncheck()
        page.once("dialog", lambda question: question.accept())
        button(page, "Erase for good").click()
        expect(page.get_by_role("status")).to_contain_text("Items erased: 1.")
        assert [item["name"] for item in engineer.get("bin/")["results"]] == ["Spared", "2027"]
        assert site.run("verify").returncode == 0
