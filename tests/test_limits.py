"""Input just over each stated limit, sent to one real server whose memory is capped.

Limits that a variable sets are set low. Those on the time and memory of other children than the
conversion's share `child_process.py`, which test_child_process.py tries. Rates and counts that
take long to reach are tried with their subjects: messages, writes, tokens, marks and the inbox.
"""

import http.client
import io
import json
import struct
import tempfile
import threading
import zipfile
from contextlib import ExitStack, suppress
from pathlib import Path
from types import SimpleNamespace

import psutil
import pytest
from PIL import Image
from websockets.exceptions import InvalidStatus

from inspections.actions.reviews import guests
from inspections.errors import Conflict
from inspections.ifc.viaduct import write_viaduct
from tests.support.bcf import comment, guid, markup, one_topic
from tests.support.drawings import claiming_size, saved
from tests.support.files import image_bytes
from tests.support.ifc import IfcText
from tests.support.meshes import declaring, glb_wall
from tests.support.rules import OWN_RULES
from tests.support.server import Site, receive

MB = 2**20
#: For the server, its worker and their children together.
CAP_BYTES = 900 * MB
#: Of processor time, which a busy machine does not stretch.
CAP_SECONDS = 8
LOW = {"MODEL_MB": 3, "PHOTO_MB": 4, "VIDEO_MB": 6, "DOCUMENT_MB": 7, "IMPORT_MB": 60, "SOCKETS": 3}


class Guard(threading.Thread):
    """Kills the server's processes if together they pass the cap."""

    def __init__(self, pid):
        super().__init__(daemon=True)
        self.server, self.peak, self.done = psutil.Process(pid), 0, threading.Event()

    def family(self):
        return [self.server, *self.server.children(recursive=True)]

    def seconds(self):
        total = 0
        for process in self.family():
            with suppress(psutil.Error):
                total += sum(process.cpu_times()[:4])
        return total

    def run(self):
        while not self.done.wait(0.1):
            with suppress(psutil.Error):
                family = self.family()
                self.peak = max(self.peak, sum(one.memory_info().rss for one in family))
                if self.peak > CAP_BYTES:
                    for process in family:
                        process.kill()


@pytest.fixture(scope="module")
def capped(tmp_path_factory):
    low = {f"DIM_MAX_{name}": str(value) for name, value in LOW.items()}
    # No conversion fits into this.
    site = Site(tmp_path_factory.mktemp("limits"), DIM_CONVERSION_MEMORY_MB="20", **low)
    with site.serving():
        guard = Guard(site.process.pid)
        guard.start()
        user = site.person("all", "admin")
        organisation, me = user.get("organisations/")["results"][0]["id"], user.get("users/me/")
        user.post("grants/", organisation=organisation, user=me["id"], role="engineer")
        draft = user.inspection()
        american = user.post("structures/", name="B", scheme="us")["id"]
        ids = {
            "organisation": organisation,
            "structure": draft["structure"],
            "inspection": draft["id"],
            "american": user.post("inspections/", structure=american, date="2020")["id"],
            "finding": user.post("findings/", inspection=draft["id"], type="1303")["id"],
        }
        yield SimpleNamespace(user=user, ids=ids, guard=guard)
        guard.done.set()


def said(site, response):
    """The refusal, whether it comes at once or ends a job."""
    if response.status_code == 202:
        job = site.user.finished(response.json()["job"])
        assert job["status"] == "failed", job
        return job["error"]
    assert response.status_code in (400, 409, 413), response.text[:500]
    assert len(response.content) < 2000
    return response.json()["detail"]


def body(path, method="POST", **fields):
    def send(site):
        named = {name: site.ids[name] for name in ("inspection", "structure")}
        text = json.dumps(named | fields, separators=(",", ":"))
        options = {"content": text, "headers": {"Content-Type": "application/json"}}
        return said(site, site.user.send(method, path.format(**site.ids), **options))

    return send


def file(path, make):
    def send(site):
        options = {"files": {"file": ("file", make())}, "data": site.ids}
        return said(site, site.user.send("POST", path.format(**site.ids), **options))

    return send


def announced(path, size):
    """The answer must come before any of the body is sent."""

    def send(site):
        connection = http.client.HTTPConnection(site.user.site.url.split("//")[1], timeout=30)
        headers = {**site.user.headers, "Content-Length": size}
        connection.request("POST", "/api/v1/" + path.format(**site.ids), headers=headers)
        return json.load(connection.getresponse())["detail"]

    return send


def over(mb, start=b""):
    return lambda: start.ljust(mb * MB + 1, b" ")


def packed(files, claimed_size=None):
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
        for member in archive.infolist():
            member.file_size = claimed_size or member.file_size
    return output.getvalue()


def many_pixels():
    output = io.BytesIO()
    Image.new("1", (20_000, 10_050)).save(output, "PNG")
    return output.getvalue()


def many_pages():
    page = Image.new("1", (8, 8))
    return saved(page, "PDF", save_all=True, append_images=[page] * 200)


def ifc(damages=0):
    text = IfcText()
    for _ in range(damages):
        text.add(f"IFCSURFACEFEATURE({text.guid()},$,'Crack',$,$,$,$,$,.DEFECT.)")
    return str(text).encode()


def viaduct():
    """Memory is checked ten times a second, and an empty model can be done before that."""
    with tempfile.TemporaryDirectory() as folder:
        write_viaduct(path := Path(folder, "viaduct.ifc"), 4000)
        return path.read_bytes()


def many_topics():
    topics = {f"{guid(number)}/markup.bcf": "<Markup/>" for number in range(10_001)}
    return packed({"bcf.version": '<Version VersionId="2.1"/>', **topics})


def long_topic():
    return one_topic(markup(beside="".join(comment(number, "A") for number in range(1001))))


def many_entries():
    return b"code,name\n" + b"".join(b"X%d,A\n" % number for number in range(10_001))


def one_socket_more(site):
    path = f"/ws/inspections/{site.ids['inspection']}/"
    with ExitStack() as stack, pytest.raises(InvalidStatus) as refused:
        for _ in range(LOW["SOCKETS"] + 1):
            stack.enter_context(site.user.socket(path))
    return refused.value.response.body.decode()


def long_message(site):
    with site.user.socket(f"/ws/inspections/{site.ids['inspection']}/") as socket:
        socket.send('{"type": "ping"}'.ljust(64 * 1024 + 1))
        return receive(socket, "error")["detail"]


def many_fields(site):
    return said(site, site.user.send("POST", "structures/", data={"name": ["a"] * 1001}))


def shapes(*lengths):
    lines = [{"kind": "line", "points": [[0, 0, 0]] * length} for length in lengths]
    return body("findings/{finding}/shapes/", "PUT", revision=1, shapes=lines)


def sketch(*lengths):
    view = {"camera": {"position": [9, 9, 9], "target": [0, 0, 0]}}
    strokes = [{"points": [[0, 0, 0]] * length} for length in lengths]
    return body(COMMENTS, text="A", view=view, sketch=strokes)


def finding(**fields):
    return body("findings/", type="1303", **fields)


MODELS, MESHES, IMPORTS = (
    f"structures/{{structure}}/{x}/" for x in ("models", "meshes", "imports")
)
PHOTOS, DOCUMENTS = "findings/{finding}/photos/", "findings/{finding}/documents/"
COMMENTS, SHEETS = "inspections/{inspection}/comments/", "inspections/{american}/sheets/"
PLY = b"ply\nformat ascii 1.0\nelement vertex 3\nelement face 2000001\nend_header\n"
MP4 = struct.pack(">I", 16) + b"ftypisom\0\0\0\0"
DEEP_IDS = OWN_RULES.replace(b"</title>", b"<a>" * 28 + b"</a>" * 28 + b"</title>")

#: What is tried, how, and the words of the refusal that name the limit.
LIMITS = {
    "drawing": (announced("structures/{structure}/drawings/", 201 * MB), "200 MB"),
    "drawing's pages": (file("structures/{structure}/drawings/", many_pages), "200 pages"),
    "drawing's pixels": (
        file("structures/{structure}/drawings/", lambda: claiming_size(20_000, 20_001)),
        "The limit is 400",
    ),
    "message": (long_message, "64 KB"),
    "sockets": (one_socket_more, "3 sockets"),
    "model": (file(MODELS, over(3, ifc())), "3 MB"),
    "model, unpacked": (file(MODELS, lambda: packed({"a.ifc": over(3, ifc())()})), "3 MB"),
    "textured mesh": (file(MODELS, over(3, glb_wall())), "3 MB"),
    "textured mesh, unpacked": (
        file(MODELS, lambda: packed({"a.glb": over(6, glb_wall())()})),
        "6 MB",
    ),
    "textured mesh's triangles": (file(MODELS, lambda: declaring(60_000_003)), "20 million"),
    "conversion memory": (file(MODELS, viaduct), "20 MB"),
    "photo": (file(PHOTOS, over(4, image_bytes())), "4 MB"),
    "photo in the inbox": (file("inbox/", over(4, image_bytes())), "4 MB"),
    "pixels": (file(PHOTOS, many_pixels), "limit is 200"),
    "video": (file(PHOTOS, over(6, MP4)), "6 MB"),
    "scan": (announced("inspections/{inspection}/scans/", 10_241 * MB), "10240 MB"),
    "mesh": (announced(MESHES, 501 * MB), "500 MB"),
    "triangles": (file(MESHES, lambda: PLY), "2\u202f000\u202f000"),
    "shapes": (shapes(*[2] * 51), "50"),
    "points of a shape": (shapes(501), "500"),
    "points of all shapes": (shapes(500, 500, 500, 499, 2), "2000"),
    "strokes": (sketch(*[1] * 101), "100"),
    "points of a sketch": (sketch(2500, 2501), "5000"),
    "document": (file(DOCUMENTS, over(7)), "7 MB"),
    "import": (announced(IMPORTS, 61 * MB), "60 MB"),
    "upload in parts": (body("uploads/", purpose="model", name="a", size=3 * MB + 1), "3 MB"),
    "part of an upload": (announced("uploads/1/", 65 * MB), "64 MB"),
    "files in a zip": (
        file(IMPORTS, lambda: packed(dict.fromkeys(map(str, range(20_001)), ""))),
        "20000 files",
    ),
    "zip, unpacked": (file(IMPORTS, lambda: packed({"a.csv": "type"}, 10 * 2**30 + 1)), "10 GB"),
    "folders in a zip": (
        file(IMPORTS, lambda: packed({"a/" * 33 + "a.csv": "type"})),
        "32 folders",
    ),
    "IFC files in a zip": (
        file(IMPORTS, lambda: packed({f"{n}.ifc": "x" for n in range(101)})),
        "100 IFC",
    ),
    "table": (file(IMPORTS, over(50, b"type\n")), "50 MB"),
    "rows": (file(IMPORTS, lambda: b"type\n" + b"1303\n" * 50_001), "50000 rows"),
    "columns": (file(IMPORTS, lambda: b"type" + b",a" * 500 + b"\n1303"), "500 columns"),
    "damages": (file(IMPORTS, lambda: ifc(10_001)), "limit is 10000"),
    "topics": (file(IMPORTS, many_topics), "10000 topics"),
    "comments on a topic": (file(IMPORTS, long_topic), "1000 comments"),
    "XML": (file(IMPORTS, lambda: one_topic(over(32, markup().encode())())), "32 MB"),
    "XML depth": (file(IMPORTS, lambda: one_topic("<a>" * 33 + "</a>" * 33)), "32 deep"),
    "IDS": (file("rule-sets/", over(5, OWN_RULES)), "5 MB"),
    "IDS depth": (file("rule-sets/", lambda: DEEP_IDS), "30 deep"),
    "inventory": (announced("inventory-imports/", 101 * MB), "100 MB"),
    "rows of an inventory": (
        file("inventory-imports/", lambda: b"id\n" + b"1\n" * 100_011),
        "1000",
    ),
    "history": (announced("history-imports/", 61 * MB), "60 MB"),
    "structures in a history": (
        file("history-imports/", lambda: "\n".join(["structure", *map(str, range(1001))]).encode()),
        "1000 structures",
    ),
    "table of an axis": (announced("structures/{structure}/drive/axis/", 3 * MB), "2 MB"),
    "points of an axis": (
        body("structures/{structure}/drive/", "PATCH", revision=0, points=[[0, 0, 0]] * 20_001),
        "20000",
    ),
    "catalog": (file("catalog/import/", over(20, b"code,name\n")), "20 MB"),
    "catalog entries": (file("catalog/import/", many_entries), "10000 entries"),
    "sheet": (body(SHEETS, name="elements", rows=[{}] * 2001), "2000"),
    "spans of a template": (body("structures/", name="a", template="slab", spans=[9] * 201), "200"),
    "coverage": (body("inspections/{inspection}/coverage/", elements=[{}] * 10_001), "10000"),
    "bulk edit": (
        body("findings/bulk-edit/", findings=[{"id": 1, "revision": 1}] * 10_001),
        "10000",
    ),
    "a list that fills the request": (
        body("findings/bulk-edit/", findings=[{}] * 600_000),
        "10000",
    ),
    "measurements": (finding(measurements=[{"name": "a", "value": 1}] * 101), "100"),
    "causes": (finding(causes=[1] * 201), "200"),
    "any other request": (body("structures/", name="a" * 2 * MB), "2 MB"),
    "JSON where a file may go": (body(IMPORTS, upload=1, more="a" * 2 * MB), "2 MB"),
    "fields of a form": (many_fields, "1000 fields"),
    "name": (body("structures/", name="a" * 201), "200"),
    "description": (finding(description="a" * 10_001), "10000"),
    "comment": (body(COMMENTS, text="a" * 10_001), "10000"),
}


@pytest.mark.parametrize("name", LIMITS)
def test_input_over_a_limit_is_refused_quickly_and_the_limit_is_named(capped, name):
    send, limit = LIMITS[name]
    before = capped.guard.seconds()
    refusal = send(capped)
    assert limit in refusal
    assert capped.guard.seconds() - before < CAP_SECONDS
    assert capped.guard.peak < CAP_BYTES
    assert capped.user.get("/healthz") == {"status": "ok"}


def test_a_guest_link_admits_a_limited_number(cast, inspection, monkeypatch):
    monkeypatch.setattr(guests, "MOST_GUESTS_BY_A_LINK", 2)
    review = cast.engineer.post("reviews/", inspection=inspection)["id"]
    link = guests.find_link(cast.engineer.post("guest-links/", review=review)["url"].split("/")[-2])
    for name in "AB":
        guests.admit(link, name)
    with pytest.raises(Conflict, match="At most 2 people"):
        guests.admit(link, "C")
