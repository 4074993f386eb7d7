"""Drop a visit's files, and sort them by keyboard, mouse and touch."""

import pytest
from playwright.sync_api import expect

from tests.support.files import shared
from tests.support.media import encoded, pdf_bytes, scene, shot, video_bytes
from tests.support.screen import assert_accessible, button, choose, details
from tests.support.server import wait_for


class Visit:
    """A draft with two findings, of which the first has a photo from 10:00."""

    def __init__(self, person):
        self.person, inspection = person, person.inspection()
        self.id, self.path = inspection["id"], f"/inspections/{inspection['id']}/"
        self.findings = [
            person.post("findings/", inspection=self.id, type="1303", part=part)["id"]
            for part in ("North pier", "South abutment")
        ]
        self.send(f"findings/{self.findings[0]}/photos/", "first.jpg", shot(0, "10:00:00"))

    def send(self, path, name, content):
        options = {"data": {"inspection": self.id}, "files": {"file": (name, content)}}
        self.person.send("POST", path, **options).raise_for_status()

    def fill(self, **times):
        for seed, (name, time) in enumerate(times.items(), 1):
            self.send("inbox/", f"{name}.jpg", shot(seed, time))

    def names(self):
        findings = self.person.get(f"inspections/{self.id}/state/")["findings"]
        return [[photo["file_name"] for photo in one["photos"]] for one in findings]


@pytest.fixture
def day(team):
    return Visit(team.engineer)


def open_sorter(page):
    page.get_by_role("tab", name="Files").click()
    page.locator(".inbox-open").click()
    expect(page.get_by_text("Just added")).to_have_count(0)
    return page.get_by_role("dialog")


def tile(page, name):
    return page.get_by_role("option", name=name)


def drop_paths(page, *paths):
    """As from a file manager, which a scripted event cannot imitate for a folder."""
    data = {"items": [], "files": list(map(str, paths)), "dragOperationsMask": 1}
    session = page.context.new_cdp_session(page)
    for step in ("dragEnter", "dragOver", "drop"):
        session.send("Input.dispatchDragEvent", {"type": step, "x": 600, "y": 400, "data": data})


def test_a_dropped_folder_arrives_and_each_bad_file_is_named(site, visit, day, tmp_path):
    (tmp_path / "card/DCIM").mkdir(parents=True)
    files = {f"DCIM/{n}.jpg": shot(n, f"11:{n // 4:02}:{n % 4 * 15:02}") for n in range(1, 121)}
    files |= {
        "twin.jpg": files["DCIM/1.jpg"],
        "small.png": encoded(scene(0, (160, 120)), "PNG"),
        "cut.jpg": shot(200)[:2000],
        "notes.jpg": b"Minutes",
        "huge.mov": shot(201) + bytes(6 * 2**20),
        ".DS_Store": b"Clutter",
    }
    for name, content in files.items():
        (tmp_path / "card" / name).write_bytes(content)
    page = visit(site, "inspector", day.path)
    expect(page.get_by_role("tab", name="Files")).to_be_visible()
    drop_paths(page, tmp_path / "card")
    sorter = page.get_by_role("dialog", name="Inbox: 121 files")
    expect(sorter).to_be_visible(timeout=120_000)
    for text in (
        "3 files were refused",
        "cut.jpg: The image is cut short",
        "notes.jpg: This is not an image",
        "huge.mov: This is larger than the limit of 5 MB",
        "twin.jpg: The same file is already in the inbox, as 1.jpg",
    ):
        expect(sorter).to_contain_text(text)
    expect(tile(page, "small.png")).to_contain_text("Duplicate")
    tile(page, "small.png").click()
    expect(sorter).to_contain_text("Looks like the same picture as first.jpg on finding 1.")
    assert_accessible(page)
    button(sorter, "Close").click()
    button(page, "Submit").click()
    expect(page.get_by_role("dialog")).to_contain_text("121 files in the inbox are on no finding")


def test_files_that_found_no_connection_are_sent_again(site, visit, day):
    page = visit(site, "inspector", day.path)
    page.get_by_role("tab", name="Files").click()
    page.route("**/api/v1/inbox/", lambda route: route.abort())
    files = [{"name": f"{n}.jpg", "mimeType": "image/jpeg", "buffer": shot(n)} for n in range(1, 6)]
    page.get_by_label("Add files").set_input_files(files)
    expect(page.get_by_role("dialog")).to_contain_text("5 files were not sent")
    page.unroute("**/api/v1/inbox/")
    button(page, "Try again").click()
    expect(page.get_by_role("option")).to_have_count(5)


def test_sorting_by_keyboard_alone(site, visit, day):
    day.fill(f="13:00:00", a="10:00:20", b="10:00:50", c="11:00:00", d="11:00:10", e="12:00:00")
    page = visit(site, "inspector", day.path)
    sorter, keys = open_sorter(page), page.keyboard

    def expect_step(text, then):
        expect(sorter.get_by_role("status")).to_have_text(text)
        expect(tile(page, then)).to_be_focused()

    expect(tile(page, "a.jpg")).to_be_focused()
    expect(sorter).to_contain_text("Taken 20 s after its photo first.jpg.")
    keys.type("s1")
    expect_step("Put 2 files on finding 1.", then="c.jpg")
    keys.press("Shift+ArrowRight")
    keys.press("f")
    expect(sorter.get_by_role("searchbox")).to_be_focused()
    keys.type("south\n")
    expect_step("Put 2 files on finding 2.", then="e.jpg")
    keys.press("Delete")
    expect_step("Removed e.jpg.", then="f.jpg")
    keys.press("Control+z")
    expect_step("The last step is undone.", then="e.jpg")
    keys.press("n")
    expect(sorter.get_by_role("combobox", name="Type")).to_be_focused()
    for key in (*"1303", "Tab", "Tab", *"Wet", "Tab", "Enter"):
        keys.press(key)
    expect_step("Put e.jpg on finding 3.", then="f.jpg")
    assert day.names() == [["first.jpg", "a.jpg", "b.jpg"], ["c.jpg", "d.jpg"], ["e.jpg"]]
    keys.press("Escape")
    page.get_by_role("tab", name="History").click()
    for text in ("Put 2 files on finding 2", "Removed 1 file from the inbox"):
        expect(page.get_by_text(text)).to_be_visible()


def test_sorting_by_mouse_while_a_viewer_watches_and_moving_back(site, visit, day):
    day.fill(a="12:00:00", b="12:00:10", c="12:00:20")
    watcher, page = visit(site, "viewer", day.path), visit(site, "inspector", day.path)
    expect(button(open_sorter(watcher), "New finding")).to_have_count(0)
    sorter = open_sorter(page)
    tile(page, "a.jpg").click()
    tile(page, "b.jpg").click(modifiers=["Shift"])
    tile(page, "b.jpg").drag_to(sorter.get_by_role("button", name="South abutment"))
    expect(watcher.get_by_role("option")).to_have_count(1)
    assert day.names() == [["first.jpg"], ["a.jpg", "b.jpg"]]
    page.goto(f"{site.url}{day.path}?finding={day.findings[1]}")
    details(page).get_by_title("Enlarge").first.click()
    button(page, "Move").click()
    button(page, "Back to the inbox").click()
    expect(watcher.get_by_role("option")).to_have_count(2)
    expect(page.locator(".photo-pane").get_by_role("img", name="b.jpg")).to_be_visible()
    button(page, "Move").click()
    choose(page, "Or to another finding", "North pier")
    expect(page.get_by_text("b.jpg is now on finding 1.")).to_be_visible()
    assert day.names() == [["first.jpg", "b.jpg"], []]
    page.locator(".toast", has_text="b.jpg").get_by_role("button", name="Undo").click()
    wait_for(lambda: day.names() == [["first.jpg"], ["b.jpg"]])


def test_sorting_on_a_phone(site, visit, day):
    day.fill(a="10:00:20", b="10:00:50", c="11:00:00")
    page = visit(site, "inspector", day.path, phone=True)
    sorter = open_sorter(page)
    button(sorter, "Select series").first.tap()
    assert_accessible(page)
    # The socket tells of the move first, and the late answer must not close what was opened since.
    held = []
    page.route("**/inbox/move/", lambda route: held.append((route, route.fetch())), times=1)
    sorter.get_by_role("button", name="after its photo").tap()
    expect(page.get_by_role("option")).to_have_count(1)
    button(sorter, "Other").tap()
    route, answer = wait_for(lambda: page.title() and held)[0]
    route.fulfill(response=answer)
    expect(sorter.get_by_role("status")).to_have_text("Put 2 files on finding 1.")
    sorter.get_by_role("button", name="South abutment").tap()
    expect(sorter).to_contain_text("The inbox is empty")
    assert day.names() == [["first.jpg", "a.jpg", "b.jpg"], ["c.jpg"]]


def test_a_video_plays_and_seeks_or_says_why_not_and_a_pdf_turns_its_pages(site, visit, day):
    day.send("inbox/", "a.webm", video_bytes("webm", "VP80"))
    day.send("inbox/", "b.avi", video_bytes("avi", "MJPG"))
    day.send(f"findings/{day.findings[0]}/documents/", "cores.pdf", pdf_bytes("red", "blue"))
    page = visit(site, "inspector", f"{day.path}?finding={day.findings[0]}")
    sorter = open_sorter(page)
    tile(page, "a.webm").press("Enter")
    seek = """(video) => new Promise((done) => {
      video.onseeked = () => done([video.currentTime, video.videoWidth]);
      video.currentTime = 2;
    })"""
    assert page.locator("video").evaluate(seek) == [2, 160]
    button(sorter, "Next file").click()
    expect(sorter).to_contain_text("This browser cannot play this video")
    button(sorter, "Close").click()
    button(page, "cores.pdf").click()
    button(page, "Next page").click()
    expect(page.get_by_alt_text("cores.pdf, page 2")).to_have_js_property("naturalHeight", 2000)
    assert_accessible(page)


def test_a_drones_photo_shows_its_time_place_and_angles(site, visit, day):
    day.send("inbox/", "drone.jpg", shared("photos/formats/DJI_0025.JPG").read_bytes())
    sorter = open_sorter(visit(site, "viewer", day.path))
    for text in (
        "23 Jun 2016, 16:32:50",
        "46.842774° N, 91.993826° W",
        "pitch \u221289.9°",
        "40.0 m",
    ):
        expect(sorter).to_contain_text(text)
