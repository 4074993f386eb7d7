import io
import shutil
import zipfile
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import closing
from http.client import HTTPConnection

import psutil
import pypdfium2
import pytest
from PIL import Image

from inspections.jobs.runner import run_job
from inspections.models import Photo, Seal
from inspections.queries import seals
from tests.support.files import image_bytes
from tests.support.media import pdf_bytes, video_bytes


@pytest.fixture
def path(record):
    return f"findings/{record()['id']}/photos/"


def test_the_original_stays_and_previews_can_be_rebuilt(cast, path, settings):
    content = image_bytes(size=(3000, 1500))
    photo = cast.inspector.upload(path, content, "Brücke Süd.jpg")
    assert cast.viewer.get(photo["original_url"]) == content
    preview = cast.viewer.get(photo["preview_url"])
    assert Image.open(io.BytesIO(preview)).size == (2000, 1000)
    shutil.rmtree(settings.MEDIA_ROOT / "derived")
    assert cast.viewer.get(photo["preview_url"]) == preview


def test_an_original_is_served_as_its_content_says(cast, path):
    photo = cast.inspector.upload(path, image_bytes(format="PNG"), "Süd; x.html")
    headers = cast.viewer.client.get(photo["original_url"]).headers
    assert headers["Content-Type"] == "image/png"
    assert headers["Content-Disposition"] == "attachment; filename*=utf-8''S%C3%BCd%3B%20x.html"


def test_a_cached_copy_is_confirmed_only_behind_the_gate(cast, path):
    url = cast.inspector.upload(path, image_bytes())["preview_url"]
    cached = {"If-None-Match": cast.viewer.client.get(url).headers["ETag"]}
    assert cast.viewer.client.get(url, headers=cached).status_code == 304
    assert cast.outsider.client.get(url, headers=cached).status_code == 404


def test_sending_a_photo_twice_adds_it_once(cast, path):
    assert cast.inspector.upload(path, image_bytes()) == cast.inspector.upload(path, image_bytes())
    assert Photo.objects.count() == 1


def test_a_removed_photo_can_be_restored(cast, path):
    photo = cast.inspector.upload(path, image_bytes())
    cast.inspector.delete(f"photos/{photo['id']}/")
    assert cast.viewer.list("findings/")[0]["photos"] == []
    cast.inspector.post(f"photos/{photo['id']}/restore/")
    assert cast.viewer.list("findings/")[0]["photos"] == [photo]


@pytest.mark.parametrize(
    ("content", "status", "cause"),
    [
        (b"", 400, "empty"),
        (b"Minutes of the meeting", 400, "not an image"),
        (b"<svg xmlns='http://www.w3.org/2000/svg'/>", 400, "not an image"),
        (image_bytes(size=(900, 900))[:5000], 400, "cut short"),
        (image_bytes(size=(900, 900), format="PNG")[:1000], 400, "cut short"),
        (image_bytes()[:30], 400, "cut short"),
        (image_bytes() + bytes(2**20), 413, "limit of 1 MB"),
    ],
    ids=["empty", "text", "svg", "cut jpeg", "cut png", "header only", "too large"],
)
def test_a_bad_file_is_refused_and_leaves_nothing(cast, path, settings, content, status, cause):
    settings.MAX_PHOTO_BYTES = 2**20
    assert cause in cast.inspector.upload(path, content, "photo.jpg", status)["detail"]
    assert not Photo.objects.exists()
    assert not settings.MEDIA_ROOT.exists()
    assert list(settings.FILE_UPLOAD_TEMP_DIR.iterdir()) == []


def test_a_video_is_a_photo_with_a_limit_of_its_own(cast, path, settings):
    content = video_bytes()
    settings.MAX_PHOTO_BYTES = 10
    video = cast.inspector.upload(path, content, "clip.jpg")
    assert (video["kind"], video["duration_s"]) == ("video", 3)
    assert cast.viewer.get(video["original_url"]) == content
    settings.MAX_VIDEO_BYTES = 10
    cast.inspector.upload(path, content, status=413)


def test_half_a_video_or_pdf_is_refused(cast, path):
    for content in (video_bytes(), pdf_bytes("red")):
        refusal = cast.inspector.upload(path, content[: len(content) // 2], status=400)
        assert "cut short" in refusal["detail"]


@pytest.mark.parametrize(
    ("asked", "status", "part"),
    [
        ("bytes=0-", 206, slice(0, None)),
        ("bytes=10-19", 206, slice(10, 20)),
        ("bytes=-7", 206, slice(-7, None)),
        ("bytes=600-99999", 206, slice(600, None)),
        ("bytes=99999-", 416, slice(0, 0)),
        ("bytes=0-1,5-6", 200, slice(None)),
        ("lines=1-2", 200, slice(None)),
    ],
)
def test_a_range_of_an_original_can_be_had(cast, path, asked, status, part):
    content = image_bytes()
    url = cast.inspector.upload(path, content)["original_url"]
    response = cast.viewer.client.get(url, headers={"Range": asked})
    assert (response.status_code, response.getvalue()) == (status, content[part])
    if status == 206:
        first, stop, _step = part.indices(len(content))
        assert response["Content-Range"] == f"bytes {first}-{stop - 1}/{len(content)}"
        assert response["Content-Length"] == str(stop - first)
    stale = cast.viewer.client.get(url, headers={"Range": asked, "If-Range": '"other"'})
    assert stale.getvalue() == content


def test_a_pdf_sent_as_a_photo_is_a_document_whose_pages_can_be_seen(cast, path):
    content = pdf_bytes("red", "blue")
    document = cast.inspector.upload(path, content, "scan.jpg")
    assert cast.inspector.upload(path, content, "scan.jpg") == document
    (finding,) = cast.viewer.list("findings/")
    assert (finding["photos"], finding["documents"]) == ([], [document])
    assert (document["kind"], document["pages"]) == ("document", 2)
    assert cast.viewer.get(document["original_url"]) == content
    for url, colour in (
        (document["thumbnail_url"], (255, 0, 0)),
        (f"{document['preview_url']}?page=2", (0, 0, 255)),
    ):
        page = Image.open(io.BytesIO(cast.viewer.get(url)))
        assert page.getpixel((50, 50)) == pytest.approx(colour, abs=4)
    cast.viewer.get(f"{document['preview_url']}?page=3", 404)


def test_a_document_is_a_pdf_by_its_content_and_is_kept_even_if_damaged(cast, path):
    path = path.replace("photos", "documents")
    assert cast.inspector.upload(path, pdf_bytes("red"), "report.txt")["thumbnail_url"]
    for content in (b"Minutes", pdf_bytes("red")[:200]):
        document = cast.inspector.upload(path, content, "report.pdf")
        assert (document["pages"], document["thumbnail_url"]) == (None, None)
        cast.viewer.get(f"documents/{document['id']}/thumbnail/", 404)


def test_a_finding_with_a_video_is_sealed_and_reported(cast, inspection, path, settings):
    cast.inspector.upload(path, video_bytes(), "clip.mp4")
    visit = f"inspections/{inspection}/"
    cast.engineer.post(f"{visit}ratings/", level="structure", value=2, reason="Fair")
    cast.owner.post(f"{visit}approve/", seq=cast.inspector.post(f"{visit}submit/")["seq"])
    shutil.rmtree(settings.MEDIA_ROOT / "derived")
    report = pypdfium2.PdfDocument(cast.viewer.get(f"{visit}report.pdf"))
    text = "".join(page.get_textpage().get_text_range() for page in report)
    assert "clip.mp4" in text and "missing from the storage" not in text
    assert seals.faults(Seal.objects.get()) == []


def test_a_video_is_imported_with_its_table(cast, structure):
    bundle = io.BytesIO()
    with zipfile.ZipFile(bundle, "w") as archive:
        archive.writestr("findings.csv", "number,date,type,photo\n1,2026-06-01,1303,clip.mp4\n")
        archive.writestr("clip.mp4", video_bytes())
    run_job.call(cast.engineer.upload(f"structures/{structure}/imports/", bundle.getvalue())["job"])
    assert [photo["kind"] for photo in cast.viewer.list("findings/")[0]["photos"]] == ["video"]


def test_a_large_photo_is_refused_from_its_first_bytes(team):
    """The request declares a gigabyte, which a video might have, and sends two kilobytes."""
    start = b'--x\r\nContent-Disposition: form-data; name="file"; filename="a.mov"\r\n\r\n'
    headers = {"Content-Length": str(2**30), "Content-Type": "multipart/form-data; boundary=x"}
    host = team.engineer.site.url.removeprefix("http://")
    with closing(HTTPConnection(host, timeout=20)) as connection:
        body = start + image_bytes().ljust(2048)
        connection.request("POST", "/api/v1/inbox/", body, {**team.engineer.headers, **headers})
        response = connection.getresponse()
        assert response.status == 413
        assert b"limit of 5 MB" in response.read()


def test_a_large_video_passes_with_flat_memory(team, tmp_path):
    size, person = 200 * 2**20, team.engineer
    with (tmp_path / "clip.mp4").open("w+b") as file:
        file.write(video_bytes() + size.to_bytes(4) + b"free")
        file.truncate(file.tell() + size - 8)
        file.seek(0)
        server, data = (
            psutil.Process(person.site.process.pid),
            {"inspection": person.inspection()["id"]},
        )
        before = peak = server.memory_info().rss
        with ThreadPoolExecutor(1) as pool:
            sending = pool.submit(person.send, "POST", "inbox/", data=data, files={"file": file})
            while not wait([sending], timeout=0.02).done:
                peak = max(peak, server.memory_info().rss)
    assert peak - before < size / 4
    url = sending.result().raise_for_status().json()["original_url"]
    assert person.send("GET", url, headers={"Range": "bytes=4-7"}).content == b"ftyp"
