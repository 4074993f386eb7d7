"""Work at the bridge, in Chromium."""

from playwright.sync_api import expect

from .files import image_bytes
from .screen import button, choose

READY = "Everything is sent. Ready for offline use."
#: After this, other tabs cannot tell what this one is busy with.
NO_LEASES = """() => {
  const set = Storage.prototype.setItem;
  Storage.prototype.setItem = function (name, value) {
    if (!name.includes("lease")) set.call(this, name, value);
  };
  for (const name of Object.keys(localStorage))
    if (name.includes("lease")) delete localStorage[name];
}"""


def photo(colour):
    return {"name": f"{colour}.jpg", "mimeType": "image/jpeg", "buffer": image_bytes(colour)}


def begin_finding(page, colour):
    """The colour is both its photo and its description."""
    page.get_by_label("Take photo").set_input_files(photo(colour))
    choose(page, "Type", "Spalling")
    page.get_by_label("Description").fill(colour)


def save(page):
    button(page, "Save finding").click()
    expect(button(page, "Save finding")).to_have_count(0)


def record(page, colour):
    begin_finding(page, colour)
    save(page)


def says(page, text):
    expect(page.get_by_role("status").get_by_text(text).first).to_be_visible()


def reload(page):
    """Once the device has stored what was just done, which takes it some milliseconds."""
    page.evaluate(
        """async () => {
          for (const { name } of await indexedDB.databases()) {
            const opening = indexedDB.open(name);
            await new Promise((done) => { opening.onsuccess = done });
            const last = opening.result.transaction("contents", "readwrite");
            await new Promise((done) => { last.oncomplete = done });
            opening.result.close();
          }
        }"""
    )
    page.reload()


def on_server(person, inspection):
    """Each finding's description, with the names of its photos."""
    findings = person.get(f"findings/?inspection={inspection}")["results"]
    return [(one["description"], [p["file_name"] for p in one["photos"]]) for one in findings]


def once_each(*colours):
    return [(colour, [f"{colour}.jpg"]) for colour in colours]
