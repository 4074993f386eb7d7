from playwright.sync_api import expect

from tests.support.bcf import comment, folders, markup, one_topic, viewpoint
from tests.support.files import PIER
from tests.support.screen import button, details, drawn


def test_a_topic_arrives_shows_its_view_and_leaves(site, team, visit, bridge_file, tmp_path):
    inspection = team.engineer.inspection(bridge_file)
    page = visit(site, "engineer", f"/inspections/{inspection['id']}/")
    hidden = (
        '<Components><Visibility DefaultVisibility="true"><Exceptions>'
        f'<Component IfcGuid="{PIER}"/></Exceptions></Visibility></Components>'
    )
    view = viewpoint((5, -20, 3.5), (0, 1, 0), more=hidden)
    file = tmp_path / "theirs.bcf"
    file.write_bytes(one_topic(markup(beside=comment(2, "How deep?")), {"viewpoint.bcfv": view}))
    button(page, "Report and files").click()
    with page.expect_file_chooser() as chooser:
        page.get_by_role("dialog").get_by_text("Import", exact=True).click()
    chooser.value.set_files(file)
    expect(page.get_by_text("Preview. Nothing is stored yet.")).to_be_visible()
    button(page, "Import").click()
    button(page, "Done").click()
    page.get_by_text("Brücke Süd").click()
    expect(details(page)).to_contain_text("engineer (from a BCF file)")
    button(page, "Show the view").click()
    expect(page.get_by_text("1 element is hidden.")).to_be_visible()
    # Through its author's 55° lens, the girder's 10 m are 0.48 of a square view.
    box = page.locator("canvas").bounding_box()
    side = min(box["width"], box["height"])
    assert abs(drawn(page)[round(box["height"] / 2)].sum() / side - 0.48) < 0.02

    button(page, "Report and files").click()
    with page.expect_download() as download:
        button(page, "BCF 3.0").click()
    (topic,) = folders(download.value.path().read_bytes())
    assert b"<Comments>" in topic["markup.bcf"]
